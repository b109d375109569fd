// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/transport/tcptransport.h"

#include <QNetworkProxy>
#include <QTcpSocket>

namespace takeline {
namespace {

constexpr size_t mostConnections = 64;
constexpr int readsAtClose = 64;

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
    if (source().link() == Link::TcpConnect)
        connectOut();
    else if (!source().address().isNull() && m_server.listen(source().address(), source().port()))
        emit opened(m_server.serverPort());
    else
        failAndRetry(whyNotListening(m_server.serverError(), m_server.errorString()));
}

void TcpTransport::connectOut()
{
    // A sender that is not there yet is no reason to refuse a take.
    if (!std::exchange(m_hasTriedToConnect, true))
        emit opened(source().port());
    auto* socket = new QTcpSocket(this);
    socket->setProxy(QNetworkProxy::NoProxy);
    connect(socket, &QTcpSocket::connected, this, [this, socket] {
        adopt(socket);
        emit opened(source().port());
    });
    connect(socket, &QTcpSocket::errorOccurred, this, [this, socket] {
        failAndRetry(Tr::tr("no connection (%1); trying again").arg(socket->errorString()));
        release(socket);
    });
    socket->connectToHost(source().host(), source().port());
}

void TcpTransport::adopt(QTcpSocket* socket)
{
    // A pulled cable closes nothing, so room is made by dropping the connection that has been silent longest.
    if (m_connections.size() == mostConnections)
        release(
            std::ranges::min_element(m_connections, {}, [](const auto& each) { return each.second.lastHeard; })->first);
    m_connections[socket] = {.sender = senderName(socket->peerAddress(), socket->peerPort())};
    socket->setSocketOption(QAbstractSocket::KeepAliveOption, 1);
    connect(socket, &QTcpSocket::readyRead, this, [this, socket] { read(socket); });
    connect(socket, &QTcpSocket::disconnected, this, [this, socket] { release(socket); });
}

void TcpTransport::read(QTcpSocket* socket)
{
    Connection& connection = m_connections.at(socket);
    connection.lastHeard = monotonicNow();
    connection.buffer += socket->readAll();
    QByteArrayView rest = connection.buffer;
    while (const qsizetype length = source().protocol().framer->measure(rest)) {
        emit received({connection.lastHeard, connection.sender, rest.first(length).toByteArray()});
        rest = rest.sliced(length);
    }
    connection.buffer = rest.toByteArray();
}

void TcpTransport::release(QTcpSocket* socket)
{
    socket->disconnect(this);
    if (m_connections.contains(socket)) {
        read(socket);
        const Connection connection = m_connections.extract(socket).mapped();
        if (!connection.buffer.isEmpty())
            emit received({connection.lastHeard, connection.sender, connection.buffer});
    }
    socket->deleteLater();
}

} // namespace takeline
