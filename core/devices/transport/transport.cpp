// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/transport/transport.h"

#include "core/devices/transport/tcptransport.h"
#include "core/devices/transport/udptransport.h"

#include <QTimer>

namespace takeline {

std::unique_ptr<Transport> Transport::create(const Source& source)
{
    if (source.link() == Link::Udp)
        return std::make_unique<UdpTransport>(source);
    return std::make_unique<TcpTransport>(source);
}

void Transport::failAndRetry(const QString& reason)
{
    emit failed(reason);
    QTimer::singleShot(1s, this, &Transport::open);
}

QString Transport::whyNotListening(QAbstractSocket::SocketError error, const QString& systemText) const
{
    const QString port = QString::number(m_source.port());
    if (m_source.address().isNull() || error == QAbstractSocket::SocketAddressNotAvailableError)
        return Tr::tr("%1 is not an address of this machine; use 0.0.0.0 to listen on all of them")
            .arg(m_source.host());
    if (error == QAbstractSocket::AddressInUseError)
        return Tr::tr("port %1 is already in use; close the program that holds it, or choose another port").arg(port);
    return Tr::tr("cannot listen on port %1: %2").arg(port, systemText);
}

QString Transport::senderName(const QHostAddress& address, quint16 port)
{
    return address.toString() + u':' + QString::number(port);
}

} // namespace takeline
