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

/// Unity's cameras look along their Z and ours against it. Doing this twice undoes it.
inline Transform turnedAround(const Transform& camera)
{
    return camera * Transform{.rotation = rotationAbout(Axis::Y, 180)};
}

} // namespace takeline::vmc
