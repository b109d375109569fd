// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/clip.h"

namespace takeline {

/// Evenly spaced instants on a clip's timeline.
struct Grid {
    Seconds start{0};
    double rate = fallbackRate;
    Frame frames = 0;
    /// As in Timing.
    double pace = 1;
};

/// The subject with exactly the grid's frames. Where its own frames already lie on the grid they are shared,
/// untouched. Elsewhere rotations and positions are interpolated, except next to a gap, where an instant takes
/// the nearer row, missing or not. One outside the subject's time is missing.
/// Each further track gets a whole number of samples a frame, and no fewer than it had, through a filter that keeps
/// all that they could hold. Angles go the short way round.
Subject resampled(const Subject& subject, const Grid& grid);

} // namespace takeline
