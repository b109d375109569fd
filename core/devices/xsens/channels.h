// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/xsens/character.h"

namespace takeline::xsens {

/// Reads types 20 to 25 as scalar channels. Global vectors and rotations come out in the inner axes.
Result<> readChannels(const Packet& packet, Character& character, std::vector<Cell>& cells);

} // namespace takeline::xsens
