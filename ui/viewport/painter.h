// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/geometry.h"

#include <QColor>

#include <vector>

namespace takeline {

struct Vertex {
    /// As the normal's z, marks lettering: the position is then on the view, and the normal's x and y on its sheet.
    static constexpr float flatOnView = 2;
    glm::vec3 position;
    /// Zero for what is not lit.
    glm::vec3 normal;
    glm::vec3 colour;
};

inline glm::vec3 toVector(const QColor& colour)
{
    return {colour.redF(), colour.greenF(), colour.blueF()};
}

/// Adds the triangles of solid shapes to a buffer. A shape with a missing place or rotation is left out.
class Painter
{
public:
    explicit Painter(std::vector<Vertex>& triangles) : m_triangles(triangles) {}

    /// An eight-sided bone that twists with the joint it starts from.
    void bone(const Transform& from, const Vec3& to, const QColor& colour);
    void dot(const Vec3& centre, double radius, const QColor& colour);
    void tripod(const Transform& at, double length);
    /// For a joint with no bones: a box, with a tripod to show its rotation.
    void prop(const Transform& at, const QColor& colour);
    void rod(const Vec3& from, const Vec3& to, double radius, const QColor& colour);
    /// A body behind the lens, and a frustum along -Z with a peak that marks up. No lens data is known, so its angle
    /// is nominal.
    void camera(const Transform& at, const QColor& colour);
    void crosshair(const Vec3& centre, const QColor& colour);
    void dashes(const Vec3& from, const Vec3& to, const QColor& colour);

private:
    void box(const Transform& at, const Vec3& halfSize, const QColor& colour);
    void spindle(const Vec3& start, const Vec3& end, const Vec3& waist, const Vec3& one, const Vec3& other,
                 const QColor& colour);
    void triangle(const Vec3& first, const Vec3& second, const Vec3& third, const glm::vec3& shade);

    std::vector<Vertex>& m_triangles;
};

} // namespace takeline
