// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/platform.h"
#include "core/formats/exportcheck.h"
#include "core/recording/diskwatch.h"
#include "core/recording/session/judge.h"
#include "core/recording/session/report.h"
#include "tests/support/rig.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QStorageInfo>

using namespace takeline;
using namespace takeline::test;

namespace {

using Outcome = Verdict::Outcome;

/// Those frames of a performer at 240 Hz, each arriving on time. It lasts a second unless the log says otherwise.
QString madeTake(const QString& path, const QList<int>& frames, TakeLog log = {}, const QByteArray& performer = "Anna",
                 const QList<SourceEntry>& sources = {{"xsens://0.0.0.0:9763"}})
{
    std::vector<TakeRecord> records{{{}, true, {0s, "a:1", nameMessage(performer)}}};
    for (const int frame : frames)
        records.push_back({{}, false, {Nanoseconds(1s) * frame / 240, "a:1", markedFrame(frame)}});
    log.started = QDateTime(QDate(2030, 1, 2), QTime(14, 0, 0), Qt::OffsetFromUTC, 3600);
    log.duration = log.duration.value_or(1s);
    const auto writer = must(TakeWriter::create(path, log));
    if (!writer->write(log, sources, records) || !writer->foldJournal())
        qFatal("cannot write the take");
    return path;
}

QString madeTake(const QList<int>& frames, const TakeLog& log = {})
{
    return madeTake(scratchPath("a.take"), frames, log);
}

/// By Python's own readers: the rows of the CSV, and the tags and text of the page.
QJsonValue readByPython(const QStringList& report)
{
    QProcess python;
    python.start("python3", QStringList{"-c", R"(
import csv, html.parser, json, sys
tags, text = [], []
page = html.parser.HTMLParser()
page.handle_starttag = lambda tag, attributes: tags.extend([tag] + [name for name, _ in attributes])
page.handle_data = text.append
page.feed(open(sys.argv[2], encoding="utf-8").read())
rows = list(csv.DictReader(open(sys.argv[1], encoding="utf-8-sig", newline="")))
print(json.dumps({"rows": rows, "tags": " ".join(sorted(set(tags))), "text": "|".join(text)})))"} +
                                report);
    python.waitForFinished();
    return QJsonDocument::fromJson(python.readAllStandardOutput()).object();
}

} // namespace

/// Verdicts, checked exports, the report, and what is done to takes afterwards.
class SessionTest : public QObject
{
    Q_OBJECT
private slots:
    void aWholeTakeIsClean()
    {
        const Verdict verdict = judgeTake(madeTake(counting(0, 240)));
        QCOMPARE(verdict.outcome, Outcome::Clean);
        QVERIFY(verdict.subjects == QList<Tally>({{"Anna", 240, 240, 0s}}));
        QCOMPARE(verdict.timecode, "14:00:00:00");
    }

    void lostSamplesAreCountedAndTheLongestGapTimed()
    {
        const Verdict verdict = judgeTake(madeTake(counting(0, 50) + counting(53, 100) + counting(124, 240)));
        QCOMPARE(verdict.outcome, Outcome::HasGaps);
        const Tally tally = verdict.subjects.first();
        QCOMPARE(QList({tally.expected, tally.received, tally.lost()}), QList<Frame>({240, 213, 27}));
        COMPARE_NEAR(tally.longestGap.count(), 0.1, 1e-6);
        QCOMPARE(verdict.reasons.texts(), QStringList{"Anna: 27 of 240 sample(s) missing"});
    }

    void aSourceThatComesLateOrFallsSilentIsAGap()
    {
        const Verdict verdict = judgeTake(madeTake(counting(480, 721), {.duration = 8s}));
        QCOMPARE(verdict.reasons.texts(),
                 QStringList({"Anna: nothing for the first 2.0 s", "Anna: nothing for the last 5.0 s"}));
        COMPARE_NEAR(verdict.subjects.first().longestGap.count(), 5, 1e-3);
    }

