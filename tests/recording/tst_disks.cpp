// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/recording/session/takes.h"
#include "tests/support/rig.h"

#include <dlfcn.h>
#include <unistd.h>

using namespace takeline;
using namespace takeline::test;

namespace {

enum class Fault { None, Full, Stalled };

/// Of the size of files, on a disk that does not say so beforehand. 0 for none.
std::atomic<qint64> hiddenLimit = 0;

std::mutex faultsMutex;
std::condition_variable faultsChanged;
QHash<QString, Fault> faults;

void setFault(const QString& folder, Fault fault)
{
    const std::scoped_lock lock(faultsMutex);
    faults[folder] = fault;
    faultsChanged.notify_all();
}

/// Waits while that file's folder is stalled.
bool hasRoom(int file)
{
    const QString folder = QFileInfo(QFile::symLinkTarget(QString("/proc/self/fd/%1").arg(file))).path();
    std::unique_lock lock(faultsMutex);
    faultsChanged.wait(lock, [&] { return faults.value(folder) != Fault::Stalled; });
    return faults.value(folder) != Fault::Full;
}

/// A take that has 100 frames on its disk.
struct Rolling {
    explicit Rolling(bool hasFallback = true)
        : recorder({.name = {session},
                    .fallback = hasFallback ? fallback : QString(),
                    .log = {.slate = {"walk"}, .exports = {"bvh"}}})
    {
        rig.send(nameMessage("Anna"));
        recorder.add(rig.device);
        recorder.begin();
        sendAndWait(0, 100);
    }
    ~Rolling()
    {
        setFault(session, Fault::None);
        setFault(fallback, Fault::None);
    }

    void sendAndWait(int first, int end)
    {
        rig.sendFrames(first, end);
        if (!QTest::qWaitFor([&] { return recorder.progress().written == end; }, 30'000))
            qFatal("%lld of %d written: %s", recorder.progress().written, end, qPrintable(recorder.progress().trouble));
    }

    const QString session = scratchPath("session");
    const QString fallback = scratchPath("fallback");
    Rig rig;
    Recorder recorder;
};

} // namespace

extern "C" ssize_t pwrite64(int __fd, const void* __buf, size_t __n, off64_t __offset)
{
    static const auto real = reinterpret_cast<decltype(&pwrite64)>(dlsym(RTLD_NEXT, "pwrite64"));
    const bool isTooLarge = hiddenLimit > 0 && __offset + qint64(__n) > hiddenLimit;
    if (hasRoom(__fd) && !isTooLarge)
        return real(__fd, __buf, __n, __offset);
    errno = isTooLarge ? EFBIG : ENOSPC;
    return -1;
}

/// Disks that fill, stall and disappear under a take.
class DisksTest : public QObject
{
    Q_OBJECT
private slots:
    void aShortStallRaisesTheAlarmAndStopsTheClock()
    {
        Rolling take;
        setFault(take.session, Fault::Stalled);
        take.rig.sendFrames(100, 200);
        EVENTUALLY(!take.recorder.progress().trouble.isEmpty());
        const TakeProgress progress = take.recorder.progress();
        QCOMPARE(progress.waiting, 100);
        QCOMPARE_GT((progress.elapsed - progress.onDisk).count(), 0.9);
        setFault(take.session, Fault::None);
        const Ending ending = end(take.recorder);
        QCOMPARE(ending.error, "");
        QCOMPARE(marksIn(finishTake(ending.files).first().path), counting(0, 200));
    }

    void aDiskThatComesBackGetsTheWholeTake_data()
    {
        QTest::addColumn<int>("fault");
        QTest::newRow("full") << int(Fault::Full);
        QTest::newRow("stalled") << int(Fault::Stalled);
    }
    void aDiskThatComesBackGetsTheWholeTake()
    {
        QFETCH(int, fault);
        Rolling take;
        take.recorder.mark();
        setFault(take.session, Fault(fault));
        take.sendAndWait(100, 300);
        QVERIFY(take.recorder.progress().isInFallback);
        take.recorder.mark();
        setFault(take.session, Fault::None);
        take.sendAndWait(300, 400);
        const Ending ending = end(take.recorder);
        QCOMPARE(ending.error, "");

        const QList<TakeEntry> files = finishTake(ending.files);
        QCOMPARE(filesIn(take.session), QStringList({"walk_001.bvh", "walk_001.take"}));
        QCOMPARE(filesIn(take.fallback), QStringList());
        QCOMPARE(marksIn(files.first().path), counting(0, 400));
        QVERIFY(must(openCapture(files.first().path)).take->complete);
        QCOMPARE(files.first().log.marks.size(), 2);
        QCOMPARE(files.first().log.session, "");
    }

