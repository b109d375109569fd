// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/time.h"

#include <QByteArray>
#include <QString>

namespace takeline {

/// One datagram, or one frame of a byte stream, exactly as it arrived.
struct Message {
    Nanoseconds arrival{0};
    /// "address:port" for a socket, or the path of a serial port. Where a decoder has to notice that the link was
    /// made anew, " #2" and so on follow.
    QString sender;
    QByteArray bytes;

    /// About what it takes in memory.
    qint64 cost() const { return bytes.size() + 128; }
    QString senderHost() const { return sender.left(sender.lastIndexOf(u':')); }
};

/// Cuts a byte stream into messages. Junk between them comes out as a message too, so that no byte is lost.
class Framer
{
public:
    virtual ~Framer() = default;
    /// The length of the message that `buffer` starts with, or 0 to wait for more. Must not wait without bound.
    /// On a serial port, what is waiting also becomes a message after 50 ms of silence.
    virtual qsizetype measure(QByteArrayView buffer) const = 0;
    /// The same when no more will come, and so never 0.
    virtual qsizetype measureAtEnd(QByteArrayView buffer) const { return buffer.size(); }
};

} // namespace takeline
