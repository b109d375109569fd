// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/democap/server.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>

namespace takeline::democap {

namespace {

constexpr size_t mostGuests = 16;

} // namespace

Server::Server(Source source) : m_source(std::move(source))
{
    m_socket.setProxy(QNetworkProxy::NoProxy);
    connect(&m_socket, &QUdpSocket::readyRead, this, &Server::readAll);
    connect(&m_timer, &QTimer::timeout, this, &Server::sendWhatIsDue);
}

Server::~Server()
{
    for (const Guest& guest : m_guests)
        m_socket.writeDatagram(connectionClose, guest.address, guest.port);
}

void Server::open()
{
    if (m_source.address().isNull()) {
        emit failed(Tr::tr("%1 is not an address to listen on").arg(m_source.host()));
    } else if (!m_socket.bind(m_source.address(), m_source.port(), QUdpSocket::DontShareAddress)) {
        emit failed(
            Tr::tr("cannot listen on port %1: %2").arg(QString::number(m_source.port()), m_socket.errorString()));
    } else {
        m_timer.start(50ms);
        emit waiting();
    }
}

void Server::transmit(const Guest& guest, const QByteArray& datagram)
{
    faults().pass(datagram, [this, address = guest.address, port = guest.port](const QByteArray& bytes) {
        m_socket.writeDatagram(bytes, address, port);
    });
}

void Server::send(const Message& message)
{
    const QByteArray& payload = message.bytes;
    const bool isLayout = codeOf(payload) == Code::Layout;
    if (isLayout)
        m_layout = payload;
    for (Guest& guest : m_guests) {
        if (guest.isAccepted && isLayout) {
            guest.outbox.addMessage(payload);
        } else if (guest.isAccepted) {
            Reader frame(payload);
            Writer out = datagramOf(Command::Message).number(frame.number<quint8>());
            const auto number = frame.number<quint16>();
            guest.firstNumber = guest.firstNumber.value_or(number);
            transmit(guest, out.number(quint16(number - *guest.firstNumber)).bytes(frame.rest()).written());
        }
    }
    sendWhatIsDue();
}

void Server::readAll()
{
    while (m_socket.hasPendingDatagrams()) {
        const QNetworkDatagram datagram = m_socket.receiveDatagram();
        const std::optional<Command> command = commandOf(datagram.data());
        const auto guest = std::ranges::find_if(m_guests, [&](const Guest& each) {
            return each.address == datagram.senderAddress() && each.port == datagram.senderPort();
        });
        if (guest == m_guests.end()) {
            if (command != Command::ConnectionRequest)
                continue;
            // Clients that were killed never say goodbye.
            if (m_guests.size() == mostGuests)
                m_guests.pop_front();
            transmit(m_guests.emplace_back(Guest{datagram.senderAddress(), quint16(datagram.senderPort())}),
                     connectionAccepted);
        } else if (command == Command::Close) {
            m_guests.erase(guest);
        } else if (command == Command::ReliableAck) {
            guest->outbox.acknowledge(datagram.data());
        } else if (command && isReliable(*command)) {
            const Inbox::Receipt receipt = guest->inbox.receive({.bytes = datagram.data()});
            if (!receipt.ack.isEmpty())
                transmit(*guest, receipt.ack);
            for (const Delivery& delivery : receipt.deliveries)
                greet(*guest, delivery);
        }
    }
    sendWhatIsDue();
}

void Server::greet(Guest& guest, const Delivery& delivery)
{
    if (guest.isAccepted || delivery.link || codeOf(delivery.payload) != Code::ConnectRequest)
        return;
    const Result<quint32> features = readConnectRequest(delivery.payload);
    if (!features) {
        transmit(guest, connectionClose);
        return;
    }
    guest.isAccepted = true;
    // A client without the feature takes the vertex position sets for trailing bytes, and ignores them.
    guest.outbox.addMessage(connectAccepted(*features & vertexPositionSets));
    guest.outbox.add(Command::LinkState, RecordState::idleLink());
    if (!m_layout.isEmpty())
        guest.outbox.addMessage(m_layout);
    emit ready();
}

void Server::sendWhatIsDue()
{
    const Nanoseconds now = monotonicNow();
    m_guests.remove_if([&](const Guest& guest) { return guest.outbox.hasTimedOut(now); });
    for (Guest& guest : m_guests) {
        for (const QByteArray& datagram : guest.outbox.due(now))
            transmit(guest, datagram);
    }
}

} // namespace takeline::democap
