// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/kuper/samplecounter.h"

namespace takeline::kuper {

quint32 SampleCounter::next(double frame, Seconds arrival)
{
    constexpr double stepsToTrust = 3;
    constexpr double mostLost = 1000;
    const Reading before = std::exchange(m_latest, {frame, arrival});
    const double steps = (frame - before.frame) * m_steps / (before.frame - m_first.frame);
    const double whole = std::round(steps);
    const double waited = (arrival - before.arrival) * m_steps / (before.arrival - m_first.arrival);
    const bool isWhole = whole >= 1 && whole <= mostLost && std::abs(steps - whole) < 0.25;
    const bool showsLoss = m_steps >= stepsToTrust && std::abs(waited - whole) < 0.6 + 0.1 * whole;
    const bool goesOn = isWhole && (whole == 1 || showsLoss);
    if (!goesOn)
        m_first = before;
    m_steps = goesOn ? m_steps + whole : 1;
    return m_counter += std::max(std::exchange(m_skipped, 0) + 1, goesOn ? quint32(whole) : 1);
}

} // namespace takeline::kuper
