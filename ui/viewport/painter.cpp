// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/viewport/painter.h"

#include "ui/theme.h"

namespace takeline {

namespace {

constexpr double thinRod = 0.005;

} // namespace

void Painter::bone(const Transform& from, const Vec3& to, const QColor& colour)
{
    const Vec3 along = to - from.position;
    const double length = glm::length(along);
    if (!(length > 1e-4))
        return;
    const Quat rotation = isMissing(from.rotation) ? noRotation : from.rotation;
    const Vec3 own = glm::conjugate(rotation) * along / length;
    const Vec3 side = rotation * glm::normalize(glm::cross(own, std::abs(own.z) < 0.8 ? Vec3(0, 0, 1) : Vec3(1, 0, 0)));
    const double radius = std::min(0.22 * length, 0.02 + 0.07 * std::min(length, 0.5));
    spindle(from.position, to, from.position + along * 0.2, side * radius, glm::cross(along / length, side) * radius,
            colour);
}

void Painter::dot(const Vec3& centre, double radius, const QColor& colour)
{
    const Vec3 up(0, radius, 0);
    spindle(centre - up, centre + up, centre, {0, 0, radius}, {radius, 0, 0}, colour);
}

void Painter::tripod(const Transform& at, double length)
{
    for (int axis = 0; axis < 3; ++axis)
        rod(at.position, at.position + glm::mat3_cast(at.rotation)[axis] * length, length / 16, colours().axes[axis]);
}

void Painter::prop(const Transform& at, const QColor& colour)
{
    box(at, Vec3(0.03), colour);
    tripod(at, 0.12);
}

void Painter::rod(const Vec3& from, const Vec3& to, double radius, const QColor& colour)
{
    if (!(glm::distance(from, to) > 1e-4))
        return;
    const Vec3 along = glm::normalize(to - from);
    const Vec3 side = glm::normalize(glm::cross(along, std::abs(along.y) < 0.8 ? Vec3(0, 1, 0) : Vec3(1, 0, 0)));
    box({(from + to) / 2.0, glm::quat_cast(glm::dmat3(side, glm::cross(along, side), along))},
        {radius, radius, glm::distance(from, to) / 2}, colour);
}

void Painter::camera(const Transform& at, const QColor& colour)
{
    box(at * Transform{{0, 0, 0.15}}, {0.07, 0.09, 0.15}, colour);
    const auto place = [&](double x, double y) { return (at * Transform{{0.2 * x, 0.12 * y, -0.42}}).position; };
    const std::array corners{place(-1, 1), place(1, 1), place(1, -1), place(-1, -1)};
    for (size_t corner = 0; corner < corners.size(); ++corner) {
        rod(at.position, corners[corner], thinRod, colour);
        rod(corners[corner], corners[(corner + 1) % corners.size()], thinRod, colour);
    }
    rod(place(-0.5, 1), place(0, 1.7), thinRod, colour);
    rod(place(0.5, 1), place(0, 1.7), thinRod, colour);
}

void Painter::crosshair(const Vec3& centre, const QColor& colour)
{
    for (const Vec3& arm : {Vec3(0.1, 0, 0), Vec3(0, 0.1, 0), Vec3(0, 0, 0.1)})
        rod(centre - arm, centre + arm, 1.5 * thinRod, colour);
}

void Painter::dashes(const Vec3& from, const Vec3& to, const QColor& colour)
{
    constexpr double count = 16;
    for (int dash = 0; dash < count; ++dash)
        rod(glm::mix(from, to, (dash + 0.5) / count), glm::mix(from, to, (dash + 1) / count), 0.7 * thinRod, colour);
}

void Painter::box(const Transform& at, const Vec3& halfSize, const QColor& colour)
{
    if (!(glm::length(at.position) + glm::length(halfSize) < 1e6) || isMissing(at.rotation))
        return;
    const glm::dmat3 axes = glm::mat3_cast(at.rotation);
    const auto half = [&](int axis) { return axes[axis % 3] * halfSize[axis % 3]; };
    for (int face = 0; face < 6; ++face) {
        const double sign = face < 3 ? 1 : -1;
        const Vec3 middle = at.position + half(face) * sign;
        const Vec3 one = half(face + 1) * sign;
        const Vec3 other = half(face + 2);
        triangle(middle - one - other, middle + one - other, middle + one + other, toVector(colour));
        triangle(middle - one - other, middle + one + other, middle - one + other, toVector(colour));
    }
}

void Painter::spindle(const Vec3& start, const Vec3& end, const Vec3& waist, const Vec3& one, const Vec3& other,
                      const QColor& colour)
{
    if (!(glm::length(start) + glm::length(end) < 1e6))
        return;
    const std::array ring{waist + one, waist + other, waist - one, waist - other};
    const glm::vec3 shade = toVector(colour);
    for (size_t corner = 0; corner < ring.size(); ++corner) {
        const Vec3& next = ring[(corner + 1) % ring.size()];
        triangle(ring[corner], next, end, shade);
        triangle(next, ring[corner], start, shade);
    }
}

void Painter::triangle(const Vec3& first, const Vec3& second, const Vec3& third, const glm::vec3& shade)
{
    const glm::vec3 normal = glm::normalize(glm::cross(second - first, third - first));
    for (const Vec3& corner : {first, second, third})
        m_triangles.push_back({corner, normal, shade});
}

} // namespace takeline
