// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/geometry.h"

#include <QPointF>
#include <QSizeF>

#include <optional>

namespace takeline {

/// A point of view. It looks along its -Z.
struct Lens {
    /// From the bottom of the view to its top, in degrees.
    static constexpr double fieldOfView = 35;
    static inline const double halfHeightAtOneMetre = std::tan(glm::radians(fieldOfView / 2));

    Transform pose;
    /// To what it is meant to show.
    double distance = 5;
    /// Without perspective, everything has the size that it would have at `distance`.
    bool isFlat = false;

    /// In pixels of a view of that size. None for what is missing or behind the lens.
    std::optional<QPointF> project(const Vec3& point, QSizeF view) const
    {
        const Vec3 seen = glm::conjugate(pose.rotation) * (point - pose.position);
        const double depth = isFlat ? distance : -seen.z;
        if (!(depth > 1e-3) || !(glm::length(seen) < 1e6))
            return std::nullopt;
        const double pixels = view.height() / 2 / (depth * halfHeightAtOneMetre);
        return QPointF(view.width() / 2 + seen.x * pixels, view.height() / 2 - seen.y * pixels);
    }
};

} // namespace takeline
