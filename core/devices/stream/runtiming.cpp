// SPDX-License-Identifier: GPL-3.0-or-later
// The half of Run that says when its rows happened. Which row a sample takes is in run.cpp.
#include "core/devices/stream/clockspacing.h"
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
    const Seconds behind = m_ranTo.arrival - m_clock->toOurs(m_ranTo.time);
    const bool isBeyondDrift = behind > 2 * SenderClock::clockBreak + (m_newest.time - m_first.time) / 1000;
    return hasOwnTime() && (m_hasCounter || !m_clockHasStood) && isBeyondDrift ? behind : 0s;
}

bool Run::isPacedByClock() const
{
    return hasOwnTime() && (4 * (m_ranTo.tick - m_ranFrom.tick) >= m_newestTick || m_ranTo.time - m_ranFrom.time > 10s);
}

Cadence Run::cadence() const
{
    if (!isPacedByClock())
        return {double(m_newestTick) / m_stride, m_newest.arrival - m_first.arrival, arrivalJitter};
    return {.steps = double(m_ranTo.tick - m_ranFrom.tick) / m_stride,
            .length = m_ranTo.time - m_ranFrom.time,
            .slack = looseStamps,
            .resolution = m_resolution};
}

std::optional<Pulse> Run::pulse() const
{
    const RowFacts& last = m_rows.back();
    auto first = std::prev(m_rows.end());
    while (first != m_rows.begin() &&
           (std::prev(first)->arrival >= m_newest.arrival - pulseWindow || m_rows.end() - first <= 3))
        --first;
    const double steps = double(last.tick - first->tick) / m_stride;
    const Seconds length = last.time - first->time;
    const Seconds waited = last.arrival - first->arrival;
    if (steps < 2 || waited <= 0s)
        return std::nullopt;
    const bool clockRan = first->tick >= m_ranFrom.tick && last.time > std::prev(m_rows.end(), 2)->time;
    const bool byClock = m_hasClock && clockRan && length > 0s && m_resolution < 2ms && !timesAreGuessed();
    double sum = 0;
    double squares = 0;
    for (auto each = first; each != m_rows.end(); ++each) {
        const Seconds due =
            byClock ? each->time - last.time : waited * double(each->tick - last.tick) / m_stride / steps;
        const double delay = (each->arrival - last.arrival - due).count();
        sum += delay;
        squares += delay * delay;
    }
    const auto count = double(m_rows.end() - first);
    const double variance = squares / count - std::pow(sum / count, 2);
    return Pulse{steps / (byClock ? length : waited).count(), Seconds(std::sqrt(std::max(variance, 0.0)))};
}

RowTimes Run::timesOf(Frame firstRow, Frame endRow, Seconds RowFacts::*clock) const
{
    RowTimes times;
    times.reserve(m_rows.size());
    for (const RowFacts& facts : m_rows) {
        if (const Frame row = rowOf(facts.tick); row >= firstRow && row < endRow)
            times.push_back({row - firstRow, facts.*clock});
    }
    return times;
}

std::optional<Spacing> Run::spaceByOwnClock(RowTimes& times, Frame firstRow) const
{
    if (!hasOwnTime() || m_clockHasStood || timesAreGuessed())
        return std::nullopt;
    return spaceByClock(times, m_resolution, [&](size_t index) {
        const RowFacts& facts = m_rows[firstRow + index];
        return facts.arrival - m_clock->toOurs(facts.time);
    });
}

Frame Run::skippedBefore(Frame row) const
{
    if (m_hasCounter || !(hasOwnTime() || m_info->keepsVideoRate))
        return 0;
    RowTimes times = timesOf(0, m_table.rows(), &RowFacts::time);
    if (hasOwnTime())
        std::ignore = spaceByOwnClock(times, 0);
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
    const Frame ranFrom = rowOf(m_ranFrom.tick) - firstRow;
    const Frame ranTo = rowOf(m_ranTo.tick) - firstRow;
    for (auto& [row, time] : times) {
        const Seconds since = counted(row) - counted(ranFrom);
        // Where the clock stood, the counter alone tells the time.
        if (row < ranFrom)
            time = m_ranFrom.time + since;
        else if (row > ranTo)
            time = m_ranTo.time + counted(row) - counted(ranTo);
        else if (std::chrono::abs(time - m_ranFrom.time - since) > tooUneven + m_resolution + since / 1000)
            spacing.isEven = false;
    }
    moveToOurClock(times, spacing, *m_clock);
    return spacing;
}

Spacing Run::space(RowTimes& times, Frame firstRow, Frame endRow) const
{
    if (tellsItsRate())
        return spaceByCounter(times, firstRow);
    if (std::optional<Spacing> spacing = spaceByOwnClock(times, firstRow)) {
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
    const auto isShown = [&](const RowFacts& facts) {
        return rowOf(facts.tick) >= firstRow &&
               (!history || tellsItsRate() || facts.arrival >= m_newest.arrival - *history);
    };
    const auto shown = std::ranges::find_if(m_rows, isShown);
    firstRow = std::max(firstRow, shown == m_rows.end() ? endRow - 1 : std::min(rowOf(shown->tick), endRow - 1));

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
