// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/platform.h"
#include "tests/support/booth.h"
#include "tests/support/dancer.h"

#include <QXmlStreamReader>

#include <thread>

using namespace takeline;
using namespace takeline::test;

/// Starting and stopping together with the rest of the stage.
class TriggersTest : public QObject
{
    Q_OBJECT
private slots:
    void eachVendorsXmlStartsAndStops_data()
    {
        QTest::addColumn<QByteArray>("start");
        QTest::addColumn<QByteArray>("stop");
        QTest::addColumn<QString>("scene");
        const QByteArray rest = R"(<DatabasePath VALUE="D:/day1"/><Delay VALUE="33"/><PacketID VALUE="41"/>)";
        QTest::newRow("Vicon") << captureXml("CaptureStart", "walk_03", rest) + '\0'
                               << captureXml("CaptureStop RESULT=\"SUCCESS\"", "walk_03", rest) + '\0' << "walk_03";
        QTest::newRow("Motive") << captureXml("CaptureStart", "Tête &amp; co",
                                              R"(<TimeCode VALUE="0 0 0 0 0 0 1 0"/><PacketID VALUE="0"/>)") +
                                       "\xCD\xCD\xCD\xCD"
                                << captureXml("CaptureStop", "Tête &amp; co") << "Tête & co";
        QTest::newRow("script") << QByteArray(
                                       "  <CaptureStart>\n<Delay VALUE='soon'/>\n<Name VALUE='R&D'/></CaptureStart>  ")
                                << QByteArray("<CaptureStop/>") << "R&D";
        QTest::newRow("pasted notes") << captureXml("CaptureStart", "a<b",
                                                    R"(<Notes VALUE="say "go" <now>"/><Description VALUE=/>)")
                                      << captureXml("CaptureStop", "a<b") << "a<b";
        QTest::newRow("Motive's sample") << captureXml("CaptureStart", "s",
                                                       R"(<TimeCode VALUE="12 13 14 14 0 0 1 1"/>)")
                                         << captureXml("CaptureStop", "s", R"(<TimeCode VALUE="12 13 14 15 0 0 1 1"/>)")
                                         << "s";
        QTest::newRow("zeros") << captureXml("CaptureStart", "z")
                               << captureXml("CaptureStop", "z", R"(<TimeCode VALUE="00:00:00:00"/>)") << "z";
        QTest::newRow("a path") << captureXml("CaptureStart", "../../up", R"(<DatabasePath VALUE="/tmp"/>)")
                                << captureXml("CaptureStop", "other") << "../../up";
    }
    void eachVendorsXmlStartsAndStops()
    {
        QFETCH(QByteArray, start);
        QFETCH(QByteArray, stop);
        Booth booth(loopback("capture-xml"));
        for (const QByteArray& bytes :
             {captureXml("CaptureStop", "idle"), start, start, captureXml("CaptureComplete", "x"), QByteArray("junk")})
            booth.send(bytes);
        EVENTUALLY(booth.problems.contains("not XML") && !booth.rolling().isEmpty());
        booth.send(stop);
        booth.send(stop);
        const QStringList takes = booth.takes();
        QCOMPARE(takes.size(), 1);
        QTEST(booth.logOf(takes.first().chopped(5)).slate.scene, "scene");
        QCOMPARE(QFileInfo(booth.session).dir().entryList(QDir::AllEntries | QDir::NoDotAndDotDot),
                 QStringList{"session"});
    }

    void lateCopiesNeitherEndNorBeginATake()
    {
        Booth booth(loopback("capture-xml"));
        const QByteArray again = "<PacketID VALUE=\"9\"/>";
        for (const QByteArray& bytes :
             {captureXml("CaptureStart", "a"), captureXml("CaptureStop", "a"), captureXml("CaptureStart", "a"),
              captureXml("CaptureStart", "b"), captureXml("CaptureStop", "a", again),
              captureXml("CaptureStart", "b", again), QByteArray("junk")})
            booth.send(bytes);
        EVENTUALLY(!booth.problems.isEmpty() && booth.rolling() == "b_001");
        // A start under a new name ends the take whose stop was lost.
        booth.send(captureXml("CaptureStart", "c"));
        booth.send(captureXml("CaptureStop RESULT=\"CANCEL\"", "c"));
        EVENTUALLY(booth.rolling() != "b_001");
        QCOMPARE(booth.takes(), QStringList({"a_001.take", "b_001.take", "c_001.take"}));
        VERIFY_CONTAINS(booth.logOf("c_001").cancellation, "CANCEL");
    }

