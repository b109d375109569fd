// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/capture.h"
#include "core/recording/recorder.h"
#include "core/recording/session.h"
#include "tests/support/feed.h"

#include <QSignalSpy>
#include <QUdpSocket>

#include <csignal>
#include <malloc.h>
#include <sys/resource.h>

using namespace takeline;
using namespace takeline::test;

namespace {

/// A device, and a sender that waits for it so that no datagram is lost on the way.
struct Rig {
    Rig() : device(must(Source::parse("xsens://127.0.0.1:0")), 1s)
    {
        QSignalSpy opened(&device, &Device::opened);
        device.start();
        opened.wait();
        port = opened.first().first().value<quint16>();
    }

    void send(const QByteArray& bytes)
    {
        socket.writeDatagram(bytes, QHostAddress::LocalHost, port);
        ++sent;
        for (const QDeadlineTimer deadline(10s); device.status().counts.received < sent && !deadline.hasExpired();)
            QThread::yieldCurrentThread();
    }

    void sendFrames(int first, int end)
    {
        for (const int frame : counting(first, end))
            send(Wire{.counter = quint32(frame)}.withPose(standing({frame / 1000.0, 0, 0})));
    }

    Device device;
    QUdpSocket socket;
    quint16 port = 0;
    qint64 sent = 0;
};

struct Ending {
    QString path;
    QString error;
};

Ending end(Recorder& recorder)
{
    QSignalSpy finished(&recorder, &Recorder::finished);
    recorder.stop();
    if (!finished.wait(30'000))
        qFatal("the take did not end");
    return {finished[0][0].toString(), finished[0][1].toString()};
}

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
        Recorder recorder(folder, "walk");
        recorder.add(rig.device);
        recorder.begin();
        rig.sendFrames(30, 60);
        const QByteArray unknown = Wire{.type = 99}.with("news");
        for (const QByteArray& odd : {unknown, QByteArray(""), QByteArray("junk")})
            rig.send(odd);
        QTRY_COMPARE(recorder.progress().written, 33);
        const auto [path, error] = end(recorder);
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
        Recorder recorder(scratchPath("session"), "walk");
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
        Recorder recorder(scratchPath("session"), "long");
        recorder.add(rig.device);
        recorder.begin();
        rig.sendFrames(0, 10'000);
        QTRY_COMPARE_WITH_TIMEOUT(recorder.progress().written, 10'000, 30'000);
        const qint64 before = heap();
        rig.sendFrames(10'000, 70'000);
        QTRY_COMPARE_WITH_TIMEOUT(recorder.progress().written, 70'000, 30'000);
        // 45 MB went by.
        QCOMPARE_LT(heap() - before, 2'000'000);
    }

    void aDiskThatFillsAndIsFreedLosesNothing()
    {
        Rig rig;
        Recorder recorder(scratchPath("session"), "walk");
        recorder.add(rig.device);
        QSignalSpy troubled(&recorder, &Recorder::troubled);
        bool wasTroubled = false;
        {
            const FullDisk full(200'000);
            recorder.begin();
            rig.sendFrames(0, 1000);
            wasTroubled = troubled.wait();
        }
        QVERIFY(wasTroubled);
        QTRY_COMPARE(recorder.progress().written, 1000);
        const auto [path, error] = end(recorder);
        QCOMPARE(error, "");
        QCOMPARE(marksOf(must(openCapture(path)).clip.subjects.first()), counting(0, 1000));
    }

    void aDiskThatStaysFullIsAnErrorAndKeepsWhatWasWritten()
    {
        Rig rig;
        Recorder recorder(scratchPath("session"), "walk");
        recorder.add(rig.device);
        recorder.begin();
        rig.sendFrames(0, 50);
        QTRY_COMPARE(recorder.progress().written, 50);
        Ending ending;
        {
            const FullDisk full(10'000);
            rig.sendFrames(50, 100);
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
        Recorder recorder(scratchPath("session"), "walk", 10'000);
        recorder.add(rig.device);
        rig.sendFrames(0, 50);
        recorder.begin();
        const auto [path, error] = end(recorder);
        VERIFY_CONTAINS(error, "fell too far behind");
        const TakeFacts take = *must(openCapture(path)).take;
        QVERIFY(!take.complete);
        QCOMPARE(take.sources[0].dropped + take.sources[0].counts.received, 50);
    }

    void aTakeIsNeverOverwrittenOrPlacedOutsideItsSession()
    {
        const QString folder = QFileInfo(scratchFile("walk_007.Anna.bvh", "its take was deleted")).path();
        QCOMPARE(must(reserveTake(folder, "walk")).path, folder + "/walk_008.take");
        QCOMPARE(must(reserveTake(folder, "walk")).slate.take, 9);
        const ReservedTake odd = must(reserveTake(folder, "../a/b'; DROP"));
        QCOMPARE(QFileInfo(odd.path).path(), folder);
        QCOMPARE(odd.slate.scene, "../a/b'; DROP");
        VERIFY_CONTAINS(errorOf(reserveTake(folder + "/walk_008.take/below", "walk")), "cannot be created");
    }

    /// The fixture was recorded once and must never be changed; tests/fixtures/README.md says what was sent.
    void formatVersion1OpensWhole()
    {
        const QString path = copyOfFixture();
        const QByteArray before = contentsOf(path);
        const Capture take = must(openCapture(path));
        QCOMPARE(contentsOf(path), before);
        QVERIFY(take.take->complete);
        QCOMPARE(take.take->slate.scene, "fixture");
        QCOMPARE(take.take->slate.take, 1);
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
