// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/control/remote.h"

#include <QFileInfo>

namespace takeline {

namespace {

bool isSameTake(const Cue& one, const Cue& other)
{
    return (!one.name.isEmpty() && one.name == other.name) ||
           (one.slate.take > 0 && one.slate.take == other.slate.take && one.slate.scene == other.slate.scene);
}

} // namespace

Remote::Remote(Deck& deck) : m_deck(deck)
{
    m_delayedStop.setSingleShot(true);
    m_delayedStop.setTimerType(Qt::PreciseTimer);
    connect(&m_delayedStop, &QTimer::timeout, &deck, &Deck::stopTake);
    connect(&deck, &Deck::sourcesChanged, this, &Remote::watchSources);
    connect(&deck, &Deck::recordingChanged, this, &Remote::noteRecording);
    connect(&deck, &Deck::takeBegan, this, [this](LiveTake* recorder, const QString& path) {
        m_seen.moveOn();
        if (Roll* roll = rollOf(recorder)) {
            relayStart(*roll);
            answer(*roll, Cue::Kind::Start, path);
        }
    });
    connect(&deck, &Deck::takeSaved, this, [this](LiveTake* recorder, const QString& path) {
        m_lastPath = path;
        if (!m_rolling)
            m_seen.moveOn();
        if (Roll* roll = rollOf(recorder))
            answer(*roll, Cue::Kind::Stop, path);
        m_rolls.remove_if([&](const Roll& roll) { return roll.recorder == recorder; });
    });
    watchSources();
}

template <typename Link>
void Remote::keepLinks(std::list<Link>& links, const QList<ControlUrl>& urls)
{
    links.remove_if([&](const Link& link) {
        if (!urls.contains(link.url()))
            m_closed.remove(&link);
        return !urls.contains(link.url());
    });
    for (const ControlUrl& url : urls) {
        if (std::ranges::count(links, url, &Link::url) > 0)
            continue;
        Link& link = links.emplace_back(url, m_seen);
        m_closed.insert(&link);
        connect(&link, &Link::problem, this, &Remote::problem);
        connect(&link, &Link::failed, this,
                [this, url](const QString& why) { emit failed(u"%1: %2"_s.arg(url.text(), why)); });
        connect(&link, &Link::opened, this, [this, &link] {
            m_closed.remove(&link);
            emit readyChanged();
        });
        if constexpr (std::is_same_v<Link, Trigger>)
            connect(&link, &Trigger::cued, this,
                    [this, &link](const Cue& cue, Nanoseconds arrival, const Endpoint& asker) {
                        obey(link, cue, arrival, asker);
                    });
    }
}

void Remote::setSettings(const RemoteSettings& settings)
{
    m_settings = settings;
    keepLinks(m_triggers, m_isPaused ? QList<ControlUrl>() : settings.triggers);
    keepLinks(m_relays, m_isPaused ? QList<ControlUrl>() : settings.relays);
    m_deck.setLateness(settings.startsTakes() ? lateness : 0s);
    m_deck.setAwaitsCues(settings.startsTakes());
    emit settingsChanged();
    emit readyChanged();
}

void Remote::setPaused(bool isPaused)
{
    m_isPaused = isPaused;
    setSettings(m_settings);
}

QHash<const QObject*, QString> Remote::urlsOfOrigins() const
{
    QHash<const QObject*, QString> urls;
    for (const Trigger& trigger : m_triggers)
        urls.insert(&trigger, trigger.url().text());
    for (const Device* device : m_deck.devices())
        urls.insert(device, device->source().url());
    return urls;
}

RemoteState Remote::state() const
{
    if (!m_rolling)
        return {};
    const Roll& roll = m_rolls.back();
    RemoteState state{urlsOfOrigins().value(roll.origin), roll.cue, roll.wasRelayed};
    if (m_delayedStop.isActive())
        state.stopAt = monotonicNow() + m_delayedStop.remainingTimeAsDuration();
    return state;
}

void Remote::resume(const RemoteState& earlier)
{
    Roll& roll = m_rolls.back();
    roll.since = m_rolling->state().start;
    roll.origin = urlsOfOrigins().key(earlier.origin);
    roll.cue = earlier.cue;
    roll.wasRelayed = earlier.wasRelayed && earlier.cue;
    if (earlier.stopAt)
        stopAt(*earlier.stopAt);
}

void Remote::watchSources()
{
    m_sourceWatch = std::make_unique<QObject>();
    for (Device* device : m_deck.devices()) {
        connect(device, &Device::senderRolls, m_sourceWatch.get(),
                [this, device](bool isRecording, Nanoseconds arrival) { follow(device, isRecording, arrival); });
    }
}

void Remote::follow(Device* device, bool isRecording, Nanoseconds arrival)
{
    const auto begin = [this, device] {
        if (!m_raised.contains(device))
            return;
        const SenderRoll roll = device->roll();
        start({.slate = {.scene = roll.scene, .take = roll.take, .notes = roll.comment}}, m_raised.take(device),
              device);
    };
    if (!m_settings.follows || m_isPaused)
        return;
    if (isRecording) {
        // A slate may come just after the flag. The take still begins at the flag.
        m_raised.insert(device, arrival);
        QTimer::singleShot(200ms, device, [begin, alive = QPointer(this)] {
            if (alive)
                begin();
        });
        return;
    }
    begin();
    if (const Roll* roll = rollOf(m_rolling); roll && roll->origin == device)
        m_deck.stopTake();
}

void Remote::obey(Trigger& trigger, const Cue& cue, Nanoseconds arrival, const Endpoint& asker)
{
    if (cue.kind == Cue::Kind::Start)
        start(cue, arrival, &trigger);
    else
        stop(cue, arrival, &trigger);
    if (cue.kind == Cue::Kind::Start && !m_rolling)
        return;
    // A start is confirmed only once there is a file, and a stop once that is whole.
    constexpr qsizetype mostAskers = 16;
    Roll none;
    Roll& roll = m_rolls.empty() ? none : m_rolls.back();
    if (roll.askers.size() < mostAskers)
        roll.askers.append({&trigger, asker, cue.kind});
    if (!roll.recorder)
        answer(roll, Cue::Kind::Stop, m_lastPath);
    else if (const QString path = roll.recorder->progress().path(); !path.isEmpty())
        answer(roll, Cue::Kind::Start, path);
}

bool Remote::namesRollingTake(const Cue& cue) const
{
    const Roll& roll = m_rolls.back();
    return (roll.cue && isSameTake(cue, *roll.cue)) ||
           isSameTake(cue, {.name = m_deck.nameOf(*m_rolling), .slate = m_rolling->log().slate});
}

void Remote::start(const Cue& cue, Nanoseconds arrival, const QObject* origin)
{
    if (const Roll* roll = m_delayedStop.isActive() ? nullptr : rollOf(m_rolling)) {
        // Several programs announce one press of a button, each under a name of its own.
        const bool isSamePress =
            origin != roll->origin && (arrival - roll->since < 2s || qobject_cast<const Device*>(origin));
        const bool isUnnamed =
            cue.name.isEmpty() &&
            (cue.slate.scene.isEmpty() || (cue.slate.take == 0 && cue.slate.scene == m_rolling->log().slate.scene));
        if (isSamePress || isUnnamed || namesRollingTake(cue))
            return;
    }
    // The late echo of a very short take would be passed to and fro for ever.
    if (!m_relays.empty() && origin != m_lastEnded.origin && arrival - m_lastEnded.since < 1s &&
        isSameTake(cue, m_lastEnded.cue.value_or(Cue())))
        return;
    m_deck.stopTake();
    Slate slate = m_deck.slate();
    if (!cue.slate.scene.isEmpty()) {
        slate.scene = cue.slate.scene;
        slate.take = cue.slate.take;
    }
    slate.performers = slate.performers.isEmpty() ? cue.slate.performers : slate.performers;
    slate.notes = (slate.notes + u'\n' + cue.slate.notes).trimmed();
    m_deck.startTake(slate, arrival, cue.delay);
    if (Roll* roll = rollOf(m_rolling)) {
        roll->since = arrival;
        roll->origin = origin;
        if (!cue.slate.scene.isEmpty())
            roll->cue = cue;
        if (!cue.name.isEmpty() || cue.slate.take > 0)
            relayStart(*roll);
    }
}

void Remote::stop(const Cue& cue, Nanoseconds arrival, const QObject* origin)
{
    // A stop for a take that has already ended must not end the next.
    if (!m_rolling || m_delayedStop.isActive() || (m_earlierNames.contains(cue.name) && !namesRollingTake(cue)))
        return;
    QString why = cue.cancellation;
    if (const std::optional<Cue>& own = m_rolls.back().cue;
        !cue.name.isEmpty() && own && m_rolls.back().origin == origin && !namesRollingTake(cue)) {
        why = u"Ended by the stop of another take, "_s + cue.name;
        emit problem(Tr::tr("%1 was ended by a stop that named %2.").arg(m_deck.nameOf(*m_rolling), cue.name));
    }
    m_rolling->changeLog([&](TakeLog& log) { log.cancellation = why; });
    stopAt(arrival + cue.delay);
}

void Remote::stopAt(Nanoseconds time)
{
    if (const Nanoseconds wait = time - monotonicNow(); wait > 0ns)
        m_delayedStop.start(std::chrono::ceil<std::chrono::milliseconds>(wait));
    else
        m_deck.stopTake();
}

void Remote::noteRecording()
{
    constexpr qsizetype namesKept = 1000;
    m_delayedStop.stop();
    if (Roll* ended = rollOf(m_rolling)) {
        relayStart(*ended);
        Cue cue = *ended->cue;
        cue.kind = Cue::Kind::Stop;
        cue.cancellation = m_rolling->log().cancellation;
        m_lastEnded = {.origin = ended->origin, .cue = cue};
        m_seen.noteStop();
        for (Relay& relay : m_relays)
            relay.send(cue);
        m_earlierNames = m_earlierNames.last(std::min(m_earlierNames.size(), namesKept)) +
                         QList{cue.name, m_deck.nameOf(*m_rolling)};
    }
    m_rolling = m_deck.recorder();
    if (!m_rolling)
        return;
    m_rolls.push_back({m_rolling});
    // The take's number is known once it has a file, but the others must roll even if this disk does not.
    QTimer::singleShot(300ms, this, [this, recorder = m_rolling] {
        if (Roll* roll = rollOf(recorder))
            relayStart(*roll);
    });
}

void Remote::relayStart(Roll& roll)
{
    if (std::exchange(roll.wasRelayed, true))
        return;
    Slate own = roll.recorder->log().slate;
    own.take = own.take > 0 ? own.take : m_deck.session().lastNumberOf(own.scene) + 1;
    // A cue is passed on as it came, so that its sender knows its own take when it hears of it.
    Cue cue = roll.cue.value_or(Cue{.slate = own});
    if (cue.name.isEmpty()) {
        cue.name = m_deck.nameOf(*roll.recorder);
        cue.slate.take = cue.slate.take > 0 ? cue.slate.take : own.take;
    }
    roll.cue = cue;
    for (Relay& relay : m_relays)
        relay.send(cue);
}

void Remote::answer(Roll& roll, Cue::Kind kind, const QString& path)
{
    roll.askers.removeIf([&](const Asker& asker) {
        if (asker.kind == kind && asker.trigger)
            asker.trigger->confirm(
                {kind, m_deck.settings().timecodeRate.label(m_deck.timeOfDay()), QFileInfo(path).fileName()},
                asker.endpoint);
        return asker.kind == kind;
    });
}

Remote::Roll* Remote::rollOf(const LiveTake* recorder)
{
    const auto found = std::ranges::find(m_rolls, recorder, &Roll::recorder);
    return found == m_rolls.end() ? nullptr : &*found;
}

} // namespace takeline
