// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <chrono>

namespace takeline {

using Seconds = std::chrono::duration<double>;
using Nanoseconds = std::chrono::nanoseconds;
using namespace std::chrono_literals;

/// The clock that stamps arrivals. Its origin is arbitrary, but the same in every process. It is never set, and it runs
/// on while the machine sleeps, as the performers do.
Nanoseconds monotonicNow();

} // namespace takeline
