// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QList>

namespace takeline::bvh {

/// One of Alias's parameter curves. Its times are frame numbers.
struct SdlCurve {
    enum class Tangent { Smooth, Linear, Flat, Step, Fixed };
    /// What it does before its first key, or after its last.
    enum class Beyond { Constant, Linear, Cycle, Oscillate };

    struct Side {
        Tangent tangent = Tangent::Smooth;
        /// Only for `Fixed`.
        double slope = 0;
    };

    struct Key {
        double time = 0;
        double value = 0;
        Side in;
        Side out;
    };

    /// At least one, at rising times.
    QList<Key> keys;
    Beyond before = Beyond::Constant;
    Beyond after = Beyond::Constant;

    double valueAt(double time) const;

private:
    double slopeAt(qsizetype key, bool isOut) const;
};

} // namespace takeline::bvh
