// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/transport/udptransport.h"

#include <QNetworkProxy>
#include <QVariant>

namespace takeline {
namespace {

constexpr qsizetype mostWaitingBytes = 32 << 20;
constexpr int deliveriesBetweenReads = 32;

} // namespace

UdpTransport::UdpTransport(const Source& source) : Transport(source), m_buffer(largestDatagram, '\0')
{
    m_socket.setProxy(QNetworkProxy::NoProxy);
    const auto takeTurn = [this] {
        deliver(datagramsPerTurn);
        if (!m_waiting.empty())
            m_nextTurn.start();
    };
    m_nextTurn.setSingleShot(true);
    connect(&m_nextTurn, &QTimer::timeout, this, takeTurn);
    connect(&m_socket, &QUdpSocket::readyRead, this, takeTurn);
}

UdpTransport::~UdpTransport()
{
    if (m_socket.state() == QAbstractSocket::BoundState)
        deliver(int(m_waiting.size()) + datagramsAtClose);
}

void UdpTransport::open()
{
    // Sharing the port would let another program take the datagrams without anyone noticing.
    if (source().address().isNull() ||
        !m_socket.bind(source().address(), source().port(), QUdpSocket::DontShareAddress)) {
        failAndRetry(whyNotListening(m_socket.error(), m_socket.errorString()));
        m_socket.abort();
        return;
    }
    m_socket.setSocketOption(QAbstractSocket::ReceiveBufferSizeSocketOption, receiveBufferBytes);
    emit opened(m_socket.localPort());
}

void UdpTransport::deliver(int most)
{
    for (int count = 0; count < most; ++count) {
        if (count % deliveriesBetweenReads == 0)
            drainSocket();
        if (m_waiting.empty())
            return;
        const Message message = std::move(m_waiting.front());
        m_waiting.pop_front();
        m_waitingBytes -= message.cost();
        emit received(message);
    }
}

void UdpTransport::drainSocket()
{
    QHostAddress address;
    quint16 port = 0;
    while (m_waitingBytes < mostWaitingBytes) {
        const qint64 size = m_socket.readDatagram(m_buffer.data(), m_buffer.size(), &address, &port);
        if (size < 0)
            return;
        const Nanoseconds arrival = monotonicNow();
        if (port != m_port || address != m_address) {
            m_address = address;
            m_port = port;
            m_sender = senderName(address, port);
        }
        m_waiting.push_back({arrival, m_sender, QByteArray(m_buffer.constData(), size)});
        m_waitingBytes += m_waiting.back().cost();
    }
}

} // namespace takeline
