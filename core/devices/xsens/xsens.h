// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/source.h"
#include "core/motion/convention.h"

/// The network stream of Xsens MVN, from revision E on.
namespace takeline::xsens {

Protocol overUdp();
Protocol overTcp();

struct Settings {
    /// Of poses. Without it, a body's thigh tells metres from centimetres.
    std::optional<LengthUnit> unit;
    /// Of quaternion poses.
    Axis up = Axis::Z;
    LengthUnit markerUnit = LengthUnit::Centimetre;

    static Settings of(const Source& source);
};

} // namespace takeline::xsens
