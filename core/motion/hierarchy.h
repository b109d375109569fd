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

} // namespace takeline
