// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/standby/standby.h"

#include "core/recording/standby/keeper.h"

namespace takeline {

std::optional<Brief> Standby::waitForCue(Line& window)
{
    Brief latest;
    while (const std::optional<Said> said = window.wait()) {
        if (Brief newer; said->word == Word::Brief && said->read(newer))
            latest.update(newer);
    }
    return latest.take ? std::optional(latest) : std::nullopt;
}

Standby::Standby(const Brief& brief, QString windowProgram) : m_windowProgram(std::move(windowProgram))
{
    connect(&m_deck, &Deck::recordingChanged, this, &Standby::noteRecording);
    connect(&m_deck, &Deck::takeSaved, this, &Standby::endIfDone, Qt::QueuedConnection);
    connect(&m_deck.session(), &Session::idle, this, &Standby::endIfDone, Qt::QueuedConnection);
    connect(&m_door, &Door::heard, this, &Standby::obey);
    connect(&m_tending, &QTimer::timeout, this, &Standby::tend);
    connect(&m_passing, &QTimer::timeout, this, &Standby::passMotionOn);
    const QList<Device*> devices = brief.equip(m_crew);
    m_deck.openSession(brief.session);
    brief.takeOver(m_crew, devices);
    m_tending.start(100ms);
    // The session's disk may hang.
    m_thread.run(
        this, [session = brief.session] { return SessionAddress(session); },
        [this](const SessionAddress& address) {
            m_address = address;
            tend();
        });
}

Standby::~Standby()
{
    m_thread.abandon();
    m_deck.close();
    dismiss();
}

void Standby::noteRecording()
{
    if (const LiveTake* take = m_deck.recorder()) {
        connect(take, &LiveTake::finished, this,
                [this, id = take->log().id](const QStringList& files, const Fact& error) {
                    if (m_window)
                        m_window->say(Word::Saved, id, files, error);
                });
    }
    // Later, as a trigger's start of another take stops this one first.
    QTimer::singleShot(0, this, &Standby::tend);
}

void Standby::obey(Line* line, const Said& said)
{
    QString performers;
    QString notes;
    Rating rating = Rating::None;
    if (said.word == Word::Watch && !m_window && m_deck.recorder()) {
        welcome(line);
    } else if (said.word == Word::Watch) {
        line->hangUp();
    } else if (said.word == Word::End) {
        m_deck.stopTake();
    } else if (said.word == Word::Mark) {
        m_deck.mark();
    } else if (said.word == Word::Edit && said.read(performers, notes, rating) && m_deck.recorder()) {
        m_deck.recorder()->changeLog([&](TakeLog& log) {
            std::tie(log.slate.performers, log.slate.notes, log.rating) = std::tie(performers, notes, rating);
        });
    } else if (QString folder; said.word == Word::Fallback && said.read(folder)) {
        for (LiveTake* take : m_deck.unsaved())
            take->setFallback(folder);
    }
}

void Standby::welcome(Line* window)
{
    m_window = window;
    m_deck.setFinishesTakes(false);
    connect(window, &Line::closed, this, &Standby::dismiss);
    window->say(Word::Brief, Brief::of(m_crew, Brief::Contexts::Without));
    for (qint32 place = 0; place < m_deck.devices().size(); ++place) {
        const auto keep = [this, place](const Message& message, bool isContext) {
            constexpr qsizetype mostWaiting = 16 << 20;
            const std::scoped_lock lock(m_motionMutex);
            if (QDataStream stream(&m_motion, QIODevice::Append); m_motion.size() < mostWaiting)
                stream << place << isContext << message;
        };
        m_deck.devices()[place]->attach(this, {keep, [](const QList<Message>&) {}});
    }
    m_passing.start(16ms);
}

void Standby::dismiss()
{
    for (Device* device : m_deck.devices())
        device->detach(this);
    m_passing.stop();
    m_motion.clear();
    m_window.clear();
    m_deck.setFinishesTakes(true);
    m_nextLaunch = m_aloneSince = monotonicNow();
}

void Standby::passMotionOn()
{
    std::unique_lock lock(m_motionMutex);
    const Said motion{Word::Motion, std::exchange(m_motion, {})};
    lock.unlock();
    if (!motion.bytes.isEmpty() && !m_window->isBehind())
        m_window->send(motion);
}

void Standby::tend()
{
    constexpr int mostLaunches = 3;
    const Nanoseconds now = monotonicNow();
    const bool canBeReached = m_address && m_tending.isActive() && m_door.open(m_address->ofStandby());
    if (m_window) {
        if (!m_window->isBehind())
            m_window->say(Word::Brief, Brief::of(m_crew, Brief::Contexts::Without));
    } else if (now - m_aloneSince > m_deck.settings().unattended) {
        if (LiveTake* take = m_deck.recorder())
            take->changeLog([](TakeLog& log) { log.cancellation = u"Ended by itself, with no window"_s; });
        m_deck.close();
    } else if (canBeReached && m_deck.recorder() && m_launches < mostLaunches && now > m_nextLaunch) {
        m_nextLaunch = now + 1s;
        if (!displayAnswers() || Line::dial(m_address->ofWindow()))
            return;
        ++m_launches;
        m_nextLaunch = now + 10s;
        startApart(m_windowProgram, {u"--session"_s, m_deck.session().folder()});
    }
}

void Standby::endIfDone()
{
    if (!m_deck.unsaved().isEmpty())
        return;
    // The window takes the ports once its line has closed.
    m_tending.stop();
    m_deck.close();
    m_remote.setSettings({});
    m_door.close();
    if (m_window)
        m_window->hangUp();
    if (!m_deck.session().isBusy())
        emit ended();
}

} // namespace takeline
