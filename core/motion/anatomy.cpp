// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/anatomy.h"

#include "core/base/text.h"

#include <QMap>
#include <QSet>

#include <QRegularExpression>

namespace takeline {

namespace {

/// The names that marker sets have for each landmark, less their side. The first stands for all.
constexpr const char* landmarks[] = {"FHD HDF FRONTHEAD",
                                     "BHD HDB BACKHEAD",
                                     "SHO SHOULDER SHOULD SHOULDERTOP ACR ACROMION ACROMIUM SAJ SAE",
                                     "ELB ELBOW ELBOWOUT OUTERELBOW HLE LEL ARMLATEPICONDYLE",
                                     "WRA WRI WRIST WRISTLAT WRISTIN WRISTTHUMB IWR RSP FARADIUS RADIALSTYLOID",
                                     "WRB WRISTMED WRISTOUT WRISTPINKY OWR UHE USP FAULNA ULNARSTYLOID",
                                     "FIN HAND HANDOUT HM2",
                                     "ASI ASIS IAS FWT FRONTWAIST",
                                     "PSI PSIS IPS BWT BACKWAIST",
                                     "HIP GTR FTC TRO",
                                     "KNE KNEE KNEL KNEE1 KNEEOUT OUTERKNEE KNJNTLN FLE LFC KNEELATEPICONDYLE",
                                     "ANK ANKLE ANKL ANKLEOUT FAL LMAL LATMALLEOLUS",
                                     "HEE HEEL HEL FCC CAL HEELFOOT",
                                     "TOE TOETIP BIGTOE TOE2 MET FM1 MT1 MT2 MT5",
                                     "SACR SACRUM VSAC VSACRAL",
                                     "C7 CV7 TOPSPINE NECK C7SPINALPROCESS",
                                     "T10 TV8 TH12 MIDDLEBACK T8SPINALPROCESS",
                                     "CLAV SNJ IJ",
                                     "STRN STERNUM SXS XIPH PX"};

/// A landmark, and then those that it is joined to if they are there: only the first that is. "~" is its twin.
constexpr const char* stickRules[] = {"FHD ~",        "BHD ~",       "FHD BHD",      "SHO C7 ~", "SHO CLAV", "ELB SHO",
                                      "WRA ELB",      "WRB ELB",     "FIN WRA ELB",  "FIN WRB",  "ASI ~",    "PSI ~",
                                      "ASI PSI SACR", "HIP ASI ~",   "KNE HIP ASI",  "ANK KNE",  "HEE ANK",  "TOE ANK",
                                      "TOE HEE",      "C7 T10 SACR", "T10 SACR PSI", "CLAV STRN"};

/// In capitals, without its subject's prefix or any punctuation.
QString plainLabelOf(const QString& name)
{
    QString plain;
    for (const QChar each : name.section(u':', -1)) {
        if (each.isLetterOrNumber())
            plain += each.toUpper();
    }
    // Xsens writes "pLeftASI".
    if (name.size() > 2 && name[0] == u'p' && name[1].isUpper())
        plain.remove(0, 1);
    return plain.startsWith(u"LEFT")    ? u'L' + plain.sliced(4)
           : plain.startsWith(u"RIGHT") ? u'R' + plain.sliced(5)
                                        : plain;
}

using Sticks = QList<std::pair<qsizetype, qsizetype>>;

Sticks landmarkSticks(const QHash<QString, qsizetype>& markers)
{
    QHash<QString, qsizetype> found;
    for (const char* line : landmarks) {
        const QStringList aliases = QString::fromLatin1(line).split(u' ');
        for (const QString& side : {QString(), u"L"_s, u"R"_s}) {
            const auto alias =
                std::ranges::find_if(aliases, [&](const QString& each) { return markers.contains(side + each); });
            if (alias != aliases.end())
                found.insert(side + aliases.first(), markers[side + *alias]);
        }
    }
    Sticks sticks;
    for (const char* line : stickRules) {
        const QStringList rule = QString::fromLatin1(line).split(u' ');
        for (const auto& [side, other] : {std::pair(u"L"_s, u"R"_s), std::pair(u"R"_s, u"L"_s)}) {
            const qsizetype from = found.value(side + rule.first(), found.value(rule.first(), -1));
            qsizetype to = -1;
            for (qsizetype choice = 1; to < 0 && choice < rule.size(); ++choice)
                to = rule[choice] == u"~" ? found.value(other + rule.first(), -1)
                                          : found.value(side + rule[choice], found.value(rule[choice], -1));
            if (const std::pair stick(std::min(from, to), std::max(from, to));
                stick.first >= 0 && !sticks.contains(stick))
                sticks.append(stick);
        }
    }
    return sticks;
}

Sticks clusterSticks(const QHash<QString, qsizetype>& markers)
{
    Sticks sticks;
    for (auto first = markers.begin(); first != markers.end(); ++first) {
        const QString stem = first.key().left(first.key().size() - 1);
        // More than four are a numbered list, and no cluster.
        if (!first.key().endsWith(u'1') || stem.isEmpty() || stem.back().isDigit() || !markers.contains(stem + u'2') ||
            !markers.contains(stem + u'3') || markers.contains(stem + u'5')) {
            continue;
        }
        const int count = markers.contains(stem + u'4') ? 4 : 3;
        for (int number = 1; number <= count; ++number)
            sticks.append(
                {markers[stem + QString::number(number)], markers[stem + QString::number(number % count + 1)]});
    }
    return sticks;
}

} // namespace

QList<Side> sidesOf(const QStringList& names)
{
    QHash<QString, qsizetype> places;
    for (qsizetype index = 0; index < names.size(); ++index)
        places.insert(names[index].toLower(), index);
    QList<Side> sides(names.size(), Side::Middle);
    for (qsizetype index = 0; index < names.size(); ++index) {
        const QString name = names[index].toLower();
        qsizetype twin = name.contains(u"left") ? places.value(QString(name).replace(u"left"_s, u"right"_s), -1) : -1;
        // A lone letter counts only at either end of a word. A capital at the end is often "lateral" or "long".
        for (qsizetype at = name.indexOf(u'l'); twin < 0 && at >= 0; at = name.indexOf(u'l', at + 1)) {
            if (at == 0 || !name[at - 1].isLetter() || (at == name.size() - 1 && names[index].back().isLower()))
                twin = places.value(QString(name).replace(at, 1, u'r'), -1);
        }
        if (twin >= 0) {
            sides[index] = Side::Left;
            sides[twin] = Side::Right;
        }
    }
    return sides;
}

QList<std::pair<qsizetype, qsizetype>> sticksOf(const Layout& layout)
{
    // Beside bones they would only be clutter.
    if (!layout.sticks.isEmpty() || layout.joints.size() > 1)
        return layout.sticks;
    QHash<QString, qsizetype> markers;
    for (qsizetype index = layout.markers.size() - 1; index >= 0; --index) {
        if (layout.markers[index].kind == PointKind::Position)
            markers.insert(plainLabelOf(layout.markers[index].name), index);
    }
    return landmarkSticks(markers) + clusterSticks(markers);
}

std::vector<BodyPart> bodyPartsOf(const Layout& layout)
{
    static const QRegularExpression feet(u"foot|toe|ank|hee(?!k)"_s, QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression trunk(u"head|neck|sho|c7|clav|strn|hip|pelvis|[ap]si|sacr"_s,
                                          QRegularExpression::CaseInsensitiveOption);
    const auto partNamed = [](const QString& name) {
        const QString own = name.section(u':', -1);
        return own.contains(feet) ? BodyPart::Foot : own.contains(trunk) ? BodyPart::Trunk : BodyPart::Other;
    };
    std::vector<BodyPart> parts;
    for (const Joint& joint : layout.joints)
        parts.push_back(partNamed(joint.name));
    for (const Marker& marker : layout.markers)
        parts.push_back(marker.kind == PointKind::Position ? partNamed(marker.name) : BodyPart::None);
    return parts;
}

bool isNamedAsHips(const QString& name)
{
    static const QRegularExpression hips(uR"((^hip|(?<!left|right)(hips|pelvis))$)"_s,
                                         QRegularExpression::CaseInsensitiveOption);
    return name.contains(hips);
}

} // namespace takeline
