// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "tests/support/otherwires.h"
#include "tests/support/samples.h"
#include "tests/ui/desk.h"

#include <QComboBox>
#include <QMenu>
#include <QMessageBox>
#include <QSlider>

using namespace takeline;
using namespace takeline::test;

class WindowTest : public QObject
{
    Q_OBJECT
private slots:
    void initTestCase() { applyTheme(Theme::Dark); }

    void connectsRecordsStopsOpensAndPlays()
    {
        Desk desk;
        QVERIFY(!desk.find("record")->isEnabled());
        const quint16 port = freePort();
        desk.addSourceByDialog(port);
        EVENTUALLY(desk.find("viewport")->isVisible() && desk.figure().pixels == 0);
        Cli sender({"simulate", QString("xsens://127.0.0.1:%1").arg(port), "--rate", "120", "--duration", "120"});
        EVENTUALLY(desk.figure().isShown());
        const Figure live = desk.figure();
        QCOMPARE_GT(live.bounds.height(), live.bounds.width());
        EVENTUALLY(desk.figure().standsApartFrom(live));
        EVENTUALLY(desk.find<QListWidget>("sources")->item(0)->text().contains("Live"));

        QTest::keyClicks(desk.find("scene"), "walk");
        desk.click("record");
        EVENTUALLY(desk.find<QLabel>("recordTimer")->text() >= "00:02.0");
        QVERIFY(!desk.alarm().contains("NO "));
        desk.click("record");
        EVENTUALLY(desk.find("review")->isEnabled());
        sender.terminate();
        QCOMPARE(sender.finish(), 0);

        desk.click("review");
        EVENTUALLY(!desk.viewer.isLive());
        const Capture& take = desk.viewer.files().first();
        QCOMPARE(take.path, desk.stage.session().folder() + "/walk_001.take");
        QVERIFY(take.take->complete);
        QCOMPARE(take.clip.subjects.first().name, "Walker");
        QCOMPARE_GT(take.clip.subjects.first().frames(), 200);
        QCOMPARE(desk.problems(), "");

        desk.click("playButton");
        EVENTUALLY(desk.viewer.playhead().time() > 1s && !desk.viewer.playhead().isPlaying());
        const Figure atEnd = desk.figure();
        QVERIFY(atEnd.isShown());
        QTest::mouseClick(desk.find("scrubber"), Qt::LeftButton, {}, QPoint(2, 6));
        QCOMPARE_LT(desk.viewer.playhead().time().count(), 0.1);
        EVENTUALLY(desk.figure().standsApartFrom(atEnd));
        const Figure atStart = desk.figure();
        desk.click("playButton");
        EVENTUALLY(desk.figure().standsApartFrom(atStart));
    }

    void theDemoWalksAndItsCurvesFollowTheSelection()
    {
        Desk desk;
        desk.click("demo");
        EVENTUALLY(namesOf(desk.viewer.clip().subjects) ==
                   QStringList({"Walker", "Face", "CAMERA001", "CAMTARGET001"}));
        EVENTUALLY(desk.figure().isShown() && desk.figure(isGreen).isShown() && desk.figure(isPink).isShown());
        QCOMPARE(desk.problems(), "");
        auto* tree = desk.find<QTreeWidget>("subjects");
        desk.clickRow("LeftForeArm");
        EVENTUALLY(desk.curves().title.contains("Walker · LeftForeArm") && desk.curves().times.size() > 150);
        // The walker's elbow bends about Y, between 12 and 36 degrees.
        COMPARE_NEAR(std::ranges::min(desk.curves().values[1]), -36, 0.1);
        COMPARE_NEAR(std::ranges::max(desk.curves().values[1]), -12, 0.1);
        const double newest = desk.curves().times.last();
        EVENTUALLY(desk.curves().times.last() > newest + 0.2);

        auto* sources = desk.find<QListWidget>("sources");
        for (const char* type : {"MXTP02", "little-endian", "frame-number"}) {
            QTest::mouseClick(sources->viewport(), Qt::LeftButton, {}, QPoint(20, 12));
            VERIFY_CONTAINS(sources->item(0)->text(), " Hz, jitter ");
            VERIFY_CONTAINS(sources->item(0)->text(), type);
            desk.click("removeSource");
        }
        QVERIFY(desk.find("welcome")->isVisible());
        QCOMPARE(tree->topLevelItemCount(), 0);
    }

