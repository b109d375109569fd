// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/stream/assembler.h"

#include "core/devices/stream/join.h"

namespace takeline {
namespace {

constexpr qint64 instantsToWin = 8;
constexpr Seconds forgetAfter = 30s;
// Of all live subjects together. 255 performers with fingers have 112,000 columns.
constexpr Column mostLiveColumns = 200'000;
constexpr qint64 mostLiveCells = 32 << 20;

} // namespace

Run Assembler::startRun(const Sample& sample)
{
    std::shared_ptr<SenderClock> clock = m_clocks.value(sample.sender).lock();
    const Seconds time = sample.time.value_or(sample.arrival);
    if (!clock || !clock->agreesWith(time, sample.arrival)) {
        clock = std::make_shared<SenderClock>(time, sample.arrival);
        m_clocks.insert(sample.sender, clock);
    }
    return {sample, clock};
}

void Assembler::add(const Sample& given)
{
    std::optional<Sample> outlined;
    const Sample& sample = m_outline ? outlined.emplace(m_outline->of(given)) : given;
    if (sample.shot) {
        if (m_shots.add(sample))
            m_lastArrival = std::max(sample.arrival, m_lastArrival.value_or(sample.arrival));
        return;
    }
    Entry* entry = m_entryOf.value(sample.subject.get());
    const Column added = sample.subject->layout.width - (entry ? entry->columns : 0);
    // Only growth is refused, so that a flood of newcomers cannot push out a performer.
    if (m_history && added > 0 && m_columns + added > mostLiveColumns) {
        ++m_oddities.strays;
        forgetSilent(sample.arrival);
        return;
    }
    m_columns += added;
    if (entry) {
        place(*entry, sample);
    } else {
        if (m_history)
            forgetIf([](const Entry& each) { return each.main.info().hasLeft; });
        entry = &m_entries.emplace_back(Entry{startRun(sample)});
        m_entryOf.insert(sample.subject.get(), entry);
    }
    entry->columns += added;
    entry->lastArrival = sample.arrival;
    if (!sample.cells.empty())
        m_lastArrival = std::max(sample.arrival, m_lastArrival.value_or(sample.arrival));
    if (m_history) {
        entry->main.keepOnly(*m_history, mostLiveCells / std::max<Column>(m_columns, 1));
        forgetSilent(sample.arrival);
    }
}

void Assembler::place(Entry& entry, const Sample& sample)
{
    const Run::Fit mainFit = entry.main.fitOf(sample);
    const Run::Fit challengerFit = entry.challenger ? entry.challenger->fitOf(sample) : Run::Fit::Foreign;
    // A challenger with a later counter may be one sample with a wrong time, which the next must not follow.
    const bool mainGoesOn = entry.challengerIsAhead && mainFit == Run::Fit::Next;
    if (entry.challenger && challengerFit != Run::Fit::Foreign && !mainGoesOn &&
        (mainFit == Run::Fit::Foreign || entry.challenger->distanceTo(sample) <= entry.main.distanceTo(sample))) {
        entry.challenger->add(sample, challengerFit, m_oddities);
        if (entry.challenger->instants() >= instantsToWin)
            settle(entry, true);
    } else if (mainFit != Run::Fit::Foreign) {
        entry.main.add(sample, mainFit, m_oddities);
        if (entry.mainProgress() >= instantsToWin)
            settle(entry, false);
    } else {
        settle(entry, entry.mainProgress() == 0 && entry.challenger && entry.challenger->instants() > 1);
        entry.challengerIsAhead = sample.counter && entry.main.stepTo(sample) > 0;
        // Under a counter that goes on, a clock that went back by however little has been set.
        const bool wasSet = entry.challengerIsAhead && sample.time && *sample.time < entry.main.newest().time;
        if (wasSet && entry.main.runsOn(m_clocks.value(sample.sender).lock().get()))
            m_clocks.remove(sample.sender);
        entry.challenger = startRun(sample);
        entry.mainInstantsAtChallenge = entry.main.instants();
    }
}

void Assembler::settle(Entry& entry, bool challengerWins)
{
    if (!entry.challenger)
        return;
    if (challengerWins) {
        Run ended = std::exchange(entry.main, std::move(*entry.challenger));
        if (m_history) {
            const std::optional<Passage> passage = passageBetween(ended, entry.main, ended.place().spacing.rate);
            m_lostInForgotten += ended.lost() + (passage && ended.info().skipsAreLoss ? passage->skipped : 0);
        } else {
            m_ended.push_back(std::move(ended));
        }
    } else {
        m_oddities.strays += entry.challenger->instants();
    }
    entry.challenger.reset();
}

void Assembler::forgetSilent(Nanoseconds now)
{
    if (now - m_lastSweep < 1s)
        return;
    m_lastSweep = now;
    forgetIf([&](const Entry& entry) { return now - entry.lastArrival >= forgetAfter; });
}

void Assembler::forgetIf(const std::function<bool(const Entry&)>& isGone)
{
    m_entries.remove_if([&](const Entry& entry) {
        if (!isGone(entry))
            return false;
        m_lostInForgotten += entry.main.lost();
        m_columns -= entry.columns;
        m_entryOf.remove(&entry.main.info());
        return true;
    });
    m_clocks.removeIf([](const auto& clock) { return clock.value().expired(); });
}

void Assembler::addEvent(const Event& event)
{
    ++m_eventChanges;
    if (!m_history)
        m_events.append(event);
}

void Assembler::withdrawEvent(const QString& label)
{
    ++m_eventChanges;
    const auto found = std::ranges::find(m_events.rbegin(), m_events.rend(), label, &Event::label);
    if (found != m_events.rend())
        m_events.erase(std::prev(found.base()));
}

std::optional<Pulse> Assembler::pulse() const
{
    std::optional<Pulse> fastest;
    for (const Entry& entry : m_entries) {
        const std::optional<Pulse> own = m_lastArrival < entry.lastArrival + 1s ? entry.main.pulse() : std::nullopt;
        // By a margin, so that the figures do not hop between subjects of one rate.
        if (own && (!fastest || own->rate > fastest->rate * 1.05))
            fastest = own;
    }
    return fastest;
}

Frame Assembler::lost() const
{
    Frame sum = m_lostInForgotten + m_shots.lost();
    for (const Entry& entry : m_entries)
        sum += entry.main.lost();
    return sum;
}

QList<LiveSubject> Assembler::live() const
{
    QHash<QString, Nanoseconds> latestStart;
    for (const Entry& entry : m_entries)
        latestStart.insert(entry.main.info().identity, entry.main.first().arrival);
    QList<LiveSubject> subjects = m_shots.live();
    for (const Entry& entry : m_entries) {
        // A performer who came back under another number or port must not also stand there frozen.
        const SubjectInfo& info = entry.main.info();
        const Nanoseconds latest =
            std::max(latestStart.value(info.identity), latestStart.value(info.identityIfUnnamed));
        if (!info.hasLeft && latest <= entry.lastArrival)
            subjects.append({entry.main.place(m_history).subject, entry.lastArrival});
    }
    return subjects;
}

QList<Subject> Assembler::finish(Facts& warnings)
{
    if (m_outline)
        m_outline->update();
    for (Entry& entry : m_entries)
        settle(entry, entry.mainProgress() == 0);
    std::vector<const Run*> runs;
    for (const Run& run : m_ended)
        runs.push_back(&run);
    for (const Entry& entry : m_entries)
        runs.push_back(&entry.main);
    if (m_oddities.strays > 0) {
        warnings.append(FACT("strays-left-out",
                             "%n sample(s) left out: the counter or time fitted neither the stream nor a restart.",
                             nullptr, int(m_oddities.strays)));
    }
    return joinRuns(runs, warnings) + m_shots.finish(m_events, warnings);
}

} // namespace takeline
