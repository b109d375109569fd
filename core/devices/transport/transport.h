// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/retrypause.h"
#include "core/devices/source.h"

#include <QAbstractSocket>

namespace takeline {

/// Delivers a source's messages, stamped on arrival. It keeps trying to open, and on destruction delivers what has
/// arrived but was not yet read. It never goes through a system proxy: senders are on the stage.
class Transport : public QObject
{
    Q_OBJECT
public:
    static std::unique_ptr<Transport> create(const Source& source);

    /// Its connections are numbered from the one after.
    void countConnectionsFrom(int made) { m_connectionsMade = made; }
    virtual void open() = 0;
    /// What to check if it is open and nothing arrives.
    virtual QString whySilent() const = 0;

signals:
    /// One that connects says so before its first try too: a sender that is not there yet is no reason to refuse a
    /// take.
    void opened(quint16 port);
    void failed(const QString& reason);
    /// What it may be missing although it is open. Empty once that is over.
    void doubted(const QString& text);
    void received(const takeline::Message& message);

protected:
    explicit Transport(Source source) : m_source(std::move(source)) {}

    const Source& source() const { return m_source; }
    void deliver(const QList<Message>& messages);
    void failAndRetry(const QString& reason);
    /// For a link between two machines: fails, and says so, if the address is a multicast group.
    bool refusesGroup();
    QString whyNothingReaches(quint16 port) const;
    /// A sender's name that differs from that of the connection before.
    QString nameNewConnection(const QString& sender);
    QString whyNotListening(QAbstractSocket::SocketError error, const QString& systemText) const;
    static QString senderName(const QHostAddress& address, quint16 port);

private:
    Source m_source;
    int m_connectionsMade = 0;
    RetryPause m_retryPause;
};

} // namespace takeline
