// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/stream/join.h"

#include "core/base/names.h"
#include "core/devices/stream/mergelayout.h"

namespace takeline {

namespace {

// A pause this short between two runs is network jitter.
constexpr Seconds noPause = 25ms;
// A counter or clock alone that leaps further ahead of the arrivals than this was set, and skipped no samples.
constexpr Seconds longestSkip = 24h;
// So was a clock that leaps less far than this, as a time server does it. No machine sleeps so briefly.
constexpr Seconds shortestSleep = 5s;
// A sender cannot restart in less.
constexpr Seconds quickestRestart = 1s;
constexpr qint64 instantsToVouch = 4;
constexpr Frame longestPause = 100'000'000;

/// The runs of one performer, which become one subject.
class Performance
{
public:
    explicit Performance(const Run::Placed& first) : m_parts{first}, m_rate(first.subject.timing().rate) {}

    bool tryToAppend(const Run::Placed& next)
    {
        const Timing& timing = next.subject.timing();
        if (!isSamePerformer(*next.run) || (timing.start - start()).count() * m_rate > longestPause)
            return false;
        if (next.run->tellsItsRate() && timing.stamps.isEmpty() && !next.run->fitsRate(m_rate)) {
            // Under a counter that goes on, a rate that only the arrivals told gives way to the other.
            const bool goesOn = passageBetween(last(), *next.run, m_rate).has_value();
            if (!goesOn || next.run->isPacedByClock()) {
                if (m_parts.size() > 1 || !(last().fitsRate(timing.rate) || (goesOn && !last().isPacedByClock())))
                    return false;
                m_rate = timing.rate;
            }
        }
        m_parts.append(next);
        return true;
    }

    void join()
    {
        const Timing longest = std::ranges::max_element(m_parts, {}, [](const Run::Placed& part) {
                                   return part.subject.frames();
                               })->subject.timing();
        m_subject = m_parts.first().subject;
        Timing& timing = m_subject.tracks[0].timing;
        timing.rate = last().tellsItsRate() ? m_rate : longest.rate;
        timing.pace = longest.pace;
        const bool isEven = std::ranges::all_of(m_parts, [&](const Run::Placed& part) {
            const Timing& own = part.subject.timing();
            const Seconds slip = (own.period() - timing.period()) * double(part.subject.frames() - 1);
            return own.stamps.isEmpty() && (part.run->tellsItsRate() || std::chrono::abs(slip) < timing.period() / 2);
        });
        RowTimes times;
        for (qsizetype index = 0; index < m_parts.size(); ++index) {
            const Subject& part = m_parts[index].subject;
            const Frame firstRow = index == 0 ? 0 : append(index, isEven);
            for (Frame frame = 0; !isEven && frame < part.frames(); ++frame)
                times.push_back({firstRow + frame, part.timing().timeOf(frame) + m_ahead});
            m_breaks += m_parts[index].spacing.pauses;
        }
        if (!isEven)
            m_subject.tracks[0].timing = timingOf(times, {.rate = m_subject.timing().rate, .isEven = false});
    }

    /// A sender's times are rounded or jitter, but its subjects are sampled at the same instants.
    bool tryToAlignWith(const Performance& sibling)
    {
        Timing& timing = m_subject.tracks[0].timing;
        const Timing& other = sibling.m_subject.timing();
        if (!sibling.last().sharesClockWith(*m_parts.first().run) || other.rate != timing.rate ||
            !timing.stamps.isEmpty() || !other.stamps.isEmpty()) {
            return false;
        }
        timing.start = other.timeOf(sibling.m_subject.frameAt(timing.start));
        timing.pace = other.pace;
        return true;
    }

    Subject& subject() { return m_subject; }

