// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/xsens/segments.h"
#include "core/devices/xsens/xsens.h"

#include <vector>

namespace takeline::xsens {

/// A pose of any of the three types, global and in the inner space, in the order of a quaternion pose.
struct WirePose {
    Shape shape;
    std::vector<Transform> segments;
    /// Segments whose numbers were unusable. They are missing.
    int damaged = 0;
    /// Segments that were not sent. They are missing too.
    int absent = 0;
    /// What the numbers were taken for.
    LengthUnit unit = LengthUnit::Metre;

    /// The length of a body's right thigh; 0 for objects.
    double thigh() const
    {
        return shape.objects > 0 ? 0
                                 : glm::distance(segments[rightUpperLeg].position, segments[rightLowerLeg].position);
    }
};

LengthUnit usualUnit(Type poseType);

/// `expected` is the unit unless the settings or a body's thigh say otherwise.
Result<WirePose> readPose(const Packet& packet, const Settings& settings, LengthUnit expected);

/// Senders differ, and a thigh has about the same length wherever the performer stands.
LengthUnit unitByThigh(double length, LengthUnit usual);

/// Not a number, or further away than any stage.
bool isUnusable(const Vec3& position);

} // namespace takeline::xsens
