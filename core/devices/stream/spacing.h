// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/stream/rowtimes.h"

#include <optional>

/// How the samples of a stream are spaced in time: evenly or not, at what rate, and with which gaps.
namespace takeline {

struct Spacing {
    double rate = fallbackRate;
    bool isEven = true;
    /// Rows left missing because the sender's clock stepped over them.
    Frame skipped = 0;
    /// Silences that were left as missing rows.
    int pauses = 0;
    bool rateIsGuessed = false;
    /// The step of a clock that was too coarse to show whether single samples were lost.
    Seconds blindWithin{0};
};

/// So many steps in so much time, by a clock that may be out by `slack` and a share `drift` of the time.
struct Cadence {
    double steps = 0;
    Seconds length{0};
    Seconds slack{0};
    double drift = 2e-4;
    /// Of the clock. Unlike the slack, it is never narrowed to choose between two rates.
    Seconds resolution{0};

    bool fits(double rate) const;
    /// A common or whole rate where one fits. None if the measured one cannot be believed.
    std::optional<double> rate() const;
};

/// For arrival times. Takes out the jitter and bursts of the link, and moves the rows apart at pauses. Fails, and
/// changes nothing, if all came at once.
std::optional<Spacing> spaceByArrival(RowTimes& times);

/// For arrival times at a video rate. Moves the rows apart where samples never came, if that and nothing less makes
/// them even.
void leaveRowsForLost(RowTimes& times);

/// The missing rows that a silence leaves between two rows that have stamps.
Frame rowsInSilence(Seconds length, double rate);

/// The timing of rows 0 up to the last of `times`.
Timing timingOf(const RowTimes& times, const Spacing& spacing);

} // namespace takeline
