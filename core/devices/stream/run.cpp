// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/stream/run.h"

#include <numeric>

namespace takeline {
namespace {

// The least delay over this much of a stream is taken as the sender's offset.
constexpr Seconds offsetWindow = 10s;
// More than any network jitter: clocks that part by this much have been paused or set.
constexpr Seconds clockBreak = 250ms;
// A counter that runs further than this ahead of the time that passed is believed only if later samples follow it.
constexpr Seconds longestSurprise = 5s;
constexpr Seconds latestFill = 2s;
constexpr qint64 oldestDuplicate = 32;
constexpr qint64 furthestBeforeFirst = 16;
// Even spacing over this many instants is a reduced rate and no accident of loss.
constexpr qint64 instantsToTrustStride = 32;
// A sender's clock that strays this far from even spacing is believed over its counter.
constexpr Seconds tooUneven = 100ms;
constexpr Frame mostHistoryRows = 16384;

// The likelier first, as a short run fits several.
constexpr std::array commonRates{
    240.0,          120.0,          60.0,           100.0,           30.0,           50.0,
    24.0,           25.0,           90.0,           200.0,           400.0,          1000.0,
    60000.0 / 1001, 30000.0 / 1001, 24000.0 / 1001, 120000.0 / 1001, 240000.0 / 1001};
constexpr Seconds wholeMilliseconds = 1100us;
constexpr Seconds looseStamps = 5ms;
constexpr Seconds arrivalJitter = 20ms;

Seconds timeOf(const Sample& sample)
{
    return sample.time.value_or(sample.arrival);
}

Instant instantOf(const Sample& sample)
{
    return {sample.arrival, timeOf(sample), sample.counter.value_or(0)};
}

bool fits(double rate, double steps, Seconds span, Seconds slack)
{
    constexpr double crystalError = 2e-4;
    return std::chrono::abs(Seconds(steps / rate) - span) <= slack + span * crystalError;
}

} // namespace

SenderClock::SenderClock(const Sample& first)
    : m_firstArrival(first.arrival), m_offset(first.arrival - timeOf(first)), m_latestOffset(m_offset)
{
}

bool SenderClock::agreesWith(const Sample& sample) const
{
    return std::chrono::abs(sample.arrival - timeOf(sample) - m_latestOffset) < clockBreak;
}

void SenderClock::observe(const Sample& sample)
{
    m_latestOffset = sample.arrival - timeOf(sample);
    if (sample.arrival - m_firstArrival < offsetWindow)
        m_offset = std::min(m_offset, m_latestOffset);
}

Run::Run(const Sample& first, std::shared_ptr<SenderClock> clock)
    : m_info(first.subject), m_clock(std::move(clock)), m_hasCounter(first.counter.has_value()),
      m_first(instantOf(first)), m_newest(m_first), m_lastRepeat(first.arrival)
{
    store(first, 0);
}

qint64 Run::stepTo(const Sample& sample) const
{
    return sample.counter ? static_cast<qint32>(*sample.counter - m_newest.counter) : 1;
}

double Run::ticksPerSecond() const
{
    return hasOwnTime() ? m_newestTick / (m_newest.time - m_first.time).count() : 0;
}

bool Run::followsOn(const Sample& sample, qint64 step) const
{
    const Seconds passed = timeOf(sample) - m_newest.time;
    if (passed < -clockBreak)
        return false;
    if (!m_hasCounter)
        return true;
    const bool wasPaused = m_lastRepeat - m_newest.arrival > clockBreak;
    const Seconds waited = sample.arrival - m_newest.arrival;
    if (wasPaused || step > (waited + longestSurprise).count() * std::clamp(ticksPerSecond(), 240.0, 2000.0))
        return false;
    if (!sample.time || !hasOwnTime() || m_instants < 8)
        return passed - waited < longestSurprise;
    const Seconds counted(step / ticksPerSecond());
    return std::chrono::abs(passed - counted) < clockBreak + counted / 4;
}

Run::Fit Run::fitOf(const Sample& sample) const
{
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
        m_newest = instantOf(sample);
        m_newestTick = tick;
        ++m_instants;
        m_clock->observe(sample);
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

void Run::keepOnly(Seconds history)
{
    const double rowsWanted = history.count() * std::max(ticksPerSecond() / m_stride, fallbackRate);
    const Frame surplus = m_table.rows() - static_cast<Frame>(std::min<double>(rowsWanted, mostHistoryRows));
    if (surplus < Table::chunkRows)
        return;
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
    return m_info->skipsAreLoss ? (part.lastTick - part.firstTick) / m_stride + 1 - part.samples : 0;
}

Seconds Run::standstill() const
{
    const Seconds behind = m_newest.arrival - m_clock->toOurs(m_newest.time);
    const bool isBeyondDrift = behind > 2 * clockBreak + (m_newest.time - m_first.time) / 1000;
    return hasOwnTime() && isBeyondDrift ? behind : 0s;
}

Run::Span Run::span() const
{
    const double steps = double(m_newestTick) / m_stride;
    return hasOwnTime() ? Span{steps, m_newest.time - m_first.time, looseStamps}
                        : Span{steps, m_newest.arrival - m_first.arrival, arrivalJitter};
}

bool Run::fitsRate(double rate) const
{
    const Span all = span();
    return fits(rate, all.steps, all.length, all.slack);
}

double Run::rate() const
{
    const Span all = span();
    const double measured = all.length > 0s ? all.steps / all.length.count() : 0;
    if (measured < 0.01 || measured > 10'000)
        return fallbackRate;
    for (const Seconds slack : {wholeMilliseconds, all.slack}) {
        const auto common =
            std::ranges::find_if(commonRates, [&](double each) { return fits(each, all.steps, all.length, slack); });
        if (common != commonRates.end())
            return *common;
    }
    const double whole = std::max(std::round(measured), 1.0);
    return fits(whole, all.steps, all.length, wholeMilliseconds) ? whole : measured;
}

QList<Seconds> Run::unevenStamps(Frame firstRow, Frame rows, double rate) const
{
    const auto evenTime = [&](Frame row) { return m_first.time + Seconds((firstRow + row - rowOf(0)) / rate); };
    const auto strayAt = [&](Frame row) { return m_rows[firstRow + row].time - evenTime(row); };
    bool isEven = m_hasCounter;
    for (Frame row = 0; isEven && hasOwnTime() && row < rows; ++row)
        isEven = !(std::chrono::abs(strayAt(row)) > tooUneven + (evenTime(row) - m_first.time) / 1000);
    if (isEven)
        return {};

    QList<Seconds> stamps;
    Seconds stray{0};
    for (Frame row = 0; row < rows; ++row) {
        if (!isMissing(strayAt(row).count()))
            stray = strayAt(row);
        const Seconds stamp = Seconds(row / rate) + stray;
        stamps.append(row == 0 ? stamp : std::max(stamp, stamps.last()));
    }
    return stamps;
}

Subject Run::toSubject() const
{
    // A take can begin or end between two messages of one instant. Such half a row is no frame.
    const PartFacts& part = mainPart();
    const Frame firstRow = rowOf(part.firstTick) == 1 ? 1 : 0;
    const Frame rows = m_table.rows() - firstRow - (rowOf(part.lastTick) == m_table.rows() - 2 ? 1 : 0);

    Subject subject{.name = m_info->name, .layout = m_info->layout, .lost = lost()};
    Track& track = subject.tracks[0];
    track.table = m_table.slice(firstRow, rows);
    track.timing.rate = rate();
    const Seconds origin = hasOwnTime() || m_instants == 1 ? m_clock->toOurs(m_first.time) : m_first.arrival;
    track.timing.start = origin + Seconds((firstRow - rowOf(0)) / track.timing.rate);
    track.timing.stamps = unevenStamps(firstRow, rows, track.timing.rate);
    if (!track.timing.stamps.isEmpty()) {
        const Seconds lead = track.timing.stamps.first();
        track.timing.start += lead;
        for (Seconds& stamp : track.timing.stamps)
            stamp -= lead;
    }
    return subject;
}

} // namespace takeline
