// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/transport/transport.h"

#include "core/devices/transport/serialtransport.h"
#include "core/devices/transport/tcptransport.h"
#include "core/devices/transport/udptransport.h"

#include <QNetworkInterface>
#include <QTimer>

namespace takeline {

std::unique_ptr<Transport> Transport::create(const Source& source)
{
    switch (source.link()) {
    case Link::Udp:
        return std::make_unique<UdpTransport>(source);
    case Link::TcpListen:
    case Link::TcpConnect:
        return std::make_unique<TcpTransport>(source);
    case Link::Serial:
        return std::make_unique<SerialTransport>(source);
    case Link::Own:
        break;
    }
    return source.protocol().makeTransport(source);
}

void Transport::deliver(const QList<Message>& messages)
{
    for (const Message& message : messages)
        emit received(message);
}

QString Transport::nameNewConnection(const QString& sender)
{
    return ++m_connectionsMade == 1 ? sender : sender + u" #"_s + QString::number(m_connectionsMade);
}

QString Transport::whyNothingReaches(quint16 port) const
{
    const QHostAddress bound = m_source.address();
    if (bound.isLoopback()) {
        return Tr::tr("nothing has reached port %1; %2 hears only this machine, so use 0.0.0.0 for a sender on another")
            .arg(QString::number(port), m_source.host());
    }
    if (!m_source.isEveryAddress())
        return Tr::tr("nothing has reached port %1 at %2").arg(QString::number(port), m_source.host());
    QStringList addresses;
    for (const QHostAddress& address : QNetworkInterface::allAddresses()) {
        if (address.protocol() == bound.protocol())
            addresses.insert(address.isLoopback() ? addresses.size() : 0, address.toString());
    }
    return Tr::tr("nothing has reached port %1; this machine's addresses are %2")
        .arg(QString::number(port), addresses.join(u", "_s));
}

void Transport::failAndRetry(const QString& reason)
{
    emit failed(reason);
    QTimer::singleShot(m_retryPause.next(), this, &Transport::open);
}

bool Transport::refusesGroup()
{
    if (!m_source.address().isMulticast())
        return false;
    emit failed(
        Tr::tr("%1 is a multicast address, and this kind of source needs that of one machine").arg(m_source.host()));
    return true;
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
