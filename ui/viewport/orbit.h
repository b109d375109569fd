// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/viewport/lens.h"

#include <span>

namespace takeline {

/// A camera that circles a point. Drags are in heights of the view.
class Orbit
{
public:
    enum class View { Free, Front, Side, Top };

    Lens lens() const
    {
        return {{m_target + turn() * Vec3(0, 0, m_distance), turn()}, m_distance, m_view != View::Free};
    }
    Vec3 target() const { return m_target; }

    /// All but the free one are without perspective, until the next orbit.
    void setView(View view);
    void orbit(QPointF drag);
    /// What lies at the target's depth follows the pointer.
    void pan(QPointF drag);
    void shift(const Vec3& by) { m_target += by; }
    void zoom(double steps);
    /// Keeps the direction of view. Missing points are ignored.
    void frame(std::span<const Vec3> points, double aspect);

private:
    Quat turn() const { return rotationAbout(Axis::Y, m_yaw) * rotationAbout(Axis::X, -m_pitch); }

    View m_view = View::Free;
    Vec3 m_target{0, 0.9, 0};
    double m_distance = 6;
    double m_yaw = 30;
    double m_pitch = 14;
};

} // namespace takeline
