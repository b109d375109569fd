// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/clip.h"

namespace takeline::zign {

/// A face that talks, blinks and looks about, with its neck at the origin. Ten seconds long and seamless when looped.
Subject talkingFace(double rate);

} // namespace takeline::zign
