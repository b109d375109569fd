// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/rowplacement.h"

#include <QString>

namespace takeline {

namespace {

/// The step of the last digit that the file gives its times with.
double resolutionOf(std::span<const double> times)
{
    for (int decimals = 1; decimals < 6; ++decimals) {
        const double step = std::pow(10, -decimals);
        if (std::ranges::all_of(times, [&](double time) { return std::abs(std::remainder(time, step)) < 1e-9; }))
            return step;
    }
    return 2e-6;
}

double usualStepOf(std::span<const double> values)
{
    std::vector<double> steps;
    for (size_t row = 1; row < values.size(); ++row)
        steps.push_back(values[row] - values[row - 1]);
    const auto middle = steps.begin() + (std::ssize(steps) - 1) / 2;
    std::ranges::nth_element(steps, middle);
    return *middle;
}

bool rises(std::span<const double> values)
{
    return std::ranges::adjacent_find(values, std::not_fn(std::less())) == values.end();
}

std::vector<double> withLoneBlanksFilled(std::span<const double> given)
{
    std::vector<double> times(given.begin(), given.end());
    for (size_t row = 0; row < times.size() && times.size() > 3; ++row) {
        if (isMissing(given[row]))
            times[row] = row == 0                  ? 2 * given[1] - given[2]
                         : row + 1 == times.size() ? 2 * given[row - 1] - given[row - 2]
                                                   : (given[row - 1] + given[row + 1]) / 2;
    }
    return times;
}

/// Each row keeps its time. Where rows were dropped, missing ones are spread over the gap.
RowPlacement unevenPlacement(std::span<const double> times, const std::vector<Frame>& numbered, double rate)
{
    RowPlacement placed{.frames = {0}, .rate = rate, .stamps = {0s}};
    for (size_t row = 1; row < times.size(); ++row) {
        const double step = times[row] - times[row - 1];
        const Frame byTime = step * rate > 2.5 ? std::llround(step * rate) : 1;
        const Frame frames = numbered.empty() ? byTime : numbered[row] - numbered[row - 1];
        for (Frame left = frames - 1; left >= 0; --left)
            placed.stamps.append(Seconds(times[row] - times[0] - step * double(left) / double(frames)));
        placed.frames.push_back(placed.stamps.size() - 1);
    }
    if (placed.stamps.size() == std::ssize(times))
        placed.frames.clear();
    return placed;
}

class TimeFit
{
public:
    explicit TimeFit(std::span<const double> times) : m_times(times), m_resolution(resolutionOf(times)) {}

    bool fits(const std::vector<Frame>& frames, double rate) const
    {
        // Times that are all round say less about their digits than that they are a whole step apart.
        const double rounding = rises(m_times) ? std::min(m_resolution, 0.75 / rate) : m_resolution;
        for (size_t row = 0; row < m_times.size(); ++row) {
            const double elapsed = m_times[row] - m_times[0];
            // Some programs print six digits in all, and some add up a rounded step.
            const double slack = rounding + 1e-9 + 5e-5 * elapsed + 1e-5 * std::min(std::abs(m_times[row]), 1e4);
            if (std::abs(double(frames.empty() ? Frame(row) : frames[row]) / rate - elapsed) > slack)
                return false;
        }
        return true;
    }

    /// The one with the fewest digits that fits, if any does.
    std::optional<double> rateFor(const std::vector<Frame>& frames) const
    {
        // A time that repeats where its digits could have told two rows apart is no rounding.
        if (!rises(m_times) && usualStepOf(m_times) > 1.5 * m_resolution)
            return std::nullopt;
        const double length = m_times.back() - m_times[0];
        const double exact = double(frames.empty() ? std::ssize(m_times) - 1 : frames.back()) / length;
        for (int digits = 2; digits < 9; ++digits) {
            const double rate = QString::number(exact, 'g', digits).toDouble();
            if (std::abs(rate / exact - 1) * length <= std::min(m_resolution, 1e-3) && fits(frames, rate))
                return rate;
        }
        return std::nullopt;
    }

    /// For rows that were dropped and numbered anew.
    std::vector<Frame> framesAt(double rate, Frame mostFrames) const
    {
        std::vector<double> numbers;
        for (const double time : m_times)
            numbers.push_back(std::round((time - m_times[0]) * rate));
        return framesByNumbers(numbers, mostFrames);
    }

private:
    std::span<const double> m_times;
    double m_resolution;
};

} // namespace

std::vector<Frame> framesByNumbers(std::span<const double> numbers, Frame mostFrames,
                                   std::optional<double> statedFrames)
{
    // Some programs number the last row -1.
    const bool lastIsLabel = numbers.size() > 2 && numbers.back() < numbers[0];
    const std::span<const double> counted = numbers.first(numbers.size() - (lastIsLabel ? 1 : 0));
    if (counted.size() < 2 ||
        std::ranges::any_of(counted, [](double number) { return number != std::round(number); }) ||
        !std::ranges::is_sorted(counted))
        return {};
    const double span = counted.back() - counted[0] + 1;
    if (!(span > double(counted.size()) && span < double(mostFrames)) ||
        (usualStepOf(counted) != 1 && span != statedFrames))
        return {};
    // A row whose number repeats is a frame all the same.
    std::vector<Frame> frames{0};
    for (size_t row = 1; row < numbers.size(); ++row)
        frames.push_back(std::max(frames.back() + 1, row < counted.size() ? Frame(numbers[row] - numbers[0]) : 0));
    return frames;
}

std::optional<RowPlacement> placeByTimes(std::span<const double> given, std::span<const double> numbers,
                                         std::optional<double> statedRate, Frame mostFrames)
{
    const std::vector<double> times = withLoneBlanksFilled(given);
    if (times.size() < 2 || std::ranges::any_of(times, [](double time) { return !(std::abs(time) < 1e10); }) ||
        !std::ranges::is_sorted(times) || times.back() - times[0] < 1e-6 * double(times.size()))
        return std::nullopt;
    const TimeFit fit(times);
    const std::vector<Frame> numbered = framesByNumbers(numbers, mostFrames);
    const std::vector<Frame> inTurn;
    if (statedRate) {
        for (const std::vector<Frame>& frames : {inTurn, numbered, fit.framesAt(*statedRate, mostFrames)}) {
            if (fit.fits(frames, *statedRate))
                return RowPlacement{frames, *statedRate};
        }
    }
    // A column of milliseconds or of frames, where seconds belong.
    const double step = usualStepOf(times);
    if (statedRate && step >= 1 && *statedRate > 2)
        return std::nullopt;
    for (const std::vector<Frame>& frames : {numbered, inTurn}) {
        if (const std::optional<double> rate = fit.rateFor(frames))
            return RowPlacement{frames, *rate};
    }
    if (step < 1e-6 || (times.back() - times[0]) / step > double(mostFrames))
        return std::nullopt;
    const bool isAsStated = statedRate && std::abs(step * *statedRate - 1) < 0.1;
    return unevenPlacement(times, numbered, isAsStated ? *statedRate : QString::number(1 / step, 'g', 4).toDouble());
}

} // namespace takeline
