// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/protocol.h"

namespace takeline::democap {

/// A conversation cannot be sent again as it was. This picks out its layouts and frames, for the Server to send in a
/// new one.
Repeater makeRepeater();

} // namespace takeline::democap
