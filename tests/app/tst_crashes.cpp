// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/deck.h"
#include "tests/support/rig.h"

#include <QDBusConnection>
#include <QDBusContext>
#include <QDBusUnixFileDescriptor>

#include <csignal>
#include <poll.h>
#include <random>
#include <sched.h>
#include <sys/mount.h>
#include <thread>
#include <unistd.h>

using namespace takeline;
using namespace takeline::test;

namespace {

/// A recorder, and a performer whom the test plays at 240 Hz.
struct Shoot {
    explicit Shoot(const QString& session, const QStringList& options = {}, qint64 largestFile = 0)
        : recorder(QStringList{"record", "--source", QString("xsens://127.0.0.1:%1").arg(port), "--session", session} +
                       options,
                   largestFile)
    {
    }

    void perform(Seconds length)
    {
        for (const Seconds end = monotonicNow() + length; monotonicNow() < end;) {
            socket.writeDatagram(markedFrame(int(sent.size())), QHostAddress::LocalHost, port);
            if (ballast > 0)
                socket.writeDatagram(Wire{.type = 99}.with(QByteArray(ballast, 'x')), QHostAddress::LocalHost, port);
            sent.append(monotonicNow());
            std::this_thread::sleep_for(sent.first() + Nanoseconds(1s) * sent.size() / 240 - monotonicNow());
        }
    }

    void signal(int number) const { kill(pid_t(recorder.processId()), number); }

    quint16 port = freePort();
    Cli recorder;
    QUdpSocket socket;
    QList<Nanoseconds> sent;
    /// Bytes that go with each frame, so that the take grows fast.
    int ballast = 0;
};

/// Stands in for the system's login manager, on a bus of the test's own.
class LoginManager : public QObject, public QDBusContext
{
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.freedesktop.login1.Manager")
public:
    bool isHeld() const
    {
        pollfd state{m_watched, POLLIN, 0};
        return m_watched >= 0 && poll(&state, 1, 0) == 0;
    }

    QString asked;
    bool refusesLid = false;

public slots:
    QDBusUnixFileDescriptor Inhibit(const QString& what, const QString& who, const QString& /*why*/,
                                    const QString& mode)
    {
        asked = QStringList{what, who, mode}.join(' ');
        std::array<int, 2> ends{-1, -1};
        QDBusUnixFileDescriptor given;
        if (refusesLid && what.contains("lid")) {
            sendErrorReply(QDBusError::AccessDenied);
            return given;
        }
        if (pipe(ends.data()) == 0)
            given.giveFileDescriptor(ends[1]);
        m_watched = ends[0];
        return given;
    }

private:
    int m_watched = -1;
};

} // namespace

