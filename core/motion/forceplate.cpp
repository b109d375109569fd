// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/forceplate.h"

namespace takeline {

namespace {

/// What to take off a coordinate of the centre of pressure, by six coefficients.
double kistlerError(const double* terms, double own, double other)
{
    const auto factor = [&](int first) {
        return terms[first] * std::pow(other, 4) + terms[first + 1] * other * other + terms[first + 2];
    };
    return factor(0) * std::pow(own, 3) + factor(3) * own;
}

} // namespace

qsizetype ForcePlate::inputs() const
{
    constexpr std::array counts{0, 6, 6, 8, 6, 8, 12, 8};
    return type >= 0 && type < std::ssize(counts) ? counts[type] : 0;
}

QList<double> ForcePlate::correctionScaledBy(double factor) const
{
    // The degree of each term, less the one of the result.
    constexpr std::array powers{6, 4, 2, 4, 2, 0};
    QList<double> scaled = correction;
    for (qsizetype index = 0; index < scaled.size(); ++index)
        scaled[index] /= std::pow(factor, powers[index % powers.size()]);
    return scaled;
}

glm::dmat3 ForcePlate::axes() const
{
    const Vec3 x = glm::normalize(corners[0] - corners[1]);
    const Vec3 z = glm::normalize(glm::cross(x, corners[0] - corners[3]));
    return {x, glm::cross(z, x), z};
}

ForcePlate::Reaction ForcePlate::reactionFrom(std::span<const double> values) const
{
    if (inputs() == 0 || std::ssize(values) < inputs() ||
        (needsCalibration() && calibration.size() != inputs() * outputs()))
        return {};
    std::array<double, 12> out{};
    for (qsizetype column = 0; column < inputs(); ++column) {
        const double value = values[column] - baseline.value(column);
        for (qsizetype row = 0; row < outputs(); ++row)
            out[row] += value * (needsCalibration() ? calibration[outputs() * column + row] : row == column ? 1 : 0);
    }
    // From x, y and z of each sensor to the sums that a plate with eight channels gives.
    if (type == TwelveForces)
        out = {out[0] + out[3], out[6] + out[9], out[1] + out[10], out[4] + out[7], out[2], out[5], out[8], out[11]};
    Vec3 force(out[0], out[1], out[2]);
    Vec3 moment = Vec3(out[3], out[4], out[5]) * momentScale;
    // Many files have the origin the wrong way round.
    Vec3 toSurface = origin.z > 0 ? -origin : origin;
    if (!givesMoments()) {
        force = {out[0] + out[1], out[2] + out[3], out[4] + out[5] + out[6] + out[7]};
        moment = {origin.y * (out[4] + out[5] - out[6] - out[7]), origin.x * (out[5] + out[6] - out[4] - out[7]), 0};
        toSurface = {0, 0, toSurface.z};
    }
    moment += glm::cross(force, toSurface);
    Vec3 onPlate = type == CentreOfPressure ? Vec3(out[3], out[4], 0) * momentScale
                                            : Vec3(-moment.y / force.z, moment.x / force.z, 0);
    if (!correction.isEmpty())
        onPlate -= Vec3(kistlerError(correction.constData(), onPlate.x, onPlate.y),
                        kistlerError(correction.constData() + 6, onPlate.y, onPlate.x), 0);
    constexpr double lightestLoad = 20;
    return {axes() * force, std::abs(force.z) >= lightestLoad ? centre() + axes() * onPlate : missingPosition};
}

} // namespace takeline
