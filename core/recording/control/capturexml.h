// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/control/cue.h"

/// The XML datagrams of Vicon, Motive and Qualisys, and MVN's own remote control.
namespace takeline::capturexml {

std::unique_ptr<CueReader> makeReader();
std::unique_ptr<CueWriter> makeWriter();
std::unique_ptr<CueWriter> makeMvnWriter();

} // namespace takeline::capturexml
