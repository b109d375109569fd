// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/protocol.h"

#include <QHostAddress>
#include <QUrl>

namespace takeline {

/// A checked source URL: a protocol, an address or serial port, and settings.
class Source
{
public:
    static Result<Source> parse(const QString& text);
    /// `place` is a host, or the path of a serial port.
    static Result<Source> at(const Protocol& protocol, const QString& place, quint16 port);

    const Protocol& protocol() const { return *m_protocol; }
    Link link() const { return m_protocol->link(*this); }
    QString host() const { return m_url.host(); }
    QString place() const { return m_protocol->isSerial() ? m_url.path() : host(); }
    /// Null where the host is a name other than localhost.
    QHostAddress address() const;
    /// 0.0.0.0 or ::.
    bool isEveryAddress() const
    {
        return !address().isNull() && address().isEqual(QHostAddress::Any, QHostAddress::ConvertUnspecifiedAddress);
    }
    /// Where to connect. An address that stands for all of this machine's is reached on its loopback, so that one
    /// URL serves both ends.
    QString peer() const;
    /// 0 asks for any free port.
    quint16 port() const { return static_cast<quint16>(m_url.port(0)); }
    /// The value chosen for a setting of the protocol, or its default.
    QString setting(const QString& key) const;
    /// The keys in the URL that bear on what the bytes mean.
    QStringList ownSettings() const;
    double number(const QString& key) const { return setting(key).toDouble(); }
    AxisMap axes(const QString& key) const;
    QString url() const { return m_url.toString(QUrl::EncodeSpaces); }

    /// The one that the user gave it, or empty.
    QString name() const;
    /// Its name, or else its URL.
    QString label() const { return name().isEmpty() ? url() : name(); }
    static Setting nameSetting();

    Source withPort(quint16 port) const;
    /// A default is left out of the URL.
    Result<Source> with(const QString& key, const QString& value) const;

private:
    Source(const Protocol& protocol, QUrl url) : m_protocol(&protocol), m_url(std::move(url)) {}
    static Result<Source> check(const Protocol& protocol, QUrl url);
    Result<> checkSetting(const QString& key, const QString& value) const;

    const Protocol* m_protocol;
    QUrl m_url;
};

} // namespace takeline
