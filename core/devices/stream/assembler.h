// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/stream/outline.h"
#include "core/devices/stream/run.h"
#include "core/devices/stream/shotframes.h"

#include <QHash>

#include <functional>
#include <list>

namespace takeline {

/// Builds tables from samples: sorts out duplicates, reordering, loss and restarts of the counter.
class Assembler : public MotionSink
{
public:
    /// With a `history`, only that much is kept, so that memory stays flat. Without, everything is kept.
    explicit Assembler(std::optional<Seconds> history = std::nullopt) : m_history(history), m_shots(history) {}

    /// Before the first sample.
    void keepOnlyOutlines() { m_outline.emplace(); }

    void add(const Sample& given) override;
    void addEvent(const Event& event) override;
    void withdrawEvent(const QString& label) override;

    const Oddities& oddities() const { return m_oddities; }
    Frame lost() const;
    /// Of the fastest subject that was heard lately.
    std::optional<Pulse> pulse() const;
    /// None are kept with a history.
    const QList<Event>& events() const { return m_events; }
    /// Rises with every event that is added or withdrawn, kept or not.
    qint64 eventChanges() const { return m_eventChanges; }
    std::optional<Nanoseconds> lastArrival() const { return m_lastArrival; }
    bool isShotByFrame() const { return !m_shots.isEmpty(); }

    QList<LiveSubject> live() const;
    /// All subjects, once the stream has ended.
    QList<Subject> finish(Facts& warnings);

private:
    /// A sample that does not fit `main` starts a challenger. It is either a stray or the first of a restart, and
    /// only the samples after it can tell: whichever run they continue wins.
    struct Entry {
        Run main;
        std::optional<Run> challenger;
        qint64 mainInstantsAtChallenge = 0;
        bool challengerIsAhead = false;
        Nanoseconds lastArrival{0};
        /// As counted in `m_columns`.
        Column columns = 0;

        qint64 mainProgress() const { return main.instants() - mainInstantsAtChallenge; }
    };

    Run startRun(const Sample& sample);
    void place(Entry& entry, const Sample& sample);
    void settle(Entry& entry, bool challengerWins);
    void forgetSilent(Nanoseconds now);
    void forgetIf(const std::function<bool(const Entry&)>& isGone);

    std::optional<Seconds> m_history;
    ShotFrames m_shots;
    std::list<Entry> m_entries;
    QHash<const SubjectInfo*, Entry*> m_entryOf;
    QHash<QString, std::weak_ptr<SenderClock>> m_clocks;
    std::list<Run> m_ended;
    QList<Event> m_events;
    qint64 m_eventChanges = 0;
    std::optional<Outline> m_outline;
    Column m_columns = 0;
    Frame m_lostInForgotten = 0;
    std::optional<Nanoseconds> m_lastArrival;
    Nanoseconds m_lastSweep{0};
    Oddities m_oddities;
};

} // namespace takeline
