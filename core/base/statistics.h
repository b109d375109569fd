// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <algorithm>
#include <vector>

namespace takeline {

/// The value with that share of the others below it. There must be at least one.
template <typename T>
T quantileOf(std::vector<T> values, double share)
{
    const auto place = values.begin() + static_cast<std::ptrdiff_t>(share * double(values.size() - 1));
    std::nth_element(values.begin(), place, values.end());
    return *place;
}

/// The lower of two middle values.
template <typename T>
T medianOf(std::vector<T> values)
{
    return quantileOf(std::move(values), 0.5);
}

} // namespace takeline
