// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/xsens/itemorder.h"

#include <numeric>

namespace takeline::xsens {
namespace {

// Revision E skips this ID, so that the left foot is 23.
constexpr qint32 skippedByRevisionE = 22;

/// Whether the sorted IDs are those of a whole body: from 1, from 0, or as in revision E. Props may have any above.
bool numberWholeBody(const std::vector<qint32>& sorted)
{
    const qint32 last = sorted[bodySegments - 1];
    return (sorted.front() == 0 && last == bodySegments - 1) || (sorted.front() == 1 && last == bodySegments) ||
           (sorted.front() == 1 && last == bodySegments + 1 && !std::ranges::binary_search(sorted, skippedByRevisionE));
}

/// Objects count from 1 without a gap, so gaps among many IDs, or among a body's pelvis and legs, are segments left
/// out.
bool numberPartOfBody(const std::vector<qint32>& sorted, const Shape& announced)
{
    const bool hasCore = std::ranges::includes(sorted, std::array{1, rightUpperLeg + 1, rightLowerLeg + 1});
    return std::ssize(sorted) < announced.items() && sorted.front() >= 1 && sorted.back() <= announced.items() &&
           sorted.back() > std::ssize(sorted) && (hasCore || std::ssize(sorted) > bodySegments / 2);
}

} // namespace

Result<ItemOrder> ItemOrder::of(const Packet& pose, qsizetype itemSize)
{
    const Header& header = pose.header;
    std::vector<qint32> ids(header.items);
    for (size_t item = 0; item < ids.size(); ++item)
        ids[item] = qFromBigEndian<qint32>(pose.payload.constData() + item * itemSize);
    std::vector<qint32> sorted = ids;
    std::ranges::sort(sorted);
    // A Unity pose has an order of its own, and what its IDs are is not known.
    const bool hasIds = header.type != Type::UnityPose && !ids.empty() && sorted.front() != sorted.back();
    const bool areDistinct = std::ranges::adjacent_find(sorted) == sorted.end();

    std::vector<int> places(ids.size());
    const Shape announced{.props = header.props, .fingers = header.fingerSegments == fingerSegments};
    if (hasIds && areDistinct && header.bodySegments == bodySegments && numberPartOfBody(sorted, announced)) {
        std::ranges::transform(ids, places.begin(), [](qint32 id) { return id - 1; });
        return ItemOrder{announced, places};
    }

    const Result<Shape> shape = Shape::of(header);
    if (!shape)
        return fail(shape);
    // A sender may also number its props and each hand afresh, after a body in the usual order.
    const auto body = std::span(ids).first(shape->objects > 0 ? ids.size() : bodySegments);
    if (!hasIds || ids == sorted ||
        (!areDistinct && std::ranges::adjacent_find(body, std::greater_equal()) == body.end())) {
        std::iota(places.begin(), places.end(), 0);
        return ItemOrder{*shape, places};
    }
    if (!areDistinct || (shape->objects == 0 && !numberWholeBody(sorted)))
        return fail(FACT("xsens-segment-ids", "the segment IDs repeat, or are not those of a body"));
    std::ranges::transform(ids, places.begin(),
                           [&](qint32 id) { return int(std::ranges::lower_bound(sorted, id) - sorted.begin()); });
    return ItemOrder{*shape, places};
}

} // namespace takeline::xsens
