// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/protocol.h"

/// The network stream of DEMoCap. It states its units and axes, so there is nothing to set.
namespace takeline::democap {

Protocol protocol();

} // namespace takeline::democap
