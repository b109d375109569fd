// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/take/verdict.h"

#include <QJsonArray>

namespace takeline {

namespace {

// In the order of Outcome.
const QStringList outcomeKeys{u"clean"_s, u"has gaps"_s, u"failed"_s};

// What reading a take warns of, and judging it gives a reason for.
const QStringList kindsWithReason{u"samples-lost"_s, u"source-without-motion"_s, u"ends-before-others"_s,
                                  u"read-as-interrupted"_s, u"messages-not-written"_s};

/// The English is for scripts and for releases that lack a kind. The facts lie beside it, under "facts".
void store(QJsonObject& object, const QString& key, const Facts& facts)
{
    QJsonArray sentences;
    QJsonArray kinds;
    for (const Fact& fact : facts) {
        sentences.append(fact.english());
        kinds.append(fact.toJson());
    }
    QJsonObject all = object[u"facts"].toObject();
    all[key] = kinds;
    object[u"facts"] = all;
    object[key] = sentences;
}

Facts factsIn(const QJsonValue& object, const QString& key)
{
    const QJsonArray sentences = object[key].toArray();
    const QJsonValue kinds = object[u"facts"][key];
    Facts facts;
    for (qsizetype index = 0; index < sentences.size(); ++index)
        facts.append(Fact::fromJson(kinds[index], sentences[index].toString()));
    return facts;
}

QJsonObject jsonOf(const ExportResult& file)
{
    const bool isSound = file.error.isEmpty();
    QJsonObject object{{u"suffix"_s, file.suffix},
                       {u"bytes"_s, file.bytes},
                       {u"error"_s, isSound ? QJsonValue() : file.error.english()},
                       {u"facts"_s, QJsonObject{{u"error"_s, isSound ? QJsonValue() : file.error.toJson()}}}};
    store(object, u"warnings"_s, file.warnings);
    return object;
}

} // namespace

void Verdict::note(Outcome least, const Fact& reason)
{
    if (reasons.contains(reason))
        return;
    // The worst comes first, as a table may show only one.
    reasons.insert(least > outcome ? 0 : reasons.size(), reason);
    outcome = std::max(outcome, least);
}

void Verdict::noteDamage()
{
    note(Outcome::Failed, FACT("file-damaged", "the file is damaged"));
}

void Verdict::noteMissingPart()
{
    note(Outcome::HasGaps, FACT("part-missing", "one of its parts is not beside it"));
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

QString Verdict::toCheckText() const
{
    return toCheck > 0 ? Tr::tr("%n thing(s) to check", nullptr, toCheck) : QString();
}

QString Verdict::headline() const
{
    return toCheck > 0 ? Tr::tr("%1, %2").arg(outcomeText(), toCheckText()) : outcomeText();
}

QString Verdict::summary() const
{
    return (QStringList{headline()} + reasons.texts()).join(u"; "_s);
}

QStringList Verdict::checksText(int most) const
{
    QStringList lines;
    for (const Finding& finding : findings) {
        if (!finding.spoilsTake() && lines.size() < most)
            lines.append(finding.text());
    }
    if (const int rest = toCheck - int(lines.size()); rest > 0)
        lines.append(Tr::tr("%n more thing(s) to check", nullptr, rest));
    return lines;
}

Facts Verdict::furtherWarnings(const QString& stem) const
{
    Facts further = warnings;
    further.removeIf([](const Fact& each) { return kindsWithReason.contains(each.kind()); });
    Facts told = warnings;
    for (const ExportResult& file : exports) {
        for (const Fact& warning : file.warnings) {
            if (told.contains(warning))
                continue;
            told.append(warning);
            QStringList names;
            for (const ExportResult& each : exports) {
                if (each.warnings.contains(warning))
                    names.append(names.isEmpty() ? stem + each.suffix : each.suffix);
            }
            further.append(warning.at(names.join(u", "_s)));
        }
    }
    return further;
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
    for (const ExportResult& file : exports)
        files.append(jsonOf(file));
    QJsonArray found;
    for (const Finding& finding : findings)
        found.append(finding.toJson());
    QJsonObject object{{u"outcome"_s, outcomeKey()},
                       {u"findings"_s, found},
                       {u"toCheck"_s, toCheck},
                       {u"length"_s, length.count()},
                       {u"start"_s, start ? start->count() : QJsonValue()},
                       {u"timecode"_s, timecode},
                       {u"exportTimecode"_s, exportTimecode},
                       {u"subjects"_s, tallies},
                       {u"exports"_s, files}};
    store(object, u"reasons"_s, reasons);
    store(object, u"warnings"_s, warnings);
    return object;
}

std::optional<Verdict> Verdict::fromJson(const QJsonObject& object)
{
    const qsizetype outcome = outcomeKeys.indexOf(object[u"outcome"].toString());
    if (outcome < 0)
        return std::nullopt;
    const auto seconds = [](const QJsonValue& number) { return Seconds(std::clamp(number.toDouble(), 0.0, 1e9)); };
    const auto count = [](const QJsonValue& number) { return std::max<Frame>(number.toInteger(), 0); };
    Verdict verdict{.outcome = static_cast<Outcome>(outcome),
                    .reasons = factsIn(object, u"reasons"_s),
                    .toCheck = std::max(object[u"toCheck"].toInt(), 0),
                    .length = seconds(object[u"length"]),
                    .timecode = object[u"timecode"].toString(),
                    .exportTimecode = object[u"exportTimecode"].toString(),
                    .warnings = factsIn(object, u"warnings"_s)};
    if (object[u"start"].isDouble())
        verdict.start = Seconds(std::clamp(object[u"start"].toDouble(), -1e9, 1e9));
    for (const QJsonValue tally : object[u"subjects"].toArray()) {
        verdict.subjects.append({tally[u"name"].toString(), count(tally[u"expected"]), count(tally[u"received"]),
                                 seconds(tally[u"longestGap"])});
    }
    for (const QJsonValue file : object[u"exports"].toArray()) {
        verdict.exports.append({file[u"suffix"].toString(),
                                Fact::fromJson(file[u"facts"][u"error"], file[u"error"].toString()),
                                factsIn(file, u"warnings"_s), count(file[u"bytes"])});
    }
    for (const QJsonValue stored : object[u"findings"].toArray()) {
        if (const std::optional<Finding> finding = Finding::fromJson(stored.toObject()))
            verdict.findings.append(*finding);
    }
    return verdict;
}

} // namespace takeline
