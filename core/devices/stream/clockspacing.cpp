// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/stream/clockspacing.h"

#include "core/base/statistics.h"

namespace takeline {

namespace {

// So many long steps in a row are a camera that has slowed down, and no accident of loss.
constexpr int stepsOfAnotherRate = 16;

/// Stamps are out both ways, so they are fitted through their middle.
RowLine leastSquares(const RowTimes& times)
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

/// Whether the steps of two ticks took no longer to arrive than the rest, beyond what jitter can explain. Then the
/// clock only caught up with a period between one tick and two, and nothing was lost.
bool arrivalsBelieSkips(const std::vector<Seconds>& steps, Seconds tick, const Lateness& latenessOf)
{
    constexpr double fewest = 8;
    double count = 0;
    double sum = 0;
    double squares = 0;
    for (size_t index = 0; index < steps.size(); ++index) {
        if (steps[index] < 1.5 * tick || steps[index] > 2.5 * tick)
            continue;
        const double gained = (latenessOf(index) - latenessOf(index + 1)) / tick;
        ++count;
        sum += gained;
        squares += gained * gained;
    }
    if (count < fewest)
        return false;
    const double mean = sum / count;
    const double error = std::sqrt(std::max(squares / count - mean * mean, 0.0) / count);
    // Samples that were buffered gain on their clock at every step, and never give it back.
    const double gainedInAll = (latenessOf(0) - latenessOf(steps.size())) / tick;
    return mean - 3 * error > 0.15 && gainedInAll < sum / 2;
}

/// The tick of which all steps are multiples, where that is over a quarter of a frame. Else 0.
Seconds resolutionShownBy(const std::vector<Seconds>& steps, const Lateness& latenessOf)
{
    Seconds shortest = Seconds::max();
    size_t repeats = 0;
    for (const Seconds step : steps) {
        repeats += step > 0s ? 0 : 1;
        shortest = step > 0s ? std::min(shortest, step) : shortest;
    }
    for (int ticks = 1; ticks <= 3 && repeats < steps.size(); ++ticks) {
        const Seconds tick = shortest / ticks;
        const auto isMultiple = [&](Seconds step) {
            return step > 4 * shortest || std::abs(step / tick - std::round(step / tick)) < 0.15;
        };
        if (!std::ranges::all_of(steps, isMultiple))
            continue;
        // A fine clock on a steady sender has such steps too, with the period as their tick.
        const bool oftenRepeats = repeats >= 3 && 50 * repeats > steps.size();
        return ticks > 1 || oftenRepeats || arrivalsBelieSkips(steps, tick, latenessOf) ? tick : 0s;
    }
    return 0s;
}

/// A common rate's where one fits, as the least error adds up over a hole of hours.
Seconds periodOf(const StepSum& sum, Seconds resolution)
{
    // The steps on each side of the hole bring their own rounding.
    const std::optional<double> rate = Cadence{sum.count, sum.length, 100us, 1e-5, 2 * resolution}.rate();
    return rate ? Seconds(1 / *rate) : sum.mean();
}

/// Puts stamps on the line through them, if none is further from it than its rounding and `share` of a period.
std::optional<double> putOnLine(RowTimes& times, Seconds rounding, double share)
{
    const RowLine line = leastSquares(times);
    Seconds furthest{0};
    for (const auto& [row, time] : times)
        furthest = std::max(furthest, std::chrono::abs(time - line.at(row)) - rounding);
    const Frame rows = times.back().row - times.front().row;
    const std::optional<double> rate = Cadence{double(rows), line.period * rows, furthest + 2us, 1e-5, rounding}.rate();
    if (!rate || furthest > line.period * share)
        return std::nullopt;
    // The least delayed samples, by which the clock is placed on ours, are those whose time was rounded up most.
    for (auto& [row, time] : times)
        time = line.at(row) + rounding;
    return rate;
}

std::optional<Spacing> spaceEvenly(RowTimes& times, const std::vector<Seconds>& steps, Seconds usual,
                                   Seconds resolution)
{
    int longInARow = 0;
    for (const Seconds step : steps) {
        longInARow = step > 1.5 * usual ? longInARow + 1 : 0;
        if (longInARow == stepsOfAnotherRate)
            return std::nullopt;
    }
    const Seconds period = periodOf(singleStepsOf(steps, usual, resolution), resolution);
    RowTimes even = times;
    const Frame skipped = openGaps(
        even, [&](size_t index) { return wholeRows(steps[index - 1] / period, mostEvenGapRows) - 1; }, mostEvenGapRows);
    const std::optional<double> rate = putOnLine(even, resolution / 2, 1.0 / 3);
    if (!rate)
        return std::nullopt;
    times = even;
    return Spacing{.rate = *rate, .skipped = skipped};
}

/// The rate changes, so a gap is a step far longer than those on both sides of it, and than `leastPeriod`.
Spacing spaceUnevenly(RowTimes& times, Seconds resolution, Seconds leastPeriod)
{
    const std::vector<Seconds> steps = stepsOf(times);
    Spacing spacing{.isEven = false};
    spacing.skipped = openGaps(times, [&](size_t index) -> Frame {
        constexpr size_t reach = 5;
        const auto usual = [&](size_t first, size_t end) {
            return first < end ? medianOf(std::vector(steps.begin() + first, steps.begin() + end)) : 0s;
        };
        const size_t step = index - 1;
        const Seconds around = std::max({usual(step - std::min(step, reach), step),
                                         usual(index, std::min(index + reach, steps.size())), leastPeriod});
        return around > 0s && steps[step] - resolution > 2.5 * around ? wholeRows(steps[step] / around) - 1 : 0;
    });
    spacing.rate = tidiedRate(1s / lineThrough(times.front(), times.back()).period);
    return spacing;
}

/// A clock whose tick is over half a frame, so that no single step shows whether a sample was lost.
class CoarseClock
{
public:
    CoarseClock(const RowTimes& stamps, Seconds resolution, const Lateness& latenessOf)
        : m_stamps(stamps), m_latest(stamps), m_resolution(resolution)
    {
        for (size_t index = 0; index < stamps.size(); ++index)
            m_latest[index].time += std::clamp<Seconds>(latenessOf(index), 0s, resolution);
    }

