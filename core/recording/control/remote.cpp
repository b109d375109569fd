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
        if (Roll* roll = rollOf(recorder)) {
            const QList<Asker> askers = roll->askers;
            answer(*roll, Cue::Kind::Stop, path);
            // If the next take has begun meanwhile, Switchboard takes this for its end, and would send it no stop.
            for (const Asker& asker : askers) {
                if (asker.trigger)
                    remind(*asker.trigger, asker.endpoint);
            }
        }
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
        if constexpr (std::is_same_v<Link, Trigger>) {
            connect(&link, &Trigger::cued, this,
                    [this, &link](const Cue& cue, Nanoseconds arrival, const Endpoint& asker) {
                        obey(link, cue, arrival, asker);
                    });
            connect(&link, &Trigger::greeted, this, [this, &link](const Endpoint& asker) { greet(link, asker); });
        }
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
    RemoteState state;
    if (m_rolling) {
        const Roll& roll = m_rolls.back();
        state = {urlsOfOrigins().value(roll.origin),
                 roll.cue,
                 roll.wasRelayed,
                 scheduledStop(),
                 roll.starts,
                 roll.announcedStop};
    }
    for (const Trigger& trigger : m_triggers)
        state.contexts.append({trigger.url().text(), trigger.context()});
    return state;
}

void Remote::resume(const RemoteState& earlier)
{
    for (Trigger& trigger : m_triggers) {
        const auto context = std::ranges::find(earlier.contexts, trigger.url().text(), &RemoteState::Context::url);
        if (context != earlier.contexts.end())
            trigger.resume(context->messages);
    }
    if (!m_rolling)
        return;
    Roll& roll = m_rolls.back();
    roll.since = m_rolling->state().start;
    roll.origin = urlsOfOrigins().key(earlier.origin);
    roll.cue = earlier.cue;
    roll.wasRelayed = earlier.wasRelayed && earlier.cue;
    roll.starts = earlier.starts;
    roll.announcedStop = earlier.announcedStop;
    // The other process may have died before it confirmed the start.
    for (Trigger& trigger : m_triggers) {
        if (roll.startFrom(trigger.url().text()))
            roll.askers.append({&trigger, {}, Cue::Kind::Start});
    }
    if (earlier.stopAt)
        stopAt(*earlier.stopAt);
}

std::optional<Nanoseconds> Remote::scheduledStop() const
{
    if (m_isPaused)
        return m_stopElsewhere;
    if (!m_delayedStop.isActive())
        return std::nullopt;
    return monotonicNow() + m_delayedStop.remainingTimeAsDuration();
}

bool Remote::isEnding() const
{
    return m_delayedStop.isActive() && !m_rolls.back().announcedStop;
}

StageClock Remote::clock() const
{
    return {monotonicNow(), m_deck.timeOfDay(), m_deck.settings().timecodeRate};
}

