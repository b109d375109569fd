// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/simulation/script.h"
#include "core/devices/source.h"

namespace takeline::democap {

/// Makes the payloads for a Server: the layout of the performer with the most joints, and then its frames. Its
/// channels become vertex position sets.
Result<std::unique_ptr<Simulator>> makeSimulator(const Source& source, const Script& script);

} // namespace takeline::democap
