// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/vmc/sender.h"

namespace takeline::vmc {

namespace {

// Items of the rhythm. Bones are their places in humanoid(), and other messages follow as their Kind.
constexpr Rhythm::Item firstKindItem = 100;
constexpr Rhythm::Item firstDeviceItem = 200;

constexpr int framesOfPatience = 30;
constexpr qint64 largestContext = 256 << 10;
constexpr qsizetype mostStrangeBones = 4;
// A float has steps of twice this after twelve days, or as a date. They would pass for pauses of the sender.
constexpr Seconds coarsestClock = 62.5ms;
constexpr Seconds shortestFrame = 1ms;
constexpr QByteArrayView standingNote("standing ");

Rhythm::Item itemOf(Kind kind)
{
    return firstKindItem + int(kind);
}

Seconds stepOfFloatAt(double time)
{
    const float size = std::abs(float(time));
    return Seconds(std::nextafter(size, 2 * size + 1) - size);
}

QString hostOf(const QString& sender)
{
    return Message{.sender = sender}.senderHost();
}

} // namespace

Sender::Sender(const QString& name, Clock clock) : m_name(name), m_clock(clock), m_avatar(hostOf(name)) {}

Result<> Sender::add(Kind kind, const OscMessage& message, const Message& datagram, MotionSink& sink)
{
    const Nanoseconds arrival = datagram.arrival;
    switch (kind) {
    case Kind::Status:
        enter(itemOf(kind), false, arrival, sink);
        addStatus(message, arrival, sink);
        return {};
    case Kind::Time: {
        // Unity counts from the start of the program, but others may give the date.
        const double time = message.number(0).value_or(missing);
        if (!(std::abs(time) < 1e10))
            return fail(FACT("vmc-needs-time", "%1 needs a time in seconds").arg(message.address));
        // Frames that a link delivers in a bunch have no pause between them.
        if (m_extras.timeLeads && m_frameArrival && m_extras.time && Seconds(time) >= *m_extras.time)
            m_rhythm.endFrame();
        if (!enter(itemOf(kind), false, arrival, sink) || m_extras.time)
            return {};
        m_extras.timeLeads = !m_frameArrival;
        m_timeIsFloat = m_timeIsFloat && double(float(time)) == time;
        m_resolution = m_timeIsFloat ? stepOfFloatAt(time) : 0s;
        // Whatever came late with it is now mixed into this frame.
        if (const bool cameWithWholeBody = m_frameArrival == arrival && m_avatar.hasAllBones();
            !cameWithWholeBody && isTimeOfFrameBefore(Seconds(time)))
            m_isLeftOut = m_extras.lateTime = true;
        else
            m_extras.time = Seconds(time);
        if (m_lastStamp && m_extras.time == m_lastStamp->time && m_lastStamp->repeats < 1000)
            ++m_lastStamp->repeats;
        return {};
    }
    case Kind::BlendValue:
        if (message.text(0).isEmpty() || !message.number(1))
            return fail(FACT("vmc-needs-weight", "%1 needs a name and a number").arg(message.address));
        enter(itemOf(kind), false, arrival, sink);
        return m_avatar.holdShape(message.text(0), message.number(1).value());
    case Kind::BlendApply:
        // With no bones, nothing else tells the frames of a face.
        m_extras.shapes = enter(itemOf(kind), !m_avatar.hasSkeleton(), arrival, sink);
        m_avatar.applyShapes();
        return {};
    default:
        return addPose(kind, message, arrival, sink);
    }
}

Result<> Sender::addPose(Kind kind, const OscMessage& message, Nanoseconds arrival, MotionSink& sink)
{
    const Result<Transform> pose = poseIn(message);
    if (!pose)
        return fail(pose);
    const QString name = message.text(0);
    if (kind == Kind::Root) {
        m_extras.root = enter(itemOf(kind), true, arrival, sink);
        m_avatar.setRoot(*pose, calibrationIn(message));
    } else if (kind != Kind::Bone) {
        const Result<qsizetype> index = deviceFor(kind, name);
        if (!index)
            return fail(index);
        if (!enter(firstDeviceItem + int(*index), true, arrival, sink))
            return {};
        Device& device = m_devices[*index];
        // One that is put away all the while is no subject.
        device.wasThere = device.wasThere || !isPutAway(*pose);
        if (device.wasThere)
            device.pose = isPutAway(*pose) ? Transform{missingPosition, missingRotation} : *pose;
        device.fieldOfView = message.number(8).value_or(missing);
    } else if (const std::optional<JointIndex> bone = boneNamed(name)) {
        if (enter(int(*bone), true, arrival, sink))
            m_avatar.setBone(*bone, *pose);
    } else if (name != u"LastBone" && m_strangeBones.size() < mostStrangeBones && !m_strangeBones.contains(name)) {
        m_strangeBones.append(name);
    }
    return {};
}

Result<qsizetype> Sender::deviceFor(Kind kind, const QString& name)
{
    const QString identity = u"%1 %2 %3"_s.arg(QString::number(int(kind)), name, hostOf(m_name));
    const auto found = std::ranges::find(m_devices, identity, [](const Device& each) { return each.info->identity; });
    if (found != m_devices.end())
        return found - m_devices.begin();
    if (m_devices.size() == mostDevices)
        return fail(FACT("vmc-device-limit", "the limit of %1 cameras and trackers is reached").arg(mostDevices));

    auto info = std::make_shared<SubjectInfo>();
    info->name = !name.isEmpty() ? name : kind == Kind::Camera ? u"Camera"_s : u"Tracker"_s;
    info->identity = identity;
    Layout& layout = info->layout;
    layout.joints = {{.name = info->name, .dofs = freeDofs, .firstColumn = layout.takeColumns(freeColumns)}};
    if (kind == Kind::Camera) {
        layout.role = Role::Camera;
        layout.channels = {{u"FieldOfView"_s, u"deg"_s, layout.takeColumns(1)}};
    }
    m_devices.append({info});
    return m_devices.size() - 1;
}

bool Sender::isTimeOfFrameBefore(Seconds time) const
{
    // Not for long, as the link may just have become a frame slower.
    constexpr int mostInARow = 4;
    const bool isOwed = m_framesWithoutTime > 0 && m_framesWithoutTime <= (m_hadLateTime ? mostInARow : 1);
    if (!isOwed || !m_lastStamp || !m_arrivalBefore || !m_frameArrival)
        return false;
    const Seconds due = m_lastStamp->arrival + (time - m_lastStamp->time);
    return std::chrono::abs(due - *m_arrivalBefore) + m_resolution < (*m_frameArrival - *m_arrivalBefore) / 2;
}

void Sender::addStatus(const OscMessage& message, Nanoseconds arrival, MotionSink& sink)
{
    m_hasNoModel = message.number(0) == 0;
    const std::optional<double> tracking = message.number(3);
    // A sender that does not know its state may always say 0.
    m_wasTracking = m_wasTracking || tracking == 1;
    if (const bool isLost = m_wasTracking && tracking == 0; std::exchange(m_hasLostTracking, isLost) != isLost)
        sink.addEvent({arrival, isLost ? u"Tracking lost"_s : u"Tracking found"_s, u"VMC"_s});
}

bool Sender::enter(Rhythm::Item item, bool isPose, Nanoseconds arrival, MotionSink& sink)
{
    const Rhythm::Step step = m_rhythm.add(item, isPose, arrival);
    if (step == Rhythm::Step::Begins) {
        deliver(true, sink);
        m_isFirstFrame = false;
        m_arrivalBefore = m_frameArrival;
        m_framesWithoutTime = m_extras.time ? 0 : std::min(m_framesWithoutTime + 1, framesOfPatience);
        m_hadLateTime = m_extras.lateTime;
        m_awaitsRoot = m_extras.root ? framesOfPatience : std::max(m_awaitsRoot - 1, 0);
        m_awaitsShapes = m_extras.shapes ? framesOfPatience : std::max(m_awaitsShapes - 1, 0);
        for (const Message& old : m_datagrams.first(m_earlierDatagrams))
            m_datagramsCost -= old.cost();
        m_datagrams.remove(0, m_earlierDatagrams);
        m_earlierDatagrams = m_datagrams.size();
    }
    if (step != Rhythm::Step::GoesOn) {
        m_avatar.endFrame();
        for (Device& device : m_devices)
            device.pose.reset();
        m_extras = {};
        m_avatarIsOut = m_isLeftOut = false;
        m_frameArrival.reset();
    }
    if (step == Rhythm::Step::Skips)
        return false;
    if (isPose && !m_frameArrival)
        m_frameArrival = arrival;
    return true;
}

void Sender::endDatagram(const Message& datagram, MotionSink& sink)
{
    if (m_datagramsCost + datagram.cost() <= largestContext) {
        m_datagrams.append(datagram);
        m_datagramsCost += datagram.cost();
    }
    if (!m_isFirstFrame)
        deliver(false, sink);
}

void Sender::finish(MotionSink& sink)
{
    if (m_isFirstFrame)
        deliver(true, sink);
}

void Sender::leaveOutFrame()
{
    m_isLeftOut = m_frameArrival.has_value();
    // No sample has gone into the take, so one lost time need not cost it the clock.
    if (!usesOwnClock())
        m_usesOwnClock.reset();
}

bool Sender::hasOwnStamp() const
{
    // A time that repeats for longer than a float explains is stuck.
    return m_extras.time && m_lastStamp && m_lastStamp->repeats * shortestFrame <= m_resolution;
}

std::optional<Seconds> Sender::timeOfFrame()
{
    const Nanoseconds arrival = m_frameArrival.value();
    if (!m_usesOwnClock)
        m_usesOwnClock = m_clock == Clock::Sender && m_extras.time && m_resolution <= coarsestClock;
    if (!*m_usesOwnClock)
        return std::nullopt;
    if (m_extras.time && (!m_lastStamp || *m_extras.time != m_lastStamp->time))
        m_lastStamp = {*m_extras.time, arrival};
    const Stamp& stamp = m_lastStamp.value();
    if (hasOwnStamp())
        return stamp.time;
    // The time of this frame may have been lost, or be sent only now and then. The guess is no finer than the clock,
    // which it would else overtake.
    const Seconds since = arrival - stamp.arrival;
    return stamp.time + (m_resolution > shortestFrame ? std::floor(since / m_resolution) * m_resolution : since);
}

std::vector<Cell> Sender::cellsOf(const Device& device) const
{
    std::vector<Cell> cells;
    // Trackers come in the avatar's space, but a camera in the room's.
    if (device.info->layout.role == Role::Camera) {
        addCells(cells, 0, turnedAround(device.pose.value()));
        cells.push_back({freeColumns, Table::toCell(device.fieldOfView)});
    } else {
        addCells(cells, 0, m_avatar.calibration().undo(device.pose.value()));
    }
    return cells;
}

void Sender::deliver(bool isOver, MotionSink& sink)
{
    if (!m_frameArrival || (!isOver && usesOwnClock() && !m_extras.time))
        return;
    const auto send = [&](const std::shared_ptr<SubjectInfo>& info, const std::vector<Cell>& cells, bool isPartial) {
        const std::optional<Seconds> time = timeOfFrame();
        // Hard on the heels of another frame, it is a piece of that which came out of order.
        const bool isSplinter = isPartial && !m_extras.time && m_arrivalBefore &&
                                *m_frameArrival - *m_arrivalBefore < Rhythm::shortestPause;
        if (!m_isLeftOut && !isSplinter)
            sink.add({.subject = info,
                      .arrival = *m_frameArrival,
                      .sender = m_name,
                      .time = time,
                      .resolution = time ? m_resolution : 0s,
                      .timeIsGuessed = time && !hasOwnStamp(),
                      .cells = cells,
                      .isPartial = isPartial});
    };
    // A head alone wears nothing, and would pass for a tracker.
    if (Layout& body = m_avatar.info()->layout; body.joints.size() > 1)
        body.outfit = m_name;
    const bool isWhole =
        m_avatar.hasAllBones() && (m_extras.root || m_awaitsRoot == 0) && (m_extras.shapes || m_awaitsShapes == 0);
    if (!m_avatarIsOut && (isOver || isWhole) && m_avatar.hasMoved()) {
        m_avatarIsOut = true;
        std::vector<Cell> cells;
        m_avatar.addCells(cells);
        send(m_avatar.info(), cells, !m_avatar.hasAllBones() || m_avatar.isAway());
    }
    for (Device& device : m_devices) {
        if (!device.pose)
            continue;
        if (Layout& layout = device.info->layout; layout.role != Role::Camera)
            layout.outfit = m_avatar.info()->layout.outfit;
        send(device.info, cellsOf(device), false);
        device.pose.reset();
    }
}

QList<Message> Sender::context() const
{
    if (m_datagrams.isEmpty())
        return {};
    const QByteArray note = standingNote.toByteArray() + OscMessage::bundle(m_avatar.standingValues());
    return QList<Message>{{m_datagrams.first().arrival, m_name, note}} + m_datagrams;
}

bool Sender::restoreNote(const QByteArray& bytes)
{
    if (!bytes.startsWith(standingNote))
        return false;
    for (const OscMessage& message : OscMessage::parse(bytes.mid(standingNote.size())).value_or(QList<OscMessage>())) {
        if (const Result<Transform> root = poseIn(message))
            m_avatar.setRoot(*root, calibrationIn(message));
        else if (const std::optional<double> value = message.number(1))
            std::ignore = m_avatar.holdShape(message.text(0), *value);
    }
    m_avatar.applyShapes();
    m_avatar.endFrame();
    return true;
}

} // namespace takeline::vmc
