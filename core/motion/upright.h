// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/clip.h"

namespace takeline {

/// Another up axis than the clip's, if its performer clearly stands along that one.
/// Someone who lies on the floor of the present convention is left lying.
std::optional<Up> betterUpFor(const Clip& clip);

/// Whether a skeleton's rest pose stands along Z, and its motion mostly does too.
bool standsAlongZAsAtRest(const Subject& subject);

} // namespace takeline
