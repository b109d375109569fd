// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/osc.h"
#include "core/motion/convention.h"

namespace takeline::vmc {

enum class Kind { Status, Time, Root, Bone, BlendValue, BlendApply, Camera, Headset, Controller, Tracker };

/// None for the protocol's other addresses, such as lights and keys.
std::optional<Kind> kindOf(const OscMessage& message);
OscMessage messageOf(Kind kind, QList<OscMessage::Argument> arguments = {});

/// The seven numbers after the name, in the inner space. What is not a number or a rotation is missing.
Result<Transform> poseIn(const OscMessage& message);
OscMessage messageOf(Kind kind, const QString& name, const Transform& pose);

/// A sender scales and moves its room to fit the avatar. This takes a place back to the room and the performer's size.
struct Calibration {
    Vec3 scale = Vec3(1);
    Vec3 offset = Vec3(0);

    Transform undo(const Transform& pose) const { return {(pose.position - offset) / scale, pose.rotation}; }
};

/// The six numbers after a root's pose. Without them, or with a scale that cannot be one, it changes nothing.
Calibration calibrationIn(const OscMessage& root);
OscMessage rootMessageOf(const Transform& pose, const Calibration& calibration);

/// XR Animator puts what it has lost or hides 999 m below the floor.
inline bool isPutAway(const Transform& pose)
{
    return std::abs(pose.position.y + 999) < 20;
}

/// Unity's cameras look along their Z and ours against it. Doing this twice undoes it.
inline Transform turnedAround(const Transform& camera)
{
    return camera * Transform{.rotation = rotationAbout(Axis::Y, 180)};
}

} // namespace takeline::vmc
