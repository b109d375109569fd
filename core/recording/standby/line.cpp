// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/standby/line.h"

#include "core/base/platform.h"

#include <QtEndian>

namespace takeline {

namespace {

// The length of the values, and the word.
constexpr qsizetype frameHeaderBytes = 5;

} // namespace

std::unique_ptr<Line> Line::dial(const QString& name)
{
    std::unique_ptr<Line> line(new Line(new QLocalSocket));
    QLocalSocket& socket = *line->m_socket;
    socket.setSocketOptions(QLocalSocket::AbstractNamespaceOption);
    socket.connectToServer(name);
    if (socket.state() != QLocalSocket::ConnectedState || !isOwnUser(socket.socketDescriptor()))
        return nullptr;
    return line;
}

std::unique_ptr<QLocalServer> Line::answer(const QString& name, QObject* owner, const std::function<void(Line*)>& take)
{
    auto server = std::make_unique<QLocalServer>();
    server->setSocketOptions(QLocalServer::AbstractNamespaceOption);
    if (!server->listen(name))
        return nullptr;
    connect(server.get(), &QLocalServer::newConnection, owner, [server = server.get(), owner, take] {
        while (QLocalSocket* socket = server->nextPendingConnection()) {
            if (!isOwnUser(socket->socketDescriptor())) {
                delete socket;
                continue;
            }
            auto* line = new Line(socket);
            line->setParent(owner);
            connect(line, &Line::closed, line, &QObject::deleteLater);
            take(line);
            line->listen();
        }
    });
    return server;
}

Line::~Line()
{
    m_socket->disconnect(this);
    for (const QDeadlineTimer deadline(1s);
         m_socket->state() == QLocalSocket::ConnectedState && m_socket->bytesToWrite() > 0 && !deadline.hasExpired();)
        m_socket->waitForBytesWritten(100);
}

void Line::send(const Said& said)
{
    if (m_socket->state() != QLocalSocket::ConnectedState)
        return;
    QByteArray header(frameHeaderBytes, char(said.word));
    qToBigEndian(quint32(said.bytes.size()), header.data());
    m_socket->write(header + said.bytes);
    // This process may not live to see its event loop again.
    m_socket->flush();
}

std::optional<Said> Line::next()
{
    if (m_socket->bytesAvailable() > 0)
        m_unread += m_socket->readAll();
    const qsizetype length = m_unread.size() < frameHeaderBytes ? 0 : qFromBigEndian<quint32>(m_unread.constData());
    if (m_unread.size() < frameHeaderBytes + length)
        return std::nullopt;
    Said said{Word(m_unread[frameHeaderBytes - 1]), m_unread.sliced(frameHeaderBytes, length)};
    m_unread.remove(0, frameHeaderBytes + length);
    return said;
}

std::optional<Said> Line::wait(QDeadlineTimer deadline)
{
    std::optional<Said> said = next();
    while (!said && m_socket->state() == QLocalSocket::ConnectedState && !deadline.hasExpired()) {
        m_socket->waitForReadyRead(int(deadline.remainingTime()));
        said = next();
    }
    return said;
}

void Line::listen()
{
    // Queued, so that no listener is called from within its own say().
    connect(m_socket, &QLocalSocket::readyRead, this, &Line::readAll, Qt::QueuedConnection);
    connect(m_socket, &QLocalSocket::disconnected, this, &Line::readAll, Qt::QueuedConnection);
    QMetaObject::invokeMethod(this, &Line::readAll, Qt::QueuedConnection);
}

void Line::readAll()
{
    while (const std::optional<Said> said = next())
        emit heard(*said);
    if (m_socket->state() == QLocalSocket::UnconnectedState && !std::exchange(m_hasClosed, true))
        emit closed();
}

} // namespace takeline
