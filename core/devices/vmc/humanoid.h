// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/layout.h"

namespace takeline::vmc {

struct Bone {
    QString name;
    JointIndex parent = noParent;
};

/// Unity's HumanBodyBones, each after its parent.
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
