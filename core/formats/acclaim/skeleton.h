// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"
#include "core/formats/nameindex.h"

namespace takeline::acclaim {

/// What an ASF says.
struct Skeleton {
    /// How the values on a bone's line in the AMC become its joint.
    struct Bone {
        JointIndex joint = 0;
        /// In the order of the line. None stands for the bone's length.
        QList<std::optional<Dof>> dofs;
    };

    /// With one subject, which has no frames.
    Clip clip;
    /// By the indices of `names`.
    QList<Bone> bones;
    NameIndex names;
    double degreesPerUnit = 1;

    static Result<Skeleton> read(QByteArrayView bytes);
};

} // namespace takeline::acclaim
