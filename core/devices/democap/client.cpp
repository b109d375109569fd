// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/democap/client.h"

#include "core/devices/transport/udptransport.h"

#include <QHostInfo>
#include <QNetworkProxy>

namespace takeline::democap {

namespace {

constexpr Seconds repeatRequestAfter = 250ms;
// Short, because one lost answer dooms an attempt.
constexpr Seconds answerWithin = 1500ms;
constexpr Seconds acceptanceWithin = 8s;
// With no actor no frames flow, so only an unanswered question tells a dead server from a quiet one.
constexpr Seconds probeAfter = 1s;
// No message has this code: it is acknowledged and ignored.
const QByteArray probe("\xFF");
constexpr int linkUps = 6;
constexpr Seconds repeatLinkUpAfter = 500ms;

QByteArray linkAnswer(Command command, LinkId link)
{
    return datagramOf(command).number(static_cast<quint16>(link)).written();
}

} // namespace

Client::Client(const Source& source) : Transport(source), m_buffer(UdpListener::largestDatagram, '\0')
{
    m_timer.setInterval(50ms);
    connect(&m_timer, &QTimer::timeout, this, [this] {
        // First what is waiting, so that a thread that was held up does not blame the server.
        readSome(UdpTransport::datagramsPerTurn);
        if (const Result<> kept = m_attempt ? keepUp() : Result<>(); !kept)
            abandon(kept.error().message);
    });
}

Client::~Client()
{
    readSome(UdpTransport::datagramsAtClose);
    end();
}

void Client::open()
{
    if (refusesGroup())
        return;
    if (!std::exchange(m_hasTried, true))
        emit opened(source().port());
    if (const QHostAddress address(source().peer()); !address.isNull()) {
        begin({address});
        return;
    }
    QHostInfo::lookupHost(source().host(), this, [this](const QHostInfo& host) {
        if (host.addresses().isEmpty())
            failAndRetry(Tr::tr("the host %1 is not known; trying again").arg(source().host()));
        else
            begin(host.addresses());
    });
}

QString Client::whySilent() const
{
    return Tr::tr("connecting");
}

void Client::begin(const QList<QHostAddress>& addresses)
{
    auto* socket = new QUdpSocket(this);
    m_attempt = Attempt{.socket = socket, .addresses = addresses, .begun = monotonicNow()};
    socket->setProxy(QNetworkProxy::NoProxy);
    if (!socket->bind(QHostAddress::Any, 0)) {
        abandon(Tr::tr("cannot open a socket: %1").arg(socket->errorString()));
        return;
    }
    socket->setSocketOption(QAbstractSocket::ReceiveBufferSizeSocketOption, UdpListener::receiveBufferBytes);
    connect(socket, &QUdpSocket::readyRead, this, [this] { readSome(UdpTransport::datagramsPerTurn); });
    m_timer.start();
    std::ignore = keepUp();
}

void Client::end()
{
    if (!m_attempt)
        return;
    // Or the server would go on streaming to a port that is gone.
    send(connectionClose);
    m_attempt->socket->disconnect(this);
    m_attempt->socket->deleteLater();
    m_attempt.reset();
    m_timer.stop();
}

void Client::abandon(const QString& reason)
{
    end();
    failAndRetry(reason);
}

void Client::send(const QByteArray& datagram)
{
    for (const QHostAddress& address : std::as_const(m_attempt->addresses))
        m_attempt->socket->writeDatagram(datagram, address, source().port());
}

void Client::readSome(int most)
{
    for (int count = 0; count < most && m_attempt; ++count) {
        QHostAddress from;
        quint16 port = 0;
        const qint64 size = m_attempt->socket->readDatagram(m_buffer.data(), m_buffer.size(), &from, &port);
        if (size < 0)
            return;
        const QList<QHostAddress>& addresses = m_attempt->addresses;
        const auto server = std::ranges::find_if(addresses, [&](const QHostAddress& address) {
            return address.isEqual(from, QHostAddress::ConvertV4MappedToIPv4);
        });
        if (server == addresses.end() || port != source().port())
            continue;
        if (const Result<> answered = answer(QHostAddress(*server), m_buffer.first(size)); !answered)
            abandon(answered.error().message);
    }
}

Result<> Client::answer(const QHostAddress& from, const QByteArray& datagram)
{
    Attempt& attempt = m_attempt.value();
    const std::optional<Command> command = commandOf(datagram);
    attempt.lastHeard = monotonicNow();
    if (attempt.sender.isEmpty()) {
        if (command == Command::ConnectionAck && datagram.size() == 2 && datagram[1] != 0)
            return fail(Tr::tr("the server refuses the connection; trying again"));
        if (!datagram.startsWith(connectionAccepted))
            return {};
        attempt.addresses.removeAll(from);
        send(connectionClose);
        attempt.addresses = {from};
        attempt.sender = nameNewConnection(senderName(from, source().port()));
        attempt.outbox.addMessage(connectRequest("Takeline"));
    }
    const Message message{attempt.lastHeard, attempt.sender, datagram};
    emit received(message);

    if (datagram == connectionClose) {
        return fail(attempt.isAccepted
                        ? Tr::tr("DEMoCap closed the connection; trying again")
                        : Tr::tr("the server closed the connection unasked: is it DEMoCap? Trying again"));
    }
    if (command == Command::ReliableAck)
        attempt.outbox.acknowledge(datagram);
    if (command && isReliable(*command)) {
        const Inbox::Receipt receipt = attempt.inbox.receive(message);
        if (!receipt.ack.isEmpty())
            send(receipt.ack);
        for (const Delivery& delivery : receipt.deliveries) {
            if (Result<> taken = take(delivery); !taken)
                return taken;
        }
    }
    for (const QByteArray& due : attempt.outbox.due(message.arrival))
        send(due);
    return {};
}

Result<> Client::take(const Delivery& delivery)
{
    Attempt& attempt = m_attempt.value();
    if (RecordState::link(delivery)) {
        attempt.linkUp = linkAnswer(Command::LinkUp, *delivery.link);
        attempt.linkUpsLeft = linkUps - 1;
        attempt.lastLinkUp = attempt.lastHeard;
        send(attempt.linkUp);
    } else if (delivery.link) {
        send(linkAnswer(Command::LinkDown, *delivery.link));
    } else if (codeOf(delivery.payload) == Code::ConnectAccepted) {
        if (const Result<quint32> features = readConnectAccepted(delivery.payload); !features)
            return fail(features);
        attempt.isAccepted = true;
        emit opened(source().port());
    }
    return {};
}

Result<> Client::keepUp()
{
    Attempt& attempt = m_attempt.value();
    const Nanoseconds now = monotonicNow();
    if (attempt.sender.isEmpty()) {
        if (now - attempt.begun > answerWithin) {
            return fail(Tr::tr("no answer: press Listen in DEMoCap's network settings, with an address there that this "
                               "machine can reach; trying again"));
        }
        if (now - attempt.lastRequest >= repeatRequestAfter) {
            attempt.lastRequest = now;
            send(connectionRequest);
        }
        return {};
    }
    if (!attempt.isAccepted && now - attempt.begun > acceptanceWithin)
        return fail(Tr::tr("the server answers but does not accept: is it DEMoCap? Trying again"));
    // While frames still come, a missing ack is no reason to give them up.
    if (attempt.outbox.hasTimedOut(now) && now - attempt.lastHeard > probeAfter)
        return fail(Tr::tr("DEMoCap no longer answers; connecting again"));
    if (attempt.isAccepted && attempt.outbox.isEmpty() && now - attempt.lastHeard > probeAfter)
        attempt.outbox.addMessage(probe);
    for (const QByteArray& due : attempt.outbox.due(now))
        send(due);
    if (attempt.linkUpsLeft > 0 && now - attempt.lastLinkUp >= repeatLinkUpAfter) {
        --attempt.linkUpsLeft;
        attempt.lastLinkUp = now;
        send(attempt.linkUp);
    }
    return {};
}

} // namespace takeline::democap