/// The real recorder is killed, and its disk fills.
class CrashesTest : public QObject
{
    Q_OBJECT
private slots:
    void fiftyKillsLoseAtMostAQuarterOfASecondEach()
    {
        std::mt19937 random(5);
        const auto upTo = [&](Seconds most) { return most * std::uniform_real_distribution()(random); };
        // One session, so that each recorder is also killed over recovering the takes before its own.
        const QString session = scratchPath("session");
        QMap<QString, QList<int>> found;
        Seconds worst{0};
        for (int round = 0; round < 50; ++round) {
            const QString scene = QString("kill%1").arg(round);
            Shoot shoot(session, {"--scene", scene, "--performers", "Anna", "--export", "bvh"});
            QVERIFY(shoot.recorder.waitForNote("Recording"));
            shoot.perform(20ms + upTo(100ms));
            const Nanoseconds marked = monotonicNow();
            shoot.signal(SIGUSR1);
            shoot.perform(upTo(700ms));
            // Some are long enough for the log to be moved into the take, and die as that begins or soon after.
            if (round % 8 == 7) {
                shoot.ballast = 20'000;
                while (QFileInfo(session + '/' + scene + "_001.take").size() < 1'000'000 && shoot.sent.size() < 10'000)
                    shoot.perform(1ms);
                QCOMPARE_LT(shoot.sent.size(), 10'000);
                shoot.perform(round % 16 == 7 ? 0s : upTo(1s));
            }
            const Nanoseconds ended = monotonicNow();
            // Some die while they close, judge or export the take.
            if (round % 3 == 0) {
                shoot.signal(SIGTERM);
                std::this_thread::sleep_for(upTo(80ms));
            }
            shoot.signal(SIGKILL);
            shoot.recorder.finish();

            const QString path = session + '/' + scene + "_001.take";
            const Capture take = must(openCapture(path));
            QVERIFY(take.take->log.slate == Slate({scene, 1, "Anna"}));
            const QList<int> marks = found[path] = marksIn(path);
            QCOMPARE(marks, counting(0, int(marks.size())));
            worst = std::max<Seconds>(worst, ended - shoot.sent.value(marks.size(), ended));
            QVERIFY(take.clip.events.size() == 1 || ended - marked < 250ms);
        }
        qInfo("the most that a kill lost: %.0f ms", worst.count() * 1000);
        QCOMPARE_LE(worst.count(), 0.25);

        // A take that was killed before its first commit has no motion, and has failed.
        QCOMPARE(Cli({"recover", session}).finish(), found.values().contains(QList<int>()) ? 1 : 0);
        for (const QString& path : found.keys()) {
            QVERIFY(!hasJournal(path));
            QCOMPARE(marksIn(path), found[path]);
            QVERIFY(must(readLog(path)).verdict);
            if (!found[path].isEmpty())
                QCOMPARE(must(readClip(stemOf(path) + ".bvh")).subjects.first().frames(), found[path].size());
        }
    }

    void aKillAtTheVeryStartLeavesATakeWithItsSlateOrNone()
    {
        int takes = 0;
        for (auto delay = 0us; takes < 10; delay += 200us + delay / 30) {
            const QString session = scratchPath("session");
            Shoot shoot(session, {"--scene", "early"});
            std::this_thread::sleep_for(delay);
            shoot.signal(SIGKILL);
            shoot.recorder.finish();
            for (const QString& name : filesIn(session, "*.take")) {
                QCOMPARE(must(openCapture(session + '/' + name)).take->log.slate.scene, "early");
                ++takes;
            }
        }
    }

    void recoverLeavesARollingTakeAloneAndFinishesAKilledOne()
    {
        const QString session = scratchPath("session");
        Shoot shoot(session, {"--export", "c3d"});
        QVERIFY(shoot.recorder.waitForNote("Recording"));
        shoot.perform(200ms);
        Cli early({"recover", session});
        QCOMPARE(early.finish(), 0);
        VERIFY_CONTAINS(early.err, "left alone");
        QCOMPARE(Cli({"report", session}).finish(), 0);
        VERIFY_CONTAINS(contentsOf(session + "/report.csv"), ",recording,");
        shoot.perform(100ms);
        // By the time the silence is noticed, the last commit is long past.
        QVERIFY(shoot.recorder.waitForNote("no motion is arriving"));
        shoot.signal(SIGKILL);
        shoot.recorder.finish();

        Cli recover({"recover", session});
        QCOMPARE(recover.finish(), 0);
        QCOMPARE(recover.out.remove(session + '/'), "take_001.take\ntake_001.c3d\n");
        VERIFY_CONTAINS(recover.err, "has gaps; the recording was interrupted");
        QCOMPARE(filesIn(session, "take*"), QStringList({"take_001.c3d", "take_001.take"}));
        QCOMPARE(marksIn(session + "/take_001.take"), counting(0, int(shoot.sent.size())));
        QVERIFY(!must(openCapture(session + "/take_001.take")).take->complete);
        Cli again({"recover", session});
        QCOMPARE(again.finish(), 0);
        QCOMPARE(again.out, "");
    }

    void recoverDoesNotClaimATakeThatItCannotRead()
    {
        Cli recover({"recover", QFileInfo(scratchFile("a.take", "no database")).path()});
        QCOMPARE(recover.finish(), 1);
        QCOMPARE(recover.out, "");
    }

    void aFullDiskLosesNothing()
    {
        const QString session = scratchPath("");
        // In a namespace of this process, so that the mount ends with it.
        if (unshare(CLONE_NEWNS) != 0 || mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) != 0 ||
            mount("none", qPrintable(session), "tmpfs", 0, "size=600k") != 0) {
            QSKIP("mounting is not allowed here; the next test uses a limit on file size instead");
        }
        const auto unmount = qScopeGuard([&] { umount2(qPrintable(session), MNT_DETACH); });
        const QString fallback = scratchPath("fallback");
        Shoot shoot(session, {"--fallback", fallback, "--export", "bvh"});
        QVERIFY(shoot.recorder.waitForNote("Recording"));
        shoot.perform(2s);
        shoot.signal(SIGTERM);
        QCOMPARE(shoot.recorder.finish(), 1);
        for (const char* warning : {"left on the disk|free on the disk", "disk is full", "the session's disk failed"})
            VERIFY_CONTAINS(shoot.recorder.err, QRegularExpression(warning));
        QCOMPARE(shoot.recorder.out.remove(fallback + '/'), "take_001.take\ntake_001.bvh\n");
        QCOMPARE(marksIn(fallback + "/take_001.take"), counting(0, int(shoot.sent.size())));
        QCOMPARE_GT(marksIn(session + "take_001.take").size(), 10);

        QCOMPARE(Cli({"recover", session}).finish(), 1);
        QCOMPARE(mount("none", qPrintable(session), "tmpfs", MS_REMOUNT, "size=20m"), 0);
        QCOMPARE(Cli({"recover", session}).finish(), 0);
        QCOMPARE(marksIn(session + "take_001.take"), counting(0, int(shoot.sent.size())));
        QCOMPARE(filesIn(fallback), QStringList());
    }

    void aLimitOnFileSizeLosesNothing()
    {
        const QString session = scratchPath("session");
        Shoot shoot(session, {}, 500'000);
        QVERIFY(shoot.recorder.waitForNote("Recording"));
        shoot.perform(3s);
        shoot.signal(SIGINT);
        QCOMPARE(shoot.recorder.finish(), 0);
        VERIFY_CONTAINS(shoot.recorder.err, "goes on in " + session);
        QCOMPARE(shoot.recorder.out, session + "/take_001.take\n");
        QCOMPARE(marksIn(session + "/take_001.take"), counting(0, int(shoot.sent.size())));
        // As to a larger disk.
        const QString moved = scratchPath("moved");
        QVERIFY(QDir().rename(session, moved));
        QCOMPARE(Cli({"recover", moved}).finish(), 0);
        QCOMPARE(filesIn(moved), QStringList{"take_001.take"});
        QCOMPARE(marksIn(moved + "/take_001.take"), counting(0, int(shoot.sent.size())));
    }

    void withNoFallbackWhatCouldNotBeKeptIsCounted()
    {
        const QString session = scratchPath("session");
        Shoot shoot(session, {"--fallback", "none"});
        QVERIFY(shoot.recorder.waitForNote("Recording"));
        shoot.perform(500ms);
        shoot.recorder.failDisk();
        shoot.perform(1s);
        shoot.signal(SIGINT);
        QCOMPARE(shoot.recorder.finish(), 1);
        const QList<int> kept = marksIn(session + "/take_001.take");
        QCOMPARE(kept, counting(0, int(kept.size())));
        VERIFY_CONTAINS(shoot.recorder.err,
                        QString("with %1 messages not written").arg(shoot.sent.size() - kept.size()));
    }

    void theMachineIsKeptAwakeWhileATakeRollsOrIsWaitedFor()
    {
        const QString address = "unix:path=" + scratchPath("bus");
        QProcess bus;
        bus.start("dbus-daemon", {"--session", "--nofork", "--print-address", "--address", address});
        const auto stopBus = qScopeGuard([&] {
            bus.terminate();
            bus.waitForFinished();
        });
        QVERIFY(bus.waitForReadyRead());
        LoginManager manager;
        QDBusConnection connection = QDBusConnection::connectToBus(address, "test");
        QVERIFY(connection.registerService("org.freedesktop.login1"));
        QVERIFY(connection.registerObject("/org/freedesktop/login1", &manager, QDBusConnection::ExportAllSlots));
        qputenv("DBUS_SYSTEM_BUS_ADDRESS", address.toUtf8());

        const quint16 port = freePort();
        Shoot shoot(scratchPath("session"), {"--trigger", QString("capture-xml://127.0.0.1:%1").arg(port)});
        QVERIFY(shoot.recorder.waitForNote("Waiting"));
        EVENTUALLY(manager.isHeld());
        QCOMPARE(manager.asked, "sleep:idle:handle-lid-switch Takeline block");
        shoot.signal(SIGTERM);
        QCOMPARE(shoot.recorder.finish(), 0);

        // With no trigger it is held only for the take, and without the lid where that is refused.
        manager.refusesLid = true;
        Deck deck(1s, Session::Care::LeaveAlone);
        const QSignalSpy problems(&deck, &Deck::problem);
        deck.openSession(scratchPath("session"));
        QVERIFY(!manager.isHeld());
        deck.startTake();
        EVENTUALLY(manager.isHeld() && !problems.isEmpty());
        QCOMPARE(manager.asked, "sleep:idle Takeline block");
        VERIFY_CONTAINS(problems.first().first().toString(), "Closing the lid");
        deck.stopTake();
        EVENTUALLY(!manager.isHeld());
    }
};

QTEST_GUILESS_MAIN(CrashesTest)
#include "tst_crashes.moc"
