// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/layout.h"

namespace takeline::vmc {

struct Bone {
    QString name;
    JointIndex parent = noParent;
    /// Where it lies in a standard body, 1.70 m tall, that stands in a T-pose.
    Vec3 rest = Vec3(0);
};

/// Unity's HumanBodyBones, each after its parent. A thumb also has the Metacarpal of VRM 1, which has no Intermediate.
const QList<Bone>& humanoid();
/// Its place in humanoid(). Ignores case.
std::optional<JointIndex> boneNamed(const QString& name);

/// The nearest ancestor for which `isThere` holds.
template <typename Predicate>
JointIndex ancestorOf(JointIndex bone, Predicate isThere)
{
    JointIndex parent = humanoid()[bone].parent;
    while (parent != noParent && !isThere(parent))
        parent = humanoid()[parent].parent;
    return parent;
}

} // namespace takeline::vmc
