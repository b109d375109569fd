// SPDX-License-Identifier: GPL-3.0-or-later
// The half of Run that says when its rows happened. Which row a sample takes is in run.cpp.
#include "core/devices/stream/run.h"

namespace takeline {

namespace {

// A sender's clock that strays this far from even spacing is believed over its counter.
constexpr Seconds tooUneven = 100ms;
constexpr Seconds looseStamps = 5ms;
constexpr Seconds arrivalJitter = 20ms;
constexpr Seconds pulseWindow = 2s;

/// Puts a sender's times on our clock. Where its clock stood still, rows are left missing.
void moveToOurClock(RowTimes& times, Spacing& spacing, const SenderClock& clock)
{
    const Seconds pausedAtFirst = clock.pausedBefore(times.front().time);
    Frame shift = 0;
    for (auto& [row, time] : times) {
        const Frame wanted = rowsInSilence(clock.pausedBefore(time) - pausedAtFirst, spacing.rate);
        spacing.pauses += wanted > shift ? 1 : 0;
        shift = std::max(shift, wanted);
        row += shift;
        time = clock.toOurs(time);
    }
}

} // namespace

Seconds Run::standstill() const
{
    const Seconds behind = m_newest.arrival - m_clock->toOurs(m_newest.time);
    const bool isBeyondDrift = behind > 2 * SenderClock::clockBreak + (m_newest.time - m_first.time) / 1000;
    return hasOwnTime() && isBeyondDrift ? behind : 0s;
}

Cadence Run::cadence() const
{
    const double steps = double(m_newestTick) / m_stride;
    return hasOwnTime() ? Cadence{steps, m_newest.time - m_first.time, looseStamps}
                        : Cadence{steps, m_newest.arrival - m_first.arrival, arrivalJitter};
}

std::optional<Pulse> Run::pulse() const
{
    const Frame last = m_table.rows() - 1;
    Frame first = last;
    std::vector<Frame> rows;
    for (; first >= 0 && !(m_rows[first].arrival < m_newest.arrival - pulseWindow && rows.size() > 3); --first) {
        if (!isMissing(m_rows[first].arrival.count()))
            rows.push_back(first);
    }
    const Frame steps = last - rows.back();
    const Seconds length = m_rows[last].time - m_rows[rows.back()].time;
    const Seconds waited = m_rows[last].arrival - m_rows[rows.back()].arrival;
    if (steps < 2 || waited <= 0s)
        return std::nullopt;
    const bool byClock = m_hasClock && length > 0s;
    double sum = 0;
    double squares = 0;
    for (const Frame row : rows) {
        const Seconds due = byClock ? m_rows[row].time - m_rows[last].time : waited * double(row - last) / steps;
        const double delay = (m_rows[row].arrival - m_rows[last].arrival - due).count();
        sum += delay;
        squares += delay * delay;
    }
    const double variance = squares / rows.size() - std::pow(sum / rows.size(), 2);
    return Pulse{steps / (byClock ? length : waited).count(), Seconds(std::sqrt(std::max(variance, 0.0)))};
}

RowTimes Run::timesOf(Frame firstRow, Frame endRow, Seconds RowFacts::*clock) const
{
    RowTimes times;
    times.reserve(std::min(endRow - firstRow, m_instants));
    for (Frame row = firstRow; row < endRow; ++row) {
        if (const Seconds time = m_rows[row].*clock; !isMissing(time.count()))
            times.push_back({row - firstRow, time});
    }
    return times;
}

Frame Run::skippedBefore(Frame row) const
{
    if (m_hasCounter || !(hasOwnTime() || m_info->keepsVideoRate))
        return 0;
    RowTimes times = timesOf(0, m_table.rows(), &RowFacts::time);
    if (hasOwnTime())
        std::ignore = spaceByClock(times);
    else
        leaveRowsForLost(times);
    return times[row].row - row;
}

Spacing Run::spaceByCounter(RowTimes& times, Frame firstRow) const
{
    const std::optional<double> rate = cadence().rate();
    Spacing spacing{.rate = rate.value_or(m_info->usualRate), .rateIsGuessed = !hasOwnTime()};
    const auto counted = [&](Frame row) { return Seconds((firstRow + row - rowOf(0)) / spacing.rate); };
    if (!hasOwnTime()) {
        const Seconds origin = m_instants == 1 ? m_clock->toOurs(m_first.time) : m_first.arrival;
        for (auto& [row, time] : times)
            time = origin + counted(row);
        return spacing;
    }
    spacing.isEven = std::ranges::all_of(times, [&](const RowTime& each) {
        return std::chrono::abs(each.time - m_first.time - counted(each.row)) <= tooUneven + counted(each.row) / 1000;
    });
    moveToOurClock(times, spacing, *m_clock);
    return spacing;
}

Spacing Run::space(RowTimes& times, Frame firstRow, Frame endRow) const
{
    if (tellsItsRate())
        return spaceByCounter(times, firstRow);
    if (std::optional<Spacing> spacing = hasOwnTime() ? spaceByClock(times) : std::nullopt) {
        moveToOurClock(times, *spacing, *m_clock);
        return *spacing;
    }
    times = timesOf(firstRow, endRow, &RowFacts::arrival);
    if (m_info->keepsVideoRate)
        leaveRowsForLost(times);
    if (const std::optional<Spacing> spacing = spaceByArrival(times))
        return *spacing;
    const Seconds first = times.front().time;
    for (auto& [row, time] : times)
        time = first + Seconds(row / m_info->usualRate);
    return {.rate = m_info->usualRate, .rateIsGuessed = true};
}

Run::Placed Run::place(std::optional<Seconds> history) const
{
    // A take can begin or end between two messages of one instant. Such half a row is no frame.
    const PartFacts& part = mainPart();
    Frame firstRow = rowOf(part.firstTick) == 1 ? 1 : 0;
    const Frame endRow = m_table.rows() - (rowOf(part.lastTick) == m_table.rows() - 2 ? 1 : 0);
    const auto isShown = [&](const RowFacts& row) {
        return !isMissing(row.time.count()) &&
               (!history || tellsItsRate() || row.arrival >= m_newest.arrival - *history);
    };
    while (firstRow + 1 < endRow && !isShown(m_rows[firstRow]))
        ++firstRow;

    const RowTimes before = timesOf(firstRow, endRow, &RowFacts::time);
    Placed placed{.subject = {.name = m_info->name, .layout = m_info->layout, .lost = lost()}, .run = this};
    if (before.empty())
        return placed;
    RowTimes times = before;
    placed.spacing = space(times, firstRow, endRow);
    Track& track = placed.subject.tracks[0];
    track.timing = timingOf(times, placed.spacing);
    const size_t unmoved = std::ranges::mismatch(before, times, {}, &RowTime::row, &RowTime::row).in1 - before.begin();
    track.table = m_table.slice(firstRow, before[unmoved - 1].row + 1);
    for (size_t index = unmoved; index < times.size(); ++index)
        track.table.setRow(times[index].row, m_table.row(firstRow + before[index].row));
    return placed;
}

} // namespace takeline
