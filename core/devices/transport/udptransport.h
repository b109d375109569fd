// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/transport/transport.h"
#include "core/devices/transport/udplistener.h"

#include <deque>

namespace takeline {

class UdpTransport : public Transport
{
public:
    /// Bounded, so that a flood cannot keep the thread from ever stopping.
    static constexpr int datagramsPerTurn = 1024;
    static constexpr int datagramsAtClose = 1 << 16;
    explicit UdpTransport(const Source& source);
    ~UdpTransport() override;

    void open() override;
    QString whySilent() const override;

private:
    void drainSocket();
    void deliver(int most);

    UdpListener m_listener;
    /// Reading is cheaper than decoding. What the decoder falls behind by waits here, where there is more room.
    std::deque<Message> m_waiting;
    qsizetype m_waitingBytes = 0;
    QTimer m_nextTurn;
    // The last sender, so that its name is not formatted again for every datagram.
    QHostAddress m_address;
    quint16 m_port = 0;
    QString m_sender;
};

} // namespace takeline
