// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/zign/face.h"

#include "core/base/text.h"

#include <QRegularExpression>

namespace takeline::zign {

namespace {

struct Area {
    QStringView code;
    QStringView name;
    Anchor parent;
    /// Millimetres from the neck: of the left one, or where there are several the first from the middle.
    Vec3 place;
    /// From one number to the next.
    Vec3 step = Vec3(0);
};

// Longer codes come before those that they begin with.
const std::array<Area, 22> areas{{
    {u"NECK", u"Neck", Anchor::Neck, {0, 0, 0}},
    {u"HEAD", u"Head", Anchor::Neck, {0, 100, 0}},
    {u"CHIN", u"Chin", Anchor::Jaw, {0, 75, 94}},
    {u"NOSE", u"Nose", Anchor::Head, {0, 145, 112}},
    {u"NOBR", u"NoseBridge", Anchor::Head, {0, 175, 95}},
    {u"JAW", u"ChinSide", Anchor::Jaw, {38, 85, 72}},
    {u"JAW", u"Jaw", Anchor::Head, {0, 120, 25}},
    {u"EAR", u"Ear", Anchor::Head, {75, 158, 0}},
    {u"PUP", u"Pupil", Anchor::Head, {31.5, 175, 82}},
    {u"EYL", u"LowerEyelid", Anchor::Head, {31.5, 167, 85}},
    {u"EYH", u"UpperEyelid", Anchor::Head, {31.5, 183, 86}},
    {u"EYC", u"EyeCorner", Anchor::Head, {47, 175, 75}},
    {u"MOC", u"MouthCorner", Anchor::Head, {26, 113, 90}},
    {u"NOW", u"NoseWrinkle", Anchor::Head, {11, 160, 98}},
    {u"NOS", u"Nostril", Anchor::Head, {15, 138, 100}},
    {u"RF", u"Forehead", Anchor::Head, {20, 222, 88}, {26, -2, -12}},
    {u"LL", u"LowerLip", Anchor::Jaw, {10, 106, 99}, {8, 2, -3}},
    {u"LU", u"UpperLip", Anchor::Head, {10, 120, 101}, {8, -2, -4}},
    {u"LC", u"LipCurl", Anchor::Head, {10, 127, 100}, {8, -2, -4}},
    {u"CH", u"Cheek", Anchor::Head, {40, 138, 85}, {16, -8, -17}},
    {u"SQ", u"Squint", Anchor::Head, {30, 157, 88}, {16, 2, -8}},
    {u"BR", u"Eyebrow", Anchor::Head, {16, 196, 93}, {17, 1, -6}},
}};

/// What follows an area's code: a side or a mark for the centre, and a number.
struct Suffix {
    QString letter;
    QString number;

    bool hasSide() const { return letter == u"L" || letter == u"R"; }
};

std::optional<Suffix> suffixIn(const QString& id, const Area& area)
{
    static const QRegularExpression pattern(uR"(\A([LRCM]?)([0-9]*)\z)"_s);
    const QRegularExpressionMatch match = pattern.match(id.mid(area.code.size()));
    const Suffix suffix{match.captured(1), match.captured(2)};
    // The specification gives JAW to both: with a side it is the chin's, and alone the jaw.
    const bool fits = area.name == u"ChinSide" ? suffix.hasSide() : area.name != u"Jaw" || id == area.code;
    return id.startsWith(area.code) && match.hasMatch() && fits ? std::optional(suffix) : std::nullopt;
}

QString plainName(const QByteArray& id)
{
    const bool isText = !id.isEmpty() && std::ranges::all_of(id, [](char byte) { return byte >= ' ' && byte <= '~'; });
    return isText ? QString::fromLatin1(id).trimmed() : u"ID"_s + QString::fromLatin1(id.toHex());
}

} // namespace

Feature Feature::of(const QByteArray& id)
{
    for (const Area& area : areas) {
        const std::optional<Suffix> suffix = suffixIn(QString::fromLatin1(id), area);
        if (!suffix)
            continue;
        const bool isLeft = suffix->letter == u"L";
        Feature feature{.parent = area.parent};
        feature.name = suffix->hasSide() ? (isLeft ? u"Left"_s : u"Right"_s) + area.name.toString() + suffix->number
                                         : area.name.toString() + suffix->letter + suffix->number;
        feature.place = (area.place + area.step * double(std::clamp(suffix->number.toInt(), 1, 5) - 1)) / 1000.0;
        feature.place.x *= !suffix->hasSide() ? 0 : isLeft ? 1 : -1;
        if (isLeft && area.step == Vec3(0) && area.place.x > 30 && area.parent == Anchor::Head)
            feature.partner = area.code.toLatin1() + 'R';
        if (const qsizetype anchor = QByteArrayList{"NECK", "HEAD", "JAW"}.indexOf(id); anchor >= 0)
            feature.anchor = static_cast<Anchor>(anchor);
        if (feature.anchor == Anchor::Neck)
            feature.parent.reset();
        return feature;
    }
    return {
        .name = plainName(id), .parent = id.startsWith("LL") ? Anchor::Jaw : Anchor::Head, .place = {0, 0.15, 0.06}};
}

QList<std::pair<qsizetype, qsizetype>> outlineOf(const QByteArrayList& markerIds)
{
    // A ? stands for each side in turn.
    constexpr std::array lines{"BR?1 BR?2 BR?3 BR?4 BR?5",
                               "EYH? EYC? EYL? NOW? EYH?",
                               "NOBR NOSE NOS?",
                               "RFR3 RFR2 RFR1 RFL1 RFL2 RFL3",
                               "RF?2 EAR? JAW? CHIN",
                               "MOCR LUR3 LUR2 LUR1 LU1 LUL1 LUL2 LUL3 MOCL LLL3 LLL2 LLL1 LL1 LLR1 LLR2 LLR3 MOCR"};
    QList<std::pair<qsizetype, qsizetype>> sticks;
    for (const char* line : lines) {
        for (const char* side : {"L", "R"}) {
            qsizetype before = -1;
            for (const QByteArray& id : QByteArray(line).replace("?", side).split(' ')) {
                const qsizetype index = markerIds.indexOf(id);
                if (index >= 0 && before >= 0 && index != before && !sticks.contains({before, index}))
                    sticks.append({before, index});
                before = index >= 0 ? index : before;
            }
        }
    }
    return sticks;
}

std::optional<QByteArray> idNamed(const QString& name)
{
    static const QRegularExpression pattern(uR"(\A(left|right)?([a-z]+)([0-9]*)\z)"_s);
    const QRegularExpressionMatch match = pattern.match(name.toLower());
    for (const Area& area : areas) {
        const QByteArray id =
            (area.code.toString() + match.captured(1).left(1).toUpper() + match.captured(3)).toLatin1();
        if (id.size() <= 4 && Feature::of(id).name.compare(name, Qt::CaseInsensitive) == 0)
            return id;
    }
    return std::nullopt;
}

} // namespace takeline::zign
