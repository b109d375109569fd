// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/message.h"

namespace takeline {

/// Collects the bytes of one connection and hands them on as messages, each stamped when its first byte arrived.
class Cutter
{
public:
    Cutter(const Framer& framer, QString sender) : m_framer(&framer), m_waiting{.sender = std::move(sender)} {}

    QList<Message> add(QByteArrayView bytes, Nanoseconds arrival)
    {
        if (m_waiting.bytes.isEmpty())
            m_waiting.arrival = arrival;
        m_waiting.bytes += bytes;
        m_latestArrival = arrival;
        return cut(&Framer::measure);
    }

    /// Hands on what is waiting for more.
    QList<Message> flush() { return cut(&Framer::measureAtEnd); }

private:
    QList<Message> cut(qsizetype (Framer::*measure)(QByteArrayView) const)
    {
        QList<Message> messages;
        QByteArrayView rest = m_waiting.bytes;
        while (const qsizetype length = rest.isEmpty() ? 0 : (m_framer->*measure)(rest)) {
            messages.append({std::exchange(m_waiting.arrival, m_latestArrival), m_waiting.sender,
                             rest.first(length).toByteArray()});
            rest = rest.sliced(length);
        }
        m_waiting.bytes = rest.toByteArray();
        return messages;
    }

    const Framer* m_framer;
    Message m_waiting;
    Nanoseconds m_latestArrival{0};
};

} // namespace takeline
