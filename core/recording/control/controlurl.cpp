// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/control/controlurl.h"

#include "core/devices/transport/interfaces.h"
#include "core/recording/control/capturexml.h"
#include "core/recording/control/switchboard.h"

#include <QUrlQuery>

namespace takeline {

namespace {

bool hasUse(const Dialect& dialect, ControlUrl::Use use)
{
    return use == ControlUrl::Use::Send || dialect.makeReader;
}

} // namespace

QString Dialect::exampleUrl(bool toListen) const
{
    return u"%1://%2:%3"_s.arg(scheme, toListen ? u"0.0.0.0"_s : u"HOST"_s,
                               defaultPort == 0 ? u"PORT"_s : QString::number(defaultPort));
}

const QList<Dialect>& dialects()
{
    static const QList<Dialect> table{
        {u"capture-xml"_s, Tr::tr("Vicon (port 30), Motive (1512), Qualisys (8989)"), 0, capturexml::makeReader,
         capturexml::makeWriter, true},
        {u"osc"_s, Tr::tr("Live Link Face, Switchboard"), 8000, switchboard::makeReader, switchboard::makeWriter},
        {u"mvn"_s, Tr::tr("Xsens MVN's own recording"), 6004, nullptr, capturexml::makeMvnWriter}};
    return table;
}

QStringList ControlUrl::examples(Use use)
{
    QStringList lines;
    for (const Dialect& dialect : dialects()) {
        if (hasUse(dialect, use))
            lines.append(dialect.exampleUrl(use == Use::Listen).leftJustified(30) + dialect.title);
    }
    return lines;
}

Result<ControlUrl> ControlUrl::parse(const QString& text, Use use)
{
    const QString scheme = text.trimmed().section(u':', 0, 0).toLower();
    const auto dialect = std::ranges::find(dialects(), scheme, &Dialect::scheme);
    if (dialect == dialects().end() || !hasUse(*dialect, use)) {
        QStringList known;
        for (const QString& line : examples(use))
            known.append(line.section(u' ', 0, 0));
        return fail(Tr::tr("%1: expected one of: %2").arg(text, known.join(u", "_s)));
    }
    QUrl url(text.trimmed(), QUrl::StrictMode);
    if (!url.isValid() || url.host().isEmpty() || url.path().size() > 1 || url.port(dialect->defaultPort) == 0)
        return fail(Tr::tr("%1: expected an address and a port up to 65535, as in %2")
                        .arg(text, dialect->exampleUrl(use == Use::Listen)));
    url.setPort(url.port(dialect->defaultPort));
    const ControlUrl control(*dialect, url);
    for (const auto& [key, value] : QUrlQuery(url).queryItems()) {
        if (key == interfaceKey) {
            if (const Result<> checked = interfaceSetting().check(value); !checked)
                return failAt(text, checked);
            continue;
        }
        // An empty list must not come to mean everyone.
        if (key != u"from" || use != Use::Listen || control.senders().isEmpty())
            return fail(
                Tr::tr("%1: the only settings are interface=NAME, and from=SENDER,SENDER on a trigger").arg(text));
    }
    return control;
}

QString ControlUrl::interfaceChoice() const
{
    return QUrlQuery(m_url).queryItemValue(interfaceKey, QUrl::FullyDecoded);
}

QString ControlUrl::place() const
{
    return m_url.authority() +
           (interfaceChoice().isEmpty() ? QString() : u"?%1=%2"_s.arg(interfaceKey, interfaceChoice()));
}

QStringList ControlUrl::senders() const
{
    return QUrlQuery(m_url)
        .allQueryItemValues(u"from"_s, QUrl::FullyDecoded)
        .join(u',')
        .remove(u' ')
        .split(u',', Qt::SkipEmptyParts);
}

} // namespace takeline
