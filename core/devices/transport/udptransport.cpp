// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/transport/udptransport.h"

#include <QNetworkProxy>
#include <QVariant>

namespace takeline {
UdpTransport::UdpTransport(const Source& source) : Transport(source), m_buffer(largestDatagram, '\0')
{
    m_socket.setProxy(QNetworkProxy::NoProxy);
    connect(&m_socket, &QUdpSocket::readyRead, this, [this] { readSome(datagramsPerTurn); });
}

UdpTransport::~UdpTransport()
{
    if (m_socket.state() == QAbstractSocket::BoundState)
        readSome(datagramsAtClose);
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

void UdpTransport::readSome(int most)
{
    QHostAddress address;
    quint16 port = 0;
    for (int count = 0; count < most; ++count) {
        const qint64 size = m_socket.readDatagram(m_buffer.data(), m_buffer.size(), &address, &port);
        if (size < 0)
            return;
        const Nanoseconds arrival = monotonicNow();
        if (port != m_port || address != m_address) {
            m_address = address;
            m_port = port;
            m_sender = senderName(address, port);
        }
        emit received({arrival, m_sender, QByteArray(m_buffer.constData(), size)});
    }
}

} // namespace takeline
