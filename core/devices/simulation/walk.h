// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/clip.h"

namespace takeline {

/// One lap of a person who walks in a circle around the origin, ten seconds long and seamless when looped.
/// The 23 joints have the names of the Xsens body segments, and no rotation in the T-pose.
Subject walkInACircle(double rate);

} // namespace takeline
