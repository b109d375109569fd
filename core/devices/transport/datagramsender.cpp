// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/transport/datagramsender.h"

#include "core/devices/transport/interfaces.h"

#include <QNetworkProxy>

namespace takeline {

Result<> DatagramSender::send(const Message& message)
{
    Socket& socket = *m_sockets.of(message).value_or(&m_shared);
    if (!socket) {
        socket = std::make_unique<QUdpSocket>();
        socket->setProxy(QNetworkProxy::NoProxy);
    }
    if (isOnEveryNetwork(m_address) && socket->state() != QAbstractSocket::BoundState) {
        if (Result<> bound = bindToward(*socket, m_address, m_port, m_choice); !bound)
            return bound;
    }
    if (socket->writeDatagram(message.bytes, m_address, m_port) < 0 &&
        socket->error() != QAbstractSocket::TemporaryError)
        return fail(socket->errorString());
    return {};
}

bool DatagramSender::sendsFrom(quint16 port) const
{
    const auto hasPort = [port](const Socket& socket) { return socket && socket->localPort() == port; };
    return hasPort(m_shared) ||
           std::ranges::any_of(m_sockets.all(), [&](const auto& each) { return hasPort(each.second.state); });
}

} // namespace takeline