    void aDiskThatStaysFullLeavesTheWholeTakeInTheFallbackUntilItIsRecovered()
    {
        Rolling take;
        setFault(take.session, Fault::Full);
        take.sendAndWait(100, 300);
        const QList<TakeEntry> files = finishTake(end(take.recorder).files);
        QCOMPARE(files.first().path, take.fallback + "/walk_001.take");
        QCOMPARE(marksIn(files.first().path), counting(0, 300));
        QCOMPARE(must(readClip(take.fallback + "/walk_001.bvh")).subjects[0].frames(), 300);
        QCOMPARE(marksIn(take.session + "/walk_001.take"), counting(0, 100));
        VERIFY_CONTAINS(files.last().log.verdict->reasons.join(' '), "goes on in " + take.fallback);

        setFault(take.session, Fault::None);
        const QList<QStringList> unfinished = unfinishedAmong(listTakes(take.session));
        QCOMPARE(unfinished.size(), 1);
        finishTake(unfinished.first());
        QCOMPARE(marksIn(take.session + "/walk_001.take"), counting(0, 300));
        QCOMPARE(filesIn(take.session), QStringList({"walk_001.bvh", "walk_001.take"}));
        QCOMPARE(filesIn(take.fallback), QStringList());
        QVERIFY(unfinishedAmong(listTakes(take.session)).isEmpty());
    }

    void aDiskThatHangsForGoodHoldsUpNothing()
    {
        Rolling take;
        setFault(take.session, Fault::Stalled);
        take.sendAndWait(100, 300);
        const Ending ending = end(take.recorder);
        QCOMPARE(ending.files, QStringList{take.fallback + "/walk_001.take"});
        const Capture rest = must(openCapture(ending.path));
        QCOMPARE(rest.clip.subjects.first().name, "Anna");
        QCOMPARE(marksOf(rest.clip.subjects.first()), counting(100, 300));
        VERIFY_CONTAINS(finishTake(ending.files).first().log.verdict->reasons.join(' '), "its beginning is on a disk");

        setFault(take.session, Fault::None);
        EVENTUALLY(!hasJournal(take.session + "/walk_001.take"));
        QCOMPARE(Cli({"recover", take.session}).finish(), 0);
        QCOMPARE(marksIn(take.session + "/walk_001.take"), counting(0, 300));
    }

    void aFolderThatIsDeletedLosesNothing()
    {
        for (const bool hasFallback : {true, false}) {
            Rolling take(hasFallback);
            QVERIFY(QDir(take.session).removeRecursively());
            take.sendAndWait(100, 200);
            EVENTUALLY(QFile::exists(take.recorder.progress().path()));
            const QList<TakeEntry> files = finishTake(end(take.recorder).files);
            QCOMPARE(files.size(), 1);
            QCOMPARE(marksIn(files.first().path), counting(0, 200));
            QVERIFY(must(openCapture(files.first().path)).take->complete);
        }
    }

    void withNoDiskATakeWaitsInMemoryEvenAfterItsStop()
    {
        Rolling take;
        setFault(take.session, Fault::Full);
        setFault(take.fallback, Fault::Full);
        take.rig.sendFrames(100, 200);
        take.recorder.stop();
        EVENTUALLY(take.recorder.progress().trouble.text().contains("nor does the fallback work"));
        take.recorder.setFallback(scratchPath("stick"));
        const Ending ending = end(take.recorder);
        QCOMPARE(ending.error, "");
        QCOMPARE(marksIn(finishTake(ending.files).first().path), counting(0, 200));
        QCOMPARE(filesIn(take.fallback), QStringList());
    }

