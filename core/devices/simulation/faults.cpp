// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/simulation/faults.h"

namespace takeline {

bool Faults::befalls(double share)
{
    return share > 0 && m_random() < share * (std::mt19937::max() + 1.0);
}

void Faults::pass(const QByteArray& message, const Deliver& deliver)
{
    if (befalls(m_rates.junk)) {
        QByteArray junk(2 + m_random() % 63, '\0');
        for (char& byte : junk)
            byte = static_cast<char>(m_random());
        ++m_counts.junk;
        deliver(junk);
    }
    if (befalls(m_rates.loss)) {
        ++m_counts.lost;
    } else if (!m_heldBack && befalls(m_rates.reorder)) {
        m_heldBack.emplace(message, deliver);
    } else {
        deliver(message);
        m_counts.reordered += m_heldBack ? 1 : 0;
        release();
    }
}

void Faults::release()
{
    if (const auto held = std::exchange(m_heldBack, std::nullopt))
        held->second(held->first);
}

} // namespace takeline
