// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/democap/messages.h"
#include "core/devices/transport/transport.h"

#include <QTimer>
#include <QUdpSocket>

namespace takeline::democap {

/// Keeps a connection to a DEMoCap server, and delivers its datagrams as they came. The decoder orders them again by
/// itself, so that a take needs nothing of this side of the conversation.
class Client : public Transport
{
public:
    explicit Client(const Source& source);
    ~Client() override;

    void open() override;
    QString whySilent() const override;

private:
    /// One try at the server, from a port of its own: a server ignores a second request from a port that it knows.
    struct Attempt {
        QUdpSocket* socket = nullptr;
        /// All that the host's name stands for, until one has answered.
        QList<QHostAddress> addresses;
        Nanoseconds begun{0};
        Nanoseconds lastRequest{0};
        Nanoseconds lastHeard{0};
        /// Set once the server has answered.
        QString sender;
        bool isAccepted = false;
        Inbox inbox;
        Outbox outbox;
        /// Link Up is not acknowledged, so it is said several times.
        QByteArray linkUp;
        int linkUpsLeft = 0;
        Nanoseconds lastLinkUp{0};
    };

    void begin(const QList<QHostAddress>& addresses);
    void end();
    void abandon(const QString& reason);
    void send(const QByteArray& datagram);
    void readSome(int most);
    Result<> answer(const QHostAddress& from, const QByteArray& datagram);
    Result<> take(const Delivery& delivery);
    Result<> keepUp();

    std::optional<Attempt> m_attempt;
    QTimer m_timer;
    QByteArray m_buffer;
    bool m_hasTried = false;
};

} // namespace takeline::democap
