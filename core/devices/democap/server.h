// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/democap/messages.h"
#include "core/devices/simulation/outlet.h"

#include <QTimer>
#include <QUdpSocket>

#include <list>

namespace takeline::democap {

/// Plays DEMoCap's side of the conversation. It is given layouts and frames as payloads, and keeps the latest layout
/// for clients that come later.
class Server : public Outlet
{
public:
    explicit Server(Source source);
    ~Server() override;

    void open() override;
    void send(const Message& message) override;

private:
    struct Guest {
        QHostAddress address;
        quint16 port = 0;
        Inbox inbox;
        Outbox outbox;
        bool isAccepted = false;
        /// Frames are numbered from 0 on each connection.
        std::optional<quint16> firstNumber;
    };

    void readAll();
    void greet(Guest& guest, const Delivery& delivery);
    void transmit(const Guest& guest, const QByteArray& datagram);
    void sendWhatIsDue();

    Source m_source;
    QUdpSocket m_socket;
    QTimer m_timer;
    std::list<Guest> m_guests;
    QByteArray m_layout;
};

} // namespace takeline::democap
