// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/senders.h"

#include <QUdpSocket>

namespace takeline {

/// Sends datagrams to one address on behalf of others. Each of those gets a port of its own, since that is how a
/// receiver tells them apart.
class DatagramSender
{
public:
    DatagramSender(const QHostAddress& address, quint16 port) : m_address(address), m_port(port) {}

    /// It never waits: a full buffer loses the datagram, as a network would.
    Result<> send(const Message& message);
    bool sendsFrom(quint16 port) const;

private:
    using Socket = std::unique_ptr<QUdpSocket>;

    QHostAddress m_address;
    quint16 m_port;
    Senders<Socket> m_sockets{64};
    /// For those past the limit.
    Socket m_shared;
};

} // namespace takeline
