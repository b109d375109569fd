// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/c3d/c3dparameters.h"
#include "core/motion/timecode.h"

/// What other programs need of a file that the format's own rules do not say.
namespace takeline::c3d {

/// The float nearest to `rate` whose product with `samples` is exact. py-c3d refuses any other quotient of the two
/// rates, and ezc3d rounds it down.
float rateWithExactMultiple(double rate, int samples);

/// Gives standard parameters the types and shapes that ezc3d and py-c3d insist on. The ANALOG group must be there.
void repairForOthers(Parameters& parameters);

/// The TIMECODE group, in the shape that readers of Vicon's files expect, for the first frame.
void describeTimecode(const Timecode& timecode, double frameRate, Parameters& parameters);

} // namespace takeline::c3d
