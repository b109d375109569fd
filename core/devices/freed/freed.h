// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/source.h"

/// Camera tracking by the D1 packet of Vinten's free-d protocol.
namespace takeline::freed {

Protocol overUdp();
Protocol overSerial();

} // namespace takeline::freed
