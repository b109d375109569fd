// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/stream/run.h"

#include <numeric>

namespace takeline {
namespace {

constexpr Seconds clockBreak = SenderClock::clockBreak;
// A counter that runs further than this ahead of the time that passed is believed only if later samples follow it.
constexpr Seconds longestSurprise = 5s;
constexpr Seconds latestFill = 2s;
// No further than later samples can fill in, should it be wrong.
constexpr qint64 furthestUnvouched = 60;
constexpr qint64 oldestDuplicate = 32;
constexpr qint64 furthestBeforeFirst = 16;
// Even spacing over this many instants is a reduced rate and no accident of loss.
constexpr qint64 instantsToTrustStride = 32;
constexpr Frame mostHistoryRows = 16384;

Seconds timeOf(const Sample& sample)
{
    return sample.time.value_or(sample.arrival);
}

/// Beyond what two crystals can drift apart.
bool outruns(Seconds passed, Seconds waited)
{
    return passed - waited > longestSurprise + passed / 1000;
}

Instant instantOf(const Sample& sample)
{
    return {sample.arrival, timeOf(sample), sample.counter.value_or(0)};
}

} // namespace

Run::Run(const Sample& first, std::shared_ptr<SenderClock> clock)
    : m_info(first.subject), m_clock(std::move(clock)), m_hasCounter(first.counter.has_value()),
      m_hasClock(first.time.has_value()), m_first(instantOf(first)), m_newest(m_first),
      m_lastRepeat(first.arrival), m_ranFrom{0, m_first.time, first.arrival}, m_ranTo(m_ranFrom),
      m_resolution(first.resolution)
{
    store(first, 0);
}

qint64 Run::stepTo(const Sample& sample) const
{
    return sample.counter ? static_cast<qint32>(*sample.counter - m_newest.counter) : 1;
}

double Run::distanceTo(const Sample& sample) const
{
    return std::abs(m_hasCounter ? double(stepTo(sample) - m_stride) : (timeOf(sample) - m_newest.time).count());
}

double Run::ticksPerSecond() const
{
    const Seconds ran = m_ranTo.time - m_ranFrom.time;
    return ran > 0s ? double(m_ranTo.tick - m_ranFrom.tick) / ran.count() : 0;
}

Seconds Run::waitFor(const Sample& sample) const
{
    // What a socket still held at a suspend comes first after it, and the leap that belongs to the silence only then.
    const bool followsBacklog = m_newest.arrival - m_silence.end < clockBreak;
    return sample.arrival - m_newest.arrival + (followsBacklog ? m_silence.length : 0s);
}

bool Run::followsOn(const Sample& sample, qint64 step) const
{
    const Seconds passed = timeOf(sample) - m_newest.time;
    if (passed < -clockBreak || (hasOwnTime() && passed < 0s && timeOf(sample) <= m_ranFrom.time))
        return false;
    const bool wasPaused = m_lastRepeat - m_newest.arrival > clockBreak;
    const Seconds waited = waitFor(sample);
    if (wasPaused || step > (waited + longestSurprise).count() * std::clamp(ticksPerSecond(), 240.0, 2000.0))
        return false;
    // A clock that stands cannot vouch for a leap of the counter.
    if (m_hasClock && passed == 0s)
        return step < furthestUnvouched + waited.count() * 240;
    // Nor can arrivals that are far too early for it, and they would squeeze the hole shut.
    if (!m_hasClock && m_instants >= 8) {
        const Seconds busy = m_newest.arrival - m_first.arrival - m_silence.total;
        return busy * double(step - m_stride) / double(m_newestTick) < 2 * waited + longestSurprise;
    }
    if (!hasOwnTime() || m_instants < 8)
        return !outruns(passed, waited);
    const Seconds counted(step / ticksPerSecond());
    // A coarse clock makes up for the time that it stood. One that was stopped begins another time base.
    if (const Seconds stood(double(m_newestTick - m_ranTo.tick) / ticksPerSecond()); stood > 0s) {
        const Seconds period(double(m_stride) / ticksPerSecond());
        return std::chrono::abs(passed - stood - counted) < 1.5 * period + m_resolution + stood / 8;
    }
    return std::chrono::abs(passed - counted) < clockBreak + counted / 4 && !outruns(passed, waited);
}

bool Run::timesRepeat() const
{
    const bool isCoarse = m_shortestStep < 1.5 * m_resolution || (!hasOwnTime() && m_resolution > 1ms);
    return isCoarse || (m_repeatedTimes >= 3 && 50 * m_repeatedTimes > m_instants);
}

Frame Run::rowByTime(const Sample& sample) const
{
    return std::ranges::upper_bound(m_rows, timeOf(sample), {}, &RowFacts::time) - m_rows.begin();
}

Run::Fit Run::fitByTime(const Sample& sample) const
{
    const Seconds passed = timeOf(sample) - m_newest.time;
    if (passed > 0s) {
        const bool isTooFar = outruns(passed, waitFor(sample));
        return isTooFar || m_clock->hasLeapt(timeOf(sample), sample.arrival) ? Fit::Foreign : Fit::Next;
    }
    if (passed < -clockBreak)
        return Fit::Foreign;
    if (timesAreGuessed())
        return Fit::Next;
    const Frame row = rowByTime(sample);
    // Then a performer at rest cannot be told from a duplicate, nor a gap from a step of the clock.
    if (timesRepeat())
        return passed == 0s ? Fit::Next : row > 0 ? Fit::Late : Fit::Foreign;
    const bool isTaken = row > 0 && m_rows[row - 1].time == timeOf(sample);
    if (hasOwnTime() && isTaken && holdsSameValues(m_firstRowTick + row - 1, sample))
        return Fit::Known;
    if (passed == 0s)
        return Fit::Next;
    // Any other step back is a new time base, unless it leads into a gap.
    const bool fillsGap = row > 0 && !isTaken && m_rows[row].time - m_rows[row - 1].time > 1.5 * m_shortestStep;
    return fillsGap ? Fit::Late : Fit::Foreign;
}

void Run::insertByTime(const Sample& sample)
{
    const Frame place = rowByTime(sample);
    const Table later = m_table.slice(place, m_table.rows() - place);
    for (Frame row = 0; row < later.rows(); ++row)
        m_table.setRow(place + row + 1, later.row(row));
    Table::EditableRow vacated = m_table.edit(place, m_info->layout.width);
    for (Column column = 0; column < m_info->layout.width; ++column)
        vacated.set(column, missing);
    std::for_each(m_rows.begin() + place, m_rows.end(), [](RowFacts& facts) { ++facts.tick; });
    m_parts[sample.part].lastTick = ++m_newestTick;
    store(sample, m_firstRowTick + place);
}

Run::Fit Run::fitOf(const Sample& sample) const
{
    if (!m_hasCounter)
        return fitByTime(sample);
    const qint64 step = stepTo(sample);
    if (step > 0)
        return followsOn(sample, step) ? Fit::Next : Fit::Foreign;
    const qint64 tick = m_newestTick + step;
    const quint8 held = rankAt(tick, sample.part);
    if (held < sample.rank) {
        const double reach = tick < m_firstRowTick ? furthestBeforeFirst * m_stride
                                                   : latestFill.count() * std::max(ticksPerSecond(), fallbackRate);
        return -step <= reach ? Fit::Late : Fit::Foreign;
    }
    const bool isRecent = -step <= oldestDuplicate * m_stride;
    return step == 0 || (isRecent && (held > sample.rank || holdsSameValues(tick, sample))) ? Fit::Known : Fit::Foreign;
}

Run::Rows::const_iterator Run::factsFrom(qint64 tick) const
{
    const bool isNew = m_rows.empty() || m_rows.back().tick < tick;
    return isNew ? m_rows.end() : std::ranges::lower_bound(m_rows, tick, {}, &RowFacts::tick);
}

quint8 Run::rankAt(qint64 tick, size_t part) const
{
    const auto facts = factsFrom(tick);
    return facts != m_rows.end() && facts->tick == tick ? facts->ranks[part] : 0;
}

bool Run::holdsSameValues(qint64 tick, const Sample& sample) const
{
    const Table::Row row = m_table.row(rowOf(tick));
    return std::ranges::all_of(sample.cells, [&](const Cell& cell) {
        return row[cell.column] == cell.value || (isMissing(row[cell.column]) && isMissing(cell.value));
    });
}

void Run::add(const Sample& sample, Fit fit, Oddities& oddities)
{
    if (!m_hasCounter && fit != Fit::Next) {
        ++(fit == Fit::Known ? oddities.duplicates : oddities.late);
        if (fit == Fit::Late)
            insertByTime(sample);
        return;
    }
    const qint64 step = stepTo(sample);
    const qint64 tick = m_newestTick + step;
    if (fit == Fit::Known) {
        if (rankAt(tick, sample.part) > sample.rank)
            return;
        ++(holdsSameValues(tick, sample) ? oddities.duplicates : oddities.strays);
        if (step == 0)
            m_lastRepeat = sample.arrival;
        return;
    }
    if (fit == Fit::Next) {
        followClock(sample, tick);
        if (const Seconds silent = sample.arrival - m_newest.arrival; silent > clockBreak)
            m_silence = {sample.arrival, silent, m_silence.total + silent};
        m_newest = instantOf(sample);
        m_newestTick = tick;
        ++m_instants;
    }
    oddities.late += step < 0 ? 1 : 0;
    m_commonStep = std::gcd(m_commonStep, tick);
    if (m_instants >= instantsToTrustStride && m_commonStep != m_stride)
        changeStride(m_commonStep);
    store(sample, tick);
}

void Run::followClock(const Sample& sample, qint64 tick)
{
    // More samples than any tick of a clock can hold.
    constexpr qint64 longestRepeat = 32;
    const Seconds time = timeOf(sample);
    m_clock->observe(time, sample.arrival);
    m_resolution = sample.resolution;
    m_guessedTimes += sample.timeIsGuessed ? 1 : 0;
    if (time == m_newest.time) {
        ++m_repeatedTimes;
        m_clockHasStood |= tick - m_ranTo.tick > longestRepeat && sample.arrival - m_ranTo.arrival > clockBreak;
        return;
    }
    if (time > m_newest.time)
        m_shortestStep = std::min(m_shortestStep, time - m_newest.time);
    const bool hasOnlyStood = m_ranTo.tick == 0 && m_instants > 1;
    m_ranTo = {tick, time, sample.arrival};
    if (hasOnlyStood)
        m_ranFrom = m_ranTo;
}

void Run::store(const Sample& sample, qint64 tick)
{
    if (const Frame earlier = -rowOf(tick); earlier > 0) {
        m_table = m_table.slice(-earlier, m_table.rows() + earlier);
        m_firstRowTick = tick;
    }
    Table::EditableRow cells = m_table.edit(rowOf(tick), m_info->layout.width);
    for (const Cell& cell : sample.cells)
        cells.set(cell.column, cell.value);

    auto facts = m_rows.begin() + (factsFrom(tick) - m_rows.cbegin());
    if (facts == m_rows.end() || facts->tick != tick)
        facts = m_rows.insert(facts, {.tick = tick, .arrival = sample.arrival});
    facts->time = timeOf(sample);
    if (std::exchange(facts->ranks[sample.part], sample.rank) != 0)
        return;
    PartFacts& part = m_parts[sample.part];
    part.firstTick = part.samples == 0 ? tick : std::min(part.firstTick, tick);
    part.lastTick = part.samples == 0 ? tick : std::max(part.lastTick, tick);
    ++part.samples;
}

void Run::changeStride(qint64 stride)
{
    Table table;
    // Ticks that hold data are multiples of the stride; a history that was cut need not start on one.
    const qint64 firstTick = m_firstRowTick - m_firstRowTick % stride;
    for (const RowFacts& facts : m_rows)
        table.setRow((facts.tick - firstTick) / stride, m_table.row(rowOf(facts.tick)));
    m_table = table;
    m_firstRowTick = firstTick;
    m_stride = stride;
}

void Run::keepOnly(Seconds history, Frame mostRows)
{
    m_clock->forgetOld();
    const double rowsWanted = history.count() * std::max(ticksPerSecond() / m_stride, fallbackRate);
    const Frame surplus =
        m_table.rows() - static_cast<Frame>(std::min<double>(rowsWanted, std::min(mostRows, mostHistoryRows)));
    if (surplus < Table::chunkRows)
        return;
    m_skippedInForgotten += skippedBefore(surplus);
    m_table = m_table.slice(surplus, m_table.rows() - surplus);
    m_firstRowTick += surplus * m_stride;
    m_rows.erase(m_rows.begin(), factsFrom(m_firstRowTick));
}

const Run::PartFacts& Run::mainPart() const
{
    return *std::ranges::find_if(m_parts, [](const PartFacts& part) { return part.samples > 0; });
}

Frame Run::lost() const
{
    const PartFacts& part = mainPart();
    const Frame uncounted = m_skippedInForgotten + skippedBefore(m_table.rows() - 1);
    return m_info->skipsAreLoss ? (part.lastTick - part.firstTick) / m_stride + 1 - part.samples + uncounted : 0;
}

} // namespace takeline
