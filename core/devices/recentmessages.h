// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/message.h"

#include <QList>

#include <deque>
#include <functional>

namespace takeline {

/// Gets every message of a device, on the device's thread. It must not block.
struct MessageTap {
    std::function<void(const Message& message, bool isContext)> message;
    /// Now and then: the context from which the messages that follow can be decoded alone.
    std::function<void(const QList<Message>& context)> checkpoint;
};

/// The last seconds of a stream, so that a take can begin in the past.
class RecentMessages
{
public:
    void beginStretch(QList<Message> context);
    /// Ignored before the first stretch.
    void add(const Message& message);
    /// Keeps what a take that begins then would need, as far as a limit on memory allows.
    void forgetBefore(Nanoseconds time);

    /// Gives the tap a context and then the messages from that time on. False if there are none.
    bool replay(Nanoseconds since, const MessageTap& tap) const;

private:
    struct Stretch {
        QList<Message> context;
        std::vector<Message> messages;
        qint64 bytes = 0;

        bool endsBefore(Nanoseconds time) const { return messages.empty() || messages.back().arrival < time; }
    };

    std::deque<Stretch> m_stretches;
    qint64 m_bytes = 0;
};

} // namespace takeline
