// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/time.h"
#include "core/motion/geometry.h"

namespace takeline::kuper {

/// Numbers the samples of a stream that has no counter. The frame number is none, as a rig can be jogged; but where
/// it has been running evenly, and then skips by as much as the arrivals do, samples were lost.
class SampleCounter
{
public:
    /// `frame` may be missing.
    quint32 next(double frame, Seconds arrival);
    /// For a sample that is known to be lost.
    void skip() { ++m_skipped; }

private:
    struct Reading {
        double frame = missing;
        Seconds arrival{0};
    };

    quint32 m_counter = 0;
    quint32 m_skipped = 0;
    /// Of the stretch that has run evenly.
    Reading m_first;
    Reading m_latest;
    double m_steps = 0;
};

} // namespace takeline::kuper
