// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/simulation/script.h"
#include "core/devices/source.h"

namespace takeline::vmc {

Result<std::unique_ptr<Simulator>> makeSimulator(const Source& source, const Script& script);
Result<Script> blinkingWalker(int actors, double rate);

} // namespace takeline::vmc
