// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/viewport/orbit.h"

#include <algorithm>

namespace takeline {
namespace {

constexpr double nearest = 0.05;
constexpr double furthest = 5000;

} // namespace

void Orbit::setView(View view)
{
    // In the order of View.
    constexpr std::array<std::pair<double, double>, 4> angles{{{30, 14}, {0, 0}, {90, 0}, {0, 90}}};
    m_view = view;
    std::tie(m_yaw, m_pitch) = angles[static_cast<size_t>(view)];
}

void Orbit::orbit(QPointF drag)
{
    m_view = View::Free;
    m_yaw -= 180 * drag.x();
    m_pitch = std::clamp(m_pitch + 180 * drag.y(), -89.0, 89.0);
}

void Orbit::pan(QPointF drag)
{
    m_target += turn() * Vec3(-drag.x(), drag.y(), 0) * (2 * Lens::halfHeightAtOneMetre * m_distance);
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
    m_distance = 0.3;
    constexpr double margin = 1.18;
    for (const Vec3& point : points) {
        const Vec3 seen = glm::conjugate(turn()) * (point - m_target);
        if (isPlace(point))
            m_distance = std::max(m_distance, (m_view == View::Free ? seen.z : 0) +
                                                  margin * std::max(std::abs(seen.x) / aspect, std::abs(seen.y)) /
                                                      Lens::halfHeightAtOneMetre);
    }
}

} // namespace takeline
