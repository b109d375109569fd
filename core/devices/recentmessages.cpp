// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/recentmessages.h"

namespace takeline {

void RecentMessages::beginStretch(QList<Message> context)
{
    m_stretches.push_back({std::move(context)});
}

void RecentMessages::add(const Message& message)
{
    if (m_stretches.empty())
        return;
    m_stretches.back().messages.push_back(message);
    m_stretches.back().bytes += message.cost();
    m_bytes += message.cost();
}

void RecentMessages::forgetBefore(Nanoseconds time)
{
    constexpr qint64 mostBytes = 128 << 20;
    while (!m_stretches.empty() && (m_stretches.front().endsBefore(time) || m_bytes > mostBytes)) {
        m_bytes -= m_stretches.front().bytes;
        m_stretches.pop_front();
    }
}

bool RecentMessages::replay(Nanoseconds since, const MessageTap& tap) const
{
    bool hasBegun = false;
    for (const Stretch& stretch : m_stretches) {
        if (hasBegun) {
            tap.checkpoint(stretch.context);
        } else if (stretch.endsBefore(since)) {
            continue;
        } else {
            for (const Message& message : stretch.context)
                tap.message(message, true);
        }
        for (const Message& message : stretch.messages) {
            hasBegun = hasBegun || message.arrival >= since;
            tap.message(message, !hasBegun);
        }
    }
    return hasBegun;
}

} // namespace takeline
