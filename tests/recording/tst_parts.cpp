// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/session/takes.h"
#include "core/recording/take/replay.h"
#include "tests/support/rig.h"

#include <dlfcn.h>
#include <sys/resource.h>

using namespace takeline;
using namespace takeline::test;

namespace {

std::atomic<int> secondsAsleep = 0;

auto limitFilesTo(rlim_t bytes)
{
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit limit{bytes, before.rlim_max};
    setrlimit(RLIMIT_FSIZE, &limit);
    return qScopeGuard([before] { setrlimit(RLIMIT_FSIZE, &before); });
}

struct Filling {
    Filling()
    {
        rig.send(nameMessage("Anna"));
        recorder.add(rig.device);
        recorder.begin();
    }

    void sendAndWait(int first, int end)
    {
        rig.sendFrames(first, end);
        EVENTUALLY_OR_DIE(recorder.progress().waiting == 0);
    }

    const QString session = scratchPath("session");
    const QString take = session + "/walk_001.take";
    Rig rig;
    Recorder recorder{planFor(session)};
};

} // namespace

/// As across a suspend, which only this clock counts.
extern "C" int clock_gettime(clockid_t __clock_id, timespec* __tp) noexcept
{
    static const auto real = reinterpret_cast<decltype(&clock_gettime)>(dlsym(RTLD_NEXT, "clock_gettime"));
    const int result = real(__clock_id, __tp);
    __tp->tv_sec += __clock_id == CLOCK_BOOTTIME ? secondsAsleep.load() : 0;
    return result;
}

/// Takes that outgrow their file, lose their lock or their log, or sleep.
class PartsTest : public QObject
{
    Q_OBJECT
private slots:
    void initTestCase() { prepareProcess(); }

    void partsThatCannotBeJoinedAreOneTake()
    {
        const auto limit = limitFilesTo(1'000'000);
        Filling set;
        set.sendAndWait(0, 3000);
        set.recorder.mark();
        const Ending ending = end(set.recorder);
        QCOMPARE(ending.error, "");
        QCOMPARE_GE(ending.files.size(), 3);
        const QList<TakeEntry> finished = finishTake(ending.files);
        QCOMPARE(finished.size(), 1);
        QCOMPARE(finished.first().problems, QStringList());
        QCOMPARE(finished.first().log.verdict->outcomeKey(), "clean");
        QCOMPARE(filesIn(set.session), filesIn(set.session, "*.take"));
        for (const QString& path : {set.take, ending.path}) {
            const Capture take = must(openCapture(path));
            QVERIFY(take.path == set.take && take.take->complete && take.take->log.marks.size() == 1);
            QCOMPARE(marksOf(subjectNamed(take.clip.subjects, "Anna")), counting(0, 3000));
        }
        QCOMPARE(listTakes(set.session).size(), 1);
        QVERIFY(unfinishedAmong(listTakes(set.session), true).isEmpty());

        const Replay replay = must(Replay::of(set.take, must(Source::parse("xsens://127.0.0.1:1")), {})).value();
        int beats = 0;
        while (must(replay.programme()))
            ++beats;
        QCOMPARE(beats, 3001);
        const QString out = scratchPath("out");
        QCOMPARE(Cli({"convert", set.session, out, "--format", "c3d", "--rate", "30"}).finish(), 0);
        QCOMPARE(filesIn(out), QStringList{"walk_001.c3d"});

        // What is done to it afterwards holds when a larger disk makes one file of it.
        VERIFY_CONTAINS(errorOf(renameTake(set.take, "best.part2")), "taken");
        const QString renamed = must(renameTake(set.take, "best"));
        must(editLog(renamed, [](TakeLog& log) { log.rating = Rating::Good; }));
        QCOMPARE(filesIn(set.session, "best*"), filesIn(set.session));
        const auto larger = limitFilesTo(100'000'000);
        QCOMPARE(Cli({"recover", set.session}).finish(), 0);
        QCOMPARE(filesIn(set.session), QStringList{"best.take"});
        QCOMPARE(marksIn(renamed), counting(0, 3000));
        QCOMPARE(must(readLog(renamed)).rating, Rating::Good);
    }

