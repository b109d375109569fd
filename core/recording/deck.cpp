// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/deck.h"

#include "core/motion/quality.h"

#include <QDir>
#include <QEventLoop>

namespace takeline {

namespace {

/// Of the parts in one folder, the first stands for all.
QString firstBeside(const QString& part, const QStringList& files)
{
    const auto first =
        std::ranges::find(files, QFileInfo(part).path(), [](const QString& each) { return QFileInfo(each).path(); });
    return first == files.end() ? part : *first;
}

} // namespace

Deck::Deck(Seconds history, Session::Care care) : m_history(history), m_care(care)
{
    connect(&m_session, &Session::problem, this, &Deck::problem);
    connect(&m_awake, &StayAwake::refused, this, &Deck::problem);
    connect(&m_disk, &DiskWatch::becameLow, this, &Deck::problem);
}

Deck::~Deck()
{
    // Those who listen may be gone already.
    disconnect(this, nullptr, nullptr, nullptr);
    QEventLoop loop;
    connect(this, &Deck::closed, &loop, &QEventLoop::quit);
    close();
    if (!m_unsaved.isEmpty())
        loop.exec(QEventLoop::ExcludeUserInputEvents | QEventLoop::ExcludeSocketNotifiers);
}

Device* Deck::addSource(const Source& source, bool isArmed)
{
    Device* device = addIdleSource(source, isArmed);
    device->start();
    return device;
}

Device* Deck::addIdleSource(const Source& source, bool isArmed)
{
    auto* device = new Device(source, m_history, this);
    connect(device, &Device::failed, this,
            [this, label = source.label()](const QString& reason) { emit problem(u"%1: %2"_s.arg(label, reason)); });
    m_devices.append(device);
    keepRecent();
    if (!isArmed)
        m_unarmed.insert(device);
    if (isArmed && m_recorder)
        m_recorder->add(*device);
    emit sourcesChanged();
    return device;
}

void Deck::removeSource(Device* device)
{
    if (!m_devices.removeOne(device))
        return;
    m_unarmed.remove(device);
    delete device;
    emit sourcesChanged();
}

QString Deck::titleOf(const Device& device) const
{
    const auto plainTitle = [](const Device* each) {
        return each->source().name().isEmpty() ? each->source().protocol().title : each->source().name();
    };
    const QString title = plainTitle(&device);
    if (std::ranges::count(m_devices, title, plainTitle) < 2)
        return title;
    const Source& source = device.source();
    const QString port = QString::number(source.port());
    return u"%1 (%2)"_s.arg(title, source.protocol().isSerial() ? source.place()
                                   : source.isEveryAddress()    ? port
                                                                : source.host() + u':' + port);
}

QList<Device*> Deck::armedDevices() const
{
    QList<Device*> armed = m_devices;
    armed.removeIf([this](const Device* device) { return !isArmed(device); });
    return armed;
}

void Deck::setArmed(Device* device, bool isArmed)
{
    if (isArmed)
        m_unarmed.remove(device);
    else
        m_unarmed.insert(device);
    if (isArmed && m_recorder)
        m_recorder->add(*device);
    emit armingChanged();
}

void Deck::openSession(const QString& folder)
{
    m_session.open(folder, m_settings.fallback.value_or(QString()), m_care);
    m_disk.look();
    emit sessionChanged();
}

QString Deck::fallback() const
{
    return m_settings.fallback.value_or(usualFallbackFor(m_session.folder()));
}

void Deck::setSettings(const DeckSettings& settings)
{
    const DeckSettings before = std::exchange(m_settings, settings);
    keepRecent();
    if (before.fallback != settings.fallback && !m_session.folder().isEmpty()) {
        // This is how a take that no disk will have is saved.
        for (LiveTake* recorder : std::as_const(m_unsaved))
            recorder->setFallback(fallback());
        m_session.open(m_session.folder(), settings.fallback.value_or(QString()), m_care);
    }
    emit settingsChanged();
}

void Deck::setLateness(Seconds lateness)
{
    m_lateness = lateness;
    keepRecent();
}

void Deck::setAwaitsCues(bool awaitsCues)
{
    m_awaitsCues = awaitsCues;
    keepAwake();
}

void Deck::keepAwake()
{
    m_awake.set(m_awaitsCues || !m_unsaved.isEmpty());
}

void Deck::keepRecent()
{
    for (Device* device : std::as_const(m_devices))
        device->keepRecent(m_settings.preRoll + m_lateness);
}

void Deck::setSlate(const Slate& slate)
{
    if (std::exchange(m_slate, slate) != slate)
        emit slateChanged();
}

void Deck::startTake(Slate slate, Nanoseconds at, Nanoseconds delay)
{
    if (m_recorder || m_isClosing)
        return;
    slate.scene = slate.scene.trimmed().isEmpty() ? defaultScene : slate.scene.trimmed();
    TakePlan plan = planFor(slate, at + delay);
    plan.since = at - std::chrono::ceil<Nanoseconds>(m_settings.preRoll);
    auto* recorder = new Recorder(plan);
    for (Device* device : armedDevices())
        recorder->add(*device);
    recorder->begin();
    adoptTake(recorder);
    // A number that was asked for holds for one take.
    if (m_slate.take > 0 && slate.take == m_slate.take)
        setSlate({m_slate.scene, 0, m_slate.performers, m_slate.notes});
}

TakePlan Deck::planFor(const Slate& slate, Nanoseconds start) const
{
    return {.name = {m_session.folder(), m_settings.pattern, m_session.lastNumberOf(slate.scene)},
            .fallback = fallback(),
            .log = {.slate = slate, .timecodeRate = m_settings.timecodeRate, .exports = m_settings.exports},
            .start = start,
            .room = m_room};
}

void Deck::resumeTake(const TakeState& earlier, const QList<Device*>& devices)
{
    auto* recorder = new Recorder(planFor(earlier.log.slate, earlier.start));
    recorder->resume(earlier, devices);
    recorder->begin();
    adoptTake(recorder);
}

void Deck::adoptTake(LiveTake* take)
{
    m_recorder = take;
    take->setParent(this);
    m_unsaved.append(take);
    m_session.noteRecording({}, take->log());
    connect(take, &LiveTake::began, this,
            [this, take, session = m_session.folder()](const QString& path) { noteFile(take, path, session); });
    connect(take, &LiveTake::troubled, this, &Deck::problem);
    connect(take, &LiveTake::finished, this,
            [this, take](const QStringList& files, const Fact& error) { noteEnd(take, files, error); });
    keepAwake();
    emit recordingChanged();
}

void Deck::noteFile(LiveTake* recorder, const QString& path, const QString& session)
{
    TakeLog log = recorder->log();
    const bool isAway = QDir::cleanPath(QFileInfo(path).path()) != QDir::cleanPath(session);
    log.session = isAway ? session : QString();
    m_session.noteRecording(firstBeside(path, recorder->progress().files), log);
    const bool isFirst = !m_haveFiles.contains(recorder);
    m_haveFiles.insert(recorder);
    if (isAway || !isFirst)
        emit problem(Tr::tr("The take goes on in %1.").arg(path));
    if (isFirst)
        emit takeBegan(recorder, path);
}

void Deck::noteEnd(LiveTake* recorder, const QStringList& files, const Fact& error)
{
    m_unsaved.removeOne(recorder);
    m_haveFiles.remove(recorder);
    recorder->deleteLater();
    keepAwake();
    const auto edits = m_lateEdits.take(recorder);
    if (!files.isEmpty() && m_finishesTakes)
        m_session.finish(files, {.recorderError = error, .edits = edits});
    emit takeSaved(recorder, files.isEmpty() ? QString() : firstBeside(files.last(), files), error);
    if (m_isClosing && m_unsaved.isEmpty())
        emit closed();
}

bool Deck::recordsElsewhere() const
{
    return m_recorder && !qobject_cast<const Recorder*>(m_recorder);
}

void Deck::stopTake()
{
    if (!m_recorder)
        return;
    std::exchange(m_recorder, nullptr)->stop();
    emit recordingChanged();
}

void Deck::mark()
{
    if (m_recorder)
        m_recorder->mark();
}

void Deck::editTake(const QString& id, const std::function<void(TakeLog&)>& change)
{
    const auto live = std::ranges::find(m_unsaved, id, [](const LiveTake* each) { return each->log().id; });
    if (live != m_unsaved.end() && *live == m_recorder)
        m_recorder->changeLog(change);
    else if (live != m_unsaved.end())
        m_lateEdits[*live].append(change);
    if (const TakeEntry* listed = m_session.findById(id))
        m_session.edit(QString(listed->path), change);
}

void Deck::close()
{
    if (std::exchange(m_isClosing, true))
        return;
    // First, so that what they still hold reaches the take.
    for (Device* device : std::as_const(m_devices))
        device->stop();
    stopTake();
    for (LiveTake* recorder : std::as_const(m_unsaved))
        recorder->losePatience();
    if (m_unsaved.isEmpty())
        emit closed();
}

QString Deck::nameOf(const LiveTake& recorder) const
{
    if (const QStringList files = recorder.progress().files; !files.isEmpty())
        return QFileInfo(files.first()).completeBaseName();
    TakeLog log = recorder.log();
    log.slate.take = log.slate.take > 0 ? log.slate.take : m_session.lastNumberOf(log.slate.scene) + 1;
    return m_settings.pattern.nameFor(log.slate, log.started);
}

Seconds Deck::timeOfDay() const
{
    const Nanoseconds now = monotonicNow();
    for (const Device* device : m_recorder ? m_recorder->devices() : armedDevices()) {
        for (const auto& [subject, lastArrival] : device->subjects()) {
            if (const auto origin = now - lastArrival < stallTime ? senderTimeOfDay(subject, true) : std::nullopt)
                return *origin + subject.tracks.first().end() + (now - lastArrival);
        }
    }
    return Seconds(QTime::currentTime().msecsSinceStartOfDay() / 1000.0);
}

QStringList Deck::silentSubjects(Seconds within) const
{
    QStringList names;
    for (const Device* device : m_recorder ? m_recorder->devices() : armedDevices()) {
        for (const LiveSubject& live : device->status().isDelivering() ? device->subjects() : QList<LiveSubject>()) {
            if (const Seconds silence = live.silenceAt(monotonicNow()); silence > stallTime && silence < within)
                names.append(live.subject.name);
        }
    }
    return names;
}

QList<Finding> Deck::motionFaults() const
{
    QList<Finding> faults;
    for (const Device* device : m_recorder ? m_recorder->devices() : armedDevices()) {
        for (const LiveSubject& live : device->subjects()) {
            if (monotonicNow() - live.lastArrival < stallTime)
                faults += presentFaultsOf(live.subject);
        }
    }
    return faults;
}

DiskWatch::Use Deck::diskUse() const
{
    // For its row in the take, and for the part of each page that stays empty.
    constexpr qint64 bytesPerRow = 60;
    const QString path = m_recorder ? m_recorder->progress().path() : QString();
    DiskWatch::Use use{path.isEmpty() ? m_session.folder() : QFileInfo(path).path()};
    for (const Device* device : armedDevices()) {
        const DeviceStatus status = device->status();
        use.bytes += status.bytes + bytesPerRow * status.counts.received;
    }
    return use;
}

} // namespace takeline
