// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/stream/rowtimes.h"

#include "core/base/statistics.h"

namespace takeline {

std::vector<Seconds> stepsOf(const RowTimes& times)
{
    std::vector<Seconds> steps;
    for (size_t index = 1; index < times.size(); ++index)
        steps.push_back(lineThrough(times[index - 1], times[index]).period);
    return steps;
}

Seconds typicalStepOf(const RowTimes& times, size_t span)
{
    const size_t stride = std::clamp<size_t>(times.size() / 8, 1, span);
    std::vector<Seconds> steps;
    for (size_t index = stride; index < times.size(); ++index)
        steps.push_back(lineThrough(times[index - stride], times[index]).period);
    return medianOf(steps);
}

StepSum singleStepsOf(const std::vector<Seconds>& steps, Seconds usual, Seconds resolution)
{
    StepSum sum;
    for (const Seconds step : steps) {
        if (std::chrono::abs(step - usual) < std::max(usual / 2, 1.25 * resolution))
            sum = {sum.count + 1, sum.length + step};
    }
    return sum.count == 0 ? StepSum{1, usual} : sum;
}

} // namespace takeline
