// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/time.h"

#include <QByteArray>
#include <QString>

namespace takeline {

/// One datagram, or one frame of a byte stream, exactly as it arrived.
struct Message {
    Nanoseconds arrival{0};
    /// "address:port" for a socket.
    QString sender;
    QByteArray bytes;

    QString senderHost() const { return sender.left(sender.lastIndexOf(u':')); }
};

/// Cuts a byte stream into messages. Junk between them comes out as a message too, so that no byte is lost.
class Framer
{
public:
    virtual ~Framer() = default;
    /// The length of the message that `buffer` starts with, or 0 to wait for more. Must not wait without bound.
    virtual qsizetype measure(QByteArrayView buffer) const = 0;
};

} // namespace takeline
