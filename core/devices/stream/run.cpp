// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/stream/run.h"

#include <numeric>

namespace takeline {
namespace {

constexpr Seconds clockBreak = SenderClock::clockBreak;
// A counter that runs further than this ahead of the time that passed is believed only if later samples follow it.
constexpr Seconds longestSurprise = 5s;
constexpr Seconds latestFill = 2s;
constexpr qint64 oldestDuplicate = 32;
constexpr qint64 furthestBeforeFirst = 16;
// Even spacing over this many instants is a reduced rate and no accident of loss.
constexpr qint64 instantsToTrustStride = 32;
constexpr Frame mostHistoryRows = 16384;

Seconds timeOf(const Sample& sample)
{
    return sample.time.value_or(sample.arrival);
}

Instant instantOf(const Sample& sample)
{
    return {sample.arrival, timeOf(sample), sample.counter.value_or(0)};
}

} // namespace

Run::Run(const Sample& first, std::shared_ptr<SenderClock> clock)
    : m_info(first.subject), m_clock(std::move(clock)), m_hasCounter(first.counter.has_value()),
      m_hasClock(first.time.has_value()), m_first(instantOf(first)), m_newest(m_first), m_lastRepeat(first.arrival)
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
    return m_newest.time > m_first.time ? m_newestTick / (m_newest.time - m_first.time).count() : 0;
}

bool Run::followsOn(const Sample& sample, qint64 step) const
{
    const Seconds passed = timeOf(sample) - m_newest.time;
    if (passed < -clockBreak)
        return false;
    const bool wasPaused = m_lastRepeat - m_newest.arrival > clockBreak;
    const Seconds waited = sample.arrival - m_newest.arrival;
    if (wasPaused || step > (waited + longestSurprise).count() * std::clamp(ticksPerSecond(), 240.0, 2000.0))
        return false;
    if (!hasOwnTime() || m_instants < 8)
        return passed - waited < longestSurprise;
    const Seconds counted(step / ticksPerSecond());
    return std::chrono::abs(passed - counted) < clockBreak + counted / 4;
}

Frame Run::rowByTime(const Sample& sample) const
{
    return std::ranges::lower_bound(m_rows, timeOf(sample), {}, &RowFacts::time) - m_rows.begin();
}

Run::Fit Run::fitByTime(const Sample& sample) const
{
    const Seconds passed = timeOf(sample) - m_newest.time;
    if (passed > 0s) {
        const bool isTooFar = passed - (sample.arrival - m_newest.arrival) > longestSurprise;
        return isTooFar || m_clock->hasLeapt(timeOf(sample), sample.arrival) ? Fit::Foreign : Fit::Next;
    }
    if (passed < -clockBreak)
        return Fit::Foreign;
    const Frame row = rowByTime(sample);
    if (hasOwnTime() && m_rows[row].time == timeOf(sample) && holdsSameValues(m_firstRowTick + row, sample))
        return Fit::Known;
    if (passed == 0s)
        return Fit::Next;
    // Any other step back is a new time base, unless it leads into a gap.
    const bool fillsGap =
        row > 0 && m_rows[row].time > timeOf(sample) && m_rows[row].time - m_rows[row - 1].time > 1.5 * m_shortestStep;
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
    m_rows.insert(m_rows.begin() + place, RowFacts());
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

quint8 Run::rankAt(qint64 tick, size_t part) const
{
    const bool hasRow = tick >= m_firstRowTick && (tick - m_firstRowTick) % m_stride == 0;
    return hasRow ? m_rows[rowOf(tick)].ranks[part] : 0;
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
        if (timeOf(sample) > m_newest.time)
            m_shortestStep = std::min(m_shortestStep, timeOf(sample) - m_newest.time);
        m_newest = instantOf(sample);
        m_newestTick = tick;
        ++m_instants;
        m_clock->observe(timeOf(sample), sample.arrival);
    }
    oddities.late += step < 0 ? 1 : 0;
    m_commonStep = std::gcd(m_commonStep, tick);
    if (m_instants >= instantsToTrustStride && m_commonStep != m_stride)
        changeStride(m_commonStep);
    store(sample, tick);
}

void Run::store(const Sample& sample, qint64 tick)
{
    if (const Frame earlier = -rowOf(tick); earlier > 0) {
        m_table = m_table.slice(-earlier, m_table.rows() + earlier);
        m_rows.insert(m_rows.begin(), earlier, {});
        m_firstRowTick = tick;
    }
    const Frame row = rowOf(tick);
    Table::EditableRow cells = m_table.edit(row, m_info->layout.width);
    for (const Cell& cell : sample.cells)
        cells.set(cell.column, cell.value);

    m_rows.resize(m_table.rows());
    m_rows[row].time = timeOf(sample);
    if (isMissing(m_rows[row].arrival.count()))
        m_rows[row].arrival = sample.arrival;
    if (std::exchange(m_rows[row].ranks[sample.part], sample.rank) != 0)
        return;
    PartFacts& part = m_parts[sample.part];
    part.firstTick = part.samples == 0 ? tick : std::min(part.firstTick, tick);
    part.lastTick = part.samples == 0 ? tick : std::max(part.lastTick, tick);
    ++part.samples;
}

void Run::changeStride(qint64 stride)
{
    Table table;
    std::deque<RowFacts> rows;
    // Ticks that hold data are multiples of the stride; a history that was cut need not start on one.
    const qint64 firstTick = m_firstRowTick - m_firstRowTick % stride;
    for (Frame row = 0; row < m_table.rows(); ++row) {
        if (isMissing(m_rows[row].time.count()))
            continue;
        const Frame newRow = (m_firstRowTick + row * m_stride - firstTick) / stride;
        table.setRow(newRow, m_table.row(row));
        rows.resize(newRow + 1);
        rows.back() = m_rows[row];
    }
    m_table = table;
    m_rows = std::move(rows);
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
    m_rows.erase(m_rows.begin(), m_rows.begin() + surplus);
    m_firstRowTick += surplus * m_stride;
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
