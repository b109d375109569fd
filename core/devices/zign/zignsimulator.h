// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/simulation/script.h"
#include "core/devices/source.h"

namespace takeline::zign {

/// Sends the first performer that has markers, or joints with the names of a face. Markers with other names get IDs
/// from their first letters or their number.
Result<std::unique_ptr<Simulator>> makeSimulator(const Source& source, const Script& script);

} // namespace takeline::zign
