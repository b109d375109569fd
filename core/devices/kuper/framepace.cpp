// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/kuper/framepace.h"

namespace takeline::kuper {

void FramePace::note(double frame, Seconds arrival)
{
    constexpr double slowInPeriods = 2.5;
    if (!(std::abs(frame) < 1e9) || m_frame == Shot{frame}.wholeFrame())
        return;
    const std::optional<Frame> before = std::exchange(m_frame, Shot{frame}.wholeFrame());
    const Seconds stay = arrival - std::exchange(m_since, arrival);
    // A rewind says nothing about how the move is shot.
    if (!before || *m_frame < *before)
        return;
    ++m_steps;
    if (stay > slowInPeriods * double(*m_frame - *before) * m_period) {
        ++m_slowSteps;
        m_sum += stay.count();
        m_squares += stay.count() * stay.count();
    }
}

bool FramePace::isSlowAndUneven() const
{
    constexpr qint64 stepsToTell = 4;
    constexpr double unevenShare = 0.1;
    if (m_slowSteps < stepsToTell || 2 * m_slowSteps <= m_steps)
        return false;
    const double mean = m_sum / double(m_slowSteps);
    return m_squares / double(m_slowSteps) - mean * mean > std::pow(unevenShare * mean, 2);
}

} // namespace takeline::kuper
