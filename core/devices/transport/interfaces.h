// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/setting.h"

#include <QNetworkInterface>

class QUdpSocket;

/// The choice among this machine's networks, for an address that does not make it.
namespace takeline {

inline const QString interfaceKey = u"interface"_s;

Setting interfaceSetting();
/// A multicast group and 255.255.255.255 are the same on every network.
bool isOnEveryNetwork(const QHostAddress& address);

/// The one with that name or address, or else with the address's own zone. With neither, all that are up and can
/// carry it, loopback last. Never empty.
Result<QList<QNetworkInterface>> interfacesFor(const QHostAddress& address, const QString& choice);

/// Which of this machine's addresses the system would send from. Nothing is sent.
Result<QHostAddress> ownAddressToward(const QHostAddress& address, quint16 port);
/// Binds a socket to the address of this machine from which it reaches that one. With no choice that is the system's
/// route, and where there is none, as on a stage with no gateway, the first network that will do.
Result<> bindToward(QUdpSocket& socket, const QHostAddress& address, quint16 port, const QString& choice);

} // namespace takeline
