// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/desktop.h"
#include "tests/ui/set.h"

#include <QAbstractItemModelTester>
#include <QJsonArray>
#include <QPlainTextEdit>

using namespace takeline;
using namespace takeline::test;

/// A day on set, in the real window.
class OnSetTest : public QObject
{
    Q_OBJECT
private slots:
    void initTestCase() { applyTheme(Theme::Dark); }

    void aShotListIsSteppedThroughWithMarksNotesAndPreRoll()
    {
        const QString url = loopback("xsens");
        const Sender sender(url);
        Set set;
        const Device* device = set.watch(url);
        set.click("shotList");
        set.find<QPlainTextEdit>("shots")->setPlainText("run\tAnna\tfrom the left\n\njump\tBen\n");
        set.pressOk();
        QCOMPARE(set.find<QLineEdit>("scene")->text(), "run");
        EVENTUALLY(device->status().counts.received > 180);

        set.press(Qt::Key_F9);
        set.press(Qt::Key_M);
        QTest::keyClick(set.find("notes"), Qt::Key_End);
        QTest::keyClicks(set.find("notes"), ", tripped");
        EVENTUALLY(set.find<QLabel>("recordStatus")->text().contains("1 mark"));
        QCOMPARE(set.find<QLabel>("boardState")->text() + set.find<QLabel>("boardSlate")->text(), "● RECrun · take 1");
        set.press(Qt::Key_F9);
        QCOMPARE(set.find<QLineEdit>("notes")->text(), "from the left");
        // At once, while the last is still being saved.
        set.recordFor(0.2s);
        EVENTUALLY(set.find<QSpinBox>("takeNumber")->value() == 3);
        set.press(Qt::Key_F7);
        QCOMPARE(set.find<QSpinBox>("takeNumber")->value(), 1);
        set.recordFor(0.2s);
        EVENTUALLY(set.isAtRest());

        QCOMPARE(filesIn(set.path(""), "*.bvh"), QStringList({"jump_001.bvh", "run_001.bvh", "run_002.bvh"}));
        const Capture first = must(openCapture(set.path("run_001.take")));
        QVERIFY(first.take->log.slate == Slate({"run", 1, "Anna", "from the left, tripped"}));
        QCOMPARE(first.clip.events.size(), 1);
        COMPARE_NEAR(first.take->start.count(), 2, 0.5);
        QCOMPARE(must(readLog(set.path("jump_001.take"))).slate.performers, "Ben");
        QCOMPARE(QStringList({set.cell(0, 0), set.cell(0, 4)}), QStringList({"jump_001", "clean"}));
    }

    void aBodyThatFreezesRaisesTheAlarmAndItsFindingLeadsToTheFrame()
    {
        const quint16 port = freePort();
        QUdpSocket socket;
        QTimer pace;
        Nanoseconds began{0};
        quint32 counter = 0;
        bool isFrozen = false;
        Vec3 place(0);
        connect(&pace, &QTimer::timeout, [&] {
            began = counter == 0 ? monotonicNow() : began;
            for (; counter <= Seconds(monotonicNow() - began).count() * 60; ++counter) {
                place.x += isFrozen ? 0 : 0.002;
                socket.writeDatagram(Wire{.counter = counter, .rate = 60}.withPose(standing(place)),
                                     QHostAddress::LocalHost, port);
            }
        });
        Set set;
        pace.start(10ms);
        set.watch(QString("xsens://127.0.0.1:%1").arg(port));
        set.press(Qt::Key_F9);
        EVENTUALLY(set.stage.recorder() && set.stage.recorder()->progress().onDisk > 0.5s);
        const double frozenAt = place.x;
        isFrozen = true;
        EVENTUALLY(set.alarm().startsWith("BAD MOTION") && set.alarm().endsWith("is frozen"));
        isFrozen = false;
        place.y += 4;
        EVENTUALLY(set.alarm().startsWith("This take has gaps") && set.alarm().contains("Frozen"));
        set.press(Qt::Key_F9);
        EVENTUALLY(set.find<QLabel>("boardState")->text() == "HAS GAPS");
        QVERIFY(set.find("boardRemark")->isVisible());
        QCOMPARE(set.find<QLabel>("boardRemark")->text(), "1 thing(s) to check");

        auto* findings = set.find<QListWidget>("findings");
        EVENTUALLY(findings->isVisible() && findings->count() == 2);
        const auto pelvisAfterClickOn = [&](int row) {
            QTest::mouseClick(findings->viewport(), Qt::LeftButton, {},
                              findings->visualItemRect(findings->item(row)).center());
            EVENTUALLY_OR_DIE(!set.viewer.isLive());
            return jointOf(set.viewer.clip().subjects.first(), "Pelvis", set.viewer.frameOf(0)).position;
        };
        COMPARE_NEAR(pelvisAfterClickOn(0), Vec3(0, 1, frozenAt), 1e-4);
        COMPARE_NEAR(pelvisAfterClickOn(1), Vec3(4, 1, frozenAt + 0.002), 1e-4);
        QCOMPARE(set.viewer.selection().items().first().nameIn(set.viewer.clip()), "Pelvis");
    }

