// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/source.h"
#include "core/motion/convention.h"

/// The serial streams of Kuper motion control: the binary format of 1998, and the text lines that rigs send.
namespace takeline::kuper {

Protocol protocol();

enum class StreamFormat { Either, Binary, Text };
/// The specification says only that the top bit is the sign.
enum class Sign { TwosComplement, Magnitude };

struct Settings {
    StreamFormat format = StreamFormat::Either;
    Sign sign = Sign::TwosComplement;
    LengthUnit unit = LengthUnit::Inch;
    AxisMap axes;
    double degreesPerUnit = 1;
    /// From the three angles as sent to pan, tilt and roll.
    AxisMap angles;
    double framesPerSecond = 24;
    /// Samples are placed by their frame number, and not by their arrival.
    bool goesByFrame = false;

    static Settings of(const Source& source);
};

/// A camera's rotation is Ry(-pan) Rx(tilt) Rz(-roll).
constexpr EulerOrder cameraOrder{Axis::Y, Axis::X, Axis::Z};

} // namespace takeline::kuper
