// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/simulation/script.h"
#include "core/devices/source.h"

namespace takeline::kuper {

/// Sends each performer's first joint as an object, with names, slate and recording flag once a second. As text, it
/// sends the first performer's six coordinates as eight axes, in thousandths.
Result<std::unique_ptr<Simulator>> makeSimulator(const Source& source, const Script& script);

} // namespace takeline::kuper
