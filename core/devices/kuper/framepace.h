// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/decoder.h"

namespace takeline::kuper {

/// Watches how long a rig stays on each frame, to tell stop motion from a move in real time.
class FramePace
{
public:
    explicit FramePace(double framesPerSecond) : m_period(1 / framesPerSecond) {}

    /// `frame` may be missing.
    void note(double frame, Seconds arrival);
    bool isSlowAndUneven() const;

private:
    Seconds m_period;
    std::optional<Frame> m_frame;
    Seconds m_since{0};
    qint64 m_steps = 0;
    /// Of the slow steps, and their lengths in seconds.
    qint64 m_slowSteps = 0;
    double m_sum = 0;
    double m_squares = 0;
};

} // namespace takeline::kuper
