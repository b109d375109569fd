// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/control/cue.h"

#include <QUrl>

namespace takeline {

/// A way to start and stop recorders, as one URL scheme.
struct Dialect {
    QString scheme;
    QString title;
    /// 0 where programs differ.
    quint16 defaultPort = 0;
    /// Null for one that is only sent.
    std::unique_ptr<CueReader> (*makeReader)() = nullptr;
    std::unique_ptr<CueWriter> (*makeWriter)() = nullptr;
    /// Its senders usually address the whole network.
    bool isBroadcast = false;

    QString exampleUrl(bool toListen) const;
};

const QList<Dialect>& dialects();

/// A checked URL at which to listen for cues, or to which to send them.
class ControlUrl
{
public:
    enum class Use { Listen, Send };

    static Result<ControlUrl> parse(const QString& text, Use use);
    /// A line for each dialect that has that use.
    static QStringList examples(Use use);

    const Dialect& dialect() const { return *m_dialect; }
    QString host() const { return m_url.host(); }
    quint16 port() const { return quint16(m_url.port(0)); }
    /// The addresses, subnets and host names that are obeyed. Empty for all.
    QStringList senders() const;
    /// On which network a multicast group is met. Empty to leave that open.
    QString interfaceChoice() const;
    /// All but the scheme and the senders.
    QString place() const;
    QString text() const { return m_url.toString(); }

    bool operator==(const ControlUrl&) const = default;

private:
    ControlUrl(const Dialect& dialect, QUrl url) : m_dialect(&dialect), m_url(std::move(url)) {}

    const Dialect* m_dialect;
    QUrl m_url;
};

} // namespace takeline