    Spacing space(RowTimes& times) const
    {
        if (const std::optional<double> rate = putOnLine(times, m_resolution / 2, 1.0 / 8))
            return {.rate = *rate};
        // Over few samples the period withstands loss, and over many jitter. The least loss that fits is believed.
        std::optional<Spacing> best;
        for (const size_t span : {1, 8, 32}) {
            RowTimes even = withGaps(typicalStepOf(m_latest, span));
            const Frame skipped = even.back().row - m_stamps.back().row;
            const std::optional<double> rate = putOnLine(even, m_resolution / 2, 0.6);
            if (rate && (!best || skipped < best->skipped)) {
                best = {.rate = *rate, .skipped = skipped};
                times = std::move(even);
            }
        }
        if (best)
            return *best;
        times = m_latest;
        Spacing spacing = spaceUnevenly(times, m_resolution, typicalStepOf(m_latest, 32));
        spacing.blindWithin = m_resolution;
        return spacing;
    }

private:
    /// The stamps, moved apart by the frames that a rough period, and then a better one, finds missing.
    RowTimes withGaps(Seconds period) const
    {
        RowTimes apart = m_stamps;
        for (const double trust : {0.95, 0.98, 0.995}) {
            if (period <= 0s)
                break;
            // A sample was sent no later than the next one allows, which tells a late one from the one after a loss.
            RowTimes sent = m_latest;
            for (size_t index = sent.size() - 1; index-- > 0;)
                sent[index].time =
                    std::clamp(sent[index + 1].time - trust * period, m_stamps[index].time, sent[index].time);
            double owed = 0;
            StepSum sum;
            apart = m_stamps;
            const auto gapBefore = [&](size_t index) {
                const Seconds step = sent[index].time - sent[index - 1].time;
                // What rounding leaves over is carried on for a while, so that a gap split over two steps counts once.
                owed = 0.9 * owed + step / period - 1;
                // The last few may all be late by chance.
                const bool isSure = index + 4 < sent.size() || step > period + m_resolution;
                const Frame gap = isSure && owed > 0.6 ? wholeRows(owed, mostEvenGapRows) : 0;
                owed = step < 1s ? owed - double(gap) : 0;
                if (step < 1s)
                    sum = {sum.count + 1 + double(gap), sum.length + step};
                return gap;
            };
            openGaps(apart, gapBefore, mostEvenGapRows);
            period = sum.count > 0 ? periodOf(sum, m_resolution) : period;
        }
        return apart;
    }

    RowTimes m_stamps;
    /// The latest that each can have been sent, by its stamp and its arrival.
    RowTimes m_latest;
    Seconds m_resolution;
};

} // namespace

std::optional<Spacing> spaceByClock(RowTimes& times, Seconds resolution, const Lateness& latenessOf)
{
    const std::vector<Seconds> steps = stepsOf(times);
    if (steps.empty())
        return std::nullopt;
    const Seconds median = medianOf(steps);
    if (const Seconds shown = resolutionShownBy(steps, latenessOf); 4 * shown > median)
        resolution = std::max(resolution, shown);
    if (4 * resolution > median && std::ranges::min(steps) < 1.5 * resolution) {
        if (times.back().time <= times.front().time || !Cadence{1, resolution}.rate())
            return std::nullopt;
        return CoarseClock(times, resolution, latenessOf).space(times);
    }
    if (!Cadence{1, median}.rate())
        return std::nullopt;
    std::optional<Spacing> even = spaceEvenly(times, steps, median, resolution);
    // Where half of the samples are lost, the median is no single step.
    if (const Seconds brief = quantileOf(steps, 0.2); !even && 1.5 * brief < median && Cadence{1, brief}.rate())
        even = spaceEvenly(times, steps, brief, resolution);
    return even ? *even : spaceUnevenly(times, resolution, 0s);
}

} // namespace takeline