    void aLimitThatShowsOnlyInAFailedCheckpointLosesNothing()
    {
        hiddenLimit = 24'000'000;
        const auto lift = qScopeGuard([] { hiddenLimit = 0; });
        Rolling take(false);
        for (int frame = 100; frame < 1300; ++frame) {
            take.rig.send(markedFrame(frame));
            take.rig.send(Wire{.type = 99}.with(QByteArray(50'000, 'x')));
            if (frame % 40 == 0)
                EVENTUALLY(take.recorder.progress().waiting == 0);
        }
        const Ending ending = end(take.recorder);
        QCOMPARE(ending.error, "");
        const TakeEntry whole = finishTake(ending.files).first();
        QCOMPARE(marksIn(whole.path), counting(0, 1300));
        VERIFY_CONTAINS(whole.problems.join(' '), "keep the two together");
    }

    void bothDisksMayFailInTurn()
    {
        Rolling take;
        for (int turn = 1; turn <= 4; ++turn) {
            setFault(take.session, turn % 2 == 1 ? Fault::Full : Fault::None);
            setFault(take.fallback, turn % 2 == 0 ? Fault::Full : Fault::None);
            take.sendAndWait(100 * turn, 100 * turn + 100);
        }
        setFault(take.fallback, Fault::None);
        const Ending ending = end(take.recorder);
        QCOMPARE(ending.files.size(), 5);
        QCOMPARE(finishTake(ending.files).size(), 1);
        QCOMPARE(marksIn(take.session + "/walk_001.take"), counting(0, 500));
    }

    /// The same messages are decoded three ways: whole, from a lead-in, and from a device's recent past.
    void everyProtocolDecodesAloneFromACut_data()
    {
        QTest::addColumn<QString>("url");
        for (const char* scheme : {"xsens", "zign", "democap"})
            QTest::newRow(scheme) << loopback(scheme);
        QTest::newRow("kuper") << "kuper://" + scratchPath("rig");
    }
    void everyProtocolDecodesAloneFromACut()
    {
        QFETCH(QString, url);
        const Sender sender(url);
        Device device(must(Source::parse(url)), 10s);
        device.keepRecent(100s);
        device.start();
        const auto letFramesPass = [&](Frame count) {
            const auto frames = [&] { return device.subjects().value(0).subject.frames(); };
            const Frame wanted = frames() + count;
            EVENTUALLY(frames() >= wanted);
        };
        const QString session = scratchPath("session");
        Recorder recorder({.name = {session}, .fallback = scratchPath("fallback"), .log = {.slate = {"cut"}}});
        recorder.add(device);
        recorder.begin();
        letFramesPass(40);
        EVENTUALLY(recorder.progress().written > 0);
        setFault(session, Fault::Full);
        TakePlan late = planFor(scratchPath("late"));
        late.since = monotonicNow();
        letFramesPass(40);
        device.stop();
        setFault(session, Fault::None);
        const Ending ending = end(recorder);
        QCOMPARE(ending.files.size(), 2);
        const Clip fromLeadIn = must(openCapture(ending.path)).clip;
        Recorder lateRecorder(late);
        lateRecorder.add(device);
        lateRecorder.begin();
        const Clip fromPreRoll = must(openCapture(end(lateRecorder).path)).clip;
        const Clip whole = must(openCapture(finishTake(ending.files).first().path)).clip;

        const auto positionsOf = [](const Subject& subject) {
            QByteArrayList all;
            for (Frame frame = 0; frame < subject.frames(); ++frame) {
                if (const Vec3 position = poseOf(subject, frame).joints.back().position; !isMissing(position))
                    all.append(describe(position));
            }
            return all;
        };
        for (const Clip& part : {fromLeadIn, fromPreRoll}) {
            QCOMPARE(part.subjects.size(), whole.subjects.size());
            for (const Subject& subject : part.subjects) {
                const QByteArrayList got = positionsOf(subject);
                QCOMPARE_GE(got.size(), 30);
                QCOMPARE(got, positionsOf(subjectNamed(whole.subjects, subject.name)).last(got.size()));
            }
        }
    }
};

QTEST_GUILESS_MAIN(DisksTest)
#include "tst_disks.moc"
