// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/source.h"
#include "core/devices/transport/datagramsender.h"

namespace takeline {

/// Passes a source's messages on, unchanged and each as a datagram, to the addresses of its setting `forward`.
class Forwarder
{
public:
    static Setting setting();
    /// Null if the source names no address.
    static std::unique_ptr<Forwarder> of(const Source& source);

    /// False for one of its own datagrams that has come back, which would go round for ever.
    bool pass(const Message& message);
    /// Why an address is not being served. Empty when all is well.
    const QString& trouble() const { return m_trouble; }

private:
    bool isEcho(const Message& message) const;

    /// By their address and port, as text.
    std::map<QString, DatagramSender> m_targets;
    /// Empty unless the source is one that could hear them.
    QList<QHostAddress> m_ownAddresses;
    QString m_trouble;
    Nanoseconds m_lastTrouble{0};
};

} // namespace takeline
