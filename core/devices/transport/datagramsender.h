// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/senders.h"

#include <QUdpSocket>

#include <deque>

namespace takeline {

/// Sends datagrams to one address on behalf of others. Each of those gets a port of its own, since that is how a
/// receiver tells them apart.
class DatagramSender
{
public:
    /// `choice` is the value of the setting `interface`.
    DatagramSender(const QHostAddress& address, quint16 port, QString choice = {})
        : m_address(address), m_port(port), m_choice(std::move(choice))
    {
    }

    /// It never waits: a full buffer loses the datagram, as a network would.
    Result<> send(const Message& message);
    bool sendsFrom(quint16 port) const;
    /// From now on sendsFrom() forgets no port in a hurry. For when its datagrams come back.
    void keepPorts() { m_keepsPorts = true; }

private:
    using Socket = std::unique_ptr<QUdpSocket>;

    Socket& socketFor(const Message& message);

    QHostAddress m_address;
    quint16 m_port;
    QString m_choice;
    Senders<Socket> m_sockets{64};
    /// For the latest senders past the limit, newest last.
    std::deque<std::pair<QString, Socket>> m_passing;
    bool m_keepsPorts = false;
};

} // namespace takeline