    void aRetakeAfterAFalseStartIsRecordedUnderTheSameName()
    {
        Peer backup;
        Booth booth(loopback("capture-xml"), {backup.url("capture-xml")});
        for (const char* name : {"a_001", "a_002"}) {
            booth.send(captureXml("CaptureStart", "a"));
            EVENTUALLY(booth.rolling() == name);
            booth.send(captureXml("CaptureStop", "a"));
            booth.takes();
            // As quick as an operator can be.
            QTest::qWait(250);
        }
        booth.send(captureXml("CaptureStart", "b"));
        booth.send(captureXml("CaptureStop", "other"));
        EVENTUALLY(booth.problems.contains("ended by a stop that named other"));
    }

    void onlyNamedSendersAreObeyed()
    {
        Booth booth(loopback("capture-xml") + "?from=127.0.0.2,127.0.1.0/24");
        booth.send(captureXml("CaptureStart", "stranger"));
        EVENTUALLY(booth.problems.contains("ignored 127.0.0.1"));
        Peer("127.0.0.2").send(captureXml("CaptureStart", "friend"), booth.port);
        EVENTUALLY(booth.rolling() == "friend_001");
        Peer("127.0.1.7").send(captureXml("CaptureStop", "friend"), booth.port);
        QCOMPARE(booth.takes(), QStringList{"friend_001.take"});
    }

    void switchboardGetsItsConfirmationsAtItsSendTarget()
    {
        Booth booth(loopback("osc"));
        Peer target;
        booth.send(osc("/OSCAddSendTarget", {"127.0.0.1", int(target.socket.localPort())}));
        QCOMPARE(target.next().data(), osc("/OSCAddSendTargetConfirm"));
        const QByteArray start =
            QByteArray::fromHex("2F5265636F72645374617274 00000000 2C736900 77616C6B00000000 00000003");
        booth.send(start);
        booth.send(start);
        const QByteArray confirmation = target.next().data();
        QVERIFY2(confirmation.startsWith(QByteArray("/RecordStartConfirm\0,s\0\0", 24)), confirmation);
        QVERIFY(QFile::exists(booth.session + "/walk_003.take"));
        booth.send(osc("/RecordStop", {1}));
        QVERIFY(target.next().data().endsWith(osc("", {"walk_003.take", ""}).sliced(8)));
        QVERIFY(booth.logOf("walk_003").duration);

        booth.send(oscBundle({osc("/Slate", {"run"}), osc("/Take", {7.0})}));
        QCOMPARE(target.next().data(), osc("/SlateConfirm", {"run"}));
        QCOMPARE(target.next().data(), osc("/TakeConfirm", {7}));
        booth.send(osc("/RecordStart"));
        EVENTUALLY(booth.rolling() == "run_007");
        booth.send(osc("/RecordStart", {"walk", "3", "once more"}));
        EVENTUALLY(booth.rolling() == "walk_004");
        booth.send(osc("/RecordCancel"));
        QCOMPARE(booth.takes(), QStringList({"run_007.take", "walk_003.take", "walk_004.take"}));
        QCOMPARE(booth.logOf("walk_004").slate.notes, "once more");
        QVERIFY(!booth.peer.socket.hasPendingDatagrams());
    }

    void switchboardRollsTheManualsExample()
    {
        const QString trigger = loopback("osc");
        const Dancer dancer;
        const QString session = scratchPath("day1");
        Cli record({"record", "--source", dancer.url(), "--session", session, "--trigger", trigger, "--pre-roll", "2",
                    "--export", "bvh"});
        QVERIFY(record.waitForNote("Waiting"));
        Switchboard board(QUrl(trigger).port());
        QVERIFY(board.poll());
        for (const int take : {1, 2}) {
            EVENTUALLY(board.status == Switchboard::Status::Ready);
            board.start("walk", take);
            EVENTUALLY(board.status == Switchboard::Status::Recording);
            QVERIFY(board.poll() && board.poll());
            dancer.goOnFor(200ms);
            board.stop();
        }
        EVENTUALLY(QFile::exists(session + "/walk_002.bvh"));
        record.terminate();
        QCOMPARE(record.finish(), 0);
        QCOMPARE(record.out.remove(session + '/'), "walk_001.take\nwalk_001.bvh\nwalk_002.take\nwalk_002.bvh\n");
    }

