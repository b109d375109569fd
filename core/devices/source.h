// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/protocol.h"

#include <QHostAddress>
#include <QUrl>

namespace takeline {

/// A checked source URL: a protocol, an address and settings.
class Source
{
public:
    static Result<Source> parse(const QString& text);

    const Protocol& protocol() const { return *m_protocol; }
    Link link() const { return m_protocol->link(*this); }
    QString host() const { return m_url.host(); }
    /// Null where the host is a name other than localhost.
    QHostAddress address() const;
    /// 0 asks for any free port.
    quint16 port() const { return static_cast<quint16>(m_url.port()); }
    /// The value chosen for a setting of the protocol, or its default.
    QString setting(const QString& key) const;
    QString url() const { return m_url.toString(); }

    Source withPort(quint16 port) const;

private:
    Source(const Protocol& protocol, QUrl url) : m_protocol(&protocol), m_url(std::move(url)) {}
    Result<> checkSettings() const;

    const Protocol* m_protocol;
    QUrl m_url;
};

} // namespace takeline
