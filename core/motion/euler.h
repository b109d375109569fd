// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/geometry.h"

#include <QString>

#include <array>
#include <optional>

namespace takeline {

/// The factors of a rotation from left to right: {Z, X, Y} is Rz·Rx·Ry.
using EulerOrder = std::array<Axis, 3>;

constexpr EulerOrder orderZXY{Axis::Z, Axis::X, Axis::Y};
constexpr EulerOrder orderZYX{Axis::Z, Axis::Y, Axis::X};
constexpr std::array<EulerOrder, 6> allEulerOrders{orderZXY,
                                                   orderZYX,
                                                   EulerOrder{Axis::X, Axis::Z, Axis::Y},
                                                   EulerOrder{Axis::X, Axis::Y, Axis::Z},
                                                   EulerOrder{Axis::Y, Axis::X, Axis::Z},
                                                   EulerOrder{Axis::Y, Axis::Z, Axis::X}};

QString nameOf(Axis axis);
QString nameOf(const EulerOrder& order);
std::optional<Axis> axisNamed(const QString& name);
std::optional<EulerOrder> eulerOrderNamed(const QString& name);

/// Angles are always stored as (about X, about Y, about Z) in degrees, whatever the order.
Quat fromEuler(const Vec3& degrees, const EulerOrder& order);

/// Of all the angles that give `rotation`, those nearest to `near`. Passing the previous frame's angles keeps a
/// curve continuous through ±180 degrees and through gimbal lock.
Vec3 toEuler(const Quat& rotation, const EulerOrder& order, const Vec3& near = Vec3(0));

/// The sine of the middle angle without its sign: 1 is gimbal lock.
double nearnessToLock(const glm::dmat3& rotation, const EulerOrder& order);

} // namespace takeline
