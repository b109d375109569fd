// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <glm/gtc/quaternion.hpp>

#include <cmath>
#include <limits>

namespace takeline {

// Doubles: in floats, Euler angles near gimbal lock miss the export tolerance.
using Vec3 = glm::dvec3;
using Quat = glm::dquat;

enum class Axis { X, Y, Z };

constexpr int indexOf(Axis axis)
{
    return static_cast<int>(axis);
}

/// Missing data is NaN, so whatever is computed from it is missing too.
constexpr float missing = std::numeric_limits<float>::quiet_NaN();
inline const Vec3 missingPosition(missing);
inline const Quat missingRotation(missing, missing, missing, missing);
inline const Quat noRotation(1, 0, 0, 0);

inline bool isMissing(double value)
{
    return !std::isfinite(value);
}

inline bool isMissing(const Vec3& position)
{
    return isMissing(position.x + position.y + position.z);
}

inline bool isMissing(const Quat& rotation)
{
    return isMissing(rotation.w + rotation.x + rotation.y + rotation.z);
}

inline Quat rotationAbout(Axis axis, double degrees)
{
    Vec3 direction(0);
    direction[indexOf(axis)] = 1;
    return glm::angleAxis(glm::radians(degrees), direction);
}

struct Transform {
    Vec3 position = Vec3(0);
    Quat rotation = noRotation;
};

inline Transform operator*(const Transform& parent, const Transform& local)
{
    return {parent.position + parent.rotation * local.position, parent.rotation * local.rotation};
}

inline Transform relativeTo(const Transform& parent, const Transform& global)
{
    const Quat inverse = glm::conjugate(parent.rotation);
    return {inverse * (global.position - parent.position), inverse * global.rotation};
}

inline Vec3 interpolate(const Vec3& from, const Vec3& to, double share)
{
    return glm::mix(from, to, share);
}

/// Takes the short way round, whichever signs the two quaternions have.
inline Quat interpolate(const Quat& from, const Quat& to, double share)
{
    return glm::normalize(glm::slerp(from, to, share));
}

} // namespace takeline
