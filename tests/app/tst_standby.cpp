// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/session/takes.h"
#include "tests/support/booth.h"
#include "tests/support/dancer.h"
#include "tests/support/desktop.h"

#include <QJsonArray>

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

/// The real window, with a take rolling that a trigger has started.
struct Rolling {
    explicit Rolling(const QStringList& urls, QJsonObject setUp = {}, const QStringList& options = {})
        : session([&] {
              QJsonArray sources;
              for (const QString& url : urls)
                  sources.append(QJsonObject{{"url", url}});
              setUp["sources"] = sources;
              setUp["triggers"] = setUp["triggers"].toArray() + QString("capture-xml://127.0.0.1:%1").arg(port);
              setUp["scene"] = "duel";
              setUp["performers"] = "Anna";
              setUp["exports"] = QJsonArray{"c3d"};
              return sessionWith(setUp);
          }()),
          window(QStringList{"--session", session} + options)
    {
        id = windowTitled("Takeline$");
        EVENTUALLY_OR_DIE(!user.processes("standby").isEmpty());
        standby = user.processes("standby").first();
        EVENTUALLY_OR_DIE(cue("<CaptureStart/>") && QFileInfo(take + "-wal").size() > 300'000);
    }

    bool cue(const QByteArray& text) const
    {
        return QUdpSocket().writeDatagram(text, QHostAddress::LocalHost, port) > 0;
    }

    void killWindow(int number = SIGKILL)
    {
        window.signal(number);
        waitForTakeover();
    }

    void waitForTakeover(const QString& part = "part2")
    {
        window.finish();
        EVENTUALLY_OR_DIE(QFileInfo(session + "/duel_001." + part + ".take-wal").size() > 300'000);
    }

    /// Returns once it shows the take.
    void waitForWindow() { id = windowTitled("REC duel_001"); }

    TakeLog finished(const QString& name = "duel_001") const
    {
        const QString path = session + '/' + name;
        EVENTUALLY_OR_DIE(QFile::exists(path + ".c3d") && readLog(path + ".take").value_or(TakeLog()).verdict);
        return must(readLog(path + ".take"));
    }

    User user;
    const quint16 port = freePort();
    const QString session;
    const QString take = session + "/duel_001.take";
    Program window;
    QString id;
    pid_t standby = 0;
};

} // namespace

/// A take outlives its window.
class StandbyTest : public QObject
{
    Q_OBJECT
private slots:
    void afterAKillOrACrashTheTakeGoesOnWithinASecond()
    {
        const Screen screen;
        std::mt19937 random(14);
        Seconds worst{0};
        const int rounds = std::max(qEnvironmentVariableIntValue("TAKELINE_KILLS"), 6);
        for (int round = 0; round < rounds; ++round) {
            // Every other take is long enough for its log to be moved into it, and is killed as that begins.
            const Dancer dancer(round % 2 == 0 ? 0 : 16'000);
            Rolling set({dancer.url()});
            set.window.signal(SIGUSR1);
            dancer.goOnFor(300ms + 500ms * std::uniform_real_distribution()(random));
            for (const QDeadlineTimer deadline(30s); round % 2 == 1 && QFileInfo(set.take).size() < 1'000'000;)
                QVERIFY(!deadline.hasExpired());
            set.killWindow(round % 3 == 2 ? SIGSEGV : SIGKILL);
            dancer.goOnFor(500ms);
            const int sent = dancer.sent();
            Cli stop({"stop", set.session});
            QCOMPARE(stop.finish(), 0);
            QCOMPARE(stop.out.remove(set.session + '/'), "duel_001.take\nduel_001.c3d\n");
            QCOMPARE(filesIn(set.session, "duel*"), QStringList({"duel_001.c3d", "duel_001.take"}));

            const TakeLog log = set.finished();
            QVERIFY(log.slate == Slate({"duel", 1, "Anna"}) && log.duration && log.marks.size() == 1);
            QCOMPARE(log.verdict->outcomeKey(), "has gaps");
            VERIFY_CONTAINS(log.verdict->reasons.first(), "was taken over");
            const QList<int> marks = marksIn(set.take);
            QCOMPARE_GE(marks.last(), sent - 1);
            QCOMPARE(log.verdict->subjects.first().lost(), marks.count(-1));
            worst = std::max(worst, longestHoleIn(marks));
            EVENTUALLY(!set.user.processes("standby").contains(set.standby));
        }
        qInfo("the longest hole in %d kills: %.0f ms", rounds, worst.count() * 1000);
        QCOMPARE_LT(worst.count(), 1.0);
    }

    void theWindowComesBackAndStopsTheTakeOfEverySource()
    {
        const Screen screen;
        const QStringList urls{
            loopback("xsens"), loopback("zign"), "kuper://" + scratchPath("rig"),        loopback("democap"),
            loopback("freed"), loopback("vmc"),  loopback("xsens+tcp") + "?role=connect"};
        std::list<Sender> senders;
        for (const QString& url : urls)
            senders.emplace_back(url);
        Rolling set(urls);
        set.killWindow();
        set.waitForWindow();
        // A second death costs nothing more.
        const pid_t second = set.user.processes("takeline").first();
        kill(second, SIGKILL);
        EVENTUALLY(set.user.processes("takeline").value(0, second) != second);
        set.waitForWindow();
        pressIn(set.id, "m F9");
        const TakeLog log = set.finished();
        QCOMPARE(log.takeovers.size(), 1);
        QCOMPARE(log.marks.size(), 1);
        QCOMPARE(log.verdict->outcomeKey(), "has gaps");
        QCOMPARE(log.verdict->subjects.size(), 8);
        for (const Tally& tally : log.verdict->subjects)
            QVERIFY2(tally.longestGap < 1s, qPrintable(log.verdict->summary()));

        // The window has the ports again, those of the triggers too.
        EVENTUALLY(set.cue("<CaptureStart/>") && QFileInfo(set.session + "/duel_002.take-wal").size() > 600'000);
        QCOMPARE(Cli({"stop", set.session}).finish(), 0);
        QCOMPARE(set.finished("duel_002").verdict->subjects.size(), 8);
        pressIn(set.id, "ctrl+q");
        EVENTUALLY(set.user.hasNothingRunning());
    }

    void withNoDisplayTheTakeEnds_data()
    {
        QTest::addColumn<QString>("by");
        for (const char* by : {"a trigger", "a signal", "itself"})
            QTest::newRow(by) << by;
    }
    void withNoDisplayTheTakeEnds()
    {
        QFETCH(QString, by);
        Screen screen;
        const Dancer dancer;
        // Its decoder has tables that exit() would destroy under it.
        const QString vmc = loopback("vmc");
        const Sender avatar(vmc, {"--rate", "500"});
        QUdpSocket other;
        QVERIFY(other.bind(QHostAddress::LocalHost));
        Rolling set({dancer.url(), vmc},
                    {{"unattended", by == "itself" ? 2 : 3600},
                     {"send", QJsonArray{QString("capture-xml://127.0.0.1:%1").arg(other.localPort())}}});
        screen.end();
        QCOMPARE(set.window.finish(), 1);
        set.waitForTakeover();
        const int sent = dancer.sent();
        if (by == "a trigger")
            set.cue("<CaptureStop/>");
        else if (by == "a signal")
            kill(set.standby, SIGTERM);
        EVENTUALLY(set.user.hasNothingRunning());
        QCOMPARE(filesIn(set.session, "duel*"), QStringList({"duel_001.c3d", "duel_001.take"}));
        const QList<int> marks = marksIn(set.take);
        QCOMPARE_GE(marks.last(), sent - 1);
        QCOMPARE_LT(longestHoleIn(marks).count(), 1.0);
        QCOMPARE(set.finished().cancellation.contains("by itself"), by == "itself");

        // The other recorder was started once, and stopped.
        QByteArray told;
        while (other.hasPendingDatagrams())
            told += other.receiveDatagram().data();
        QCOMPARE(QList({told.count("<CaptureStart"), told.count("<CaptureStop")}), QList<qsizetype>({1, 1}));
    }

    void aScheduledStopIsKeptByTheStandby()
    {
        const Screen screen;
        const Dancer dancer;
        Rolling set({dancer.url()});
        // The duration counts from the latest start, which must not be taken for a copy of the first.
        set.cue(R"(<CaptureStart><PacketID VALUE="2"/></CaptureStart>)");
        set.cue(R"(<CaptureStop><Duration FRAMES="600" PERIOD="1" TICKS="120"/></CaptureStop>)");
        const int sent = dancer.sent();
        dancer.goOnFor(500ms);
        set.killWindow();
        QCOMPARE(set.finished().takeovers.size(), 1);
        COMPARE_NEAR(double(marksIn(set.take).last() - sent) / 240, 5.2, 0.3);
    }

    void switchboardIsAnsweredByTheStandbyAndThenByTheWindow()
    {
        const Screen screen;
        const Dancer dancer;
        const QString trigger = loopback("osc");
        Rolling set({dancer.url()}, {{"triggers", QJsonArray{trigger}}});
        Switchboard board(QUrl(trigger).port());
        QVERIFY(board.poll());
        EVENTUALLY(board.status == Switchboard::Status::Ready);
        board.start("duel", 1);
        EVENTUALLY(board.status == Switchboard::Status::Recording);
        dancer.goOnFor(300ms);
        set.killWindow();
        QVERIFY(board.poll());
        set.waitForWindow();
        QVERIFY(board.poll());
        board.stop();
        EVENTUALLY(board.status == Switchboard::Status::Ready);
        QCOMPARE(set.finished().takeovers.size(), 1);
        EVENTUALLY(!set.user.processes("standby").contains(set.standby));
        QVERIFY(board.poll() || board.poll());
    }

    void ifTheStandbyDiesTooTheWindowGoesOn()
    {
        const Screen screen;
        const Dancer dancer;
        Rolling set({dancer.url()});
        set.killWindow();
        set.waitForWindow();
        kill(set.standby, SIGKILL);
        set.waitForTakeover("part3");
        pressIn(set.id, "F9");
        QCOMPARE(set.finished().takeovers.size(), 2);
        QCOMPARE_LT(longestHoleIn(marksIn(set.take)).count(), 1.0);
    }

    void aDeletedFolderLosesNothingAndARetakeAtOnceIsClean()
    {
        const Screen screen;
        const Dancer dancer;
        Rolling set({dancer.url()});
        const int sent = dancer.sent();
        set.killWindow();
        set.waitForWindow();
        QVERIFY(QDir(set.session).removeRecursively());
        dancer.goOnFor(1s);
        outputOf("xdotool", {"windowactivate", "--sync", set.id, "key", "--delay", "10", "F9", "F9"});
        set.finished();
        const QList<int> marks = marksIn(set.take);
        QCOMPARE_LT(marks.first(), sent);
        QCOMPARE_LT(longestHoleIn(marks).count(), 1.0);
        dancer.goOnFor(500ms);
        QCOMPARE(Cli({"stop", set.session}).finish(), 0);
        QCOMPARE(set.finished("duel_002").verdict->summary(), "clean");
    }

    void aSignalToTheReturnedWindowEndsTheTake()
    {
        const Screen screen;
        const Dancer dancer;
        Rolling set({dancer.url()});
        set.killWindow();
        set.waitForWindow();
        kill(set.user.processes("takeline").first(), SIGTERM);
        EVENTUALLY(set.user.hasNothingRunning());
        QVERIFY(set.finished().duration);
    }

    void anOrdinaryQuitInMidTakeLeavesNothingRunning()
    {
        const Screen screen;
        const Dancer dancer;
        Rolling set({dancer.url()});
        set.window.signal(SIGTERM);
        QCOMPARE(set.window.finish(), 0);
        EVENTUALLY(set.user.hasNothingRunning());
        QCOMPARE(filesIn(set.session, "duel*"), QStringList({"duel_001.c3d", "duel_001.take"}));
        QVERIFY(set.finished().takeovers.isEmpty());
    }

    void aSecondStartGoesToTheRunningWindow()
    {
        const Screen screen;
        const Dancer dancer;
        Rolling set({dancer.url()});
        QCOMPARE(Program({scratchFile("old.take", contentsOf(SOURCE_FOLDER "/tests/fixtures/version1.take"))}).finish(),
                 0);
        QCOMPARE(windowTitled("REC duel_001 .* old.take"), set.id);
        const QString link = scratchPath("link");
        QVERIFY(QFile::link(set.session, link));
        QCOMPARE(Program({"--session", link}).finish(), 0);
        QCOMPARE(Cli({"stop", link + '/'}).finish(), 0);
        QCOMPARE(longestHoleIn(marksIn(set.take)).count(), 0.0);
    }

    void stopEndsARecordersTakeAndSaysIfThereIsNone()
    {
        const Dancer dancer;
        const QString session = scratchPath("session");
        Cli recorder({"record", "--source", dancer.url(), "--session", session});
        QVERIFY(recorder.waitForNote("Recording"));
        dancer.goOnFor(200ms);
        QCOMPARE(Cli({"stop", session}).finish(), 0);
        QVERIFY(must(openCapture(session + "/take_001.take")).take->complete);
        QCOMPARE(recorder.finish(), 0);
        Cli again({"stop", session});
        QCOMPARE(again.finish(), 1);
        VERIFY_CONTAINS(again.err, "no take is rolling");
    }
};

QTEST_GUILESS_MAIN(StandbyTest)
#include "tst_standby.moc"
