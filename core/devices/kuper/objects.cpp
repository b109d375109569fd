// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/kuper/objects.h"

namespace takeline::kuper {

namespace {

// An object that is left out of fewer samples than this was lost. For longer, it is at rest and holds its place.
constexpr size_t samplesUntilHeld = 6;
// A sample takes this long at most to cross the line. All its objects were measured when it began.
constexpr Seconds longestSample = 100ms;
constexpr int messagesOfAHabit = 8;
constexpr QByteArrayView totalsNote("totals ");

// Columns: the joint's position and three angles, the six coordinates in the rig's units, and the frame number.
constexpr Column firstCoordinateColumn = 6;
constexpr Column frameColumn = firstCoordinateColumn + coordinates;

/// A rig that runs back past frame 0, as for a pre-roll, wraps to the top of its 32 bits.
double signedFrame(double frame)
{
    return std::remainder(frame, std::exp2(32) / countsPerFrame);
}

} // namespace

Result<> Objects::proposeName(Handle handle, const QString& name)
{
    if (m_names.size() == mostNames && !m_names.contains(handle))
        return fail(FACT("name-limit", "the limit of %1 names is reached").arg(mostNames));
    if (contains(handle))
        describe(handle, name.isEmpty() ? nameOf(handle) : name);
    return {};
}

std::optional<Handle> Objects::formerHandleOf(const QString& name, Handle handle) const
{
    for (const auto& [other, object] : m_objects) {
        // Otherwise two objects that are both being sent simply have one name.
        const bool isFree = m_names.contains(handle) || (!contains(handle) && !object.totals);
        if (other != handle && nameOf(other) == name && nameOf(handle) != name && isFree)
            return other;
    }
    return std::nullopt;
}

void Objects::commitName(Handle handle, const QString& name)
{
    const QString before = nameOf(handle);
    const std::optional<Handle> other = formerHandleOf(name, handle);
    m_names[handle] = name;
    if (other) {
        // They trade places, until the other handle is named too.
        auto moved = m_objects.extract(*other);
        auto displaced = m_objects.extract(handle);
        m_names.erase(*other);
        if (!before.isEmpty())
            m_names[*other] = before;
        for (const auto& [node, place] : {std::pair(&moved, handle), std::pair(&displaced, *other)}) {
            if (node->empty())
                continue;
            node->key() = place;
            node->mapped().totals.reset();
            m_objects.insert(std::move(*node));
            describe(place, nameOf(place));
        }
    } else if (contains(handle) && !before.isEmpty() && before != name) {
        // The handle may have another owner now, and nothing tells that from a rename.
        Object& object = m_objects.at(handle);
        if (object.totals)
            object.totals->forgetLaps();
        object.info->doubtThat(
            FACT("kuper-renamed",
                 "it was named %1 before. If its handle went to another object, the frames until then are that one's.")
                .arg(before));
    }
}

bool Objects::isUnusual(Handle handle, qsizetype bytes) const
{
    const Object& object = m_objects.at(handle);
    return object.alike >= messagesOfAHabit && bytes != object.bytes;
}

void Objects::commit(Handle handle, const Totals& totals, qsizetype bytes)
{
    Object& object = m_objects.at(handle);
    if (isUnusual(handle, bytes)) {
        object.info->doubtThat(FACT("kuper-length-changed",
                                    "its messages changed in length. Unless the rig leaves out coordinates at times, "
                                    "bytes were lost or added, and some values are wrong."));
    }
    object.alike = std::exchange(object.bytes, bytes) == bytes ? std::min(object.alike + 1, messagesOfAHabit) : 1;
    object.totals = totals;
}

Result<> Objects::admit(Handle handle)
{
    if (contains(handle))
        return {};
    if (m_objects.size() == mostObjects)
        return fail(FACT("object-limit", "the limit of %1 objects is reached").arg(mostObjects));
    SubjectInfo& info = *m_objects[handle].info;
    info.identity = QString::number(++m_admitted);
    info.usualRate = m_settings.framesPerSecond;
    Layout& layout = info.layout;
    layout.joints = {{.dofs = {Dof::PositionX, Dof::PositionY, Dof::PositionZ, angleAbout(cameraOrder[0]),
                               angleAbout(cameraOrder[1]), angleAbout(cameraOrder[2])},
                      .firstColumn = layout.takeColumns(firstCoordinateColumn)}};
    for (const QString& name : {u"X"_s, u"Y"_s, u"Z"_s})
        layout.channels.append({name, symbolOf(m_settings.unit), layout.takeColumns(1)});
    for (const QString& name : {u"Pan"_s, u"Tilt"_s, u"Roll"_s})
        layout.channels.append({name, u"deg"_s, layout.takeColumns(1)});
    describe(handle, nameOf(handle));
    return {};
}

void Objects::describe(Handle handle, const QString& name)
{
    SubjectInfo& info = *m_objects.at(handle).info;
    info.name = name.isEmpty() ? u"Object %1"_s.arg(static_cast<int>(handle)) : name;
    info.layout.joints.first().name = info.name;
    const QString camera = u"CAMERA"_s;
    const QString target = u"CAMTARGET"_s;
    const bool isCamera = info.name.startsWith(camera, Qt::CaseInsensitive);
    info.layout.role = isCamera                                            ? Role::Camera
                       : info.name.startsWith(target, Qt::CaseInsensitive) ? Role::CameraTarget
                                                                           : Role::None;
    info.layout.target = isCamera ? target + info.name.mid(camera.size()) : QString();
}

void Objects::setFrameNumber(double frame, const Message& message, MotionSink& sink)
{
    const double before = std::exchange(m_frame, frame);
    m_pace.note(signedFrame(frame), message.arrival);
    if (!isMissing(frame) && frame != before)
        beginSample(message, sink);
    else if (!m_moments.empty() && isMissing(frame))
        m_moments.back().frame = missing;
}

void Objects::setExposing(bool isExposing, MotionSink& sink)
{
    if (std::exchange(m_isExposing, isExposing) == isExposing)
        return;
    const bool wasEmpty = !std::exchange(m_hasSampleInExposure, false);
    if (isExposing || !wasEmpty || !m_settings.goesByFrame || m_moments.empty())
        return;
    // Nothing was sent while the shutter was open, so the picture was taken where the rig stood.
    Moment& moment = m_moments.back();
    moment.isExposed = true;
    moment.isLeftOut = false;
    for (auto& [handle, object] : m_objects) {
        if (!object.totals || (object.latest && object.latest->index == moment.index && object.isDamaged))
            continue;
        object.latest = moment;
        emitRow(object, object.totals, sink);
    }
}

void Objects::leaveOutSamples()
{
    for (Moment& moment : m_moments)
        moment.isLeftOut = m_settings.goesByFrame;
}

void Objects::finish(MotionSink& sink)
{
    if (m_settings.goesByFrame)
        holdTheUnsent(sink);
}

void Objects::beginSample(const Message& message, MotionSink& sink)
{
    holdTheUnsent(sink);
    m_sender = message.sender;
    m_moments.push_back({m_moments.empty() ? 0 : m_moments.back().index + 1, m_counter.next(m_frame, message.arrival),
                         message.arrival, m_frame, m_isExposing});
    if (m_moments.size() > samplesUntilHeld)
        m_moments.pop_front();
}

void Objects::holdTheUnsent(MotionSink& sink)
{
    if (m_moments.size() < samplesUntilHeld)
        return;
    for (auto& [handle, object] : m_objects) {
        const quint32 absence = object.latest ? m_moments.back().index - object.latest->index : samplesUntilHeld;
        if (!object.totals || absence < (object.isHeld ? 1 : samplesUntilHeld))
            continue;
        object.isHeld = true;
        object.info->doubtThat(FACT("kuper-held", "it was not always sent, and then holds its last position."));
        for (auto moment = m_moments.end() - std::min<size_t>(absence, samplesUntilHeld); moment != m_moments.end();
             ++moment) {
            object.latest = *moment;
            object.rank = 0;
            if (!moment->isLeftOut)
                emitRow(object, object.totals, sink);
        }
    }
}

void Objects::enter(Handle handle, const Message& message, MotionSink& sink)
{
    Object& object = m_objects.at(handle);
    if (m_moments.empty() || (object.latest && object.latest->index == m_moments.back().index))
        beginSample(message, sink);
    // The flag may come between a frame number and its positions.
    m_moments.back().isExposed = m_isExposing;
    m_moments.back().isLeftOut = false;
    m_hasSampleInExposure = m_isExposing;
    object.latest = m_moments.back();
    // Without a frame number, nothing tells where a sample began for one who joined late.
    if (isMissing(m_frame) || message.arrival - object.latest->arrival > longestSample)
        object.latest->arrival = message.arrival;
    object.rank = 0;
    object.isHeld = false;
}

void Objects::show(Handle handle, const std::optional<Totals>& totals, MotionSink& sink)
{
    emitRow(m_objects.at(handle), totals, sink);
}

void Objects::emitRow(Object& object, const std::optional<Totals>& totals, MotionSink& sink)
{
    const auto three = [&](int first) {
        const auto units = [&](int offset) { return totals->unitsOf(first + offset, m_settings.sign); };
        return totals ? Vec3(units(0), units(1), units(2)) : missingPosition;
    };
    const Vec3 place = m_settings.axes.apply(three(0));
    const Vec3 angles = m_settings.angles.apply(three(3)) * m_settings.degreesPerUnit;
    std::vector<Cell> cells;
    for (const Vec3& values : {place * metresIn(m_settings.unit), angles * Vec3(-1, 1, -1), place, angles}) {
        for (int index = 0; index < 3; ++index)
            cells.push_back({std::ssize(cells), Table::toCell(values[index])});
    }
    const Moment& moment = object.latest.value();
    if (Layout& layout = object.info->layout; !isMissing(moment.frame)) {
        if (layout.width == frameColumn)
            layout.channels.append({.name = u"Frame"_s, .column = layout.takeColumns(1)});
        cells.push_back({frameColumn, Table::toCell(moment.frame)});
    }
    const Shot shot{signedFrame(moment.frame), moment.isExposed};
    object.isDamaged = !totals;
    object.rank += object.rank < std::numeric_limits<quint8>::max() ? 1 : 0;
    sink.add({.subject = object.info,
              .arrival = moment.arrival,
              .sender = m_sender,
              .counter = moment.counter,
              .rank = object.rank,
              .cells = cells,
              .shot = m_settings.goesByFrame ? std::optional(shot) : std::nullopt});
}

void Objects::forgetPositions()
{
    for (auto& [handle, object] : m_objects)
        object.totals.reset();
    m_frame = missing;
}

QList<Message> Objects::context(const Message& latest) const
{
    QList<Message> messages;
    for (const auto& [handle, name] : m_names)
        messages.append({latest.arrival, latest.sender, nameMessage(handle, name)});
    for (const auto& [handle, object] : m_objects) {
        if (object.totals) {
            messages.append({latest.arrival, latest.sender,
                             totalsNote.toByteArray() + QByteArray::number(static_cast<int>(handle)) + ' ' +
                                 object.totals->toText()});
        }
    }
    return messages;
}

bool Objects::isTotalsNote(const QByteArray& bytes)
{
    return bytes.startsWith(totalsNote);
}

void Objects::restoreTotals(const QByteArray& note)
{
    const QByteArrayList numbers = note.mid(totalsNote.size()).split(' ');
    const auto handle = static_cast<Handle>(numbers.first().toUShort());
    if (const std::optional<Totals> totals = Totals::fromText(numbers.mid(1)); totals && admit(handle))
        commit(handle, *totals, 0);
}

} // namespace takeline::kuper
