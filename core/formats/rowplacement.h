// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/timing.h"

#include <span>
#include <vector>

namespace takeline {

/// Where the rows of a text file lie in time.
struct RowPlacement {
    /// The frame of each row, from 0. Empty where they follow one another.
    std::vector<Frame> frames;
    double rate = fallbackRate;
    /// For rows that fit no rate: the time of each frame.
    QList<Seconds> stamps;
};

/// The frames that rising frame numbers give their rows. Empty if there is no gap between them, or if they are mere
/// labels: out of order, mostly more than one apart against what the header states, or spanning over `mostFrames`.
std::vector<Frame> framesByNumbers(std::span<const double> numbers, Frame mostFrames,
                                   std::optional<double> statedFrames = std::nullopt);

/// By their times, however those were rounded. The stated rate is kept where it fits them. None if they are not sound.
std::optional<RowPlacement> placeByTimes(std::span<const double> given, std::span<const double> numbers,
                                         std::optional<double> statedRate, Frame mostFrames);

} // namespace takeline
