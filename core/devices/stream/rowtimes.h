// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/timing.h"

#include <vector>

/// The arithmetic on times that spacing by a clock and by arrivals share.
namespace takeline {

struct RowTime {
    Frame row = 0;
    Seconds time{0};
};

/// For each row that holds a sample, in order. Never empty.
using RowTimes = std::vector<RowTime>;

// These bound the memory that wild times can ask for. Missing rows cost next to nothing where they are even, so a day
// at 240 Hz may be missing. With stamps, a longer gap keeps its time and has fewer rows.
constexpr Frame mostEvenGapRows = 25'000'000;
constexpr Frame mostGapRows = 2'000'000;

struct RowLine {
    RowTime anchor;
    Seconds period{0};

    Seconds at(Frame row) const { return anchor.time + period * double(row - anchor.row); }
};

inline RowLine lineThrough(const RowTime& from, const RowTime& to)
{
    return {from, to.row > from.row ? (to.time - from.time) / double(to.row - from.row) : 0s};
}

/// From each time to the next, for one row.
std::vector<Seconds> stepsOf(const RowTimes& times);
/// The median over up to `span` samples at a time, as a link may deliver them in bursts. There must be two.
Seconds typicalStepOf(const RowTimes& times, size_t span);

struct StepSum {
    double count = 0;
    Seconds length{0};

    Seconds mean() const { return length / count; }
};

/// The steps near `usual`, which is one of them, and alone too coarse to count the frames of a long gap.
StepSum singleStepsOf(const std::vector<Seconds>& steps, Seconds usual, Seconds resolution = 0s);

inline Frame wholeRows(double rows, Frame most = mostGapRows)
{
    return std::llround(std::clamp(rows, double(-most), double(most)));
}

/// Uneven samples are exported on an even grid, and other programs prefer a whole rate.
inline double tidiedRate(double rate)
{
    return rate >= 10 ? std::round(rate) : rate;
}

/// Leaves `gapBefore(index)` more missing rows before each. Returns how many that makes.
template <typename Gap>
Frame openGaps(RowTimes& times, Gap gapBefore, Frame most = mostGapRows)
{
    std::vector<Frame> shifts{0};
    for (size_t index = 1; index < times.size(); ++index) {
        const Frame room = std::max<Frame>(most - shifts.back(), 1);
        shifts.push_back(shifts.back() + std::clamp<Frame>(gapBefore(index), 0, room));
    }
    for (size_t index = 1; index < times.size(); ++index)
        times[index].row += shifts[index];
    return shifts.back();
}

} // namespace takeline