    void trackersAreListedUnderTheirPerformer()
    {
        Desk desk;
        const quint16 port = freePort();
        desk.stage.addSource(must(Source::parse(QString("vmc://127.0.0.1:%1").arg(port))));
        const auto pose = [](const QByteArray& kind, const QByteArray& name) {
            return osc("/VMC/Ext/" + kind, {name, 0.0, 0.5, 0.0, 0.0, 0.0, 0.0, 1.0});
        };
        const QByteArray frame = oscBundle({pose("Hmd/Pos", "Headset"), pose("Bone/Pos", "Hips"),
                                            pose("Bone/Pos", "Head"), pose("Tra/Pos", "Foot"), pose("Cam", "Main")});
        QUdpSocket sender;
        EVENTUALLY(sender.writeDatagram(frame, QHostAddress::LocalHost, port) > 0 && desk.rowNamed("Trackers (2)"));
        const QTreeWidgetItem* group = desk.rowNamed("Trackers (2)");
        VERIFY_CONTAINS(group->parent()->text(0), "Avatar");
        VERIFY_CONTAINS(group->child(0)->text(0), "Headset");
        QCOMPARE(desk.find<QTreeWidget>("subjects")->topLevelItemCount(), 2);

        desk.press(Qt::Key_2, Qt::ControlModifier);
        const QLabel* cast = desk.find<QLabel>("boardCast");
        EVENTUALLY(sender.writeDatagram(frame, QHostAddress::LocalHost, port) > 0 && cast->text().contains("Avatar"));
        QVERIFY2(!cast->text().contains("Headset"), qPrintable(cast->text()));
    }

    void aSerialSourceJoinsInMidTakeAndIsCorrectedAfterwards()
    {
        const QString path = scratchPath("rig");
        Cli sender({"simulate", "kuper://" + path + "?unit=cm", "--duration", "120"});
        QVERIFY(sender.waitForNote("Waiting"));
        Desk desk;
        desk.addSourceByDialog(freePort());
        desk.click("record");
        desk.click("addSource");
        desk.find<QComboBox>("kind")->setCurrentText("Zign Track Pro");
        QVERIFY(!desk.find<QDialogButtonBox>()->button(QDialogButtonBox::Ok)->isEnabled());
        desk.find<QComboBox>("kind")->setCurrentText("Kuper motion control");
        QVERIFY(!desk.find("host")->isVisible());
        for (const auto& [field, text] : {std::pair("serialPort", path), std::pair("baud", QString("250000"))}) {
            desk.find<QComboBox>(field)->lineEdit()->selectAll();
            QTest::keyClicks(desk.find(field), text);
        }
        QCOMPARE(desk.find<QLabel>("url")->text(), "kuper://" + path + "?baud=250000");
        desk.pressOk();
        EVENTUALLY(desk.viewer.clip().subjects.value(0).frames() > 20);
        desk.click("record");
        EVENTUALLY(desk.find("review")->isEnabled());
        desk.click("review");
        EVENTUALLY(!desk.viewer.isLive());

        // The camera circles 2.7 m from the middle.
        const auto radius = [&] {
            const Vec3 place = jointOf(desk.viewer.clip().subjects.first(), "CAMERA001").position;
            return std::hypot(place.x, place.z);
        };
        COMPARE_NEAR(radius(), 2.7 * 2.54, 1e-4);
        QCOMPARE(
            desk.find<QTreeWidget>("subjects")->findItems("Recording", Qt::MatchEndsWith | Qt::MatchRecursive).size(),
            1);
        desk.find<QMenu>("correctMenu")->actions().last()->trigger();
        QVERIFY(!desk.find("baud")->isEnabled());
        desk.find<QComboBox>("unit")->setCurrentText("cm");
        desk.pressOk();
        EVENTUALLY(std::abs(radius() - 2.7) < 1e-4);

        // The live source can be put right too.
        desk.viewer.show(std::nullopt);
        desk.find<QListWidget>("sources")->setCurrentRow(1);
        desk.click("editSource");
        desk.find<QComboBox>("unit")->setCurrentText("cm");
        desk.pressOk();
        QCOMPARE(desk.stage.devices().last()->source().url(), "kuper://" + path + "?baud=250000&unit=cm");
        EVENTUALLY(desk.viewer.clip().subjects.value(0).name == "CAMERA001" && std::abs(radius() - 2.7) < 1e-4);
        sender.terminate();
        QCOMPARE(sender.finish(), 0);
    }

