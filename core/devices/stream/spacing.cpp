// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/stream/spacing.h"

#include "core/base/statistics.h"

#include <array>
#include <span>

namespace takeline {

namespace {

using Stretch = std::span<RowTime>;

// The likelier first, as a short run fits several.
constexpr std::array commonRates{
    240.0,          120.0,          60.0,           100.0,           30.0,           50.0,
    24.0,           25.0,           90.0,           200.0,           400.0,          1000.0,
    60000.0 / 1001, 30000.0 / 1001, 24000.0 / 1001, 120000.0 / 1001, 240000.0 / 1001};
constexpr Seconds wholeMilliseconds = 1100us;
// Arrivals that come faster were buffered somewhere, and tell nothing of the sender.
constexpr double fastestArrivals = 1200;
// A USB serial adapter holds bytes back for up to 16 ms.
constexpr Seconds widestJitter = 20ms;
constexpr Seconds shortestPause = 250ms;
// So many long steps in a row are a camera that has slowed down, and no accident of loss.
constexpr int stepsOfAnotherRate = 16;
constexpr size_t samplesToTellARate = 12;
// Bounds the memory that wild times can ask for. Six hours at 90 Hz.
constexpr Frame mostGapRows = 2'000'000;

struct Line {
    RowTime anchor;
    Seconds period{0};

    Seconds at(Frame row) const { return anchor.time + period * double(row - anchor.row); }
};

Line lineThrough(const RowTime& from, const RowTime& to)
{
    return {from, to.row > from.row ? (to.time - from.time) / double(to.row - from.row) : 0s};
}

/// The line below all arrivals that lies nearest to them on the whole: the edge of their hull under the middle row.
Line lowerEdge(Stretch times)
{
    RowTimes hull;
    for (const RowTime& each : times) {
        while (hull.size() >= 2 && lineThrough(hull[hull.size() - 2], each).at(hull.back().row) <= hull.back().time)
            hull.pop_back();
        hull.push_back(each);
    }
    if (hull.size() == 1)
        return {hull.front()};
    const auto after = std::ranges::upper_bound(hull, times[(times.size() - 1) / 2].row, {}, &RowTime::row);
    return lineThrough(*std::prev(after), *after);
}

/// Stamps are out both ways, so they are fitted through their middle.
Line leastSquares(const RowTimes& times)
{
    const RowTime first = times.front();
    double meanRow = 0;
    Seconds meanTime{0};
    for (const auto& [row, time] : times) {
        meanRow += double(row - first.row) / times.size();
        meanTime += (time - first.time) / times.size();
    }
    double squares = 0;
    Seconds products{0};
    for (const auto& [row, time] : times) {
        const double apart = double(row - first.row) - meanRow;
        squares += apart * apart;
        products += (time - first.time - meanTime) * apart;
    }
    const Seconds period = products / squares;
    return {{first.row, first.time + meanTime - period * meanRow}, period};
}

std::vector<Seconds> stepsOf(const RowTimes& times)
{
    std::vector<Seconds> steps;
    for (size_t index = 1; index < times.size(); ++index)
        steps.push_back(lineThrough(times[index - 1], times[index]).period);
    return steps;
}

/// Leaves `gapBefore(index)` more missing rows before each. Returns how many that makes.
template <typename Gap>
Frame openGaps(RowTimes& times, Gap gapBefore)
{
    std::vector<Frame> shifts{0};
    for (size_t index = 1; index < times.size(); ++index) {
        const Frame room = std::max<Frame>(mostGapRows - shifts.back(), 1);
        shifts.push_back(shifts.back() + std::clamp<Frame>(gapBefore(index), 0, room));
    }
    for (size_t index = 1; index < times.size(); ++index)
        times[index].row += shifts[index];
    return shifts.back();
}

Frame wholeRows(double rows)
{
    return std::llround(std::clamp<double>(rows, -mostGapRows, mostGapRows));
}

/// Uneven samples are exported on an even grid, and other programs prefer a whole rate.
double tidied(double rate)
{
    return rate >= 10 ? std::round(rate) : rate;
}

/// The mean of the steps near the median, which alone is too coarse to count the frames of a long gap.
Seconds singleStepOf(const std::vector<Seconds>& steps, Seconds median)
{
    Seconds sum{0};
    int singles = 0;
    for (const Seconds step : steps) {
        if (std::chrono::abs(step - median) < median / 2) {
            sum += step;
            ++singles;
        }
    }
    return singles == 0 ? median : sum / singles;
}

std::optional<Spacing> spaceEvenly(RowTimes& times, const std::vector<Seconds>& steps, Seconds median)
{
    int longInARow = 0;
    for (const Seconds step : steps) {
        longInARow = step > 1.5 * median ? longInARow + 1 : 0;
        if (longInARow == stepsOfAnotherRate)
            return std::nullopt;
    }
    const Seconds single = singleStepOf(steps, median);
    RowTimes even = times;
    const Frame skipped = openGaps(even, [&](size_t index) { return wholeRows(steps[index - 1] / single) - 1; });
    const Line line = leastSquares(even);
    Seconds furthest{0};
    for (RowTime& each : even)
        furthest =
            std::max(furthest, std::chrono::abs(std::exchange(each.time, line.at(each.row)) - line.at(each.row)));
    const Frame rows = even.back().row - even.front().row;
    const std::optional<double> rate = Cadence{double(rows), line.period * rows, furthest + 2us, 1e-5}.rate();
    if (!rate || furthest > line.period / 3)
        return std::nullopt;
    times = even;
    return Spacing{.rate = *rate, .skipped = skipped};
}

/// Judges arrivals against a line by the least delayed of each quarter second, so that jitter and a stall that is
/// caught up do not count.
struct Steadiness {
    Steadiness(Stretch times, const Line& line)
    {
        std::vector<Seconds> spreads;
        Seconds highest{0};
        for (size_t first = 0, end = 0; first < times.size(); first = end) {
            Seconds low = Seconds::max();
            Seconds high = Seconds::min();
            for (; end < times.size() && (end - first < 4 || times[end].time - times[first].time < shortestPause);
                 ++end) {
                low = std::min(low, times[end].time - line.at(times[end].row));
                high = std::max(high, times[end].time - line.at(times[end].row));
            }
            spreads.push_back(high - low);
            // The last few may all be late by chance.
            highest = std::max(highest, end - first < 4 ? low - widestJitter : low);
        }
        jitter = std::min(medianOf(spreads), widestJitter);
        holds = highest <= std::max(line.period / 2, std::min<Seconds>(2ms + 1.5 * jitter, widestJitter));
    }

