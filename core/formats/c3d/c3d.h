// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"

/// Coordinate 3D, the binary format of gait labs and optical systems.
namespace takeline::c3d {

bool recognises(QByteArrayView start);
Result<Clip> read(const ReadJob& job);
Result<Facts> write(const WriteJob& job, QIODevice& out);

/// The parameters of the POINT group that list points which are not positions, and give their unit.
struct KindParameters {
    PointKind kind;
    const char* labels;
    const char* unit;
};

constexpr std::array<KindParameters, 6> kindParameters{
    {{PointKind::Angle, "POINT:ANGLES", "POINT:ANGLE_UNITS"},
     {PointKind::Force, "POINT:FORCES", "POINT:FORCE_UNITS"},
     {PointKind::Moment, "POINT:MOMENTS", "POINT:MOMENT_UNITS"},
     {PointKind::Power, "POINT:POWERS", "POINT:POWER_UNITS"},
     {PointKind::Scalar, "POINT:SCALARS", "POINT:SCALAR_UNITS"},
     {PointKind::Reaction, "POINT:REACTIONS", "POINT:REACTION_UNITS"}}};

} // namespace takeline::c3d
