// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/standby/keeper.h"

#include <QProcess>
#include <QUuid>

namespace takeline {

void startApart(const QString& program, const QStringList& arguments)
{
    QProcess process;
    process.setProgram(program);
    process.setArguments(arguments);
    process.setStandardInputFile(QProcess::nullDevice());
    process.setStandardOutputFile(QProcess::nullDevice());
    process.setStandardErrorFile(QProcess::nullDevice());
    process.startDetached();
}

StandbyKeeper::StandbyKeeper(const Crew& crew, QString program) : m_crew(crew), m_program(std::move(program))
{
    const auto briefNow = [this] { brief(Brief::Contexts::With); };
    m_server = Line::answer(u"takeline-"_s + QUuid::createUuid().toString(QUuid::Id128), this, [=, this](Line* line) {
        // Two would both take over.
        if (m_line) {
            line->hangUp();
            return;
        }
        m_line = line;
        m_started.reset();
        connect(line, &Line::closed, this, [this, line] {
            if (m_line == line)
                m_line.clear();
        });
        briefNow();
    });
    connect(&crew.deck, &Deck::recordingChanged, this, [=, this] {
        m_timer.start(m_crew.deck.recorder() ? 100ms : 1s);
        briefNow();
    });
    connect(&crew.remote, &Remote::stopScheduled, this, briefNow);
    // Later, as the take may be ending.
    connect(&crew.remote, &Remote::startRelayed, this, briefNow, Qt::QueuedConnection);
    connect(&m_timer, &QTimer::timeout, this, &StandbyKeeper::look);
    m_timer.start(1s);
    // At once, so that it is there before any port can bring a start.
    start();
}

void StandbyKeeper::start()
{
    m_started = monotonicNow();
    if (m_server)
        m_thread.run([program = m_program, name = m_server->serverName()] {
            startApart(program, {u"standby"_s, name});
        });
}

void StandbyKeeper::look()
{
    const Nanoseconds now = monotonicNow();
    if (m_line) {
        if (m_crew.deck.recorder() && !m_line->isBehind())
            brief(now > m_nextContexts ? Brief::Contexts::With : Brief::Contexts::Without);
    } else if (!m_started || now - *m_started > 10s) {
        if (m_started && !std::exchange(m_hasWarned, true))
            emit m_crew.deck.problem(Tr::tr("%1 does not start, so a take would end with the window.").arg(m_program));
        start();
    }
}

void StandbyKeeper::brief(Brief::Contexts contexts)
{
    if (!m_line)
        return;
    // One that another standby is recording needs no second.
    const bool isOwn = m_crew.deck.recorder() && !m_crew.deck.recordsElsewhere();
    m_line->say(Word::Brief, isOwn ? Brief::of(m_crew, contexts) : Brief());
    if (contexts == Brief::Contexts::With)
        m_nextContexts = monotonicNow() + 1s;
}

} // namespace takeline
