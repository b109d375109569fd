// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/take/verdict.h"

#include "core/base/language.h"

#include <QJsonArray>

namespace takeline {

namespace {

// In the order of Outcome.
const QStringList outcomeKeys{u"clean"_s, u"has gaps"_s, u"failed"_s};

} // namespace

void Verdict::note(Outcome least, const QString& reason)
{
    if (reasons.contains(reason))
        return;
    // The worst comes first, as a table may show only one.
    reasons.insert(least > outcome ? 0 : reasons.size(), reason);
    outcome = std::max(outcome, least);
}

void Verdict::noteDamage()
{
    note(Outcome::Failed, inEnglish([] { return Tr::tr("the file is damaged"); }));
}

void Verdict::noteMissingPart()
{
    note(Outcome::HasGaps, inEnglish([] { return Tr::tr("one of its parts is not beside it"); }));
}

bool Verdict::hasFailedExport() const
{
    return std::ranges::any_of(exports, [](const ExportResult& each) { return !each.error.isEmpty(); });
}

QString Verdict::outcomeKey() const
{
    return outcomeKeys[static_cast<int>(outcome)];
}

QString Verdict::outcomeText() const
{
    return QStringList{Tr::tr("clean"), Tr::tr("has gaps"), Tr::tr("failed")}.at(static_cast<int>(outcome));
}

QString Verdict::summary() const
{
    return (QStringList{outcomeText()} + translated().reasons).join(u"; "_s);
}

Verdict Verdict::translated() const
{
    const auto translate = [](QStringList& sentences) {
        std::ranges::transform(sentences, sentences.begin(), fromEnglish);
    };
    Verdict shown = *this;
    translate(shown.reasons);
    translate(shown.warnings);
    for (ExportResult& file : shown.exports) {
        file.error = fromEnglish(file.error);
        translate(file.warnings);
    }
    return shown;
}

QStringList Verdict::talliesText() const
{
    QStringList lines;
    for (const Tally& tally : subjects) {
        lines.append(Tr::tr("%1: %2 expected, %3 received, %4 lost, longest gap %5 s")
                         .arg(tally.subject, QString::number(tally.expected), QString::number(tally.received),
                              QString::number(tally.lost()), QString::number(tally.longestGap.count(), 'f', 3)));
    }
    return lines;
}

QJsonObject Verdict::toJson() const
{
    QJsonArray tallies;
    for (const Tally& tally : subjects) {
        tallies.append(QJsonObject{{u"name"_s, tally.subject},
                                   {u"expected"_s, tally.expected},
                                   {u"received"_s, tally.received},
                                   {u"lost"_s, tally.lost()},
                                   {u"longestGap"_s, tally.longestGap.count()}});
    }
    QJsonArray files;
    for (const ExportResult& file : exports) {
        files.append(QJsonObject{{u"suffix"_s, file.suffix},
                                 {u"bytes"_s, file.bytes},
                                 {u"error"_s, file.error.isEmpty() ? QJsonValue() : file.error},
                                 {u"warnings"_s, QJsonArray::fromStringList(file.warnings)}});
    }
    return {{u"outcome"_s, outcomeKey()},
            {u"reasons"_s, QJsonArray::fromStringList(reasons)},
            {u"length"_s, length.count()},
            {u"start"_s, start ? start->count() : QJsonValue()},
            {u"timecode"_s, timecode},
            {u"exportTimecode"_s, exportTimecode},
            {u"subjects"_s, tallies},
            {u"exports"_s, files},
            {u"warnings"_s, QJsonArray::fromStringList(warnings)}};
}

std::optional<Verdict> Verdict::fromJson(const QJsonObject& object)
{
    const qsizetype outcome = outcomeKeys.indexOf(object[u"outcome"].toString());
    if (outcome < 0)
        return std::nullopt;
    const auto texts = [](const QJsonValue& array) { return array.toVariant().toStringList(); };
    const auto seconds = [](const QJsonValue& number) { return Seconds(std::clamp(number.toDouble(), 0.0, 1e9)); };
    const auto count = [](const QJsonValue& number) { return std::max<Frame>(number.toInteger(), 0); };
    Verdict verdict{.outcome = static_cast<Outcome>(outcome),
                    .reasons = texts(object[u"reasons"]),
                    .length = seconds(object[u"length"]),
                    .timecode = object[u"timecode"].toString(),
                    .exportTimecode = object[u"exportTimecode"].toString(),
                    .warnings = texts(object[u"warnings"])};
    if (object[u"start"].isDouble())
        verdict.start = Seconds(std::clamp(object[u"start"].toDouble(), -1e9, 1e9));
    for (const QJsonValue tally : object[u"subjects"].toArray()) {
        verdict.subjects.append({tally[u"name"].toString(), count(tally[u"expected"]), count(tally[u"received"]),
                                 seconds(tally[u"longestGap"])});
    }
    for (const QJsonValue file : object[u"exports"].toArray())
        verdict.exports.append(
            {file[u"suffix"].toString(), file[u"error"].toString(), texts(file[u"warnings"]), count(file[u"bytes"])});
    return verdict;
}

} // namespace takeline
