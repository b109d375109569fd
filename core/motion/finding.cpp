// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/finding.h"

#include <QJsonObject>

namespace takeline {

namespace {

// In the order of Kind and of Part.
const QStringList findingKeys{u"gap"_s, u"jump"_s, u"flip"_s, u"stretch"_s, u"frozen"_s, u"collapsed"_s};
const QStringList partKeys{u"subject"_s, u"joint"_s, u"marker"_s};

} // namespace

bool Finding::spoilsTake() const
{
    return kind == Kind::Frozen || kind == Kind::Collapsed || (kind == Kind::Gap && part != Part::Marker);
}

QString Finding::whatText() const
{
    switch (kind) {
    case Kind::Gap:
        return Tr::tr("Gap");
    case Kind::Jump:
        return Tr::tr("Sudden jump");
    case Kind::Flip:
        return Tr::tr("Sudden flip");
    case Kind::Stretch:
        return Tr::tr("Bone changes length");
    case Kind::Frozen:
        return Tr::tr("Frozen");
    case Kind::Collapsed:
        break;
    }
    return Tr::tr("All joints in one place");
}

QString Finding::whereText() const
{
    return item.isEmpty() ? subject : u"%1 · %2"_s.arg(subject, item);
}

QString Finding::sizeText() const
{
    if (kind == Kind::Jump || kind == Kind::Stretch)
        return Tr::tr("%1 mm").arg(size * 1000, 0, 'f', 0);
    if (kind == Kind::Flip)
        return Tr::tr("%1 degrees").arg(size, 0, 'f', 0);
    return Tr::tr("%n frame(s)", nullptr, int(std::min(size, 2e9)));
}

QString Finding::faultText() const
{
    return (kind == Kind::Frozen      ? Tr::tr("%1 is frozen")
            : kind == Kind::Collapsed ? Tr::tr("%1 has all joints in one place")
                                      : Tr::tr("%1 is missing"))
        .arg(whereText());
}

QString Finding::text() const
{
    return Tr::tr("%1 at %2 s: %3, %4")
        .arg(whereText(), QString::number(start.count(), 'f', 2), whatText(), sizeText());
}

QJsonObject Finding::toJson() const
{
    return {{u"kind"_s, findingKeys[static_cast<int>(kind)]},
            {u"subject"_s, subject},
            {u"item"_s, part == Part::Whole ? QJsonValue() : item},
            {u"of"_s, partKeys[static_cast<int>(part)]},
            {u"index"_s, part == Part::Whole ? QJsonValue() : qint64(index)},
            {u"start"_s, start.count()},
            {u"end"_s, end.count()},
            {u"size"_s, size}};
}

std::optional<Finding> Finding::fromJson(const QJsonObject& object)
{
    const qsizetype kind = findingKeys.indexOf(object[u"kind"].toString());
    const qsizetype part = partKeys.indexOf(object[u"of"].toString());
    if (kind < 0 || part < 0)
        return std::nullopt;
    const auto time = [&](QStringView key) { return Seconds(std::clamp(object[key].toDouble(), -1e9, 1e9)); };
    return Finding{static_cast<Kind>(kind),
                   static_cast<Part>(part),
                   object[u"subject"].toString(),
                   object[u"item"].toString(),
                   object[u"index"].toInteger(),
                   time(u"start"),
                   time(u"end"),
                   std::max(object[u"size"].toDouble(), 0.0)};
}

} // namespace takeline