std::optional<HeardCue> Remote::Roll::startFrom(const QString& url) const
{
    const auto found = std::ranges::find(starts, url, &HeardCue::origin);
    return found == starts.end() ? std::nullopt : std::optional(*found);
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
    const HeardCue heard{trigger.url().text(), cue, arrival};
    if (cue.kind == Cue::Kind::Stop)
        stop(heard, &trigger);
    else if (const auto earlyStop = std::exchange(m_earlyStop, {}); start(cue, arrival, &trigger))
        noteStart(heard, earlyStop);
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

void Remote::greet(Trigger& trigger, const Endpoint& asker)
{
    if (remind(trigger, asker)) {
        emit problem(Tr::tr("%1 has connected anew while %2 rolls. If it stopped meanwhile, stop the take here.")
                         .arg(asker.address.toString(), m_deck.nameOf(*m_rolling)));
    }
}

bool Remote::remind(Trigger& trigger, const Endpoint& asker)
{
    const auto confirm = [this, &trigger, asker] {
        Roll* roll = rollOf(m_rolling);
        const QString path = roll ? m_rolling->progress().path() : QString();
        if (path.isEmpty() || !roll->startFrom(trigger.url().text()))
            return false;
        roll->askers.append({&trigger, asker, Cue::Kind::Start});
        answer(*roll, Cue::Kind::Start, path);
        return true;
    };
    // Switchboard handles each answer on a thread of its own, so this one may overtake the one before.
    if (m_rolling)
        QTimer::singleShot(250ms, &trigger, confirm);
    return confirm();
}

bool Remote::namesRollingTake(const Cue& cue) const
{
    const Roll& roll = m_rolls.back();
    return (roll.cue && isSameTake(cue, *roll.cue)) ||
           isSameTake(cue, {.name = m_deck.nameOf(*m_rolling), .slate = m_rolling->log().slate});
}

bool Remote::start(const Cue& cue, Nanoseconds arrival, const QObject* origin)
{
    if (const Roll* roll = isEnding() ? nullptr : rollOf(m_rolling)) {
        // Several programs announce one press of a button, each under a name of its own.
        const bool isSamePress =
            origin != roll->origin && (arrival - roll->since < 2s || qobject_cast<const Device*>(origin));
        const bool isUnnamed =
            cue.name.isEmpty() &&
            (cue.slate.scene.isEmpty() || (cue.slate.take == 0 && cue.slate.scene == m_rolling->log().slate.scene));
        if (isSamePress || isUnnamed || namesRollingTake(cue))
            return true;
    }
    // The late echo of a very short take would be passed to and fro for ever.
    if (!m_relays.empty() && origin != m_lastEnded.origin && arrival - m_lastEnded.since < 1s &&
        isSameTake(cue, m_lastEnded.cue.value_or(Cue())))
        return false;
    m_deck.stopTake();
    Slate slate = m_deck.slate();
    if (!cue.slate.scene.isEmpty()) {
        slate.scene = cue.slate.scene;
        slate.take = cue.slate.take;
    }
    slate.performers = slate.performers.isEmpty() ? cue.slate.performers : slate.performers;
    slate.notes = (slate.notes + u'\n' + cue.slate.notes).trimmed();
    m_deck.startTake(slate, arrival, cue.shortDelay());
    if (Roll* roll = rollOf(m_rolling)) {
        roll->since = arrival;
        roll->origin = origin;
        if (!cue.slate.scene.isEmpty())
            roll->cue = cue;
        if (!cue.name.isEmpty() || cue.slate.take > 0)
            relayStart(*roll);
    }
    return m_rolling != nullptr;
}

void Remote::noteStart(const HeardCue& start, const std::optional<HeardCue>& earlyStop)
{
    Roll& roll = m_rolls.back();
    roll.starts.removeIf([&](const HeardCue& each) { return each.origin == start.origin; });
    roll.starts.append(start);
    // A duration counts from the latest start.
    const bool countsFrames = roll.announcedStop && roll.announcedStop->cue.frames != 0;
    const bool isAwaited = earlyStop && earlyStop->cue.name == start.cue.name;
    const std::optional<HeardCue> stop = isAwaited ? earlyStop : countsFrames ? roll.announcedStop : std::nullopt;
    if (!stop || stop->origin != start.origin)
        return;
    // One that is past by now was the ordinary stop of an earlier take.
    if (const Result<StopTime> time = timeOfStop(*stop, start, clock());
        !time || time->moment > std::max(start.arrival, stop->arrival + stop->cue.delay))
        announce(*stop, time);
}

void Remote::stop(const HeardCue& heard, const QObject* origin)
{
    const Cue& cue = heard.cue;
    const bool isOfEarlierTake = m_earlierNames.contains(cue.name);
    const bool isOfThisTake = m_rolling && namesRollingTake(cue);
    if (cue.isAfterword) {
        // Vicon need not repeat a stop that it has announced, and our clock may not be its own.
        if (isOfThisTake && !isOfEarlierTake && m_rolls.back().announcedStop)
            m_deck.stopTake();
        return;
    }
    const Result<StopTime> time =
        timeOfStop(heard, m_rolling ? m_rolls.back().startFrom(heard.origin) : std::nullopt, clock());
    const bool isAnnounced = !time || time->isScheduled;
    // Vicon announces a stop when it is armed, which can be before its start.
    const bool mayBeEarly = (cue.frames != 0 || (isAnnounced && !cue.timecode.isEmpty())) &&
                            cue.cancellation.isEmpty() && !cue.name.isEmpty() && !isOfThisTake && !isOfEarlierTake;
    m_earlyStop = mayBeEarly ? std::optional(heard) : std::nullopt;
    // A stop for a take that has already ended must not end the next.
    if (!m_rolling || isEnding() || (isOfEarlierTake && !isOfThisTake))
        return;
    if (isAnnounced) {
        announce(heard, time);
        return;
    }
    Roll& roll = m_rolls.back();
    const QString name = m_deck.nameOf(*m_rolling);
    QString why = cue.cancellation;
    if (!cue.name.isEmpty() && roll.cue && roll.origin == origin && !isOfThisTake) {
        why = u"Ended by the stop of another take, "_s + cue.name;
        emit problem(Tr::tr("%1 was ended by a stop that named %2.").arg(name, cue.name));
    }
    if (!time->doubt.isEmpty())
        emit problem(Tr::tr("%1 was ended by a stop that may have been meant for later: %2.").arg(name, time->doubt));
    m_rolling->changeLog([&](TakeLog& log) { log.cancellation = why; });
    roll.announcedStop.reset();
    stopAt(time->moment);
}

void Remote::announce(const HeardCue& stop, const Result<StopTime>& time)
{
    const QString name = m_deck.nameOf(*m_rolling);
    m_rolls.back().announcedStop = stop;
    if (!time) {
        m_delayedStop.stop();
        emit problem(Tr::tr("%1 keeps rolling. A stop was scheduled, but %2.").arg(name, time.error().message));
        return;
    }
    if (!time->doubt.isEmpty())
        emit problem(Tr::tr("%1 keeps rolling. A stop was scheduled, but %2.").arg(name, time->doubt));
    const StageClock now = clock();
    const Seconds left = std::max(time->moment - now.now, 0ns);
    stopAt(time->moment);
    emit stopScheduled(Tr::tr("%1 is scheduled to stop at %2, in %3 s.")
                           .arg(name, now.rate.label(now.timeOfDay + left), QString::number(left.count(), 'f', 1)));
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
    emit startRelayed();
}

void Remote::answer(Roll& roll, Cue::Kind kind, const QString& path)
{
    roll.askers.removeIf([&](const Asker& asker) {
        if (asker.kind == kind && asker.trigger) {
            // A start may be confirmed again much later.
            const Seconds ago = kind == Cue::Kind::Start ? roll.recorder->progress().elapsed : 0s;
            asker.trigger->confirm(
                {kind, m_deck.settings().timecodeRate.label(m_deck.timeOfDay() - ago), QFileInfo(path).fileName()},
                asker.endpoint);
        }
        return asker.kind == kind;
    });
}

Remote::Roll* Remote::rollOf(const LiveTake* recorder)
{
    const auto found = std::ranges::find(m_rolls, recorder, &Roll::recorder);
    return found == m_rolls.end() ? nullptr : &*found;
}

} // namespace takeline
