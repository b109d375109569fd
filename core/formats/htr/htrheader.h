// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/textscanner.h"
#include "core/motion/convention.h"
#include "core/motion/euler.h"

namespace takeline::htr {

/// What the [Header] section states. Whatever it leaves out is absent here.
struct Header {
    std::optional<double> frames;
    double rate = missing;
    std::optional<EulerOrder> order;
    std::optional<LengthUnit> unit;
    std::optional<Axis> up;
    std::optional<Axis> boneAxis;
    double scale = 1;
    double degreesPerUnit = 1;
    /// It is a GTR.
    bool isGlobal = false;

    Result<> readLine(TextScanner& text);
};

} // namespace takeline::htr
