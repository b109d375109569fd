// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/layout.h"

#include <tl/expected.hpp>

namespace takeline {

/// Joints in their own order, except that each comes after its parent. Every parent must be one of them, or
/// `noParent`. Fails with a joint that is its own ancestor.
inline tl::expected<QList<JointIndex>, JointIndex> parentsFirst(const QList<JointIndex>& parents)
{
    QList<JointIndex> order;
    std::vector<bool> isPlaced(parents.size());
    for (JointIndex start = 0; start < parents.size(); ++start) {
        QList<JointIndex> chain;
        for (JointIndex at = start; at != noParent && !isPlaced[at]; at = parents[at]) {
            if (chain.size() == parents.size())
                return tl::unexpected(at);
            chain.append(at);
        }
        while (!chain.isEmpty()) {
            order.append(chain.takeLast());
            isPlaced[order.last()] = true;
        }
    }
    return order;
}

/// The joints whose position is a path through the room, and not a bone. Roots are, and so are hips that hang from a
/// reference joint: the first joint that branches, and those above it.
inline std::vector<bool> whichTravel(const QList<Joint>& joints)
{
    std::vector<int> children(joints.size());
    std::vector<bool> leadsToBranch(joints.size());
    for (JointIndex joint = joints.size() - 1; joint >= 0; --joint) {
        leadsToBranch[joint] = leadsToBranch[joint] || children[joint] > 1;
        if (const JointIndex parent = joints[joint].parent; parent != noParent) {
            ++children[parent];
            leadsToBranch[parent] = leadsToBranch[parent] || leadsToBranch[joint];
        }
    }
    std::vector<bool> travels(joints.size());
    for (JointIndex joint = 0; joint < joints.size(); ++joint) {
        const JointIndex parent = joints[joint].parent;
        travels[joint] = parent == noParent || (travels[parent] && children[parent] == 1 && leadsToBranch[joint]);
    }
    return travels;
}

} // namespace takeline
