// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/transport/transport.h"

#include <QUdpSocket>

namespace takeline {

class UdpTransport : public Transport
{
public:
    explicit UdpTransport(const Source& source);
    ~UdpTransport() override;

    void open() override;
    QString whySilent() const override { return whyNothingReaches(m_socket.localPort()); }

private:
    void readSome(int most);

    QUdpSocket m_socket;
    QByteArray m_buffer;
    // The last sender, so that its name is not formatted again for every datagram.
    QHostAddress m_address;
    quint16 m_port = 0;
    QString m_sender;
};

} // namespace takeline