    void whatLooksRecordedAndIsNotHasFailed()
    {
        const QString url = "xsens://0.0.0.0:9763";
        const std::pair<QString, const char*> takes[] = {
            {madeTake({}), "no motion arrived"},
            {madeTake(scratchPath("a.take"), counting(0, 240), {}, "Anna", {{url}, {"zign://face:1"}}),
             "zign://face:1: no motion"},
            {madeTake(scratchPath("a.take"), counting(0, 240), {}, "Anna", {{url, 7}}),
             "7 message(s) could not be kept"},
            {scratchFile("a.take", contentsOf(madeTake(counting(0, 240))).chopped(40'000)), "damaged"},
            {scratchFile("a.take", "no database"), "cannot be read"}};
        for (const auto& [path, reason] : takes) {
            const Verdict verdict = judgeTake(path);
            QCOMPARE(verdict.outcome, Outcome::Failed);
            VERIFY_CONTAINS(verdict.reasons.first(), reason);
        }
    }

    void theCheckFindsAnExportThatDiffers_data()
    {
        QTest::addColumn<QString>("format");
        for (const QString& format : writtenExtensions())
            QTest::newRow(qPrintable(format)) << format;
    }
    void theCheckFindsAnExportThatDiffers()
    {
        QFETCH(QString, format);
        Clip clip = must(openCapture(madeTake(counting(0, 20) + counting(22, 40)))).clip;
        for (const char* name : {"A b", "A_b", "Ben, \"(2)\""}) {
            clip.subjects.append(clip.subjects.first());
            clip.subjects.last().name = name;
            clip.subjects.last().tracks[0].table = clip.subjects.first().table().slice(clip.subjects.size(), 30);
        }
        const QString path = scratchPath("out." + format);
        must(exportClip(clip, path));
        QCOMPARE(errorOf(checkExport(clip, path)), "no error");

        Clip moved = clip;
        Subject& subject = moved.subjects[2];
        const Joint& joint = subject.layout.joints.last();
        const float before = subject.table().row(7)[joint.firstColumn];
        subject.tracks[0].table.edit(7, subject.layout.width).set(joint.firstColumn, before + 0.001);
        VERIFY_CONTAINS(errorOf(checkExport(moved, path)), joint.name + " differs from the take at frame 7");

        QVERIFY(QFile::resize(path, QFileInfo(path).size() * 3 / 4));
        QVERIFY(!checkExport(clip, path));
    }

    void theCheckFindsATurnedJoint()
    {
        Clip clip = must(openCapture(madeTake(counting(0, 10)))).clip;
        const QString path = scratchPath("out.bvh");
        must(exportClip(clip, path));
        Subject& subject = clip.subjects[0];
        subject.tracks[0]
            .table.edit(3, subject.layout.width)
            .set(subject.layout.joints.last().firstColumn + 3, rotationAbout(Axis::Y, 0.2));
        VERIFY_CONTAINS(errorOf(checkExport(clip, path)), "at frame 3");
    }

    void exportsRunFromInToOutAndAFailedOneFailsTheTake()
    {
        const QString path = madeTake(counting(0, 240), {.in = 0.25s, .out = 0.5s, .exports = {"c3d", "bvh"}});
        QVERIFY(QDir().mkpath(stemOf(path) + ".c3d"));
        QCOMPARE(finishTake({path}).first().log.verdict->outcome, Outcome::Failed);
        const Subject cut = must(readClip(stemOf(path) + ".bvh")).subjects.first();
        QCOMPARE(cut.frames(), 61);
        COMPARE_NEAR(jointOf(cut, "Pelvis").position.z, 6, 1e-4);

        const QString session = QFileInfo(path).path();
        QCOMPARE(Cli({"recover", session}).finish(), 1);
        QVERIFY(QDir().rmdir(stemOf(path) + ".c3d"));
        QCOMPARE(Cli({"recover", session}).finish(), 0);
        const QJsonValue info = Cli({"info", path, "--json"}).json();
        QCOMPARE(QJsonArray({info["verdict"]["outcome"], info["in"], info["out"], info["frames"]}),
                 QJsonArray({"clean", 0.25, 0.5, 240}));
    }

    void aVerdictDoesNotOutliveItsFileOrItsExports()
    {
        const QString path = madeTake(counting(0, 240), {.in = 0.5s, .exports = {"bvh", "c3d"}});
        const QString session = QFileInfo(path).path();
        const auto row = [&] { return QJsonValue(readByPython(must(writeReport(session)))["rows"][0]); };
        finishTake({path});
        QCOMPARE(QJsonArray({row()["verdict"], row()["in (s)"], row()["export timecode"]}),
                 QJsonArray({"clean", "0.500", "14:00:00:15"}));
        QVERIFY(QFile::remove(session + "/a.bvh") && QFile::resize(session + "/a.c3d", 1000));
        QCOMPARE(row()["exports"], "a.bvh (no longer there); a.c3d (changed since)");
        QCOMPARE(Cli({"recover", session}).finish(), 0);
        QCOMPARE(row()["exports"], "a.bvh; a.c3d");

        const QByteArray before = contentsOf(session + "/a.bvh");
        QCOMPARE(Cli({"correct", path, "--set", "up=y"}).finish(), 0);
        VERIFY_CONTAINS(row()["reasons"].toString(), "out of date");
        QCOMPARE(Cli({"recover", session}).finish(), 0);
        QVERIFY(contentsOf(session + "/a.bvh") != before);

        const QByteArray whole = contentsOf(path);
        for (const QByteArray& bytes :
             {whole.left(120'000), QByteArray(whole).replace(6 * 16384, 100, QByteArray(100, '\xFF'))}) {
            const QString copy = QFileInfo(scratchFile("a.take", bytes)).path();
            QCOMPARE(readByPython(must(writeReport(copy)))["rows"][0]["verdict"], "failed");
            QCOMPARE(Cli({"recover", copy}).finish(), 1);
            QCOMPARE(listTakes(copy).first().isDamaged, bytes.size() < whole.size());
        }
    }

    void aPerformerOnTheSlateHasToBeInTheTake()
    {
        QCOMPARE(judgeTake(madeTake(counting(0, 240), {.slate = {.performers = "anna, Ben"}})).reasons.texts(),
                 QStringList{"on the slate but not in the take: Ben"});
        QCOMPARE(judgeTake(madeTake(counting(0, 240), {.slate = {.performers = "Both twins"}})).outcome,
                 Outcome::Clean);
    }

    void aRigOfChannelsIsNotFailedForHavingNoBvh()
    {
        const QString url = "kuper://" + scratchPath("rig") + "?format=text";
        const Sender rig(url);
        Cli record(
            {"record", "--source", url, "--session", scratchPath("day"), "--duration", "1", "--export", "bvh,c3d"});
        QCOMPARE(record.finish(), 0);
        VERIFY_CONTAINS(record.err, "No BVH was written");
        VERIFY_CONTAINS(record.out, "take_001.c3d");
    }

    void aTakeTooLargeForTheMemoryIsNotExportedAndSaysSo()
    {
        const QString path = madeTake(counting(0, 240));
        // A hole at its end, which takes no room on the disk.
        QVERIFY(QFile::resize(path, availableMemory().value()));
        const Verdict verdict = judgeTake(path, {"bvh"});
        QVERIFY(verdict.hasFailedExport());
        VERIFY_CONTAINS(verdict.reasons.first(), "MB of free memory");
    }

    void theReportKeepsNamesAndNotesAsText()
    {
        const QString session = QFileInfo(scratchFile("broken.take", "no database")).path();
        const QString notes = "=HYPERLINK(\"x\"), <script>alert(1)</script>\nzwei %1 é";
        madeTake(session + "/<i>.take", counting(0, 100) + counting(102, 240),
                 {.slate = {"@scene", 3, "<img src=x>", notes}, .marks = {0.5s}, .rating = Rating::Hold}, "+Anna<u>");
        Cli report({"report", session});
        QCOMPARE(report.finish(), 0);
        const QJsonValue read = readByPython(report.out.split('\n', Qt::SkipEmptyParts));
        QCOMPARE(read["rows"].toArray().size(), 2);
        const QJsonValue row = read["rows"][0];
        QCOMPARE(QJsonArray({row["file"], row["scene"], row["take"], row["notes"], row["subject"], row["rating"],
                             row["marks"], row["started"]}),
                 QJsonArray({"<i>.take", "'@scene", "3", '\'' + notes, "'+Anna<u>", "hold", "1",
                             "2030-01-02T14:00:00+01:00"}));
        QCOMPARE(QJsonArray({row["verdict"], row["expected"], row["received"], row["lost"], row["longest gap (s)"]}),
                 QJsonArray({"has gaps", "240", "238", "2", "0.008"}));
        QCOMPARE(read["rows"][1]["verdict"], "failed");
        QCOMPARE(read["tags"], "b body charset class content div h1 head html http-equiv meta p rowspan style table "
                               "tbody td th thead title tr");
        VERIFY_CONTAINS(read["text"].toString(), notes);
        VERIFY_CONTAINS(read["text"].toString(), "2 takes: 0 clean, 1 with gaps, 1 failed.");
    }

    void aTakeOfTheFirstReleaseIsReportedUntouchedAndCanBeRated()
    {
        const QByteArray before = contentsOf(SOURCE_FOLDER "/tests/fixtures/version1.take");
        const QString path = scratchFile("old.take", before);
        const QString session = QFileInfo(path).path();
        QCOMPARE(Cli({"recover", session}).finish(), 0);
        VERIFY_CONTAINS(contentsOf(must(writeReport(session)).first()), "Anna,30,29,1,0.004");
        QCOMPARE(contentsOf(path), before);
        must(editLog(path, [](TakeLog& log) { log.rating = Rating::Good; }));
        QCOMPARE(must(readLog(path)).rating, Rating::Good);
        QVERIFY(must(openCapture(path)).take->complete);
    }

    void renamingAndDeletingTakeTheExportsAlongAndNoOthers()
    {
        const QString path = madeTake(counting(0, 240), {.exports = {"bvh"}});
        const QString session = QFileInfo(path).path();
        finishTake({path});
        finishTake({madeTake(session + "/a.2.take", counting(0, 240), {.exports = {"bvh"}})});
        VERIFY_CONTAINS(errorOf(renameTake(path, "a.2")), "taken");
        VERIFY_CONTAINS(errorOf(renameTake(path, "report")), "taken");
        const QString renamed = must(renameTake(path, "../best"));
        QCOMPARE(filesIn(session), QStringList({"_._best.bvh", "_._best.take", "a.2.bvh", "a.2.take"}));
        QCOMPARE(errorOf(trashTake(renamed)), "no error");
        QCOMPARE(filesIn(session), QStringList({"a.2.bvh", "a.2.take"}));
        QCOMPARE(marksIn(qEnvironmentVariable("XDG_DATA_HOME") + "/Trash/files/_._best.take"), counting(0, 240));
    }

    void theTrashIsMadeWhereTheUserHasNone()
    {
        const QByteArray before = qgetenv("XDG_DATA_HOME");
        const QString data = scratchPath(".local/share");
        const QString working = QDir::currentPath();
        qputenv("XDG_DATA_HOME", data.toLocal8Bit());
        QDir::setCurrent(scratchPath(""));
        const Result<> done = trashTake(madeTake(counting(0, 240), {}));
        const bool hasStrayed = !QDir().isEmpty();
        QDir::setCurrent(working);
        qputenv("XDG_DATA_HOME", before);
        QVERIFY(done && !hasStrayed);
        QCOMPARE(filesIn(data + "/Trash/files").size(), 1);
    }

    void theTimeLeftFollowsTheRateOfTheSources()
    {
        const QString folder = scratchPath("not/made/yet");
        const double free = double(QStorageInfo(scratchPath("")).bytesAvailable());
        const Nanoseconds start = monotonicNow();
        DiskWatch watch([&] {
            return DiskWatch::Use{folder, qint64(Seconds(monotonicNow() - start).count() * free / 300)};
        });
        QSignalSpy low(&watch, &DiskWatch::becameLow);
        EVENTUALLY(watch.room() && watch.room()->time);
        COMPARE_NEAR(watch.room()->time->count(), 300, 30);
        QCOMPARE(low.size(), 1);
    }
};

QTEST_GUILESS_MAIN(SessionTest)
#include "tst_session.moc"