    void aPartThatIsLeftBehindIsMissed()
    {
        const auto limit = limitFilesTo(1'000'000);
        Filling set;
        set.sendAndWait(0, 3000);
        const QStringList files = finishTake(end(set.recorder).files).first().files();
        // One in the middle, the last, and all but the first.
        for (const QStringList& lost : {QStringList{files[1]}, QStringList{files.last()}, files.sliced(1)}) {
            const QString copy = scratchPath("");
            for (const QString& file : files) {
                if (!lost.contains(file))
                    QFile::copy(file, copy + QFileInfo(file).fileName());
            }
            const Capture take = must(openCapture(copy + "walk_001.take"));
            QVERIFY(!take.take->complete);
            QCOMPARE(take.take->log.verdict->summary(), "has gaps; one of its parts is not beside it");
            QCOMPARE(listTakes(copy).first().log.verdict->outcomeKey(), "has gaps");
            QCOMPARE(Cli({"recover", copy}).finish(), 1);
            QCOMPARE(Cli({"report", copy}).finish(), 0);
            QVERIFY(!contentsOf(copy + "report.csv").contains("3000,3000"));
        }
        must(trashTake(set.take));
        QCOMPARE(filesIn(set.session), QStringList());
    }

    void partsThatAreDeletedInMidTakeArePutBack()
    {
        const auto limit = limitFilesTo(1'000'000);
        Filling set;
        set.sendAndWait(0, 2000);
        EVENTUALLY(readLog(set.take));
        QVERIFY(QDir(set.session).removeRecursively());
        set.sendAndWait(2000, 2100);
        QCOMPARE(marksIn(finishTake(end(set.recorder).files).first().path), counting(0, 2100));
    }

    void aTakeStaysLockedWhenItsFileIsOpenedAndClosed()
    {
        Filling set;
        set.sendAndWait(0, 100);
        // As a file dialog does, to learn its type.
        QVERIFY(contentsOf(set.take).startsWith("SQLite"));
        Cli recover({"recover", set.session});
        QCOMPARE(recover.finish(), 0);
        VERIFY_CONTAINS(recover.err, "left alone");
        VERIFY_CONTAINS(errorOf(openCapture(set.take)), "still being recorded");
        QProcess other;
        other.start(
            "python3",
            {"-c", "import sqlite3, sys; sqlite3.connect(sys.argv[1], 0).execute('SELECT * FROM take')", set.take});
        QVERIFY(other.waitForFinished());
        VERIFY_CONTAINS(other.readAllStandardError(), "database is locked");
        QVERIFY(hasJournal(set.take));
    }

    void aLogThatIsDeletedIsNoticedAndMadeGood()
    {
        Filling set;
        const QSignalSpy troubled(&set.recorder, &Recorder::troubled);
        set.sendAndWait(0, 100);
        QVERIFY(QFile::remove(set.take + "-wal"));
        set.sendAndWait(100, 200);
        EVENTUALLY(set.recorder.progress().files.size() == 2 && !troubled.isEmpty() && readLog(set.take));
        VERIFY_CONTAINS(troubled.first().first().toString(), "-wal file was deleted");
        set.sendAndWait(200, 300);
        // What a kill would leave at this moment.
        const QString copy = scratchPath("");
        for (const QString& name : filesIn(set.session))
            QFile::copy(set.session + '/' + name, copy + name);
        QCOMPARE(marksIn(copy + "walk_001.take"), counting(0, 300));
        // The first part is at rest, but the take is not.
        QCOMPARE(listTakes(set.session).size(), 1);
        QVERIFY(finishTake({set.take}).first().state == TakeEntry::State::Recording);
        VERIFY_CONTAINS(errorOf(trashTake(set.take)), "still being recorded");
        QCOMPARE(marksIn(finishTake(end(set.recorder).files).first().path), counting(0, 300));
    }

    void timeAsleepIsAHole()
    {
        Filling set;
        set.sendAndWait(0, 100);
        secondsAsleep = 900;
        set.sendAndWait(900 * 240 + 100, 900 * 240 + 200);
        const TakeLog log = finishTake(end(set.recorder).files).first().log;
        QCOMPARE_GT(Seconds(log.duration.value()).count(), 900.0);
        QCOMPARE(log.verdict->outcomeKey(), "has gaps");
        COMPARE_NEAR(log.verdict->subjects.first().longestGap.count(), 900, 0.5);
    }
};

QTEST_GUILESS_MAIN(PartsTest)
#include "tst_parts.moc"
