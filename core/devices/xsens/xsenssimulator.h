// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/simulation/script.h"
#include "core/devices/source.h"

namespace takeline::xsens {

/// Sends each performer's 23 body segments as quaternion poses, and its name and T-pose once a second.
/// Leaves out a skeleton that lacks one of the segment names.
Result<std::unique_ptr<Simulator>> makeSimulator(const Source& source, const Script& script);

} // namespace takeline::xsens
