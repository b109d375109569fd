// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/transport/udplistener.h"

#include "core/devices/transport/interfaces.h"

#include <QNetworkProxy>
#include <QVariant>

namespace takeline {

namespace {

QList<QHostAddress> broadcastsOf(const QNetworkAddressEntry& entry)
{
    QList<QHostAddress> addresses{QHostAddress::Broadcast};
    // The subnet's last address is one whether or not the interface was told so.
    if (entry.prefixLength() < 31)
        addresses.append(QHostAddress(entry.ip().toIPv4Address() | ~entry.netmask().toIPv4Address()));
    if (entry.prefixLength() < 31 && !entry.broadcast().isNull() && !addresses.contains(entry.broadcast()))
        addresses.append(entry.broadcast());
    return addresses;
}

} // namespace

UdpListener::UdpListener(Excuse excuse) : m_excuse(std::move(excuse))
{
    connect(&m_watch, &QTimer::timeout, this, [this] { report(adapt()); });
}

bool UdpListener::hasOwnAddress() const
{
    return !m_address.isMulticast() && (!m_address.isBroadcast() || m_choice.isEmpty());
}

Result<> UdpListener::open(const QHostAddress& address, quint16 port, const QString& choice)
{
    m_address = address;
    m_port = port;
    m_choice = choice;
    if (address.isNull())
        return fail(m_excuse(QAbstractSocket::SocketAddressNotAvailableError, {}));
    if (Result<> bound = hasOwnAddress() ? listenAt({address, {}}) : Result<>(); !bound)
        return bound;
    Result<> adapted = adapt();
    if (m_ears.empty())
        return adapted;
    report(adapted);
    if (!address.isEqual(QHostAddress::Any, QHostAddress::ConvertUnspecifiedAddress))
        m_watch.start(1s);
    return {};
}

Result<QList<UdpListener::Spot>> UdpListener::sharedSpots() const
{
    QList<Spot> spots;
    if (!hasOwnAddress()) {
        const Result<QList<QNetworkInterface>> networks = interfacesFor(m_address, m_choice);
        if (!networks)
            return fail(networks);
        for (const QNetworkInterface& network : *networks)
            spots.append({m_address, network});
        return spots;
    }
    // IPv6 has no broadcasts, and 0.0.0.0 hears them as it is.
    if (m_address.protocol() != QAbstractSocket::IPv4Protocol || m_address == QHostAddress::AnyIPv4)
        return spots;
    for (const QNetworkInterface& network : QNetworkInterface::allInterfaces()) {
        for (const QNetworkAddressEntry& entry : network.addressEntries()) {
            // Loopback has its whole subnet.
            if (entry.ip() != m_address && !(entry.ip() == QHostAddress::LocalHost && m_address.isLoopback()))
                continue;
            for (const QHostAddress& broadcast : broadcastsOf(entry)) {
                if (broadcast != m_address)
                    spots.append({broadcast, network});
            }
        }
    }
    return spots;
}

Result<> UdpListener::listenAt(const Spot& spot)
{
    Ear& ear = m_ears.emplace_back();
    ear.spot = spot;
    QUdpSocket& socket = ear.socket;
    socket.setProxy(QNetworkProxy::NoProxy);
    QHostAddress bound = spot.address;
    if (spot.network.isValid())
        bound.setScopeId(spot.network.name());
    // Sharing an own address would let another program take the datagrams without anyone noticing. Of a broadcast or
    // a group, everyone gets a copy.
    Result<> result;
    if (!socket.bind(bound, m_port, spot.network.isValid() ? QUdpSocket::ShareAddress : QUdpSocket::DontShareAddress)) {
        result = fail(m_excuse(socket.error(), socket.errorString()));
    } else if (bound.isMulticast() && !socket.joinMulticastGroup(bound, spot.network)) {
        result = fail(
            Tr::tr("cannot join %1 on %2: %3").arg(m_address.toString(), spot.network.name(), socket.errorString()));
    }
    if (!result) {
        m_ears.pop_back();
        return result;
    }
    m_port = socket.localPort();
    socket.setSocketOption(QAbstractSocket::ReceiveBufferSizeSocketOption, receiveBufferBytes);
    connect(&socket, &QUdpSocket::readyRead, this, &UdpListener::readable);
    return {};
}

Result<> UdpListener::adapt()
{
    const Result<QList<Spot>> wanted = sharedSpots();
    const QList<Spot> spots = wanted.value_or(QList<Spot>());
    m_ears.remove_if([&](const Ear& ear) {
        return ear.spot.network.isValid() && !spots.contains(ear.spot) && !ear.socket.hasPendingDatagrams();
    });
    Result<> result = wanted ? Result<>() : fail(wanted);
    for (const Spot& spot : spots) {
        if (std::ranges::any_of(m_ears, [&](const Ear& ear) { return ear.spot == spot; }))
            continue;
        if (Result<> listening = listenAt(spot); !listening)
            result = listening;
    }
    return result;
}

void UdpListener::report(const Result<>& adapted)
{
    QString doubt;
    if (!adapted && hasOwnAddress())
        doubt = Tr::tr("Broadcasts are not heard at %1: %2.").arg(m_address.toString(), adapted.error().message);
    else if (!adapted)
        doubt = Tr::tr("%1 is not heard on every network: %2.").arg(m_address.toString(), adapted.error().message);
    else if (hasOwnAddress() && !m_choice.isEmpty())
        doubt = Tr::tr("The setting interface does nothing, as %1 is no multicast address.").arg(m_address.toString());
    if (std::exchange(m_doubt, doubt) != doubt)
        emit doubted(doubt);
}

QStringList UdpListener::interfaces() const
{
    QStringList names;
    for (const Ear& ear : m_ears) {
        if (ear.spot.address.isMulticast())
            names.append(ear.spot.network.name());
    }
    return names;
}

std::optional<QNetworkDatagram> UdpListener::next()
{
    // Bounded, so that a flood on another network cannot hold the thread.
    constexpr int mostPassedOver = 1024;
    int passedOver = 0;
    for (size_t empty = 0; empty < m_ears.size();) {
        Ear& ear = *std::next(m_ears.begin(), qsizetype(m_turn % m_ears.size()));
        QNetworkDatagram datagram = ear.socket.receiveDatagram(largestDatagram);
        if (datagram.senderAddress().isNull()) {
            ++m_turn;
            ++empty;
        } else if (!ear.spot.network.isValid() ||
                   (int(datagram.interfaceIndex()) == ear.spot.network.index() && !isSecondCopy(datagram))) {
            return datagram;
        } else if (++passedOver == mostPassedOver) {
            QTimer::singleShot(0, this, &UdpListener::readable);
            break;
        }
    }
    return std::nullopt;
}

/// A machine that is on one network twice, as by cable and by radio, gets a group's datagrams twice. Each sender is
/// heard by one path for as long as that works.
bool UdpListener::isSecondCopy(const QNetworkDatagram& datagram)
{
    constexpr qsizetype mostPaths = 1024;
    if (m_paths.size() > mostPaths)
        m_paths.clear();
    QHostAddress sender = datagram.senderAddress();
    sender.setScopeId({});
    const Nanoseconds now = monotonicNow();
    Path& path = m_paths[sender];
    if (path.network != datagram.interfaceIndex() && now - path.lastUsed < 500ms)
        return true;
    path = {datagram.interfaceIndex(), now};
    return false;
}

Result<> UdpListener::send(const QByteArray& bytes, const QHostAddress& address, quint16 port)
{
    if (m_ears.empty())
        return fail(m_doubt);
    QUdpSocket& socket = m_ears.front().socket;
    return socket.writeDatagram(bytes, address, port) < 0 ? fail(socket.errorString()) : Result<>();
}

} // namespace takeline
