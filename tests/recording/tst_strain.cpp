// SPDX-License-Identifier: GPL-3.0-or-later

#include "core/formats/export.h"
#include "core/recording/deck.h"
#include "tests/support/rig.h"

#include <sys/resource.h>

#include <random>
#include <thread>

using namespace takeline;
using namespace takeline::test;

namespace {

QString takeAfter(const QList<TakeDatabase::Statement>& statements)
{
    const QString path = takeOf(10);
    must(TakeDatabase(path, TakeDatabase::Access::ReadWrite).runAll(statements));
    return path;
}

} // namespace

/// Input that is very long, damaged or made to do harm, and threads that end at awkward moments.
class StrainTest : public QObject
{
    Q_OBJECT
private slots:
    void aPagedTakeExportsTheSameBytes()
    {
        const QString take = takeOf(2000);
        const auto exported = [&] {
            const Clip clip = must(openCapture(take)).clip;
            const QString path = scratchPath("out.csv");
            must(exportClip(clip, path, {.rate = 100}));
            return contentsOf(path);
        };
        const QByteArray fromMemory = exported();
        const Paging paging(0);
        if (!Paging::offer({1}))
            QSKIP("the disk has no room for paging");
        QCOMPARE(marksIn(take), counting(0, 2000));
        QVERIFY(exported() == fromMemory);
    }

    void aPagedTableIsChangedWithoutItsCopies()
    {
        Table table;
        {
            const Paging paging(0);
            for (Frame frame = 0; frame < 1000; ++frame)
                table.edit(frame, 2).set(1, double(frame));
        }
        const Table part = table.slice(5, 200);
        table.edit(7, 3).set(1, -1.0);
        QCOMPARE(QList({table.row(6)[1], table.row(7)[1], part.row(2)[1], part.row(199)[1]}),
                 QList({6.F, -1.F, 7.F, 204.F}));
        QVERIFY(isMissing(part.row(200)[1]) && isMissing(table.row(7)[2]));
    }

    void aDamagedPageCostsOnlyItsMessages()
    {
        QByteArray bytes = contentsOf(takeOf(1000));
        const qsizetype page = bytes.indexOf(markedFrame(500)) / 16384 * 16384;
        std::fill_n(bytes.begin() + page, 16384, '\0');
        const Capture capture = must(openCapture(scratchFile("holed.take", bytes)));
        const Subject& subject = capture.clip.subjects.first();
        QCOMPARE(subject.frames(), 1000);
        // A page holds 20 of them.
        QVERIFY(subject.lost >= 20 && subject.lost <= 40);
        COMPARE_NEAR(jointOf(subject, "Pelvis", 999).position.z, 0.999, 1e-6);
        QVERIFY(capture.take->isDamaged && !capture.take->complete);
        VERIFY_CONTAINS(capture.clip.warnings.join(' '), QRegularExpression("rows [45]\\d\\d to 5\\d\\d could not"));
    }

    void aTakeCannotMakeSqliteRunItsCode()
    {
        const QString computed =
            takeAfter({{"ALTER TABLE messages RENAME bytes TO old"},
                       {"ALTER TABLE messages ADD bytes BLOB GENERATED ALWAYS AS (zeroblob(999999999))"}});
        VERIFY_CONTAINS(errorOf(openCapture(computed)), "damaged");

        const QString trapped = takeAfter({{"CREATE TRIGGER t AFTER UPDATE ON take BEGIN DELETE FROM messages; END"}});
        VERIFY_CONTAINS(errorOf(editLog(trapped, [](TakeLog& log) { log.slate.scene = "other"; })), "triggers");
        QCOMPARE(marksIn(trapped), counting(0, 10));
    }

    void aFloodLeavesThePerformerWholeAndHistoryBounded()
    {
        Feed feed("xsens://0.0.0.0", 10s);
        feed.send(nameMessage("Anna"));
        for (quint32 frame = 0; frame < 40; ++frame) {
            feed.sender = "10.0.0.1:5000";
            feed.sendPose(frame, frame);
            // Counters that leap, so that each datagram would begin a chunk of its own.
            for (int newcomer = 0; newcomer < 1100; ++newcomer) {
                feed.sender = QString("10.0.0.2:%1").arg(1000 + newcomer / 200 + (newcomer % 11 == 0 ? 10 * frame : 0));
                feed.send(Wire{.counter = frame * 113 + frame % 2, .character = newcomer % 200, .rate = 2000}.withPose(
                    standing()));
            }
        }
        const QList<LiveSubject> subjects = feed.stream.live();
        QCOMPARE(marksOf(subjects.first().subject), counting(0, 40));
        qint64 cells = 0;
        for (const auto& [subject, arrival] : subjects)
            cells += subject.frames() * subject.layout.width;
        QCOMPARE_GT(subjects.size(), 500);
        QCOMPARE_LE(subjects.size(), 1024);
        QCOMPARE_LE(cells, 64 << 20);
    }