    void explain(Facts& warnings) const
    {
        const QString& name = m_subject.name;
        const Run& first = *m_parts.first().run;
        const QString rate = QString::number(m_subject.timing().rate);
        if (m_subject.lost > 0)
            warnings.append(FACT("samples-lost", "%1: %n sample(s) lost.", nullptr, int(m_subject.lost)).arg(name));
        if (m_breaks > 0) {
            warnings.append(
                FACT("sender-restarted",
                     "%1: the sender paused or restarted %n time(s); what follows is placed by its arrival.", nullptr,
                     m_breaks)
                    .arg(name));
        }
        if (m_unseen > 0s) {
            warnings.append(FACT("time-unseen",
                                 "%1: the sender went on for %2 s that did not pass on this machine, as in a suspend. "
                                 "Its frames of that time are missing.")
                                .arg(name, QString::number(m_unseen.count(), 'f', 1)));
        }
        Seconds standstill{0};
        Seconds blindWithin{0};
        for (const Run::Placed& part : m_parts) {
            standstill = std::max(standstill, part.run->standstill());
            blindWithin = std::max(blindWithin, part.spacing.blindWithin);
            for (const Fact& doubt : part.run->info().doubts) {
                if (const Fact warning = doubt.at(name); !warnings.contains(warning))
                    warnings.append(warning);
            }
        }
        if (standstill > 0s) {
            warnings.append(FACT("clock-behind", "%1: the sender's clock fell %2 s behind, as in a pause. That time is "
                                                 "not in the frames, so what follows is early against other senders.")
                                .arg(name, QString::number(standstill.count(), 'f', 1)));
        }
        if (blindWithin > 0s) {
            warnings.append(FACT("clock-coarse",
                                 "%1: the sender's clock counts in steps of %2 ms, so the loss of single samples "
                                 "cannot be seen.")
                                .arg(name, QString::number(blindWithin.count() * 1000, 'f', 1)));
        }
        if (first.stride() > 1) {
            warnings.append(
                FACT("counter-stride",
                     "%1: the counter steps by %2, which is taken as a stream rate of %3 Hz and not as loss.")
                    .arg(name, QString::number(first.stride()), rate));
        }
        if (std::ranges::all_of(m_parts, [](const Run::Placed& part) { return part.spacing.rateIsGuessed; }))
            warnings.append(
                FACT("rate-guessed", "%1: nothing in the stream tells the rate; %2 Hz is a guess.").arg(name, rate));
        if (first.tellsItsRate() && !m_subject.timing().stamps.isEmpty())
            warnings.append(FACT("uneven-samples", "%1: the sender's clock shows uneven samples; %2 Hz is their mean.")
                                .arg(name, rate));
    }

private:
    const Run& last() const { return *m_parts.last().run; }
    Seconds start() const { return m_parts.first().subject.timing().start; }

    bool isSamePerformer(const Run& run) const
    {
        if (&last().info() == &run.info())
            return true;
        if (run.first().arrival < last().newest().arrival)
            return false;
        const QString& identity = run.info().identity;
        if (identity == m_parts.first().run->info().identity || identity == last().info().identity)
            return true;
        // A sender that reconnects need not say its names again.
        return identity == last().info().identityIfUnnamed && passageBetween(last(), run, m_rate);
    }

