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
constexpr size_t samplesToTellARate = 12;

/// The line below all arrivals that lies nearest to them on the whole: the edge of their hull under the middle row.
RowLine lowerEdge(Stretch times)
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

/// Judges arrivals against a line by the least delayed of each quarter second, so that jitter and a stall that is
/// caught up do not count.
struct Steadiness {
    Steadiness(Stretch times, const RowLine& line)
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
        const RowLine line = lowerEdge(times);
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
        const RowLine chord = lineThrough(times.front(), times.back());
        const Stretch inner = times.subspan(times.size() / 8 + 1, times.size() - 2 * (times.size() / 8) - 1);
        const auto furthest = std::ranges::max_element(
            inner, {}, [&](const RowTime& each) { return std::chrono::abs(each.time - chord.at(each.row)); });
        return std::to_address(furthest) - times.data();
    }

    Seconds m_typicalStep;
};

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
    const RowLine line = lineThrough(longest.front(), longest.back());
    const std::optional<double> rate = steadyRateOf(longest, smoother.jitter);
    if (!rate)
        return std::nullopt;
    const RowLine grid{times.front(), line.period};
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
    return std::chrono::abs(Seconds(steps / rate) - length) <= slack + resolution + length * drift;
}

std::optional<double> Cadence::rate() const
{
    const double measured = length > 0s ? steps / length.count() : 0;
    if (measured < 0.01 || measured > 10'000)
        return std::nullopt;
    const double whole = std::max(std::round(measured), 1.0);
    for (const Cadence& each : {Cadence{steps, length, std::min(slack, wholeMilliseconds), drift, resolution}, *this}) {
        const auto common = std::ranges::find_if(commonRates, [&](double rate) { return each.fits(rate); });
        if (common != commonRates.end())
            return *common;
    }
    return fits(whole) ? whole : measured;
}

std::optional<Spacing> spaceByArrival(RowTimes& times)
{
    if (times.size() < 2 || lineThrough(times.front(), times.back()).period * fastestArrivals < 1s)
        return std::nullopt;
    const Seconds typicalStep = typicalStepOf(times, 8);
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
    spacing.rate = usual && *usual > mean ? tidiedRate(*usual) : isBelievable ? tidiedRate(mean) : fallbackRate;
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
    const Seconds period = singleStepsOf(steps, medianOf(steps)).mean();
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
        const RowLine line = lineThrough(before, next);
        while (timing.stamps.size() < next.row)
            timing.stamps.append(line.at(timing.stamps.size()) - timing.start);
        timing.stamps.append(next.time - timing.start);
        before = next;
    }
    return timing;
}

} // namespace takeline