    void inputPastALimitIsRefusedUnderAMemoryCap_data()
    {
        QTest::addColumn<QByteArray>("start");
        QTest::addColumn<qint64>("size");
        QTest::addColumn<QString>("cause");
        const QByteArray root = "HIERARCHY\nROOT a\n{\nOFFSET 0 0 0\n";
        const QByteArray joint = "JOINT a\n{\nOFFSET 0 0 0\n";
        QTest::newRow("size") << root << (qint64(9) << 30) << "limit of 8 GiB";
        QTest::newRow("memory") << root << (qint64(2) << 30) << "not enough free memory";
        QTest::newRow("joints") << root + (joint + "}\n").repeated(200'000) << qint64(0) << "limit of 10000";
        QTest::newRow("depth") << root + joint.repeated(200'000) << qint64(0) << "limit of 2000";
    }

    void inputPastALimitIsRefusedUnderAMemoryCap()
    {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("the address sanitizer cannot start under a memory cap");
#endif
        QFETCH(QByteArray, start);
        QFETCH(qint64, size);
        QFETCH(QString, cause);
        const QString path = scratchFile("large.bvh", start);
        QVERIFY(size == 0 || QFile::resize(path, size));
        QProcess cli;
        cli.setChildProcessModifier([] {
            constexpr rlimit cap{200 << 20, 200 << 20};
            setrlimit(RLIMIT_DATA, &cap);
        });
        cli.start(PROGRAM_FOLDER "/takeline-cli", {"info", path});
        QVERIFY(cli.waitForFinished() && cli.exitStatus() == QProcess::NormalExit && cli.exitCode() == 1);
        VERIFY_CONTAINS(cli.readAllStandardError(), cause);
    }

    void sourcesComeAndGoAndTheDeckEndsInMidTake()
    {
        std::mt19937 random(7);
        for (int round = 0; round < 12; ++round) {
            const QString session = scratchPath("session");
            const std::array ports{freePort(), freePort()};
            const std::jthread sender([&](const std::stop_token& stop) {
                QUdpSocket socket;
                for (int frame = 0; !stop.stop_requested(); ++frame, std::this_thread::sleep_for(1ms)) {
                    for (const quint16 port : ports)
                        socket.writeDatagram(markedFrame(frame), QHostAddress::LocalHost, port);
                }
            });
            const auto sourceAt = [](quint16 port) {
                return must(Source::parse(QString("xsens://127.0.0.1:%1").arg(port)));
            };
            qint64 seen = 0;
            {
                Deck deck(1s, Session::Care::RecoverOnly);
                deck.openSession(session);
                const Device* steady = deck.addSource(sourceAt(ports[0]));
                deck.startTake();
                const qint64 before = steady->status().counts.received;
                for (auto changes = 1 + random() % 4; changes > 0; --changes) {
                    Device* fickle = deck.addSource(sourceAt(ports[1]));
                    for (const auto wanted = qint64(random() % 30); fickle->status().counts.received < wanted;) {
                        std::ignore = std::pair(fickle->subjects(), steady->health());
                        QCoreApplication::processEvents();
                    }
                    deck.removeSource(fickle);
                }
                EVENTUALLY(steady->status().counts.received > before + 5);
                seen = steady->status().counts.received - before;
                if (round % 2 == 0)
                    deck.stopTake();
            }
            const Capture take = must(openCapture(session + "/take_001.take"));
            QVERIFY2(take.take->complete, qPrintable(take.clip.warnings.join(' ')));
            QCOMPARE_GE(take.take->sources.first().counts.received, seen);
            QCOMPARE(take.take->sources.first().counts.lost, 0);
        }
    }
};

QTEST_GUILESS_MAIN(StrainTest)
#include "tst_strain.moc"
