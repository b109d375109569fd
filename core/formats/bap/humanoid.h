// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/layout.h"

namespace takeline::bap {

/// One of the 186 standard parameters.
struct Parameter {
    QString name;
    JointIndex joint = 0;
    Dof dof = Dof::RotationX;
};

/// A body of ordinary size with the joints of H-Anim, in millimetres. It stands with its arms hanging, facing +Z. A
/// file has no skeleton of its own, and the axis of each parameter is an assumption.
struct Humanoid {
    /// With no columns given out yet.
    QList<Joint> joints;
    /// In the order of their numbers.
    QList<Parameter> parameters;

    static const Humanoid& standard();
};

} // namespace takeline::bap