    void switchboardCanStopATakeAfterItHasDroppedTheDevice()
    {
        Booth booth(loopback("osc"));
        Switchboard board(booth.port);
        QVERIFY(board.poll());
        EVENTUALLY(board.status == Switchboard::Status::Ready);
        board.start("walk", 1);
        EVENTUALLY(board.status == Switchboard::Status::Recording);
        board.status = Switchboard::Status::Disconnected;
        QVERIFY(board.poll());
        EVENTUALLY(board.status == Switchboard::Status::Recording);
        VERIFY_CONTAINS(booth.problems, "connected anew while walk_001 rolls");
        board.stop();
        QCOMPARE(booth.takes(), QStringList{"walk_001.take"});
    }

    void switchboardCanStopATakeThatBeganWhileTheLastWasBeingSaved()
    {
        Booth booth(loopback("osc"));
        Switchboard board(booth.port);
        QVERIFY(board.poll());
        EVENTUALLY(board.status == Switchboard::Status::Ready);
        board.start("walk", 1);
        EVENTUALLY(board.status == Switchboard::Status::Recording);
        board.send(oscBundle({osc("/RecordStop", {1}), osc("/RecordStart", {"walk", 2})}));
        // Whichever of the two was confirmed first, there is a third confirmation of a start.
        EVENTUALLY(board.heard.contains("/RecordStopConfirm") && board.heard.count("/RecordStartConfirm") > 2);
        QCOMPARE(board.status, Switchboard::Status::Recording);
        board.stop();
        QCOMPARE(booth.takes(), QStringList({"walk_001.take", "walk_002.take"}));
    }

    void aScheduledStopEndsTheTakeThen_data()
    {
        QTest::addColumn<QByteArray>("when");
        QTest::addColumn<bool>("comesFirst");
        const QByteArray duration = R"(<Duration FRAMES="180" PERIOD="1" TICKS="120"/>)";
        QTest::newRow("duration") << duration << false;
        QTest::newRow("duration, before the start") << duration << true;
        QTest::newRow("timecode") << QByteArray() << false;
        QTest::newRow("timecode, before the start") << QByteArray() << true;
    }
    void aScheduledStopEndsTheTakeThen()
    {
        QFETCH(QByteArray, when);
        QFETCH(bool, comesFirst);
        Peer backup;
        Booth booth(loopback("capture-xml"), {backup.url("capture-xml")});
        if (const QTime end = QTime::currentTime().addMSecs(1500); when.isEmpty()) {
            when = QString(R"(<TimeCode VALUE="%1 %2 0 0 5 4"/>)")
                       .arg(end.toString("H m s"))
                       .arg(end.msec() * booth.deck.settings().timecodeRate.frames / 1000)
                       .toUtf8();
        }
        const QByteArrayList cues{captureXml("CaptureStart", "a"), captureXml("CaptureStop", "a", when)};
        booth.send(cues[comesFirst ? 1 : 0]);
        booth.send(cues[comesFirst ? 0 : 1]);
        EVENTUALLY(booth.notes.contains("a_001 is scheduled to stop"));
        VERIFY_CONTAINS(backup.next().data(), "<CaptureStart>");
        QVERIFY(booth.remote.scheduledStop() && !backup.socket.hasPendingDatagrams());
        VERIFY_CONTAINS(backup.next().data(), "<CaptureStop");
        QCOMPARE(booth.takes(), QStringList{"a_001.take"});
        COMPARE_NEAR(Seconds(booth.logOf("a_001").duration.value()).count(), 1.6, 0.25);
        QCOMPARE(booth.problems, "");
    }

    void aScheduledStopGivesWay_data()
    {
        QTest::addColumn<QByteArray>("when");
        QTest::addColumn<QString>("said");
        QTest::addColumn<QByteArray>("ending");
        const QByteArray hour = R"(<Duration FRAMES="432000" PERIOD="1" TICKS="120"/>)";
        QTest::newRow("to an ordinary stop") << hour << "scheduled to stop" << captureXml("CaptureStop", "a");
        QTest::newRow("to a cancellation")
            << hour << "scheduled to stop" << captureXml("CaptureStop RESULT=\"CANCEL\"", "a", hour);
        QTest::newRow("to the next start") << hour << "scheduled to stop" << captureXml("CaptureStart", "b");
        QTest::newRow("a long delay") << QByteArray(R"(<Delay VALUE="600000"/>)") << "scheduled to stop"
                                      << captureXml("CaptureStop", "a");
        QTest::newRow("no rate") << QByteArray(R"(<Duration FRAMES="1200"/>)") << "a_001 keeps rolling"
                                 << captureXml("CaptureComplete", "a");
    }
    void aScheduledStopGivesWay()
    {
        QFETCH(QByteArray, when);
        QFETCH(QString, said);
        QFETCH(QByteArray, ending);
        Booth booth(loopback("capture-xml"));
        booth.send(captureXml("CaptureStart", "a"));
        EVENTUALLY(booth.rolling() == "a_001");
        booth.send(captureXml("CaptureStop", "a", when));
        EVENTUALLY((booth.notes + booth.problems).contains(said));
        QCOMPARE(booth.rolling(), "a_001");
        booth.send(ending);
        EVENTUALLY(booth.rolling() != "a_001");
        QVERIFY(!booth.remote.scheduledStop());
    }

