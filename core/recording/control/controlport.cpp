// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/control/controlport.h"

#include "core/base/retrypause.h"
#include "core/devices/transport/interfaces.h"
#include "core/devices/transport/udplistener.h"

#include <QHostInfo>
#include <QNetworkProxy>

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
        connect(&m_socket, &QUdpSocket::readyRead, this, [this] {
            while (m_socket.hasPendingDatagrams())
                pass(m_socket.receiveDatagram());
        });
        connect(&m_listener, &UdpListener::readable, this, [this] {
            while (const std::optional<QNetworkDatagram> got = m_listener.next())
                pass(*got);
        });
        connect(&m_listener, &UdpListener::doubted, this, [this](const QString& text) {
            if (!text.isEmpty())
                post([&port = m_port, text] { emit port.doubted(text); });
        });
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
        for (const Datagram& datagram : outbox) {
            if (const Result<> sent = write(datagram); !sent)
                post([&port = m_port, why = sent.error().message] {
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

    Result<> write(const Datagram& datagram)
    {
        const auto& [address, port] = datagram.peer;
        // Switchboard knows a device by the address that its answers come from, and the system might choose another.
        const QHostAddress reached = m_reachedAt.value(address);
        const bool needsOwnSocket = !reached.isNull() && reached != ownAddressToward(address, port).value_or(reached) &&
                                    (reached.isLoopback() || QNetworkInterface::allAddresses().contains(reached));
        if (m_use == ControlUrl::Use::Listen && !needsOwnSocket)
            return m_listener.send(datagram.bytes, address, port);
        if (needsOwnSocket && m_socket.localAddress() != reached) {
            m_socket.abort();
            m_socket.bind(reached, 0);
        }
        return m_socket.writeDatagram(datagram.bytes, address, port) < 0 ? fail(m_socket.errorString()) : Result<>();
    }

    QString whyNotListening(QAbstractSocket::SocketError error, const QString& systemText) const
    {
        const quint16 port = m_port.url().port();
        if (error == QAbstractSocket::SocketAccessError && port < 1024)
            return Tr::tr("only root may listen on port %1; set the sender to a port from 1024 up").arg(port);
        return Tr::tr("cannot listen on port %1: %2").arg(port).arg(systemText);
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
        if (m_use == ControlUrl::Use::Listen)
            return m_listener.open(named.address, named.port, url.interfaceChoice()).map([&] { return named; });
        if (const Result<> bound = bindToward(m_socket, named.address, named.port, url.interfaceChoice()); !bound)
            return fail(Tr::tr("cannot be reached: %1").arg(bound.error().message));
        return named;
    }

    void pass(const QNetworkDatagram& got)
    {
        constexpr int mostUnderway = 1000;
        constexpr qsizetype mostRefusals = 8;
        constexpr qsizetype mostPeers = 256;
        const QHostAddress sender = withoutMapping(got.senderAddress());
        const auto isFrom = [&](const QPair<QHostAddress, int>& subnet) { return sender.isInSubnet(subnet); };
        if (sender.isNull() || m_port.m_underway >= mostUnderway)
            return;
        if (!m_senders.isEmpty() && std::ranges::none_of(std::as_const(m_senders), isFrom)) {
            if (m_refused.size() < mostRefusals && !m_refused.contains(sender))
                post([&port = m_port, stranger = m_refused.emplace_back(sender)] { emit port.refused(stranger); });
            return;
        }
        if (m_reachedAt.size() > mostPeers)
            m_reachedAt.clear();
        if (m_use == ControlUrl::Use::Listen && QHostAddress(m_port.url().host()) == QHostAddress::AnyIPv4)
            m_reachedAt.insert(sender, got.destinationAddress());
        const QByteArray bytes = got.data();
        const Datagram datagram{{sender, quint16(got.senderPort())}, QByteArray(bytes.constData(), bytes.size())};
        ++m_port.m_underway;
        post([&port = m_port, datagram, arrival = monotonicNow()] {
            --port.m_underway;
            emit port.received(datagram, arrival);
        });
    }

    ControlPort& m_port;
    ControlUrl::Use m_use;
    UdpListener m_listener{std::bind_front(&Socket::whyNotListening, this)};
    /// For what does not leave by the listener.
    QUdpSocket m_socket;
    /// The address of this machine that each peer sends to, where it listens on all.
    QHash<QHostAddress, QHostAddress> m_reachedAt;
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
