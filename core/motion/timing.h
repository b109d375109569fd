// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/time.h"
#include "core/motion/table.h"

namespace takeline {

/// Stands in where nothing tells the rate, such as a take of one sample.
constexpr double fallbackRate = 60;

/// When each row of a table happened on its clip's timeline.
struct Timing {
    Seconds start{0};
    /// Rows a second on the clock of the source; where there are stamps, their usual rate.
    double rate = fallbackRate;
    /// Empty for evenly spaced rows. Otherwise each row's time after `start`, never falling.
    QList<Seconds> stamps;
    /// Seconds of the timeline to one of the source's: 1.0001 where its clock is 100 ppm slow. Stamps include it.
    double pace = 1;

    Seconds period() const { return Seconds(pace / rate); }
    Seconds timeOf(Frame frame) const;
    /// The fractional row at that time, which may lie outside the table.
    double frameAt(Seconds time) const;
};

} // namespace takeline
