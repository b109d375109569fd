// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/message.h"

#include <QList>

#include <deque>
#include <unordered_map>

namespace takeline {

/// Some programs open a socket for each packet. A port that is heard again and again is a sender of its own, and the
/// ports of a machine that come and go are one sender together, under the name of the first.
///
/// Only what follows tells the two apart, so a new port's messages wait while its machine has another port in doubt.
class ChangingPorts
{
public:
    /// The messages that are now settled, each under its sender's lasting name. A sender's own stay in order.
    QList<Message> add(const Message& message);
    /// No more will come: all that wait.
    QList<Message> finish();
    /// For a message of a context, which has its lasting name already.
    void restore(const Message& message);

    /// The machines that change their port at present.
    QStringList hosts() const;

private:
    enum class Standing { Waiting, OnTrial, Steady };

    struct Port {
        Standing standing = Standing::Waiting;
        Nanoseconds lastHeard{0};
        Nanoseconds lastSighting{0};
        /// The messages of one frame count once.
        int sightings = 0;
        int waiting = 0;
    };

    struct Host {
        std::unordered_map<QString, Port> ports;
        std::deque<Message> waiting;
        QString latestPort;
        Nanoseconds lastHeard{0};
        /// Of its changing ports, once it has any.
        QString sharedName;

        qsizetype portsInDoubt() const;
    };

    /// Null for a sender that is no address and port, or once there are too many.
    Host* hostOf(const Message& message);
    void release(Host& host, const QString& port, QList<Message>& settled);
    void settleOldest(Host& host, QList<Message>& settled);
    void sweep(Nanoseconds now, QList<Message>& settled);

    std::unordered_map<QString, Host> m_hosts;
    qint64 m_waitingCost = 0;
    std::optional<Nanoseconds> m_lastSweep;
};

} // namespace takeline
