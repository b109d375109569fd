// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/xsens/packet.h"

namespace takeline::xsens {

constexpr int bodySegments = 23;
constexpr int fingerSegments = 40;
constexpr int rightUpperLeg = 15;
constexpr int rightLowerLeg = 16;

/// A segment's lasting number: the body, then both hands, then props. On the wire props come before the hands and
/// push their IDs up, so an ID alone does not say what it is.
enum class Slot : int {};

/// What the items of a pose are.
struct Shape {
    /// Rigid objects with no hierarchy. 0 for a body.
    int objects = 0;
    int props = 0;
    bool fingers = false;

    /// Of a pose that leaves nothing out, by the header's counts.
    static Result<Shape> of(const Header& poseHeader);

    int items() const { return objects > 0 ? objects : bodySegments + props + (fingers ? fingerSegments : 0); }
    Slot slotOf(int item) const;
    bool operator==(const Shape&) const = default;
};

struct Segment {
    QString name;
    std::optional<Slot> parent;
    /// A typical far end for the head, hands, fingers and toes, in the inner space. It is not streamed.
    std::optional<Vec3> tip;
};

Segment bodySegment(Slot slot);
Slot propSlot(int index);
bool isProp(Slot slot);

} // namespace takeline::xsens
