// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/simulation/script.h"
#include "core/devices/source.h"

namespace takeline::freed {

Result<std::unique_ptr<Simulator>> makeSimulator(const Source& source, const Script& script);
/// The cameras of cranes(), with lenses that zoom and focus.
Result<Script> zoomingCranes(int count, double rate);

} // namespace takeline::freed