    void theCommandLineKeepsToADuration()
    {
        const QString trigger = loopback("capture-xml");
        const Dancer dancer;
        const QString session = scratchPath("session");
        Cli record({"record", "--source", dancer.url(), "--session", session, "--trigger", trigger, "--export", "bvh"});
        QVERIFY(record.waitForNote("Waiting"));
        Peer vicon;
        vicon.send(captureXml("CaptureStart", "a"), QUrl(trigger).port());
        vicon.send(captureXml("CaptureStop", "a", R"(<Duration FRAMES="60" PERIOD="1001" TICKS="60000"/>)"),
                   QUrl(trigger).port());
        QVERIFY(record.waitForNote("scheduled to stop"));
        EVENTUALLY(QFile::exists(session + "/a_001.bvh"));
        record.terminate();
        QCOMPARE(record.finish(), 0);
        COMPARE_NEAR(double(marksIn(session + "/a_001.take").size()), 270, 40);
    }

    void oneButtonRollsTheWholeStage()
    {
        Peer vicon;
        Peer phone;
        Peer mvn;
        Booth booth(loopback("osc"), {vicon.url("capture-xml"), phone.url("osc"), mvn.url("mvn")});
        booth.deck.setSlate({"a&b", 0, "", QString("<\"é\">\n").repeated(500)});
        booth.deck.startTake();

        const QByteArray start = vicon.next().data();
        QVERIFY(start.size() < 1400 && start.indexOf('\0') == start.size() - 1);
        QStringList fields;
        QXmlStreamReader xml(start.chopped(1));
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement)
                fields.append(QString("%1=%2").arg(xml.name(), xml.attributes().value("VALUE").left(7)));
        }
        QVERIFY(!xml.hasError());
        QCOMPARE(fields.first(4),
                 QStringList({"CaptureStart=", "Name=a_b_001", "Notes=<\"é\"> <", "Description=a&b, ta"}));

        const QNetworkDatagram target = phone.next();
        QCOMPARE(target.data(), osc("/OSCSetSendTarget", {"127.0.0.1", target.senderPort()}));
        for (const QByteArray& bytes : {osc("/Slate", {"a&b"}), osc("/Take", {1}), osc("/RecordStart", {"a&b", 1})})
            QCOMPARE(phone.next().data(), bytes);
        QCOMPARE(mvn.next().data(), R"(<CaptureName><Name VALUE="a_b"/><Take VALUE="001"/></CaptureName>)");
        const QNetworkDatagram request = mvn.next();
        QCOMPARE(request.data(), "<CaptureStart></CaptureStart>");
        mvn.send(R"(<CaptureStartAck Result="FALSE" Reason="no suit"/>)", request.senderPort());
        EVENTUALLY(booth.problems.contains("no suit") &&
                   booth.problems.contains(phone.url("osc") + ": the start was not confirmed"));

        booth.deck.stopTake();
        VERIFY_CONTAINS(vicon.next().data(), R"(<CaptureStop RESULT="SUCCESS"><Name VALUE="a_b_001"/>)");
        QCOMPARE(phone.next().data(), osc("/RecordStop"));
        QCOMPARE(mvn.next().data(), "<CaptureStop></CaptureStop>");
    }

    void twoRecordersThatTellEachOtherMakeOneTakeEach_data()
    {
        QTest::addColumn<QString>("scheme");
        QTest::newRow("capture-xml") << "capture-xml";
        QTest::newRow("osc") << "osc";
    }
    void twoRecordersThatTellEachOtherMakeOneTakeEach()
    {
        QFETCH(QString, scheme);
        const QString mainUrl = loopback(scheme);
        const QString backupUrl = loopback(scheme);
        // It also hears itself, as with a broadcast.
        Booth main(mainUrl, {backupUrl, mainUrl});
        Booth backup(backupUrl, {mainUrl});
        main.deck.setSlate({"duet", 4});
        for (const char* name : {"duet_004", "duet_005"}) {
            main.deck.startTake();
            EVENTUALLY(backup.rolling() == name);
            main.deck.stopTake();
            backup.takes();

            main.takes();
        }
        // A double press, which is over before the backup has passed on its start.
        main.deck.startTake();
        main.deck.stopTake();
        EVENTUALLY(QFile::exists(backup.session + "/duet_006.take"));
        backup.takes();
        QCOMPARE(main.takes(), QStringList({"duet_004.take", "duet_005.take", "duet_006.take"}));
        QCOMPARE(backup.takes(), main.takes());
    }

    void aCueThatWaitsForABusyThreadCostsNoSample()
    {
        Booth booth(loopback("capture-xml"));
        const QString url = loopback("xsens");
        Device* device = booth.deck.addSource(must(Source::parse(url)));
        QVERIFY(QSignalSpy(device, &Device::opened).wait());
        booth.send(captureXml("CaptureStart", "late"));
        // This thread handles no event meanwhile.
        for (const int frame : counting(0, 120)) {
            std::this_thread::sleep_for(frame == 0 ? 200ms : 4ms);
            booth.peer.send(markedFrame(frame), QUrl(url).port());
        }
        EVENTUALLY(booth.rolling() == "late_001" && device->status().counts.received == 120);
        booth.send(captureXml("CaptureStop", "late"));
        QCOMPARE(marksIn(booth.session + '/' + booth.takes().first()), counting(0, 120));
    }

    void kupersFlagIsFollowedWithItsSceneAndTake()
    {
        const QString path = scratchPath("rig");
        const auto rig = must(PseudoTerminal::create(path));
        Booth booth(loopback("osc"), {}, true);
        Device* device = booth.deck.addSource(must(Source::parse("kuper://" + path)));
        QVERIFY(QSignalSpy(device, &Device::opened).wait());
        const QByteArray pose = kuperPosition(1, {1, 2, 3, 0, 0, 0});
        // The slate of scene 12, take 5 comes only after the flag.
        rig->write(kuperName(1, "CAMERA001") + pose + pose + "\x83" + QByteArray("\x85\x0C\0\0\x05\0wide", 10) + pose);
        EVENTUALLY(booth.rolling() == "12_005");
        rig->write(pose + "\x83" + pose + "\x84" + pose);
        QCOMPARE(booth.takes(), QStringList{"12_005.take"});
        QCOMPARE(booth.logOf("12_005").slate.notes, "wide");
    }

    void democapsRecordStateIsFollowed()
    {
        Peer server;
        Booth booth(loopback("osc"), {}, true);
        booth.deck.setSlate({"dance"});
        booth.deck.addSource(must(Source::parse(server.url("democap"))));
        const int client = server.next().senderPort();
        for (const QByteArray& bytes : {QByteArray::fromHex("01000000"), dnpReliable(0, democapAccepted()),
                                        dnpRecordState(1, 1), dnpStatusUpdate(2)})
            server.send(bytes, client);
        EVENTUALLY(booth.rolling() == "dance_001");
        server.send(dnpStatusUpdate(0), client);
        QCOMPARE(booth.takes(), QStringList{"dance_001.take"});
    }

    void theCommandLineRecordsTakeAfterTakeWithPreRoll()
    {
        const QString source = loopback("xsens");
        const QString trigger = loopback("osc");
        const QString session = scratchPath("session");
        Cli record({"record", "--source", source, "--session", session, "--trigger", trigger, "--pre-roll", "30",
                    "--export", "bvh"});
        QVERIFY(record.waitForNote("Waiting"));
        Peer peer;
        for (const int take : {1, 2}) {
            for (const int frame : counting(50 * take - 50, 50 * take))
                peer.send(markedFrame(frame), QUrl(source).port());
            for (const QByteArray& cue : {osc("/RecordStart", {"walk", take}), osc("/RecordStop", {take})}) {
                peer.send(cue, QUrl(trigger).port());
                peer.next();
            }
        }
        record.terminate();
        QCOMPARE(record.finish(), 0);
        QCOMPARE(record.out.remove(session + '/'), "walk_001.take\nwalk_001.bvh\nwalk_002.take\nwalk_002.bvh\n");
        QCOMPARE(marksIn(session + "/walk_002.take"), counting(0, 100));

        Cli busy({"record", "--source", source, "--session", session, "--trigger", peer.url("osc")});
        QCOMPARE(busy.finish(), 1);
        VERIFY_CONTAINS(busy.err, "cannot listen");
    }
};

QTEST_GUILESS_MAIN(TriggersTest)
#include "tst_triggers.moc"