    void theMouseOrbitsPansAndZooms()
    {
        Desk desk;
        desk.viewer.open(uncolouredTake());
        EVENTUALLY(desk.figure().isShown());
        const Figure first = desk.figure();
        QWindow* view = desk.find<Viewport>()->surface();
        const auto drag = [&](Qt::MouseButton button, int pixels) {
            dragAcross(view, button, {300, 100}, {300 + pixels, 100});
        };
        // A third of the height is 60 degrees, which turns the T-pose side on.
        drag(Qt::LeftButton, -view->height() / 3);
        EVENTUALLY(desk.figure().bounds.width() < first.bounds.width() / 2);
        drag(Qt::RightButton, 150);
        EVENTUALLY(std::abs(desk.figure().bounds.center().x() - first.bounds.center().x() - 150) < 30);
        turnWheel(view, {}, -5);
        EVENTUALLY(desk.figure().bounds.height() < first.bounds.height() * 2 / 3);
    }

    void theTimelineStartsAtFrameZeroWhoeverCameFirst()
    {
        Desk desk;
        const quint16 port = freePort();
        Device* device = desk.stage.addSource(must(Source::parse(QString("xsens://127.0.0.1:%1").arg(port))));
        QVERIFY(QSignalSpy(device, &Device::opened).wait());
        desk.click("record");
        QUdpSocket sender;
        for (quint32 counter = 0; counter < 40; ++counter) {
            const Wire wire{.counter = counter, .character = counter < 5 ? 0 : 1};
            sender.writeDatagram(wire.withPose(standing({3.0 * wire.character, 0, 0})), QHostAddress::LocalHost, port);
        }
        EVENTUALLY(device->status().counts.received == 40);
        desk.click("record");
        EVENTUALLY(desk.find("review")->isEnabled());
        desk.click("review");
        EVENTUALLY(!desk.viewer.isLive());
        QCOMPARE(desk.find<QAbstractSlider>("scrubber")->minimum(), 0);
        QCOMPARE(desk.find<QAbstractSlider>("scrubber")->maximum(), 39);
    }

    void aLostFrameShowsNobody()
    {
        Desk desk;
        desk.viewer.open(uncolouredTake());
        EVENTUALLY(desk.figure().isShown());
        VERIFY_CONTAINS(desk.problems(), "Anna: 1 sample");
        desk.find<QAbstractSlider>("scrubber")->setValue(10);
        EVENTUALLY(desk.figure().pixels == 0);

        EVENTUALLY(desk.curves().times.size() == 30);
        QVERIFY(isMissing(desk.curves().values[0][10]) && !isMissing(desk.curves().values[0][11]));
    }

