// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/clip.h"

#include <vector>

namespace takeline {

/// One frame of a subject, all global, in the order of its layout.
struct Pose {
    std::vector<Transform> joints;
    std::vector<Vec3> markers;
};

/// Fills `pose`, whose memory is used again from call to call.
void evaluate(const Layout& layout, const Table::Row& row, const Conversion& conversion, Pose& pose);

/// Quicker, for a caller that does not look at rotations.
void evaluatePlaces(const Layout& layout, const Table::Row& row, const Conversion& conversion, Pose& pose);

/// The pose that offsets and base rotations give, with no motion.
void evaluateRest(Layout layout, const Conversion& conversion, Pose& pose);

/// A skeleton with no frames is given at rest.
void evaluateOrRest(const Subject& subject, Frame frame, const Conversion& conversion, Pose& pose);

/// A joint's columns as a transform, local or global as the layout has them.
Transform storedTransform(const Joint& joint, const Table::Row& row);
/// The same without the work of its rotation.
Vec3 storedPosition(const Joint& joint, const Table::Row& row);
/// The reverse of storedTransform. Angles stay near those of `near`.
void storeTransform(const Joint& joint, const Transform& transform, const Table::Row& near, Table::EditableRow row);
/// What a joint's rotation columns hold when it has that rotation.
Quat turnOf(const Joint& joint, const Quat& rotation);

/// A joint's angle columns; 0 for an axis that has none.
Vec3 storedAngles(const Joint& joint, const Table::Row& row);

/// A joint relative to its parent, in the table's own unit and axes.
Transform localTransform(const Layout& layout, JointIndex joint, const Table::Row& row);

} // namespace takeline
