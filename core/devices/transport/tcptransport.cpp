// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/transport/tcptransport.h"

#include "core/base/platform.h"

#include <QNetworkProxy>
#include <QTcpSocket>
#include <QTimer>

namespace takeline {
namespace {

constexpr size_t mostConnections = 64;
constexpr int readsAtClose = 64;
// The system waits ever longer between tries at a machine that is off, and would be late to find it back.
constexpr auto connectTimeout = 3s;

} // namespace

TcpTransport::TcpTransport(const Source& source) : Transport(source)
{
    m_server.setProxy(QNetworkProxy::NoProxy);
    connect(&m_server, &QTcpServer::newConnection, this, [this] {
        while (QTcpSocket* socket = m_server.nextPendingConnection())
            adopt(socket);
    });
}

TcpTransport::~TcpTransport()
{
    while (!m_connections.empty()) {
        QTcpSocket* socket = m_connections.begin()->first;
        socket->disconnect(this);
        for (int count = 0; count < readsAtClose && socket->waitForReadyRead(0); ++count)
            read(socket);
        release(socket);
    }
}

void TcpTransport::open()
{
    if (refusesGroup())
        return;
    if (source().link() == Link::TcpConnect)
        connectOut();
    else if (!source().address().isNull() && m_server.listen(source().address(), source().port()))
        emit opened(m_server.serverPort());
    else
        failAndRetry(whyNotListening(m_server.serverError(), m_server.errorString()));
}

void TcpTransport::connectOut()
{
    if (!std::exchange(m_hasTriedToConnect, true))
        emit opened(source().port());
    auto* socket = new QTcpSocket(this);
    socket->setProxy(QNetworkProxy::NoProxy);
    connect(socket, &QTcpSocket::connected, this, [this, socket] {
        adopt(socket);
        emit opened(source().port());
    });
    const auto giveUp = [this, socket](const QString& cause) {
        failAndRetry(
            Tr::tr("no connection (%1): check the address and port, and that the sender is running; trying again")
                .arg(cause));
        release(socket);
    };
    connect(socket, &QTcpSocket::errorOccurred, this, [socket, giveUp] { giveUp(socket->errorString()); });
    connect(socket, &QTcpSocket::hostFound, this, [socket, giveUp] {
        QTimer::singleShot(connectTimeout, socket, [socket, giveUp] {
            if (socket->state() == QAbstractSocket::ConnectingState)
                giveUp(Tr::tr("no answer"));
        });
    });
    socket->connectToHost(source().peer(), source().port());
}

QString TcpTransport::whySilent() const
{
    if (source().link() == Link::TcpListen)
        return whyNothingReaches(m_server.serverPort());
    return m_connections.empty() ? Tr::tr("connecting")
                                 : Tr::tr("connected, but nothing is sent: start the sender's stream");
}

void TcpTransport::adopt(QTcpSocket* socket)
{
    // A pulled cable closes nothing, so room is made by dropping the connection that has been silent longest.
    if (m_connections.size() == mostConnections)
        release(
            std::ranges::min_element(m_connections, {}, [](const auto& each) { return each.second.lastHeard; })->first);
    const Cutter cutter(*source().protocol().framer, senderName(socket->peerAddress(), socket->peerPort()));
    m_connections.emplace(socket, Connection{cutter});
    probeWhenIdle(socket->socketDescriptor());
    connect(socket, &QTcpSocket::readyRead, this, [this, socket] { read(socket); });
    connect(socket, &QTcpSocket::disconnected, this, [this, socket] { release(socket); });
}

void TcpTransport::read(QTcpSocket* socket)
{
    Connection& connection = m_connections.at(socket);
    connection.lastHeard = monotonicNow();
    deliver(connection.cutter.add(socket->readAll(), connection.lastHeard));
}

void TcpTransport::release(QTcpSocket* socket)
{
    socket->disconnect(this);
    if (m_connections.contains(socket)) {
        read(socket);
        deliver(m_connections.extract(socket).mapped().cutter.flush());
    }
    socket->deleteLater();
}

} // namespace takeline