    /// Returns the row at which the part begins.
    Frame append(qsizetype index, bool isEven)
    {
        const Run::Placed& before = m_parts.at(index - 1);
        const Run& run = *m_parts.at(index).run;
        const Subject& next = m_parts.at(index).subject;
        Track& track = m_subject.tracks[0];
        const Seconds period = track.timing.period();
        const std::optional<Passage> passage = passageBetween(*before.run, run, track.timing.rate);
        const Seconds end = isEven ? track.end() - m_ahead : before.subject.tracks.first().end();
        const Seconds pause = next.timing().start - end - period;
        // Leap upon leap must not add up without end. What the arrivals saw is bounded by longestPause.
        const Frame room = !isEven ? mostGapRows : passage && passage->unseen > 0s ? mostEvenGapRows : longestPause;
        const Frame mostRows = std::max<Frame>(room - m_skipped, 1);
        const Frame skipped = passage           ? std::min(passage->skipped, mostRows)
                              : pause < noPause ? 0
                              : isEven          ? std::llround(pause / period)
                                                : rowsInSilence(pause, track.timing.rate);
        const Frame firstRow = track.table.rows() + skipped;
        m_skipped += skipped;
        m_subject.lost += next.lost + (passage && run.info().skipsAreLoss ? passage->skipped : 0);
        m_breaks += passage ? 0 : 1;
        if (passage && passage->unseen > 0s) {
            m_unseen += passage->unseen;
            m_ahead = isEven ? track.timing.timeOf(firstRow) - next.timing().start : m_ahead + passage->unseen;
        }

        const QList<Column> columns = mergeLayout(m_subject.layout, next.layout);
        for (Frame frame = 0; frame < next.frames(); ++frame) {
            const Table::Row source = next.table().row(frame);
            if (source.width() == 0)
                continue;
            Table::EditableRow target = track.table.edit(firstRow + frame, m_subject.layout.width);
            for (Column column = 0; column < columns.size(); ++column)
                target.set(columns[column], source[column]);
        }
        return firstRow;
    }

    QList<Run::Placed> m_parts;
    double m_rate;
    Subject m_subject;
    int m_breaks = 0;
    Frame m_skipped = 0;
    /// The time that passed for the sender alone, and how far that has put the timeline ahead of the arrivals.
    Seconds m_unseen{0};
    Seconds m_ahead{0};
};

} // namespace

std::optional<Passage> passageBetween(const Run& before, const Run& after, double rate)
{
    const Seconds bySender = after.first().time - before.newest().time;
    const Seconds byArrival = after.first().arrival - before.newest().arrival;
    const Frame steps = before.hasCounter()
                            ? static_cast<qint32>(after.first().counter - before.newest().counter) / before.stride()
                            : wholeRows(bySender.count() * rate, mostEvenGapRows);
    if (steps <= 0)
        return std::nullopt;
    const Seconds counted(double(steps) / rate);
    const Seconds unseen = counted - byArrival;
    if (before.hasCounter() && std::chrono::abs(unseen) < SenderClock::clockBreak + counted / 500)
        return Passage{steps - 1};
    if (unseen <= 0s)
        return std::nullopt;
    const Passage passage{steps - 1, unseen};
    if (before.tellsItsRate() && bySender != 0s) {
        const bool agree = std::chrono::abs(bySender - counted) < 50ms + before.resolution() + counted / 100;
        return agree ? std::optional(passage) : std::nullopt;
    }
    // With only a counter or only a clock, all else must rule out a restart and a wrong number.
    const bool isUnbroken = &before.info() == &after.info() && byArrival < quickestRestart &&
                            std::min(before.instants(), after.instants()) >= instantsToVouch;
    const bool isLong = before.hasCounter() || unseen > shortestSleep + before.resolution();
    return isUnbroken && isLong && unseen < longestSkip && steps < mostEvenGapRows ? std::optional(passage)
                                                                                   : std::nullopt;
}

QList<Subject> joinRuns(std::vector<const Run*> runs, Facts& warnings)
{
    std::ranges::stable_sort(runs, {}, [](const Run* run) { return run->first().arrival; });
    std::vector<Performance> all;
    for (const Run* run : runs) {
        const Run::Placed placed = run->place();
        if (std::none_of(all.rbegin(), all.rend(), [&](Performance& each) { return each.tryToAppend(placed); }))
            all.emplace_back(placed);
    }
    UniqueNames names;
    QList<Subject> subjects;
    for (auto each = all.begin(); each != all.end(); ++each) {
        each->join();
        for (auto sibling = all.begin(); sibling != each && !each->tryToAlignWith(*sibling);)
            ++sibling;
        each->subject().name = names.claim(each->subject().name);
        each->explain(warnings);
        subjects.append(each->subject());
    }
    return subjects;
}

} // namespace takeline
