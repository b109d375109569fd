// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/convention.h"

#include <QList>

#include <array>
#include <optional>
#include <span>

namespace takeline {

/// A force plate, in its clip's own unit and axes.
struct ForcePlate {
    /// As C3D numbers them. Others have only an outline.
    enum Type {
        CentreOfPressure = 1,
        ForcesAndMoments,
        FourSensors,
        Calibrated,
        EightToSix,
        TwelveForces,
        FourSensorsCalibrated
    };

    /// What the plate measures, in the axes of the stage.
    struct Reaction {
        /// Newtons.
        Vec3 force = missingPosition;
        /// Missing while the plate carries next to nothing.
        Vec3 centreOfPressure = missingPosition;
    };

    int type = 0;
    /// In the plate's own quadrants (+x, +y), (-x, +y), (-x, -y) and (+x, -y).
    std::array<Vec3, 4> corners{};
    /// From the sensor to the middle of the surface, in the plate's axes. For four sensors, their two distances from
    /// the middle and their depth.
    Vec3 origin = Vec3(0);
    /// The `placeInFile` of each of its channels.
    QList<qsizetype> channels;
    /// What each of those reads with no load. Empty for nothing.
    QList<double> baseline;
    /// Column by column: one for each input, with a row for each output.
    QList<double> calibration;
    /// Kistler's twelve coefficients that correct the centre of pressure of four sensors, or empty.
    QList<double> correction;
    /// The length in its moments, as their channels are labelled.
    std::optional<LengthUnit> momentLabel;
    /// From the length in its moments to the clip's unit.
    double momentScale = 1;
    qsizetype placeInFile = 0;

    /// The channels that its type has; 0 for an unknown one.
    qsizetype inputs() const;
    /// The values that its calibration makes of them.
    qsizetype outputs() const { return type == EightToSix ? 6 : inputs(); }
    bool needsCalibration() const { return type >= Calibrated && inputs() > 0; }
    bool givesMoments() const { return outputs() == 6; }
    /// For lengths that are `factor` times as large in number.
    QList<double> correctionScaledBy(double factor) const;

    Vec3 centre() const { return (corners[0] + corners[1] + corners[2] + corners[3]) / 4.0; }
    /// The plate's x, y and z on the stage. Its z points into the floor.
    glm::dmat3 axes() const;
    /// From the values of its channels.
    Reaction reactionFrom(std::span<const double> values) const;
};

} // namespace takeline