    void takesAreRatedFilteredReviewedTrimmedRenamedAndDeleted()
    {
        const QString url = loopback("xsens");
        const Sender sender(url);
        Set set;
        const QAbstractItemModelTester tester(set.table()->model());
        const Device* device = set.watch(url);
        set.recordFor(1s);
        set.recordFor(0.2s);
        EVENTUALLY(set.isAtRest());
        set.click("bad");
        set.clickTake(1);
        set.click("good");
        QTest::keyClicks(set.find("takeFilter"), "GOOD");
        QCOMPARE(set.table()->model()->rowCount(), 1);
        QCOMPARE(set.cell(0, 0), "take_001");

        set.clickTake(0);
        QTest::mouseDClick(set.table()->viewport(), Qt::LeftButton, {}, {20, 8});
        EVENTUALLY(!set.viewer.isLive());
        const qint64 received = device->status().counts.received;
        EVENTUALLY(device->status().counts.received > received);
        set.viewer.playhead().seek(0.25s);
        set.press(Qt::Key_I);
        set.viewer.playhead().seek(0.75s);
        set.press(Qt::Key_O);
        EVENTUALLY(set.isAtRest());
        QCOMPARE(must(readClip(set.path("take_001.bvh"))).subjects[0].frames(), 31);

        set.click("takeDetails");
        set.find<QLineEdit>("takeName")->setText("hero");
        set.find<QLineEdit>("takeScene")->setText("duel");
        set.find<QPlainTextEdit>("takeNotes")->setPlainText("<b>use this");
        set.pressOk();
        EVENTUALLY(set.isAtRest());
        QCOMPARE(set.viewer.files().first().path, set.path("hero.take"));
        const TakeLog log = must(readLog(set.path("hero.take")));
        QVERIFY(log.rating == Rating::Good && log.slate.scene == "duel" && log.slate.notes == "<b>use this" &&
                log.out == 0.75s);

        set.find<QLineEdit>("takeFilter")->clear();
        set.clickTake(0);
        set.click("deleteTake");
        set.click("trash");
        set.find<QAction>("reportAction")->trigger();
        EVENTUALLY(set.isAtRest());
        QCOMPARE(filesIn(set.path("")), QStringList({"hero.bvh", "hero.c3d", "hero.take", "report.csv", "report.html",
                                                     "takeline-session.json"}));
        QCOMPARE(set.find<QSpinBox>("takeNumber")->value(), 3);
        QCOMPARE(set.problems(), "");
    }

    void anUnarmedSourceIsWatchedAndNotRecorded()
    {
        const QString url = loopback("xsens");
        const Sender sender(url);
        Set set;
        set.watch(url);
        set.stage.addSource(must(Source::parse(loopback("zign") + "?role=listen")));
        EVENTUALLY(set.alarm().contains("Armed, but sending no motion: Zign"));
        auto* sources = set.find<QListWidget>("sources");
        const QRect card = sources->visualItemRect(sources->item(1));
        QTest::mouseClick(sources->viewport(), Qt::LeftButton, {}, card.topRight() + QPoint(-30, 32));
        EVENTUALLY(!set.alarm().contains("Zign"));
        set.recordFor(0.2s);
        EVENTUALLY(set.isAtRest());
        QCOMPARE(must(openCapture(set.path("take_001.take"))).take->sources.size(), 1);
    }

