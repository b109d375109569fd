// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/xsens/segments.h"

#include <vector>

namespace takeline::xsens {

/// Which segment each item of a pose is.
struct ItemOrder {
    Shape shape;
    /// For each item as sent, its place among the shape's. A body may lack some.
    std::vector<int> places;

    /// `itemSize` must fit the packet.
    static Result<ItemOrder> of(const Packet& pose, qsizetype itemSize);
};

} // namespace takeline::xsens