    Seconds jitter{0};
    bool holds = false;
};

/// Cuts arrivals into stretches that are steady, and puts each on its line.
class Smoother
{
public:
    explicit Smoother(Seconds typicalStep) : m_typicalStep(typicalStep) {}

    void smooth(Stretch times)
    {
        const Line line = lowerEdge(times);
        const Steadiness steadiness(times, line);
        const std::optional<size_t> silence = silenceNearMiddle(times);
        // A few samples fit a line across any silence.
        if (times.size() == 1 || (steadiness.holds && !(silence && times.size() < 12))) {
            for (RowTime& each : times)
                each.time = line.at(each.row);
            stretches.push_back(times);
            jitter = std::max(jitter, steadiness.jitter);
            return;
        }
        const size_t cut = silence ? *silence : kneeOf(times);
        smooth(times.first(cut));
        smooth(times.subspan(cut));
    }

    Seconds silenceBetween(const RowTime& from, const RowTime& to) const
    {
        return to.time - from.time - m_typicalStep * double(to.row - from.row);
    }

    std::vector<Stretch> stretches;
    Seconds jitter{0};

private:
    /// The longest of those that are nearest the middle, which keeps the recursion shallow.
    std::optional<size_t> silenceNearMiddle(Stretch times) const
    {
        for (const size_t margin : {times.size() / 4, size_t(0)}) {
            std::optional<size_t> found;
            Seconds longest = std::max(2 * m_typicalStep, 2 * widestJitter);
            for (size_t index = margin + 1; index < times.size() - margin; ++index) {
                if (const Seconds silence = silenceBetween(times[index - 1], times[index]); silence > longest) {
                    longest = silence;
                    found = index;
                }
            }
            if (found)
                return found;
        }
        return std::nullopt;
    }

