// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/transport/interfaces.h"

#include "core/devices/source.h"

#include <QNetworkProxy>
#include <QUdpSocket>

namespace takeline {

namespace {

/// Null if it has none in that version of IP.
QHostAddress addressLike(const QHostAddress& other, const QNetworkInterface& network)
{
    for (const QNetworkAddressEntry& entry : network.addressEntries()) {
        if (entry.ip().protocol() == other.protocol())
            return entry.ip();
    }
    return {};
}

bool isMeantBy(const QString& choice, const QNetworkInterface& network)
{
    return network.name() == choice ||
           std::ranges::count(network.addressEntries(), QHostAddress(choice), &QNetworkAddressEntry::ip) > 0;
}

QStringList interfaceNames()
{
    QStringList names;
    for (const QNetworkInterface& network : QNetworkInterface::allInterfaces())
        names.append(network.name());
    return names;
}

} // namespace

Setting interfaceSetting()
{
    return {.key = interfaceKey,
            .label = Tr::tr("Interface"),
            .choices = {QString()},
            .help = Tr::tr("on which a multicast address is joined; without it, on all"),
            // A take is also opened on machines that have no such interface.
            .accepts = [](const QString& text) { return text.size() <= 64 && !text.contains(u','); },
            .otherValues = Tr::tr("the name or address of one network interface, such as eth0 or 192.168.1.20"),
            .isOfLink = true,
            .isText = true,
            .suggestions = interfaceNames,
            .matters = [](const Source& source) { return isOnEveryNetwork(source.address()); }};
}

bool isOnEveryNetwork(const QHostAddress& address)
{
    return address.isMulticast() || address.isBroadcast();
}

Result<QList<QNetworkInterface>> interfacesFor(const QHostAddress& address, const QString& choice)
{
    const QString named = choice.isEmpty() ? address.scopeId() : choice;
    QList<QNetworkInterface> found = QNetworkInterface::allInterfaces();
    found.removeIf([&](const QNetworkInterface& network) {
        if (!named.isEmpty())
            return !isMeantBy(named, network);
        const auto able = address.isMulticast() ? QNetworkInterface::CanMulticast : QNetworkInterface::CanBroadcast;
        return !network.flags().testFlag(QNetworkInterface::IsUp) ||
               !network.flags().testAnyFlags(able | QNetworkInterface::IsLoopBack);
    });
    if (found.isEmpty() && !named.isEmpty()) {
        return fail(
            Tr::tr("there is no network interface %1; this machine has %2").arg(named, interfaceNames().join(u", "_s)));
    }
    found.removeIf([&](const QNetworkInterface& network) { return addressLike(address, network).isNull(); });
    if (found.isEmpty()) {
        const QString version = address.protocol() == QAbstractSocket::IPv4Protocol ? u"IPv4"_s : u"IPv6"_s;
        return fail(named.isEmpty() ? Tr::tr("no network interface is up and has an %1 address").arg(version)
                                    : Tr::tr("the network interface %1 has no %2 address").arg(named, version));
    }
    std::ranges::stable_sort(found, {}, [](const QNetworkInterface& network) {
        return network.flags().testFlag(QNetworkInterface::IsLoopBack);
    });
    return found;
}

Result<QHostAddress> ownAddressToward(const QHostAddress& address, quint16 port)
{
    QUdpSocket route;
    route.setProxy(QNetworkProxy::NoProxy);
    route.connectToHost(address, port);
    if (!route.waitForConnected(1000))
        return fail(route.errorString());
    return route.localAddress();
}

Result<> bindToward(QUdpSocket& socket, const QHostAddress& address, quint16 port, const QString& choice)
{
    Result<QHostAddress> own = ownAddressToward(address, port);
    QNetworkInterface network;
    if (isOnEveryNetwork(address) && (!own || !choice.isEmpty())) {
        const Result<QList<QNetworkInterface>> networks = interfacesFor(address, choice);
        if (!networks)
            return fail(networks);
        network = networks->first();
        own = QHostAddress(choice).protocol() == address.protocol() ? QHostAddress(choice)
                                                                    : addressLike(address, network);
    }
    if (!own)
        return fail(own);
    if (!socket.bind(*own, 0))
        return fail(socket.errorString());
    if (network.isValid() && address.isMulticast())
        socket.setMulticastInterface(network);
    return {};
}

} // namespace takeline
