// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/standby/guest.h"

namespace takeline {

/// Stands for the standby's recorder.
class StandbyGuest::Take : public LiveTake
{
public:
    Take(Line& line, TakeState state, const QList<Device*>& devices)
        : m_line(&line), m_state(std::move(state)), m_devices(devices.begin(), devices.end())
    {
    }

    void add(Device& device) override
    {
        if (!m_devices.contains(&device))
            emit troubled(Tr::tr("%1 is recorded only from the next take on.").arg(device.source().label()));
    }

    QList<Device*> devicesBySource() const override { return {m_devices.begin(), m_devices.end()}; }

    void stop() override
    {
        if (!std::exchange(m_isStopped, true))
            say(Word::End);
    }

    void losePatience() override {}
    void mark() override { say(Word::Mark); }

    void changeLog(const std::function<void(TakeLog&)>& change) override
    {
        TakeLog& log = m_state.log;
        change(log);
        say(Word::Edit, log.slate.performers, log.slate.notes, log.rating);
    }

    void setFallback(const QString& folder) override { say(Word::Fallback, folder); }
    TakeState state() const override { return m_state; }

    void update(TakeState newer)
    {
        // What is being typed here is newer still.
        newer.log.slate.performers = m_state.log.slate.performers;
        newer.log.slate.notes = m_state.log.slate.notes;
        newer.log.rating = m_state.log.rating;
        m_state = std::move(newer);
        if (const QString path = m_state.progress.path(); path != std::exchange(m_announced, path))
            emit began(path);
    }

    /// The standby needs no telling.
    void noteStop() { m_isStopped = true; }

private:
    template <typename... Values>
    void say(Word word, const Values&... values)
    {
        if (m_line)
            m_line->say(word, values...);
    }

    QPointer<Line> m_line;
    TakeState m_state;
    QList<QPointer<Device>> m_devices;
    QString m_announced;
    bool m_isStopped = false;
};

std::unique_ptr<StandbyGuest> StandbyGuest::join(const SessionAddress& address, const Crew& crew)
{
    std::unique_ptr<Line> line = Line::dial(address.ofStandby());
    if (!line)
        return nullptr;
    line->say(Word::Watch);
    const std::optional<Said> said = line->wait(QDeadlineTimer(5s));
    Brief brief;
    if (!said || said->word != Word::Brief || !said->read(brief) || !brief.take)
        return nullptr;
    return std::unique_ptr<StandbyGuest>(new StandbyGuest(crew, std::move(line), brief));
}

StandbyGuest::StandbyGuest(const Crew& crew, std::unique_ptr<Line> line, Brief brief)
    : m_crew(crew), m_line(std::move(line)), m_brief(std::move(brief))
{
}

StandbyGuest::~StandbyGuest()
{
    letTakesGo();
}

void StandbyGuest::begin()
{
    m_crew.remote.setPaused(true);
    for (Device* device : m_brief.equip(m_crew))
        m_devices.append(device);
    connect(m_line.get(), &Line::heard, this, &StandbyGuest::hear);
    connect(m_line.get(), &Line::closed, this, &StandbyGuest::goOnAlone);
    // A take of the window's own must not begin with the standby's messages, and then lack those of the handover.
    connect(&m_crew.deck, &Deck::recordingChanged, this, [this] {
        for (Device* device : std::as_const(m_devices)) {
            if (device)
                device->forgetRecent();
        }
    });
    m_line->listen();
    showTake();
}

void StandbyGuest::hear(const Said& said)
{
    QString id;
    QStringList files;
    Fact error;
    if (said.word == Word::Motion) {
        feed(said.bytes);
    } else if (Brief newer; said.word == Word::Brief && said.read(newer)) {
        m_brief = newer;
        showTake();
    } else if (said.word == Word::Saved && said.read(id, files, error) && m_takes.value(id)) {
        Take* take = std::exchange(m_takes[id], nullptr);
        take->noteStop();
        if (m_crew.deck.recorder() == take)
            m_crew.deck.stopTake();
        emit take->finished(files, error);
    }
}

void StandbyGuest::showTake()
{
    Deck& deck = m_crew.deck;
    m_crew.remote.watch(m_brief.remote);
    const QString id = m_brief.take ? m_brief.take->log.id : QString();
    if (auto* shown = dynamic_cast<Take*>(deck.recorder()); shown && shown != m_takes.value(id)) {
        shown->noteStop();
        deck.stopTake();
    }
    if (m_brief.take && !m_takes.contains(id) && !deck.recorder()) {
        m_takes[id] = new Take(*m_line, *m_brief.take, m_brief.devicesBySource({m_devices.begin(), m_devices.end()}));
        deck.adoptTake(m_takes[id]);
    }
    if (Take* take = m_takes.value(id))
        take->update(*m_brief.take);
}

void StandbyGuest::feed(const QByteArray& motion)
{
    for (QDataStream stream(motion); !stream.atEnd();) {
        qint32 place = 0;
        bool isContext = false;
        Message message;
        if ((stream >> place >> isContext >> message).status() != QDataStream::Ok)
            return;
        if (Device* device = m_devices.value(place); device && (isContext || m_crew.deck.recordsElsewhere()))
            device->feed(message, isContext);
    }
}

void StandbyGuest::letTakesGo()
{
    for (Take* take : std::exchange(m_takes, {})) {
        if (take && m_crew.deck.recorder() == take)
            m_crew.deck.stopTake();
        if (take)
            emit take->finished({}, {});
    }
}

void StandbyGuest::goOnAlone()
{
    // Unless it has said that they are saved, the standby has died in its turn.
    const auto* rolling = dynamic_cast<Take*>(m_crew.deck.recorder());
    m_brief.take = rolling ? std::optional(rolling->state()) : std::nullopt;
    for (Take* take : std::as_const(m_takes)) {
        if (take && take != rolling)
            emit take->finished(take->progress().files, {});
    }
    m_takes.removeIf([&](const auto& each) { return each.value() != rolling; });
    letTakesGo();
    m_crew.remote.setPaused(false);
    m_crew.deck.disconnect(this);
    m_brief.takeOver(m_crew, {m_devices.begin(), m_devices.end()});
}

} // namespace takeline