    static size_t kneeOf(Stretch times)
    {
        const Line chord = lineThrough(times.front(), times.back());
        const Stretch inner = times.subspan(times.size() / 8 + 1, times.size() - 2 * (times.size() / 8) - 1);
        const auto furthest = std::ranges::max_element(
            inner, {}, [&](const RowTime& each) { return std::chrono::abs(each.time - chord.at(each.row)); });
        return std::to_address(furthest) - times.data();
    }

    Seconds m_typicalStep;
};

/// Over several samples, as a link may deliver them in bursts.
Seconds typicalArrivalStep(const RowTimes& times)
{
    const size_t stride = std::clamp<size_t>(times.size() / 8, 1, 8);
    std::vector<Seconds> steps;
    for (size_t index = stride; index < times.size(); ++index)
        steps.push_back(lineThrough(times[index - stride], times[index]).period);
    return medianOf(steps);
}

std::optional<double> steadyRateOf(Stretch times, Seconds jitter)
{
    // Two crystals are in play: the sender's and ours.
    constexpr double drift = 4e-4;
    return Cadence{double(times.back().row - times.front().row), times.back().time - times.front().time, 3ms + jitter,
                   drift}
        .rate();
}

/// Stretches that differ only by the pauses between them go on one grid, each to its nearest row.
std::optional<double> putOnOneGrid(RowTimes& times, const Smoother& smoother)
{
    const Stretch longest = std::ranges::max(smoother.stretches, {}, &Stretch::size);
    const Line line = lineThrough(longest.front(), longest.back());
    const std::optional<double> rate = steadyRateOf(longest, smoother.jitter);
    if (!rate)
        return std::nullopt;
    const Line grid{times.front(), line.period};
    RowTimes even;
    for (const Stretch stretch : smoother.stretches) {
        const Frame shift = wholeRows((stretch.front().time - grid.at(stretch.front().row)) / grid.period);
        for (const auto& [row, time] : stretch) {
            const bool collides = !even.empty() && row + shift <= even.back().row;
            if (collides || std::chrono::abs(time - grid.at(row + shift)) > grid.period / 2 + 2ms)
                return std::nullopt;
            even.push_back({row + shift, grid.at(row + shift)});
        }
    }
    std::ranges::copy(even, times.begin());
    return rate;
}

} // namespace

bool Cadence::fits(double rate) const
{
    return std::chrono::abs(Seconds(steps / rate) - length) <= slack + length * drift;
}

std::optional<double> Cadence::rate() const
{
    const double measured = length > 0s ? steps / length.count() : 0;
    if (measured < 0.01 || measured > 10'000)
        return std::nullopt;
    const double whole = std::max(std::round(measured), 1.0);
    for (const Cadence& each : {Cadence{steps, length, std::min(slack, wholeMilliseconds), drift}, *this}) {
        const auto common = std::ranges::find_if(commonRates, [&](double rate) { return each.fits(rate); });
        if (common != commonRates.end())
            return *common;
    }
    return fits(whole) ? whole : measured;
}

std::optional<Spacing> spaceByClock(RowTimes& times)
{
    const std::vector<Seconds> steps = stepsOf(times);
    if (steps.empty() || !Cadence{1, medianOf(steps)}.rate())
        return std::nullopt;
    if (const std::optional<Spacing> even = spaceEvenly(times, steps, medianOf(steps)))
        return even;

    // The rate changes, so a gap is a step far longer than those on both sides of it.
    Spacing spacing{.isEven = false};
    spacing.skipped = openGaps(times, [&](size_t index) -> Frame {
        constexpr size_t reach = 5;
        const auto usual = [&](size_t first, size_t end) {
            return first < end ? medianOf(std::vector(steps.begin() + first, steps.begin() + end)) : 0s;
        };
        const size_t step = index - 1;
        const Seconds around =
            std::max(usual(step - std::min(step, reach), step), usual(index, std::min(index + reach, steps.size())));
        return around > 0s && steps[step] > 2.5 * around ? wholeRows(steps[step] / around) - 1 : 0;
    });
    spacing.rate = tidied(1s / lineThrough(times.front(), times.back()).period);
    return spacing;
}

std::optional<Spacing> spaceByArrival(RowTimes& times)
{
    if (times.size() < 2 || lineThrough(times.front(), times.back()).period * fastestArrivals < 1s)
        return std::nullopt;
    const Seconds typicalStep = typicalArrivalStep(times);
    Smoother smoother(typicalStep);
    smoother.smooth(times);

    const auto pauseBefore = [&](size_t index) {
        const Seconds silence = smoother.silenceBetween(times[index - 1], times[index]);
        return silence > std::max(shortestPause, 4 * typicalStep) ? silence : 0s;
    };
    Spacing spacing{.rateIsGuessed = times.size() < 4};
    Seconds running = times.back().time - times.front().time;
    for (size_t index = 1; index < times.size(); ++index) {
        spacing.pauses += pauseBefore(index) > 0s ? 1 : 0;
        running -= pauseBefore(index);
    }
    const double mean = double(times.back().row - times.front().row) / running.count();
    const bool isBelievable = mean >= 0.01 && mean <= fastestArrivals;
    if (isBelievable && std::ssize(smoother.stretches) == spacing.pauses + 1) {
        if (const std::optional<double> rate = putOnOneGrid(times, smoother)) {
            spacing.rate = *rate;
            return spacing;
        }
    }
    spacing.isEven = false;
    // One hitch should not turn 24 Hz into 23.
    const Stretch longest = std::ranges::max(smoother.stretches, {}, &Stretch::size);
    const std::optional<double> usual =
        longest.size() >= samplesToTellARate ? steadyRateOf(longest, smoother.jitter) : std::nullopt;
    spacing.rate = usual && *usual > mean ? tidied(*usual) : isBelievable ? tidied(mean) : fallbackRate;
    openGaps(times, [&](size_t index) { return rowsInSilence(pauseBefore(index), spacing.rate); });
    return spacing;
}

void leaveRowsForLost(RowTimes& times)
{
    const auto evenRateOf = [](RowTimes tried) {
        const std::optional<Spacing> spacing = spaceByArrival(tried);
        return spacing && spacing->isEven ? spacing->rate : 0;
    };
    if (times.size() < samplesToTellARate || evenRateOf(times) > 0)
        return;
    const std::vector<Seconds> steps = stepsOf(times);
    const Seconds period = singleStepOf(steps, medianOf(steps));
    if (period * fastestArrivals < 1s)
        return;
    // A sample was sent no later than the next one allows, which tells a late one from the one after a loss. The
    // period is rough, and one that is too long would add up.
    std::vector<Seconds> sent(times.size(), times.back().time);
    for (size_t index = times.size() - 1; index-- > 0;)
        sent[index] = std::min(times[index].time, sent[index + 1] - 0.99 * period);
    RowTimes apart = times;
    openGaps(apart, [&](size_t index) {
        const Seconds step = sent[index] - sent[index - 1];
        return step < shortestPause ? wholeRows(step / period) - 1 : 0;
    });
    // A USB adapter that delivers every 16 ms makes 60 Hz look like 62.5 with losses.
    if (std::ranges::count(commonRates, evenRateOf(apart)) > 0)
        times = apart;
}

Frame rowsInSilence(Seconds length, double rate)
{
    return length > 0s ? wholeRows(length.count() * rate) : 0;
}

Timing timingOf(const RowTimes& times, const Spacing& spacing)
{
    const RowTime first = times.front();
    Timing timing{.start = first.time - Seconds(first.row / spacing.rate), .rate = spacing.rate};
    if (spacing.isEven) {
        // Less slip than this is the rounding of stamps. More than a crystal can cause is no drift either.
        const Seconds counted((times.back().row - first.row) / spacing.rate);
        const Seconds slip = times.back().time - first.time - counted;
        if (counted > 4s && std::chrono::abs(slip) > wholeMilliseconds && std::chrono::abs(slip) < counted * 1.5e-3)
            timing.pace = 1 + slip / counted;
        return timing;
    }
    RowTime before{0, timing.start};
    for (const RowTime& each : times) {
        const RowTime next{each.row, std::max(each.time, before.time)};
        const Line line = lineThrough(before, next);
        while (timing.stamps.size() < next.row)
            timing.stamps.append(line.at(timing.stamps.size()) - timing.start);
        timing.stamps.append(next.time - timing.start);
        before = next;
    }
    return timing;
}

} // namespace takeline
