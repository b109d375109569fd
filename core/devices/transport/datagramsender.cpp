// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/transport/datagramsender.h"

#include "core/devices/transport/interfaces.h"

#include <QNetworkProxy>

namespace takeline {

/// A sender that changes its port with each packet goes on doing so, or a receiver would take it for several.
DatagramSender::Socket& DatagramSender::socketFor(const Message& message)
{
    constexpr size_t mostPassing = 16;
    const auto known = std::ranges::find(m_passing, message.sender, &std::pair<QString, Socket>::first);
    if (known != m_passing.end())
        return known->second;
    if (const Result<Socket*> own = m_sockets.of(message))
        return **own;
    if (m_passing.size() == mostPassing && m_keepsPorts)
        return m_passing.back().second;
    if (m_passing.size() == mostPassing)
        m_passing.pop_front();
    return m_passing.emplace_back(message.sender, nullptr).second;
}

Result<> DatagramSender::send(const Message& message)
{
    Socket& socket = socketFor(message);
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
    return std::ranges::any_of(m_passing, [&](const auto& each) { return hasPort(each.second); }) ||
           std::ranges::any_of(m_sockets.all(), [&](const auto& each) { return hasPort(each.second.state); });
}

} // namespace takeline
