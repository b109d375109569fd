// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/setup.h"

#include <QJsonArray>

namespace takeline {

QJsonObject jsonOf(const DeckSettings& deck, const RemoteSettings& remote)
{
    const auto textsOf = [](const QList<ControlUrl>& urls) {
        QJsonArray texts;
        for (const ControlUrl& url : urls)
            texts.append(url.text());
        return texts;
    };
    return {{u"name"_s, deck.pattern.text()},
            {u"preRoll"_s, deck.preRoll.count()},
            {u"timecode"_s, deck.timecodeRate.name()},
            {u"exports"_s, QJsonArray::fromStringList(deck.exports)},
            {u"fallback"_s, deck.fallback ? *deck.fallback : QJsonValue()},
            {u"unattended"_s, deck.unattended.count()},
            {u"triggers"_s, textsOf(remote.triggers)},
            {u"send"_s, textsOf(remote.relays)},
            {u"follow"_s, remote.follows}};
}

DeckSettings deckSettingsIn(const QJsonObject& stored, DeckSettings settings, QStringList& problems)
{
    const auto seconds = [&](QStringView key, Seconds usual, Seconds least, Seconds most) {
        return std::clamp(Seconds(stored[key].toDouble(usual.count())), least, most);
    };
    if (const Result<NamePattern> pattern = NamePattern::parse(stored[u"name"].toString(settings.pattern.text())))
        settings.pattern = *pattern;
    else
        problems.append(pattern.error().message);
    settings.preRoll = seconds(u"preRoll", settings.preRoll, 0s, DeckSettings::longestPreRoll);
    settings.unattended = seconds(u"unattended", settings.unattended, 1s, DeckSettings::longestUnattended);
    settings.timecodeRate = TimecodeRate::named(stored[u"timecode"].toString()).value_or(settings.timecodeRate);
    if (stored[u"exports"].isArray())
        settings.exports = stored[u"exports"].toVariant().toStringList();
    settings.fallback = stored[u"fallback"].isString() ? std::optional(stored[u"fallback"].toString()) : std::nullopt;
    return settings;
}

RemoteSettings remoteSettingsIn(const QJsonObject& stored, QStringList& problems)
{
    const auto urls = [&](const QJsonValue& texts, ControlUrl::Use use) {
        QList<ControlUrl> found;
        for (const QJsonValue text : texts.toArray()) {
            if (const Result<ControlUrl> url = ControlUrl::parse(text.toString(), use))
                found.append(*url);
            else
                problems.append(url.error().message);
        }
        return found;
    };
    return {urls(stored[u"triggers"], ControlUrl::Use::Listen), urls(stored[u"send"], ControlUrl::Use::Send),
            stored[u"follow"].toBool()};
}

} // namespace takeline
