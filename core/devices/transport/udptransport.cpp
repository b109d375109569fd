// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/transport/udptransport.h"

#include "core/devices/transport/interfaces.h"

namespace takeline {
namespace {

constexpr qsizetype mostWaitingBytes = 32 << 20;
constexpr int deliveriesBetweenReads = 32;

} // namespace

UdpTransport::UdpTransport(const Source& source)
    : Transport(source), m_listener(std::bind_front(&UdpTransport::whyNotListening, this))
{
    const auto takeTurn = [this] {
        deliver(datagramsPerTurn);
        if (!m_waiting.empty())
            m_nextTurn.start();
    };
    m_nextTurn.setSingleShot(true);
    connect(&m_nextTurn, &QTimer::timeout, this, takeTurn);
    connect(&m_listener, &UdpListener::readable, this, takeTurn);
    connect(&m_listener, &UdpListener::doubted, this, &Transport::doubted);
}

UdpTransport::~UdpTransport()
{
    deliver(int(m_waiting.size()) + datagramsAtClose);
}

void UdpTransport::open()
{
    if (const Result<> opening = m_listener.open(source().address(), source().port(), source().setting(interfaceKey)))
        emit opened(m_listener.port());
    else
        failAndRetry(opening.error().message);
}

QString UdpTransport::whySilent() const
{
    if (!source().address().isMulticast())
        return whyNothingReaches(m_listener.port());
    return Tr::tr("nothing has reached port %1 of the group %2, which was joined on %3")
        .arg(QString::number(m_listener.port()), source().host(), m_listener.interfaces().join(u", "_s));
}

void UdpTransport::deliver(int most)
{
    for (int count = 0; count < most; ++count) {
        if (count % deliveriesBetweenReads == 0)
            drainSocket();
        if (m_waiting.empty())
            return;
        const Message message = std::move(m_waiting.front());
        m_waiting.pop_front();
        m_waitingBytes -= message.cost();
        emit received(message);
    }
}

void UdpTransport::drainSocket()
{
    while (m_waitingBytes < mostWaitingBytes) {
        const std::optional<QNetworkDatagram> datagram = m_listener.next();
        if (!datagram)
            return;
        const Nanoseconds arrival = monotonicNow();
        const QHostAddress address = datagram->senderAddress();
        const auto port = quint16(datagram->senderPort());
        const QByteArray bytes = datagram->data();
        if (port != m_port || address != m_address) {
            m_address = address;
            m_port = port;
            m_sender = senderName(address, port);
        }
        m_waiting.push_back({arrival, m_sender, QByteArray(bytes.constData(), bytes.size())});
        m_waitingBytes += m_waiting.back().cost();
    }
}

} // namespace takeline
