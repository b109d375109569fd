// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/source.h"

/// The Virtual Motion Capture protocol: a Unity humanoid, its blend shapes, cameras and trackers, as OSC over UDP.
namespace takeline::vmc {

Protocol protocol();

} // namespace takeline::vmc