    void aSessionComesBackWithItsSourcesSlateAndSettings()
    {
        const QString session = scratchPath("session");
        const QString url = loopback("xsens");
        const quint16 port = freePort();
        {
            Set set(session);
            QVERIFY(set.stage.remote().settings().triggers.isEmpty());
            set.stage.addSource(must(Source::parse(url)));
            set.stage.addSource(must(Source::parse(loopback("xsens"))), false);
            set.stage.startDemo();
            QTest::keyClicks(set.find("scene"), "duel");
            QTest::keyClicks(set.find("performers"), "Anna");
            set.find<QAction>("settingsAction")->trigger();
            set.find<QLineEdit>("pattern")->setText("T{scene}");
            QTest::keyClicks(set.find("listen-capture-xml"), QString("127.0.0.1:%1").arg(port));
            QTest::keyClicks(set.find("senders"), "127.0.0.1, 127.0.0.2");
            set.pressOk();
            VERIFY_CONTAINS(set.find<QLabel>("settingsError")->text(), "needs {take}");
            set.find<QLineEdit>("pattern")->setText("T{take}-{scene}");
            set.pressOk();
            EVENTUALLY(QFile::exists(set.path("takeline-session.json")));
        }
        Set set(session);
        EVENTUALLY(set.stage.devices().size() == 2 && set.stage.remote().isReady());
        QCOMPARE(set.stage.armedDevices().size(), 1);
        QCOMPARE(set.stage.armedDevices().first()->source().url(), url);
        QCOMPARE(set.find<QLineEdit>("performers")->text(), "Anna");
        QUdpSocket().writeDatagram("<CaptureStart/>", QHostAddress::LocalHost, port);
        EVENTUALLY(QFile::exists(set.path("T001-duel.take")));
        QVERIFY(set.find<QPushButton>("record")->isChecked());
        QUdpSocket().writeDatagram(R"(<CaptureStop><Duration FRAMES="60000" PERIOD="1" TICKS="100"/></CaptureStop>)",
                                   QHostAddress::LocalHost, port);
        EVENTUALLY(std::ranges::any_of(set.window.findChildren<QLabel*>(),
                                       [](const QLabel* label) { return label->text().contains("stops in 09:5"); }));
    }

    void aTakeThatNoDiskWillHaveIsHeldUntilOneIsChosen()
    {
        const QString url = loopback("xsens");
        const Sender sender(url);
        Set set(scratchFile("a file", "") + "/below");
        set.stage.setSettings({.fallback = QString()});
        set.watch(url);
        set.press(Qt::Key_F9);
        EVENTUALLY(set.alarm().startsWith("CANNOT WRITE TO DISK") && set.stage.recorder()->progress().waiting > 40);
        QCOMPARE(set.find<QLabel>("boardTimer")->text(), "00:00.0");
        set.press(Qt::Key_F9);
        QVERIFY(!set.window.close());
        delete set.find<QDialog>();

        const QString stick = scratchPath("stick");
        set.find<QAction>("settingsAction")->trigger();
        set.find<QLineEdit>("fallback")->setText(stick);
        set.pressOk();
        EVENTUALLY(set.isAtRest() && set.alarm().contains(stick));
        QCOMPARE(QStringList({set.cell(0, 0), set.cell(0, 4)}), QStringList({"take_001 (fallback)", "clean"}));
        // A few of the messages that waited were names and scales.
        QCOMPARE_GT(marksIn(stick + "/take_001.take").size(), 30);
    }

    /// In the real program, which is told to roll by a trigger.
    void aSignalEndsTheTakeAndTheNextStartRecoversAKilledOne()
    {
        const QString url = loopback("xsens");
        const Sender sender(url);
        const quint16 port = freePort();
        const QJsonObject setUp{{"sources", QJsonArray{QJsonObject{{"url", url}}}},
                                {"triggers", QJsonArray{QString("capture-xml://127.0.0.1:%1").arg(port)}}};
        const QString session = sessionWith(setUp);
        const User user;
        for (const int number : {SIGKILL, SIGTERM}) {
            const QString take = session + (number == SIGKILL ? "/take_001.take" : "/take_002.take");
            QProcess program;
            // The second finds the session by itself, and has no OpenGL.
            QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
            if (number == SIGTERM)
                environment.insert("QT_XCB_GL_INTEGRATION", "none");
            program.setProcessEnvironment(environment);
            program.start(PROGRAM_FOLDER "/takeline",
                          number == SIGKILL ? QStringList{"--session", session} : QStringList());
            EVENTUALLY(QUdpSocket().writeDatagram("<CaptureStart/>", QHostAddress::LocalHost, port) > 0 &&
                       QFileInfo(take + "-wal").size() > 600'000);
            // As in a power cut.
            for (const pid_t standby : number == SIGKILL ? user.processes("standby") : QList<pid_t>())
                kill(standby, SIGKILL);
            kill(pid_t(program.processId()), number);
            QVERIFY(program.waitForFinished());
        }
        QCOMPARE(filesIn(session, "take_*"), QStringList({"take_001.bvh", "take_001.c3d", "take_001.take",
                                                          "take_002.bvh", "take_002.c3d", "take_002.take"}));
        VERIFY_CONTAINS(must(readLog(session + "/take_001.take")).verdict->reasons.join(' '), "interrupted");
        QVERIFY(must(openCapture(session + "/take_002.take")).take->complete);
    }
};

QTEST_MAIN(OnSetTest)
#include "tst_onset.moc"
