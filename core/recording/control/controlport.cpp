// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/control/controlport.h"

#include "core/base/retrypause.h"

#include <QHostInfo>
#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QTimer>
#include <QUdpSocket>

namespace takeline {

namespace {

QList<QHostAddress> addressesOf(const QString& host)
{
    if (host == u"localhost")
        return {QHostAddress::LocalHost, QHostAddress::LocalHostIPv6};
    QList<QHostAddress> addresses =
        QHostAddress(host).isNull() ? QHostInfo::fromName(host).addresses() : QList{QHostAddress(host)};
    // Stage programs listen on IPv4.
    std::ranges::stable_sort(addresses, {}, &QHostAddress::protocol);
    return addresses;
}

QHostAddress withoutMapping(const QHostAddress& address)
{
    bool isMapped = false;
    const quint32 plain = address.toIPv4Address(&isMapped);
    return isMapped ? QHostAddress(plain) : address;
}

} // namespace

class ControlPort::Socket : public QObject
{
public:
    Socket(ControlPort& port, ControlUrl::Use use) : m_port(port), m_use(use)
    {
        m_socket.setProxy(QNetworkProxy::NoProxy);
        connect(&m_socket, &QUdpSocket::readyRead, this, &Socket::read);
        open();
        const std::scoped_lock lock(m_port.m_mutex);
        m_port.m_socket = this;
        QMetaObject::invokeMethod(this, &Socket::flush, Qt::QueuedConnection);
    }

    ~Socket() override { flush(); }

    void flush()
    {
        std::unique_lock lock(m_port.m_mutex);
        const QList<Datagram> outbox = std::exchange(m_port.m_outbox, {});
        lock.unlock();
        for (const auto& [peer, bytes] : outbox) {
            if (m_socket.writeDatagram(bytes, peer.address, peer.port) < 0)
                post([&port = m_port, why = m_socket.errorString()] {
                    emit port.failed(Tr::tr("cannot send: %1").arg(why));
                });
        }
    }

private:
    template <typename Call>
    void post(Call call)
    {
        QMetaObject::invokeMethod(&m_port, call, Qt::QueuedConnection);
    }

    void open()
    {
        const Result<Endpoint> peer = bind();
        if (peer) {
            post([&port = m_port, own = Endpoint{m_socket.localAddress(), m_socket.localPort()}, peer] {
                emit port.opened(own, *peer);
            });
            return;
        }
        m_socket.abort();
        if (std::exchange(m_failure, peer.error().message.text()) != peer.error().message.text())
            post([&port = m_port, why = m_failure] { emit port.failed(why); });
        QTimer::singleShot(m_retryPause.next(), this, &Socket::open);
    }

    Result<Endpoint> bind()
    {
        const ControlUrl& url = m_port.url();
        m_senders.clear();
        for (const QString& name : QStringList{url.host()} + url.senders()) {
            const QList<QHostAddress> found = name.contains(u'/') ? QList<QHostAddress>() : addressesOf(name);
            const std::pair subnet = QHostAddress::parseSubnet(name);
            if (found.isEmpty() && subnet.first.isNull())
                return fail(Tr::tr("%1 is no address, and no known host").arg(name));
            if (found.isEmpty())
                m_senders.append({subnet.first, subnet.second});
            for (const QHostAddress& address : url.senders().contains(name) ? found : QList<QHostAddress>())
                m_senders.append({address, address.protocol() == QAbstractSocket::IPv4Protocol ? 32 : 128});
        }
        const Endpoint named{addressesOf(url.host()).value(0), url.port()};
        if (m_use == ControlUrl::Use::Listen) {
            if (m_socket.bind(named.address, named.port, QUdpSocket::DontShareAddress))
                return named;
            if (m_socket.error() == QAbstractSocket::SocketAccessError && named.port < 1024)
                return fail(
                    Tr::tr("only root may listen on port %1; set the sender to a port from 1024 up").arg(named.port));
            return fail(Tr::tr("cannot listen on port %1: %2").arg(named.port).arg(m_socket.errorString()));
        }
        // Connecting sends nothing, and shows which of this machine's addresses the peer can reach.
        QUdpSocket route;
        route.setProxy(QNetworkProxy::NoProxy);
        route.connectToHost(named.address, named.port);
        if (!route.waitForConnected(1000))
            return fail(Tr::tr("cannot be reached: %1").arg(route.errorString()));
        if (!m_socket.bind(route.localAddress(), 0))
            return fail(Tr::tr("cannot send: %1").arg(m_socket.errorString()));
        return named;
    }

    void read()
    {
        constexpr int mostUnderway = 1000;
        constexpr qsizetype mostRefusals = 8;
        while (m_socket.hasPendingDatagrams()) {
            const QNetworkDatagram got = m_socket.receiveDatagram();
            if (!got.isValid())
                return;
            const Datagram datagram{{withoutMapping(got.senderAddress()), quint16(got.senderPort())}, got.data()};
            const QHostAddress& sender = datagram.peer.address;
            const auto isFrom = [&](const QPair<QHostAddress, int>& subnet) { return sender.isInSubnet(subnet); };
            if (!m_senders.isEmpty() && std::ranges::none_of(std::as_const(m_senders), isFrom)) {
                if (m_refused.size() < mostRefusals && !m_refused.contains(sender))
                    post([&port = m_port, sender = m_refused.emplace_back(sender)] { emit port.refused(sender); });
            } else if (m_port.m_underway < mostUnderway) {
                ++m_port.m_underway;
                post([&port = m_port, datagram, arrival = monotonicNow()] {
                    --port.m_underway;
                    emit port.received(datagram, arrival);
                });
            }
        }
    }

    ControlPort& m_port;
    ControlUrl::Use m_use;
    QUdpSocket m_socket;
    QList<QPair<QHostAddress, int>> m_senders;
    QList<QHostAddress> m_refused;
    QString m_failure;
    RetryPause m_retryPause;
};

ControlPort::ControlPort(ControlUrl url, ControlUrl::Use use) : m_url(std::move(url))
{
    m_thread.emplace(u"control"_s, [this, use] { return std::make_unique<Socket>(*this, use); });
}

ControlPort::~ControlPort()
{
    m_thread.reset();
}

void ControlPort::send(const Datagram& datagram)
{
    const std::scoped_lock lock(m_mutex);
    m_outbox.append(datagram);
    if (m_socket)
        QMetaObject::invokeMethod(m_socket, &Socket::flush, Qt::QueuedConnection);
}

} // namespace takeline
