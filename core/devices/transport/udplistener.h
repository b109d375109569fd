// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"
#include "core/base/time.h"

#include <QNetworkDatagram>
#include <QNetworkInterface>
#include <QTimer>
#include <QUdpSocket>

#include <list>

namespace takeline {

/// Hears, once each, the datagrams that are meant for an address and a port: for an address of this machine also the
/// broadcasts on its network, and for a multicast group what is sent to that. It follows networks that come and go.
class UdpListener : public QObject
{
    Q_OBJECT
public:
    /// The default of 208 KiB holds under a hundred poses. The system grants at most net.core.rmem_max.
    static constexpr int receiveBufferBytes = 16 << 20;
    static constexpr qsizetype largestDatagram = 1 << 16;
    /// Puts a port that cannot be bound into words.
    using Excuse = std::function<QString(QAbstractSocket::SocketError error, const QString& systemText)>;

    explicit UdpListener(Excuse excuse);

    /// A port of 0 asks for any. `choice` is the value of the setting `interface`. After a failure it can be tried
    /// again.
    Result<> open(const QHostAddress& address, quint16 port, const QString& choice);
    quint16 port() const { return m_port; }
    /// Those on which it has joined its group.
    QStringList interfaces() const;

    /// None if nothing waits. The data has room for the largest datagram, so whoever keeps it should copy it.
    std::optional<QNetworkDatagram> next();
    /// From the port that it listens on.
    Result<> send(const QByteArray& bytes, const QHostAddress& address, quint16 port);

signals:
    void readable();
    /// What it cannot hear although it is open. Empty once that is over.
    void doubted(const QString& text);

private:
    struct Spot {
        QHostAddress address;
        /// If it is valid, only what comes in there counts.
        QNetworkInterface network;

        bool operator==(const Spot& other) const
        {
            return address == other.address && network.index() == other.network.index();
        }
    };

    /// A socket is given only what is sent to the very address that it is bound to, so each needs its own.
    struct Ear {
        Spot spot;
        QUdpSocket socket;
    };

    struct Path {
        uint network = 0;
        Nanoseconds lastUsed{0};
    };

    bool hasOwnAddress() const;
    Result<QList<Spot>> sharedSpots() const;
    Result<> listenAt(const Spot& spot);
    /// Brings the ears in line with the networks as they are now.
    Result<> adapt();
    void report(const Result<>& adapted);
    bool isSecondCopy(const QNetworkDatagram& datagram);

    Excuse m_excuse;
    QHostAddress m_address;
    quint16 m_port = 0;
    QString m_choice;
    /// The first is that of the own address, if there is one.
    std::list<Ear> m_ears;
    size_t m_turn = 0;
    QHash<QHostAddress, Path> m_paths;
    QString m_doubt;
    QTimer m_watch;
};

} // namespace takeline
