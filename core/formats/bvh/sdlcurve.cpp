// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/bvh/sdlcurve.h"

#include <algorithm>
#include <cmath>

namespace takeline::bvh {

double SdlCurve::slopeAt(qsizetype key, bool isOut) const
{
    const auto between = [&](qsizetype from, qsizetype to) {
        from = std::clamp<qsizetype>(from, 0, keys.size() - 2);
        to = std::clamp<qsizetype>(to, 1, keys.size() - 1);
        return (keys[to].value - keys[from].value) / (keys[to].time - keys[from].time);
    };
    switch (const Side& side = isOut ? keys[key].out : keys[key].in; side.tangent) {
    case Tangent::Smooth:
        return between(key - 1, key + 1);
    case Tangent::Linear:
        return isOut ? between(key, key + 1) : between(key - 1, key);
    case Tangent::Fixed:
        return side.slope;
    default:
        return 0;
    }
}

double SdlCurve::valueAt(double time) const
{
    const Key& first = keys.first();
    const Key& last = keys.last();
    const bool isAfter = time > last.time;
    if (keys.size() == 1)
        return first.value;
    if (isAfter || time < first.time) {
        const Beyond beyond = isAfter ? after : before;
        const Key& edge = isAfter ? last : first;
        if (beyond == Beyond::Constant)
            return edge.value;
        if (beyond == Beyond::Linear)
            return edge.value + (time - edge.time) * slopeAt(isAfter ? keys.size() - 1 : 0, isAfter);
        const double length = last.time - first.time;
        const double since = time - first.time;
        time = first.time + (beyond == Beyond::Cycle ? since - length * std::floor(since / length)
                                                     : std::abs(std::remainder(since, 2 * length)));
    }
    const qsizetype next = std::max<qsizetype>(std::ranges::upper_bound(keys, time, {}, &Key::time) - keys.begin(), 1);
    const Key& from = keys[next - 1];
    if (next == keys.size() || from.out.tangent == Tangent::Step)
        return from.value;
    // A cubic with those slopes at its ends.
    const double length = keys[next].time - from.time;
    const double share = (time - from.time) / length;
    const double rest = 1 - share;
    return from.value + (keys[next].value - from.value) * share * share * (3 - 2 * share) +
           length * share * rest * (rest * slopeAt(next - 1, true) - share * slopeAt(next, false));
}

} // namespace takeline::bvh