    void liveCurvesAreFrozenAndScrolledBackWhileATakeRolls()
    {
        Desk desk;
        desk.stage.startDemo();
        desk.press(Qt::Key_F9);
        const PlotPanel* plot = desk.find<PlotPanel>();
        QWidget* chart = desk.find("chart");
        EVENTUALLY(desk.curves().times.size() > 240);
        desk.click("freezeButton");
        const double newest = desk.curves().times.last();
        const qint64 written = desk.stage.recorder()->progress().written;
        turnWheel(chart, {chart->width() - 20.0, 60}, 10);
        const Chart::View zoomed = plot->view();
        QCOMPARE_LT(zoomed.to - zoomed.from, 2);
        EVENTUALLY(desk.stage.recorder()->progress().written > written + 100);
        dragAcross(chart, Qt::RightButton, {200, 60}, {500, 60});
        QCOMPARE_LT(plot->view().to, zoomed.to - 0.2);
        QCOMPARE(desk.curves().times.last(), newest);

        // The caption gives the value under the pointer.
        QTest::mouseMove(desk.window.windowHandle(), chart->mapTo(&desk.window, QPoint(600, 60)));
        const auto wanted = [&] {
            const Plotted curves = desk.curves();
            return QString("X %1").arg(curves.values[0][curves.sampleAt(desk.find<Chart>()->timeAt(600)).value_or(0)],
                                       0, 'f', 2);
        };
        EVENTUALLY(desk.find<Chart>()->captions().first().contains(wanted()));
        desk.click("freezeButton");
        EVENTUALLY(desk.curves().times.last() > newest);
    }

    void aFaceIsFramedAWalkerFollowedAndACameraLookedThrough()
    {
        Desk desk;
        desk.stage.startDemo();
        EVENTUALLY(desk.viewer.clip().subjects.size() == 4);
        const Viewport* view = desk.find<Viewport>();
        const auto placeOf = [&](const char* name) {
            const Subject& subject = subjectNamed(desk.viewer.clip().subjects, name);
            return poseOf(subject, subject.frames() - 1).joints.front().position;
        };
        desk.clickRow("Face");
        desk.press(Qt::Key_F);
        EVENTUALLY(desk.figure(isGreen).bounds.height() > view->height() * 0.6);

        desk.clickRow("Walker");
        desk.press(Qt::Key_F);
        desk.press(Qt::Key_W);
        const Vec3 start = placeOf("Walker");
        EVENTUALLY(glm::distance(placeOf("Walker"), start) > 1.5);
        COMPARE_NEAR(view->lens().project(placeOf("Walker"), view->size())->x(), view->width() / 2.0, 30);

        desk.press(Qt::Key_C);
        COMPARE_NEAR(view->lens().pose.position, placeOf("CAMERA001"), 1e-6);
    }

    void aMotionAsksForItsSkeletonAndGuessesCanBeChanged()
    {
        Desk desk;
        desk.viewer.open(scratchFile("kick.amc", QByteArray(textSamples()["amc"]).replace(":SAMPLES", "#")));

        desk.choose(scratchFile("leg.asf", textSamples()["asf"]));
        EVENTUALLY(desk.find<QPushButton>("guesses")->text().endsWith("Guessed: 2 in, Y up, 120 Hz"));

        desk.click("guesses");
        QTest::keyClick(desk.find("fileUp"), Qt::Key_Down);
        EVENTUALLY(desk.viewer.clip().convention.up == Axis::Z);
        desk.find<QDoubleSpinBox>("fileRate")->selectAll();
        QTest::keyClicks(desk.find("fileRate"), "60\r");
        EVENTUALLY(desk.find<QPushButton>("guesses")->text().endsWith("Guessed: 2 in"));

        desk.find<QAction>("renameAction")->trigger();
        desk.choose(scratchFile("m.mnm", "Fémur = Thigh"));
        EVENTUALLY(desk.viewer.clip().subjects[0].layout.joints[1].name == "Thigh");
        QCOMPARE(desk.viewer.files().size(), 1);
        QCOMPARE(desk.viewer.clip().convention.up, Axis::Z);
        QCOMPARE(desk.viewer.clip().subjects[0].timing().rate, 60.0);
    }

