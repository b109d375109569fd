// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/euler.h"

namespace takeline {
namespace {

// Below this cosine of the middle angle, the split between the outer two is rounding noise. Choosing any split
// there costs at most 0.001 degree.
constexpr double lockedCosine = 1e-5;

double unwrapped(double degrees, double near)
{
    return degrees + 360 * std::round((near - degrees) / 360);
}

} // namespace

QString nameOf(Axis axis)
{
    return QChar(u'X' + indexOf(axis));
}

QString nameOf(const EulerOrder& order)
{
    return nameOf(order[0]) + nameOf(order[1]) + nameOf(order[2]);
}

std::optional<Axis> axisNamed(const QString& name)
{
    for (const Axis axis : {Axis::X, Axis::Y, Axis::Z}) {
        if (name.compare(nameOf(axis), Qt::CaseInsensitive) == 0)
            return axis;
    }
    return std::nullopt;
}

std::optional<EulerOrder> eulerOrderNamed(const QString& name)
{
    for (const EulerOrder& order : allEulerOrders) {
        if (name.compare(nameOf(order), Qt::CaseInsensitive) == 0)
            return order;
    }
    return std::nullopt;
}

Quat fromEuler(const Vec3& degrees, const EulerOrder& order)
{
    Quat rotation = noRotation;
    for (const Axis axis : order)
        rotation *= rotationAbout(axis, degrees[indexOf(axis)]);
    return rotation;
}

Vec3 toEuler(const Quat& rotation, const EulerOrder& order, const Vec3& near)
{
    if (isMissing(rotation))
        return missingPosition;
    const int i = indexOf(order[0]);
    const int j = indexOf(order[1]);
    const int k = indexOf(order[2]);
    const double sign = (i + 1) % 3 == j ? 1 : -1;

    // Matrices are indexed [column][row]. The last angle is settled first and taken out of the rotation; the other
    // two then follow from entries that stay large at gimbal lock.
    const glm::dmat3 whole = glm::mat3_cast(rotation);
    Vec3 first;
    const double reach = std::sqrt(whole[i][i] * whole[i][i] + whole[j][i] * whole[j][i]);
    const bool locked = reach < lockedCosine;
    const double cosine = locked ? std::cos(glm::radians(near[k])) : whole[i][i] / reach;
    const double sine = locked ? std::sin(glm::radians(near[k])) : -sign * whole[j][i] / reach;
    const Vec3 restI = cosine * whole[i] - sign * sine * whole[j];
    const Vec3 restJ = sign * sine * whole[i] + cosine * whole[j];
    first[k] = locked ? near[k] : glm::degrees(std::atan2(sine, cosine));
    first[i] = glm::degrees(std::atan2(sign * restJ[k], restJ[j]));
    first[j] = glm::degrees(std::atan2(sign * whole[k][i], restI[i]));

    // Within a quarter turn in all, the other solution cannot be nearer.
    if (glm::distance(first, near) < 90)
        return first;
    Vec3 second = first + 180.0;
    second[j] = 180 - first[j];
    for (int axis = 0; axis < 3; ++axis) {
        first[axis] = unwrapped(first[axis], near[axis]);
        second[axis] = unwrapped(second[axis], near[axis]);
    }
    return glm::distance(first, near) <= glm::distance(second, near) ? first : second;
}

double nearnessToLock(const glm::dmat3& rotation, const EulerOrder& order)
{
    return std::abs(rotation[indexOf(order[2])][indexOf(order[0])]);
}

} // namespace takeline
