// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/source.h"

#include <QUrlQuery>

namespace takeline {

Result<Source> Source::parse(const QString& text)
{
    QUrl url(text.trimmed(), QUrl::StrictMode);
    const auto protocol = std::ranges::find(protocols(), url.scheme(), &Protocol::scheme);
    if (protocol == protocols().end()) {
        QStringList schemes;
        for (const Protocol& each : protocols())
            schemes.append(each.scheme + u"://"_s);
        return fail(Tr::tr("%1: a source must begin with one of: %2").arg(text, schemes.join(u", "_s)));
    }
    if (!url.isValid() || url.host().isEmpty() || url.path().size() > 1 || url.hasFragment() ||
        !url.userInfo().isEmpty()) {
        return fail(Tr::tr("%1: expected an address and a port up to 65535, as in %2://0.0.0.0:%3")
                        .arg(text, protocol->scheme, QString::number(protocol->defaultPort)));
    }
    url.setPort(url.port(protocol->defaultPort));
    const Source source(*protocol, url);
    if (const auto checked = source.checkSettings(); !checked)
        return failAt(text, checked);
    return source;
}

Result<> Source::checkSettings() const
{
    const QList<Setting>& settings = m_protocol->settings;
    for (const auto& [key, value] : QUrlQuery(m_url).queryItems()) {
        const auto setting = std::ranges::find(settings, key, &Setting::key);
        if (setting == settings.end()) {
            QStringList keys;
            for (const Setting& each : settings)
                keys.append(each.key);
            return fail(Tr::tr("there is no setting \"%1\"; the settings are: %2").arg(key, keys.join(u", "_s)));
        }
        if (!setting->choices.contains(value, Qt::CaseInsensitive))
            return fail(
                Tr::tr("%1 cannot be \"%2\"; choose one of: %3").arg(key, value, setting->choices.join(u", "_s)));
    }
    return {};
}

QHostAddress Source::address() const
{
    return host() == u"localhost" ? QHostAddress(QHostAddress::LocalHost) : QHostAddress(host());
}

QString Source::setting(const QString& key) const
{
    const QString chosen = QUrlQuery(m_url).queryItemValue(key).toLower();
    return chosen.isEmpty() ? std::ranges::find(m_protocol->settings, key, &Setting::key)->choices.first() : chosen;
}

Source Source::withPort(quint16 port) const
{
    Source changed = *this;
    changed.m_url.setPort(port);
    return changed;
}

} // namespace takeline
