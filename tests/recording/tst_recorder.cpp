// SPDX-License-Identifier: GPL-3.0-or-later

#include "tests/support/rig.h"

#include <csignal>
#include <malloc.h>
#include <sys/resource.h>

using namespace takeline;
using namespace takeline::test;

namespace {

/// While it lives, no file of this process can grow past the given size.
struct FullDisk {
    explicit FullDisk(rlim_t bytes)
    {
        std::signal(SIGXFSZ, SIG_IGN);
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit limit{bytes, before.rlim_max};
        setrlimit(RLIMIT_FSIZE, &limit);
    }
    ~FullDisk() { setrlimit(RLIMIT_FSIZE, &before); }
    rlimit before{};
};

QString copyOfFixture()
{
    return scratchFile("copy.take", contentsOf(SOURCE_FOLDER "/tests/fixtures/version1.take"));
}

QString fixtureAfter(const QString& statement)
{
    const QString path = copyOfFixture();
    must(TakeDatabase(path, TakeDatabase::Access::ReadWrite).run(statement));
    return path;
}

} // namespace

class RecorderTest : public QObject
{
    Q_OBJECT
private slots:
    void aTakeBegunMidStreamCarriesItsContextAndEveryByte()
    {
        Rig rig;
        rig.send(nameMessage("Anna"));
        rig.sendFrames(0, 30);
        const QString folder = scratchPath("session");
        Recorder recorder(planFor(folder));
        recorder.add(rig.device);
        recorder.begin();
        rig.sendFrames(30, 60);
        const QByteArray unknown = Wire{.type = 99}.with("news");
        for (const QByteArray& odd : {unknown, QByteArray(""), QByteArray("junk")})
            rig.send(odd);
        QTRY_COMPARE(recorder.progress().written, 33);
        const auto [path, error, files] = end(recorder);
        QCOMPARE(error, "");

        const Capture take = must(openCapture(path));
        QCOMPARE(QDir(folder).entryList(QDir::Files), QStringList{"walk_001.take"});
        QCOMPARE(take.clip.subjects.first().name, "Anna");
        QCOMPARE(marksOf(take.clip.subjects.first()), counting(30, 60));
        QVERIFY(take.take->complete);
        const StreamCounts counts = take.take->sources.first().counts;
        QCOMPARE(QList({counts.received, counts.unknown, counts.malformed}), QList<qint64>({33, 1, 2}));
        TakeDatabase database(path, TakeDatabase::Access::ReadOnly);
        QCOMPARE(must(database.run("SELECT count(*) FROM messages WHERE bytes = ?", {unknown})).first(), 1);
    }

    void sourcesMayJoinAndLeaveInMidTake()
    {
        auto first = std::make_unique<Rig>();
        Rig second;
        Recorder recorder(planFor(scratchPath("session")));
        recorder.add(first->device);
        recorder.begin();
        first->sendFrames(0, 20);
        recorder.add(second.device);
        first.reset();
        second.sendFrames(100, 130);
        const Clip clip = must(openCapture(end(recorder).path)).clip;
        QCOMPARE(clip.subjects.size(), 2);
        QCOMPARE(marksOf(clip.subjects[0]), counting(0, 20));
        QCOMPARE(marksOf(clip.subjects[1]), counting(100, 130));
        QCOMPARE(clip.subjects[1].name, "Actor1_2");
    }

