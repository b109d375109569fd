// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/control/cue.h"

/// The OSC slate and record messages of Live Link Face and Switchboard.
namespace takeline::switchboard {

std::unique_ptr<CueReader> makeReader();
std::unique_ptr<CueWriter> makeWriter();

} // namespace takeline::switchboard
