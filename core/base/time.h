// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <chrono>

namespace takeline {

using Seconds = std::chrono::duration<double>;
using Nanoseconds = std::chrono::nanoseconds;
using namespace std::chrono_literals;

/// The clock that stamps arrivals. Its origin is arbitrary and it never steps.
inline Nanoseconds monotonicNow()
{
    return std::chrono::steady_clock::now().time_since_epoch();
}

} // namespace takeline