    void memoryDoesNotGrowWithTheTake()
    {
        const auto heap = [] { return qint64(mallinfo2().uordblks + mallinfo2().hblkhd); };
        if (heap() == 0)
            QSKIP("this allocator keeps no statistics");
        Rig rig;
        Recorder recorder(planFor(scratchPath("session")));
        recorder.add(rig.device);
        recorder.begin();
        rig.sendFrames(0, 10'000);
        QTRY_COMPARE_WITH_TIMEOUT(recorder.progress().written, 10'000, 30'000);
        const qint64 before = heap();
        rig.sendFrames(10'000, 70'000);
        QTRY_COMPARE_WITH_TIMEOUT(recorder.progress().written, 70'000, 30'000);
        // 45 MB went by. The latest are kept for a time, which is more of them when the machine is quick.
        QCOMPARE_LT(heap() - before, 12'000'000);
    }

    void aDiskThatFillsAndIsFreedLosesNothing()
    {
        Rig rig;
        Recorder recorder(planFor(scratchPath("session")));
        recorder.add(rig.device);
        QSignalSpy troubled(&recorder, &Recorder::troubled);
        bool wasTroubled = false;
        recorder.begin();
        EVENTUALLY(!recorder.progress().files.isEmpty());
        {
            const FullDisk full(200'000);
            rig.sendFrames(0, 1000);
            wasTroubled = troubled.wait();
        }
        QVERIFY(wasTroubled);
        QTRY_COMPARE(recorder.progress().written, 1000);
        const auto [path, error, files] = end(recorder);
        QCOMPARE(error, "");
        QCOMPARE(marksOf(must(openCapture(path)).clip.subjects.first()), counting(0, 1000));
    }

    void aDiskThatStaysFullIsAnErrorAndKeepsWhatWasWritten()
    {
        Rig rig;
        Recorder recorder(planFor(scratchPath("session")));
        recorder.add(rig.device);
        recorder.begin();
        rig.sendFrames(0, 50);
        QTRY_COMPARE(recorder.progress().written, 50);
        Ending ending;
        {
            const FullDisk full(10'000);
            rig.sendFrames(50, 100);
            recorder.losePatience();
            ending = end(recorder);
        }
        VERIFY_CONTAINS(ending.error, "incomplete, with 50 message(s) not written");
        const Capture take = must(openCapture(ending.path));
        QVERIFY(!take.take->complete);
        QCOMPARE(marksOf(take.clip.subjects.first()), counting(0, 50));
    }

    void aFullQueueCountsWhatItDrops()
    {
        Rig rig;
        TakePlan plan = planFor(scratchPath("session"));
        plan.room = makeBacklogRoom(10'000);
        Recorder recorder(plan);
        recorder.add(rig.device);
        rig.sendFrames(0, 50);
        recorder.begin();
        const auto [path, error, files] = end(recorder);
        VERIFY_CONTAINS(error, "fell too far behind");
        const TakeFacts take = *must(openCapture(path)).take;
        QVERIFY(!take.complete);
        QCOMPARE(take.sources[0].dropped + take.sources[0].counts.received, 50);
    }

    void aTakeIsNeverOverwrittenOrPlacedOutsideItsSession()
    {
        const QString folder = QFileInfo(scratchFile("walk_007.Anna.bvh", "its take was deleted")).path();
        const auto record = [&](const Slate& slate, const QString& pattern = "{scene}_{take}", int lastNumber = 0) {
            Recorder recorder(
                {.name = {folder, must(NamePattern::parse(pattern)), lastNumber}, .log = {.slate = slate}});
            recorder.begin();
            return end(recorder).path;
        };
        QCOMPARE(record({"walk"}), folder + "/walk_008.take");
        QCOMPARE(record({"walk", 3}), folder + "/walk_003.take");
        QCOMPARE(record({"walk", 3}), folder + "/walk_009.take");
        QCOMPARE(record({"walk", 7}), folder + "/walk_010.take");
        QCOMPARE(must(readLog(record({"walk"}, "{scene}_{take}", 20))).slate.take, 21);
        const QString odd = record({"../a/b'; DROP", 0, "../../x"}, "{performers}.{scene}{take}");
        QCOMPARE(QFileInfo(odd).path(), folder);
        QCOMPARE(must(readLog(odd)).slate.scene, "../a/b'; DROP");

        // The count goes on past midnight.
        QVERIFY(QFile::copy(odd, folder + "/2001-02-03_run_T004_Cy_235959.take"));
        const QString dated = record({"run", 0, "Anna, Ben"}, "{date}_{scene}_T{take}_{performers}_{time}");
        const QDateTime started = must(readLog(dated)).started;
        QCOMPARE(QFileInfo(dated).fileName(), started.toString("yyyy-MM-dd'_run_T005_Anna_Ben_'HHmmss'.take'"));
        for (const char* pattern : {"{scene}", "../{take}", "{take}{actor}", "{take}{take}", "{take", ".{take}"})
            QVERIFY2(!NamePattern::parse(pattern), pattern);
    }

    void recordersThatStartTogetherGetANumberEach()
    {
        for (int round = 0; round < 20; ++round) {
            const QString folder = scratchPath("session");
            std::list<Recorder> recorders;
            for (int count = 0; count < 6; ++count)
                recorders.emplace_back(planFor(folder)).begin();
            QSet<int> numbers;
            for (Recorder& recorder : recorders)
                numbers.insert(must(readLog(end(recorder).path)).slate.take);
            QCOMPARE(numbers, QSet<int>({1, 2, 3, 4, 5, 6}));
        }
    }

    void preRollReachesBackToTheVeryMessage()
    {
        Rig rig;
        rig.device.keepRecent(100s);
        const Nanoseconds first = monotonicNow();
        rig.send(nameMessage("Anna"));
        // Across several of the stretches in which the past is kept.
        int frame = 0;
        Nanoseconds since{0};
        int firstWanted = 0;
        for (; monotonicNow() - first < 1s; ++frame) {
            if (firstWanted == 0 && monotonicNow() - first > 400ms)
                std::tie(since, firstWanted) = std::pair(monotonicNow(), frame);
            rig.sendFrames(frame, frame + 1);
            QTest::qWait(4);
        }
        TakePlan plan = planFor(scratchPath("session"));
        plan.since = since;
        Recorder recorder(plan);
        recorder.add(rig.device);
        recorder.begin();
        recorder.mark();
        rig.sendFrames(frame, frame + 10);
        const Capture take = must(openCapture(end(recorder).path));
        QCOMPARE(take.clip.subjects.first().name, "Anna");
        QCOMPARE(marksOf(take.clip.subjects.first()), counting(firstWanted, frame + 10));
        QCOMPARE(take.take->sources.first().counts.received, frame + 10 - firstWanted);
        QCOMPARE_GT(take.take->start.count(), 0.3);
        QCOMPARE(take.clip.events.first().label, "mark");
        QCOMPARE_GE(take.clip.events.first().time.count(), take.take->start.count());
    }

    void aSourcesOwnTimecodeIsTheTakes()
    {
        Rig rig;
        TakePlan plan = planFor(scratchPath("session"));
        plan.log.timecodeRate = *TimecodeRate::named("25");
        Recorder recorder(plan);
        recorder.add(rig.device);
        recorder.begin();
        // Frame 24 is a tenth of a second after the first.
        rig.sendFrames(0, 25);
        rig.send(Wire{.type = 25, .counter = 24, .items = 1}.with(counted("10:20:30.500")));
        rig.sendFrames(25, 30);
        const QString path = end(recorder).path;
        QCOMPARE(Cli({"info", path, "--json"}).json()["timecode"], "10:20:30:10");
        COMPARE_NEAR(must(readTakeOutline(path)).take->timeOfDay.count(), 37'230.4, 1e-3);
    }

    /// The fixture was recorded once and must never be changed; tests/fixtures/README.md says what was sent.
    void formatVersion1OpensWhole()
    {
        const QString path = copyOfFixture();
        const QByteArray before = contentsOf(path);
        const Capture take = must(openCapture(path));
        QCOMPARE(contentsOf(path), before);
        QVERIFY(take.take->complete);
        QCOMPARE(take.take->log.slate.scene, "fixture");
        QCOMPARE(take.take->log.slate.take, 1);
        const StreamCounts counts = take.take->sources.first().counts;
        QCOMPARE(QList({counts.received, counts.lost, counts.unknown, counts.malformed}), QList<qint64>({31, 1, 1, 1}));
        const Subject& subject = take.clip.subjects.first();
        QCOMPARE(subject.name, "Anna");
        QCOMPARE(subject.timing().rate, 240.0);
        QCOMPARE(marksOf(subject), counting(30, 40) + QList<int>{-1} + counting(41, 60));
        COMPARE_NEAR(jointOf(subject, "LeftHand", 29).position, Vec3(0.75, 1.5, 0.059), 1e-6);
    }

    void whatIsNoReadableTakeSaysWhy()
    {
        VERIFY_CONTAINS(errorOf(openCapture(fixtureAfter("PRAGMA user_version = 99"))), "newer Takeline");
        VERIFY_CONTAINS(errorOf(openCapture(fixtureAfter("PRAGMA application_id = 1"))), "not a take");
        VERIFY_CONTAINS(errorOf(openCapture(fixtureAfter("DROP TABLE messages"))), "damaged");
        VERIFY_CONTAINS(must(openCapture(fixtureAfter("UPDATE sources SET url = 'new://x'"))).clip.warnings.join(' '),
                        "not decoded");
    }

    void aDamagedTakeYieldsWhatComesBeforeTheDamage()
    {
        const QByteArray whole = contentsOf(copyOfFixture());
        const QByteArray withoutLastPage = whole.chopped(16384);
        for (const QByteArray& bytes : {QByteArray(withoutLastPage + QByteArray(16384, '\xFF')), withoutLastPage}) {
            const Capture take = must(openCapture(scratchFile("damaged.take", bytes)));
            QVERIFY(!take.take->complete);
            VERIFY_CONTAINS(take.clip.warnings.join(' '), "damaged");
            QCOMPARE(marksOf(take.clip.subjects.first()).first(10), counting(30, 40));
        }
    }
};

QTEST_GUILESS_MAIN(RecorderTest)
#include "tst_recorder.moc"