    void aBlockedWindowCostsNoSample()
    {
        Desk desk;
        const quint16 port = freePort();
        Device* device = desk.stage.addSource(must(Source::parse(QString("xsens://127.0.0.1:%1").arg(port))));
        QVERIFY(QSignalSpy(device, &Device::opened).wait());
        desk.click("record");
        // This thread handles no event until all is on the disk, and it is more than a socket's buffer holds.
        constexpr int poses = 25'000;
        const QDeadlineTimer deadline(200s);
        const auto blockUntil = [&](auto condition) {
            while (!condition() && !deadline.hasExpired())
                QThread::yieldCurrentThread();
        };
        QUdpSocket sender;
        for (int sent = 0; sent < poses; ++sent) {
            sender.writeDatagram(Wire{.counter = quint32(sent)}.withPose(standing()), QHostAddress::LocalHost, port);
            blockUntil([&] { return device->status().counts.received > sent - 50; });
        }
        blockUntil([&] { return desk.stage.recorder()->progress().written == poses; });
        QCOMPARE(desk.stage.recorder()->progress().written, poses);
    }

    void troubleIsShownWithoutADialog()
    {
        Desk desk;
        QUdpSocket holder;
        QVERIFY(holder.bind(QHostAddress::LocalHost, 0));
        desk.addSourceByDialog(holder.localPort());
        EVENTUALLY(desk.problems().contains("already in use"));
        desk.viewer.open(scratchFile("bad.bvh", "HIERARCHY\n<b>"));
        EVENTUALLY(desk.problems().contains("line 2: expected ROOT but found \"<b>\""));

        desk.click("record");
        EVENTUALLY(desk.find<QLabel>("recordAlarm")->text().contains("NO MOTION") &&
                   !desk.stage.recorder()->progress().path().isEmpty());
        desk.viewer.open(desk.stage.recorder()->progress().path());
        EVENTUALLY(desk.problems().contains("still being recorded"));
        desk.click("record");
        EVENTUALLY(desk.alarm().contains("take_001 FAILED"));
        QVERIFY(!QApplication::activeModalWidget());
    }

    void aPerformerWhoDropsOutRaisesTheAlarm()
    {
        Desk desk;
        const quint16 port = freePort();
        const QString url = QString("xsens://127.0.0.1:%1").arg(port);
        desk.addSourceByDialog(port);
        desk.click("record");
        Cli sender({"simulate", url, "--duration", "120"});
        EVENTUALLY(desk.viewer.clip().subjects.size() == 1);
        QUdpSocket other;
        for (const QByteArray& bytes : {nameMessage("Ben"), Wire().withPose(standing())})
            other.writeDatagram(bytes, QHostAddress::LocalHost, port);
        EVENTUALLY(desk.alarm().startsWith("NO DATA FOR Ben"));
        sender.terminate();
        QCOMPARE(sender.finish(), 0);
    }

    void closingInMidTakeAsksAndSaves()
    {
        QString path;
        {
            Desk desk;
            desk.stage.startDemo();
            desk.click("record");
            EVENTUALLY(desk.stage.recorder()->progress().written > 10);
            path = desk.stage.recorder()->progress().path();
            QVERIFY(!desk.window.close());
            auto* question = desk.find<QMessageBox>();
            QVERIFY(desk.stage.recorder());
            QTest::mouseClick(question->findChild<QDialogButtonBox*>()->buttons().first(), Qt::LeftButton);
            EVENTUALLY(!desk.window.isVisible());
        }
        QVERIFY(must(openCapture(path)).take->complete);
    }

    void withNoDisplayItPointsToTheCommandLine()
    {
        QProcess program;
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
            environment.remove(name);
        program.setProcessEnvironment(environment);
        program.start(PROGRAM_FOLDER "/takeline", {"--demo"});
        QVERIFY(program.waitForFinished());
        QCOMPARE(program.exitCode(), 1);
        VERIFY_CONTAINS(program.readAllStandardError(), "/takeline-cli --help");
    }
};

QTEST_MAIN(WindowTest)
#include "tst_window.moc"
