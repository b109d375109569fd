// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/session/report.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "core/formats/csv/csv.h"
#include "core/recording/session/judge.h"
#include "core/recording/session/naming.h"

#include <QDir>

namespace takeline {

namespace {

struct ReportRow {
    TakeEntry take;
    Verdict verdict;
    /// Each with how it stands.
    QStringList exports;

    bool isRecording() const { return take.state == TakeEntry::State::Recording; }
    QString notes() const { return (take.log.slate.notes + u'\n' + take.log.cancellation).trimmed(); }
    QString number() const { return take.log.started.isValid() ? QString::number(take.log.slate.take) : QString(); }
};

ReportRow rowFor(const TakeEntry& take)
{
    ReportRow row{take};
    if (row.isRecording())
        return row;
    row.verdict = take.log.verdict ? *take.log.verdict : judgeTake(take.path);
    // The stored counts are of files that are not all here.
    if (take.lacksPart)
        row.verdict.subjects = judgeTake(take.path).subjects;
    if (!row.verdict.start && !take.log.marks.isEmpty())
        row.verdict.start = judgeTake(take.path).start;
    if (!take.log.verdict && !take.log.exports.isEmpty())
        row.verdict.note(Verdict::Outcome::Failed, u"its exports are missing or out of date; recover the session"_s);
    for (const ExportResult& file : std::as_const(row.verdict.exports)) {
        const QString name = take.name() + file.suffix;
        const QFileInfo now(stemOf(take.path) + file.suffix);
        row.exports.append(!file.error.isEmpty()      ? u"%1 (failed)"_s.arg(name)
                           : !now.exists()            ? u"%1 (no longer there)"_s.arg(name)
                           : now.size() != file.bytes ? u"%1 (changed since)"_s.arg(name)
                                                      : name);
    }
    return row;
}

QString fixed(Seconds time)
{
    return QString::number(time.count(), 'f', 3);
}

/// On the take's timeline, as the window shows them and the exports have them.
QStringList marksOf(const ReportRow& row)
{
    QStringList times;
    for (const Seconds mark : row.take.log.marks)
        times.append(fixed(std::max(mark + row.verdict.start.value_or(0s), Seconds(0))));
    return times;
}

QString datesOf(const QList<ReportRow>& rows)
{
    QStringList dates;
    for (const ReportRow& row : rows)
        dates.append(row.take.log.started.date().toString(Qt::ISODate));
    dates.removeAll(QString());
    dates.removeDuplicates();
    return dates.size() > 1 ? u"%1 to %2"_s.arg(dates.first(), dates.last()) : dates.value(0);
}

QStringList cellsOf(const Tally& tally)
{
    if (tally.subject.isEmpty())
        return QStringList(5);
    return {tally.subject, QString::number(tally.expected), QString::number(tally.received),
            QString::number(tally.lost()), fixed(tally.longestGap)};
}

/// A take with no subjects still gets a row.
QList<Tally> talliesOf(const ReportRow& row)
{
    return row.verdict.subjects.isEmpty() ? QList<Tally>(1) : row.verdict.subjects;
}

QString asCsv(const QList<ReportRow>& rows, const QDir& session)
{
    QString text = u"file,scene,take,started,timecode,length (s),performers,rating,notes,marks,verdict,reasons,exports,"
                   "in (s),out (s),export timecode,subject,expected,received,lost,longest gap (s),marks (s),"
                   "things to check\r\n"_s;
    for (const ReportRow& row : rows) {
        const TakeLog& log = row.take.log;
        for (const Tally& tally : talliesOf(row)) {
            QStringList cells{log.session.isEmpty()
                                  ? session.relativeFilePath(QFileInfo(row.take.path).absoluteFilePath())
                                  : row.take.path,
                              log.slate.scene,
                              row.number(),
                              log.started.toString(Qt::ISODate),
                              row.verdict.timecode,
                              fixed(row.verdict.length),
                              log.slate.performers,
                              keyOf(log.rating),
                              row.notes(),
                              QString::number(log.marks.size()),
                              row.isRecording() ? u"recording"_s : row.verdict.outcomeKey(),
                              row.verdict.reasons.texts().join(u"; "_s),
                              row.exports.join(u"; "_s),
                              log.in ? fixed(*log.in) : QString(),
                              log.out ? fixed(*log.out) : QString(),
                              row.verdict.exportTimecode};
            cells += cellsOf(tally) + QStringList{marksOf(row).join(u"; "_s), QString::number(row.verdict.toCheck)};
            std::ranges::transform(cells, cells.begin(), csv::field);
            text += cells.join(u',') + u"\r\n"_s;
        }
    }
    return text;
}

/// The only way by which text gets into the page.
QString element(const QString& tag, const QString& text, const QString& attributes = {})
{
    return u"<%1%2>%3</%1>"_s.arg(tag, attributes, text.toHtmlEscaped());
}

QString htmlOf(const ReportRow& row)
{
    const TakeLog& log = row.take.log;
    const QList<Tally> tallies = talliesOf(row);
    const QString span = u" rowspan=\"%1\""_s.arg(tallies.size());
    const auto lines = [](QStringList texts) {
        texts.removeAll(QString());
        return texts.join(u'\n');
    };
    const QString slate = row.number().isEmpty() ? QString() : u"%1, take %2"_s.arg(log.slate.scene, row.number());
    const QString range = log.in || log.out
                              ? u"From %1 s (%2) to %3 s:"_s.arg(fixed(log.in.value_or(0s)), row.verdict.exportTimecode,
                                                                 fixed(log.out.value_or(row.verdict.length)))
                              : QString();
    const QString marks = log.marks.isEmpty() ? QString()
                                              : u"%1 at %2 s"_s.arg(Tr::tr("%n mark(s)", nullptr, log.marks.size()),
                                                                    marksOf(row).join(u", "_s));
    QString html = u"<tbody><tr>"_s + element(u"th"_s, row.take.name(), span);
    for (const QString& text :
         {lines({slate, log.slate.performers}), lines({log.started.date().toString(Qt::ISODate), row.verdict.timecode}),
          QString::number(row.verdict.length.count(), 'f', 1), textOf(log.rating), lines({row.notes(), marks})}) {
        html += element(u"td"_s, text, span);
    }
    html += u"<td%1>"_s.arg(span) +
            (row.isRecording() ? element(u"b"_s, u"recording"_s)
                               : element(u"b"_s, row.verdict.outcomeText(),
                                         u" class=\"v%1\""_s.arg(static_cast<int>(row.verdict.outcome)))) +
            element(u"div"_s, lines(row.verdict.reasons.texts() + row.verdict.checksText(3))) + u"</td>"_s;
    for (qsizetype index = 0; index < tallies.size(); ++index) {
        const QStringList cells = cellsOf(tallies[index]);
        for (qsizetype column = 0; column < cells.size(); ++column)
            html += (index > 0 && column == 0 ? u"<tr>"_s : QString()) +
                    element(u"td"_s, cells[column], column > 0 ? u" class=\"n\""_s : QString());
        html +=
            (index == 0 ? element(u"td"_s, lines(QStringList{range} + row.exports), span) : QString()) + u"</tr>\n"_s;
    }
    return html + u"</tbody>\n"_s;
}

QString asHtml(const QList<ReportRow>& rows, const QDir& session)
{
    const auto count = [&](Verdict::Outcome outcome) {
        return std::ranges::count_if(
            rows, [&](const ReportRow& row) { return !row.isRecording() && row.verdict.outcome == outcome; });
    };
    const QString dates = datesOf(rows);
    const QString title =
        u"Takes of %1"_s.arg(QDir(session.absolutePath()).dirName()) + (dates.isEmpty() ? dates : u", "_s + dates);
    QString html = uR"(<!DOCTYPE html>
<html><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<style>
body { font: 14px/1.4 sans-serif; margin: 2em; color: #1b1d22; background: white; }
table { border-collapse: collapse; width: 100%; }
tbody { border-top: 1px solid #c8ccd4; break-inside: avoid; }
th, td { padding: 3px 8px; text-align: left; vertical-align: top; white-space: pre-wrap; }
thead { background: #eceef2; }
b { padding: 1px 6px; border-radius: 3px; white-space: nowrap; }
.n { text-align: right; font-variant-numeric: tabular-nums; }
.v0 { background: #c9efd0; } .v1 { background: #ffe29a; } .v2 { background: #c62f26; color: white; }
</style>
)"_s;
    html += element(u"title"_s, title) + u"</head><body>\n"_s + element(u"h1"_s, title) +
            element(u"p"_s, Tr::tr("%n take(s): %1 clean, %2 with gaps, %3 failed.", nullptr, rows.size())
                                .arg(count(Verdict::Outcome::Clean))
                                .arg(count(Verdict::Outcome::HasGaps))
                                .arg(count(Verdict::Outcome::Failed))) +
            u"\n<table><thead><tr>"_s;
    for (const QString& heading :
         {u"Take"_s, u"Slate"_s, u"Timecode"_s, u"Length (s)"_s, u"Rating"_s, u"Notes"_s, u"Verdict"_s, u"Subject"_s})
        html += element(u"th"_s, heading);
    for (const QString& heading : {u"Expected"_s, u"Received"_s, u"Lost"_s, u"Longest gap (s)"_s})
        html += element(u"th"_s, heading, u" class=\"n\""_s);
    html += element(u"th"_s, u"Exports, read back"_s) + u"</tr></thead>\n"_s;
    for (const ReportRow& row : rows)
        html += htmlOf(row);
    return html + u"</table></body></html>\n"_s;
}

} // namespace

Result<QStringList> writeReport(const QString& session, const QString& fallback)
{
    const QDir folder(session);
    if (!folder.exists())
        return fail(Tr::tr("%1: there is no such folder").arg(session));
    const auto [table, page] = inEnglish([&] {
        QList<ReportRow> rows;
        for (TakeEntry& take : listTakes(session, fallback)) {
            checkForDamage(take);
            rows.append(rowFor(take));
        }
        return std::pair(asCsv(rows, folder).toUtf8(), asHtml(rows, folder).toUtf8());
    });
    const QStringList paths{folder.filePath(reportName + u".csv"_s), folder.filePath(reportName + u".html"_s)};
    // Without the byte-order mark, Excel garbles accents.
    return replaceFile(paths[0], "\xEF\xBB\xBF" + table)
        .and_then([&, &html = page] { return replaceFile(paths[1], html); })
        .map([&] { return paths; });
}

} // namespace takeline
