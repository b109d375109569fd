// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/transport/cutter.h"
#include "core/devices/transport/transport.h"

#include <QTcpServer>

#include <map>

namespace takeline {

/// Listens for senders or connects to one, and cuts each connection's bytes with the protocol's framer.
class TcpTransport : public Transport
{
public:
    explicit TcpTransport(const Source& source);
    ~TcpTransport() override;

    void open() override;
    QString whySilent() const override;

private:
    struct Connection {
        Cutter cutter;
        Nanoseconds lastHeard{0};
    };

    void connectOut();
    void adopt(QTcpSocket* socket);
    void read(QTcpSocket* socket);
    void release(QTcpSocket* socket);

    QTcpServer m_server;
    std::map<QTcpSocket*, Connection> m_connections;
    bool m_hasTriedToConnect = false;
};

} // namespace takeline
