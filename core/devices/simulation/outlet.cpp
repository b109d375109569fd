// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/simulation/outlet.h"

#include "core/devices/simulation/serialoutlet.h"
#include "core/devices/transport/datagramsender.h"
#include "core/devices/transport/interfaces.h"

#include <QHostInfo>
#include <QNetworkProxy>
#include <QPointer>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

namespace takeline {
namespace {

QHostAddress destinationOf(const Source& source)
{
    const QHostAddress address = source.host() == u"localhost" ? source.address() : QHostAddress(source.peer());
    return address.isNull() ? QHostInfo::fromName(source.host()).addresses().value(0) : address;
}

class UdpOutlet : public Outlet
{
public:
    explicit UdpOutlet(const Source& source)
        : m_address(destinationOf(source)), m_sender(m_address, source.port(), source.setting(interfaceKey))
    {
    }

    void open() override
    {
        if (m_address.isNull())
            emit failed(Tr::tr("the host is not known"));
        else
            emit ready();
    }

    void send(const Message& message) override
    {
        faults().pass(message.bytes, [this, message](const QByteArray& bytes) {
            if (const Result<> sent = m_sender.send({message.arrival, message.sender, bytes}); !sent)
                emit failed(Tr::tr("cannot send: %1").arg(sent.error().message));
        });
    }

private:
    QHostAddress m_address;
    DatagramSender m_sender;
};

class TcpOutlet : public Outlet
{
public:
    explicit TcpOutlet(Source source) : m_source(std::move(source))
    {
        m_server.setProxy(QNetworkProxy::NoProxy);
        connect(&m_server, &QTcpServer::newConnection, this, [this] { use(m_server.nextPendingConnection()); });
    }

    void open() override
    {
        if (m_source.link() == Link::TcpListen)
            connectOut();
        else if (m_server.listen(m_source.address(), m_source.port()))
            emit waiting();
        else
            emit failed(
                Tr::tr("cannot listen on port %1: %2").arg(QString::number(m_source.port()), m_server.errorString()));
    }

    void send(const Message& message) override
    {
        faults().pass(message.bytes, [this](const QByteArray& bytes) {
            constexpr qint64 largestBacklog = 16 << 20;
            if (isConnected() && m_socket->bytesToWrite() < largestBacklog)
                m_socket->write(bytes);
        });
    }

    void flush() override
    {
        while (isConnected() && m_socket->waitForBytesWritten(1000)) {
        }
    }

private:
    bool isConnected() const { return m_socket && m_socket->state() == QAbstractSocket::ConnectedState; }

    void connectOut()
    {
        auto* socket = new QTcpSocket(this);
        socket->setProxy(QNetworkProxy::NoProxy);
        connect(socket, &QTcpSocket::connected, this, [this, socket] { use(socket); });
        connect(socket, &QTcpSocket::errorOccurred, this, [this, socket] {
            socket->disconnect(this);
            socket->deleteLater();
            if (m_triesLeft && --*m_triesLeft == 0)
                emit failed(Tr::tr("nothing is listening there: %1").arg(socket->errorString()));
            else
                QTimer::singleShot(200ms, this, &TcpOutlet::connectOut);
        });
        socket->connectToHost(destinationOf(m_source), m_source.port());
    }

    void use(QTcpSocket* socket)
    {
        if (m_socket)
            m_socket->deleteLater();
        m_socket = socket;
        m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        m_triesLeft.reset();
        emit ready();
    }

    Source m_source;
    QTcpServer m_server;
    QPointer<QTcpSocket> m_socket;
    /// Only until the first connection; after that it tries for ever.
    std::optional<int> m_triesLeft = 25;
};

std::unique_ptr<Outlet> outletFor(const Source& source)
{
    switch (source.link()) {
    case Link::Udp:
        return std::make_unique<UdpOutlet>(source);
    case Link::TcpListen:
    case Link::TcpConnect:
        return std::make_unique<TcpOutlet>(source);
    case Link::Serial:
        return std::make_unique<SerialOutlet>(source);
    case Link::Own:
        break;
    }
    return source.protocol().makeOutlet(source);
}

} // namespace

std::unique_ptr<Outlet> Outlet::create(const Source& source, const FaultRates& faults)
{
    std::unique_ptr<Outlet> outlet = outletFor(source);
    outlet->m_faults = Faults(faults);
    return outlet;
}

} // namespace takeline
