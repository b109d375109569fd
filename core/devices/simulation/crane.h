// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/simulation/script.h"

namespace takeline {

/// Cameras that circle the origin and rise and fall, each with the target that it looks at: CAMERA001, CAMTARGET001
/// and so on. Twenty seconds long and seamless when looped.
Script cranes(int count, double rate);

} // namespace takeline
