// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/source.h"
#include "core/motion/convention.h"

/// The TCP stream of Zign Track Pro, protocol 1.0. Its specification leaves units, axes and byte order open.
namespace takeline::zign {

Protocol protocol();

struct Settings {
    /// Without it, the numbers tell.
    std::optional<QSysInfo::Endian> byteOrder;
    LengthUnit unit = LengthUnit::Millimetre;
    AxisMap axes;
    double degreesPerUnit = 1;
    /// In the sender's axes.
    EulerOrder order = orderZXY;
    bool rotationsAreGlobal = false;
    /// Where the face stands on the stage, and how much larger than it is sent.
    Vec3 origin = Vec3(0);
    double scale = 1;

    static Settings of(const Source& source);
};

} // namespace takeline::zign
