// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/viewport/orbit.h"

#include <algorithm>

namespace takeline {
namespace {

constexpr double nearest = 0.05;
constexpr double furthest = 5000;
const double halfHeightAtOneMetre = std::tan(glm::radians(Orbit::fieldOfView / 2));

} // namespace

void Orbit::orbit(QPointF drag)
{
    m_yaw -= 180 * drag.x();
    m_pitch = std::clamp(m_pitch + 180 * drag.y(), -89.0, 89.0);
}

void Orbit::pan(QPointF drag)
{
    m_target += turn() * Vec3(-drag.x(), drag.y(), 0) * (2 * halfHeightAtOneMetre * m_distance);
}

void Orbit::zoom(double steps)
{
    m_distance = std::clamp(m_distance * std::pow(0.87, steps), nearest, furthest);
}

void Orbit::frame(std::span<const Vec3> points, double aspect)
{
    const auto isPlace = [](const Vec3& point) { return glm::length(point) < furthest; };
    Vec3 lowest(furthest);
    Vec3 highest(-furthest);
    for (const Vec3& point : points) {
        if (isPlace(point)) {
            lowest = glm::min(lowest, point);
            highest = glm::max(highest, point);
        }
    }
    if (lowest.x > highest.x)
        return;
    m_target = (lowest + highest) / 2.0;
    m_distance = 0.5;
    constexpr double margin = 1.25;
    for (const Vec3& point : points) {
        const Vec3 seen = glm::conjugate(turn()) * (point - m_target);
        if (isPlace(point))
            m_distance = std::max(m_distance, seen.z + margin * std::max(std::abs(seen.x) / aspect, std::abs(seen.y)) /
                                                           halfHeightAtOneMetre);
    }
}

} // namespace takeline
