// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/forceplate.h"

namespace takeline {

glm::dmat3 ForcePlate::axes() const
{
    const Vec3 x = glm::normalize(corners[0] - corners[1]);
    const Vec3 z = glm::normalize(glm::cross(x, corners[0] - corners[3]));
    return {x, glm::cross(z, x), z};
}

ForcePlate::Reaction ForcePlate::reactionFrom(std::span<const double> values) const
{
    const bool isKnown =
        type >= CentreOfPressure && type <= Calibrated && (type != Calibrated || calibration.size() == 36);
    if (!isKnown || values.size() < (type == FourSensors ? 8U : 6U))
        return {};
    std::array<double, 6> six{};
    for (size_t row = 0; row < six.size(); ++row) {
        for (size_t column = 0; column < six.size(); ++column)
            six[row] += values[column] * (type == Calibrated ? calibration[6 * column + row] : row == column ? 1 : 0);
    }
    Vec3 force(six[0], six[1], six[2]);
    Vec3 moment = Vec3(six[3], six[4], six[5]) * momentScale;
    // Many files have the origin the wrong way round.
    Vec3 toSurface = origin.z > 0 ? -origin : origin;
    if (type == FourSensors) {
        force = {values[0] + values[1], values[2] + values[3], values[4] + values[5] + values[6] + values[7]};
        moment = {origin.y * (values[4] + values[5] - values[6] - values[7]),
                  origin.x * (values[5] + values[6] - values[4] - values[7]), 0};
        toSurface = {0, 0, toSurface.z};
    }
    moment += glm::cross(force, toSurface);
    const Vec3 onPlate = type == CentreOfPressure ? Vec3(values[3], values[4], 0) * momentScale
                                                  : Vec3(-moment.y / force.z, moment.x / force.z, 0);
    constexpr double lightestLoad = 20;
    return {axes() * force, std::abs(force.z) >= lightestLoad ? centre() + axes() * onPlate : missingPosition};
}

} // namespace takeline
