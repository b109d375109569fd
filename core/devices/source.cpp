// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/source.h"

#include <QUrlQuery>

namespace takeline {

namespace {

const QString nameKey = u"name"_s;

} // namespace

Setting Source::nameSetting()
{
    constexpr qsizetype longest = 60;
    const auto accepts = [](const QString& text) {
        return text.size() <= longest &&
               std::ranges::none_of(text, [](QChar each) { return each.category() == QChar::Other_Control; });
    };
    return {.key = nameKey,
            .label = Tr::tr("Name"),
            .choices = {QString()},
            .help = Tr::tr("what cards, alarms and reports call it"),
            .accepts = accepts,
            .otherValues = Tr::tr("one line of up to %1 characters").arg(longest),
            .isOfLink = true,
            .isText = true};
}

QString Source::name() const
{
    return setting(nameKey).trimmed();
}

Result<Source> Source::parse(const QString& text)
{
    const QString scheme = text.trimmed().section(u':', 0, 0).toLower();
    const QString rest = text.trimmed().mid(scheme.size());
    // A path is enough to say that a serial port is meant.
    if (rest.startsWith(u":///") && std::ranges::count(protocols(), scheme + u"+serial"_s, &Protocol::scheme) > 0)
        return parse(scheme + u"+serial"_s + rest);
    const auto protocol = std::ranges::find(protocols(), scheme, &Protocol::scheme);
    if (protocol == protocols().end()) {
        QStringList schemes;
        for (const Protocol& each : protocols())
            schemes.append(each.scheme + u"://"_s);
        return fail(Tr::tr("%1: a source must begin with one of: %2").arg(text, schemes.join(u", "_s)));
    }
    // A name may have spaces and the like.
    const qsizetype mark = text.indexOf(u'?');
    QUrl url(text.left(mark).trimmed(), protocol->isSerial() ? QUrl::TolerantMode : QUrl::StrictMode);
    if (mark >= 0 && url.isValid())
        url.setQuery(text.mid(mark + 1).trimmed());
    const Result<Source> source = check(*protocol, url);
    return source ? source : failAt(text, source);
}

Result<Source> Source::at(const Protocol& protocol, const QString& place, quint16 port)
{
    QUrl url(protocol.scheme + u"://"_s);
    if (protocol.isSerial()) {
        url.setPath(place);
    } else {
        url.setHost(place);
        if (url.isValid() && port != 0)
            url.setPort(port);
    }
    return check(protocol, url);
}

Result<Source> Source::check(const Protocol& protocol, QUrl url)
{
    const bool isPlain = url.isValid() && !url.hasFragment() && url.userInfo().isEmpty();
    if (protocol.isSerial()) {
        if (!isPlain || !url.authority().isEmpty() || !url.path().startsWith(u'/') || url.path().size() < 2)
            return fail(Tr::tr("expected the path of a serial port, as in %1").arg(protocol.exampleUrl()));
    } else if (!isPlain || url.host().isEmpty() || url.path().size() > 1 ||
               (url.port() < 0 && protocol.defaultPort == 0)) {
        return fail(Tr::tr("expected an address and a port up to 65535, as in %1").arg(protocol.exampleUrl()));
    } else {
        url.setPort(url.port(protocol.defaultPort));
    }
    const Source source(protocol, url);
    for (const auto& [key, value] : QUrlQuery(url).queryItems(QUrl::FullyDecoded)) {
        if (const Result<> checked = source.checkSetting(key, value); !checked)
            return fail(checked);
    }
    return source;
}

Result<> Source::checkSetting(const QString& key, const QString& value) const
{
    if (const Setting* setting = m_protocol->setting(key))
        return setting->check(value);
    QStringList keys;
    for (const Setting& each : m_protocol->settings)
        keys.append(each.key);
    if (keys.isEmpty())
        return fail(Tr::tr("there is no setting \"%1\"; this kind of source has none").arg(key));
    return fail(Tr::tr("there is no setting \"%1\"; the settings are: %2").arg(key, keys.join(u", "_s)));
}

QHostAddress Source::address() const
{
    return host() == u"localhost" ? QHostAddress(QHostAddress::LocalHost) : QHostAddress(host());
}

QString Source::peer() const
{
    if (address() == QHostAddress::AnyIPv4)
        return u"127.0.0.1"_s;
    return address() == QHostAddress::AnyIPv6 ? u"::1"_s : host();
}

QString Source::setting(const QString& key) const
{
    const Setting& setting = *m_protocol->setting(key);
    const QStringList given = QUrlQuery(m_url).allQueryItemValues(key, QUrl::FullyDecoded);
    const QString chosen = setting.isList ? given.join(u',') : given.value(0);
    return chosen.isEmpty() ? setting.choices.first() : setting.isText ? chosen : chosen.toLower();
}

QStringList Source::ownSettings() const
{
    QStringList keys;
    for (const Setting& each : m_protocol->settings) {
        if (!each.isOfLink && QUrlQuery(m_url).hasQueryItem(each.key))
            keys.append(each.key);
    }
    return keys;
}

AxisMap Source::axes(const QString& key) const
{
    return AxisMap::parse(setting(key), m_protocol->setting(key)->choices.first()).value();
}

Source Source::withPort(quint16 port) const
{
    Source changed = *this;
    changed.m_url.setPort(port);
    return changed;
}

Result<Source> Source::with(const QString& key, const QString& value) const
{
    if (const Result<> checked = checkSetting(key, value); !checked)
        return fail(checked);
    QUrlQuery query(m_url);
    query.removeAllQueryItems(key);
    const Setting& setting = *m_protocol->setting(key);
    if (value.toLower() != setting.choices.first())
        query.addQueryItem(key, setting.isText ? QString::fromLatin1(QUrl::toPercentEncoding(value)) : value.toLower());
    Source changed = *this;
    changed.m_url.setQuery(query.isEmpty() ? QString() : query.toString());
    return changed;
}

} // namespace takeline
