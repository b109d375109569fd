// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/recording/take/replay.h"
#include "tests/support/otherwires.h"
#include "tests/support/rig.h"

#include <QNetworkDatagram>

using namespace takeline;
using namespace takeline::test;

namespace {

/// Stands for a game engine.
struct Ear {
    Ear() { socket.bind(QHostAddress::LocalHost, 0); }
    QString address() const { return QString("127.0.0.1:%1").arg(socket.localPort()); }

    QByteArrayList hear(qsizetype count)
    {
        QByteArrayList heard;
        while (heard.size() < count && (socket.hasPendingDatagrams() || socket.waitForReadyRead(30'000))) {
            const QNetworkDatagram datagram = socket.receiveDatagram();
            heard.append(datagram.data());
            ports.append(datagram.senderPort());
        }
        return heard;
    }

    QUdpSocket socket;
    QList<int> ports;
};

QString takeWith(const QList<SourceEntry>& sources, const std::vector<TakeRecord>& records)
{
    const QString path = scratchPath("made.take");
    const TakeLog log{.slate = {"made", 1}, .started = QDateTime::currentDateTime(), .duration = 1s};
    const auto writer = must(TakeWriter::create(path, log));
    must(writer->write(log, sources, records));
    must(writer->foldJournal());
    return path;
}

QList<Beat> beatsOf(const QString& take, const QString& target, const ReplayOptions& options = {})
{
    const Replay replay = must(Replay::of(take, must(Source::parse(target)), options)).value();
    QList<Beat> beats;
    while (const std::optional<Beat> beat = must(replay.programme()))
        beats.append(*beat);
    return beats;
}

/// Of what the simulator sends with these options.
Capture recordFrom(const QString& url, const QStringList& options)
{
    const QString session = scratchPath("day");
    // A serial port is there only once the simulator has made it.
    std::optional<Sender> sender;
    if (must(Source::parse(url)).link() == Link::Serial)
        sender.emplace(url, options);
    Cli recorder({"record", "--source", url, "--session", session});
    if (!recorder.waitForNote("Recording") ||
        (sender ? sender->finish() : Cli(QStringList{"simulate", url} + options).finish()) != 0)
        qFatal("%s", qPrintable(recorder.err));
    recorder.terminate();
    recorder.finish();
    return must(openCapture(session + "/take_001.take"));
}

} // namespace

class ReplayTest : public QObject
{
    Q_OBJECT
private slots:
    void messagesGoOutUnchangedAtTheirTimes()
    {
        const QString one = "10.0.0.1:5000";
        const QString other = "10.0.0.2:5000";
        const QString take = takeWith({{"xsens://0.0.0.0:9763?unit=cm"}, {"freed://0.0.0.0:40000"}},
                                      {{{}, true, {-9s, one, nameMessage("Anna")}},
                                       {{}, true, {-8s, one, markedFrame(0)}},
                                       {{}, false, {500ms, one, markedFrame(1)}},
                                       {SourceId(1), false, {505ms, one, freedPacket(1, {}, {})}},
                                       {{}, false, {510ms, other, "junk"}},
                                       {{}, false, {700ms, one, markedFrame(2)}}});
        const QList<Beat> beats = beatsOf(take, "xsens://127.0.0.1");
        QCOMPARE(beats.size(), 4);
        COMPARE_NEAR(Vec3(beats[1].due.count(), beats[2].due.count(), beats[3].due.count()), Vec3(0, 0.01, 0.2), 1e-9);

        Ear ear;
        const Nanoseconds begun = monotonicNow();
        Cli replay({"simulate", "xsens://" + ear.address(), "--from", take});
        QCOMPARE(ear.hear(4), QByteArrayList({nameMessage("Anna"), markedFrame(1), "junk", markedFrame(2)}));
        QVERIFY(monotonicNow() - begun >= 200ms);
        QVERIFY(ear.ports[1] == ear.ports[3] && ear.ports[1] != ear.ports[2]);
        QCOMPARE(replay.finish(), 0);
        QVERIFY(!ear.socket.hasPendingDatagrams());
        VERIFY_CONTAINS(replay.err, "the receiver needs unit=cm");

        Cli wrong({"simulate", "xsens://" + ear.address(), "--from", take, "--source", "2"});
        QCOMPARE(wrong.finish(), 1);
        VERIFY_CONTAINS(wrong.err, "2 (freed://0.0.0.0:40000)");
        // Other settings ask for other bytes, which have to be made from the motion.
        QVERIFY(!must(Replay::of(take, must(Source::parse("xsens://127.0.0.1?up=y")), {})));
    }

    void aLoopKeepsItsRhythm()
    {
        const QString take = takeOf(600);
        const QList<Beat> beats = beatsOf(take, "xsens+tcp://127.0.0.1", {.duration = 6s});
        QCOMPARE(beats.size(), 1440);
        for (int index = 0; index < beats.size(); ++index) {
            QCOMPARE(beats[index].messages, QList{markedFrame(index % 600)});
            COMPARE_NEAR(beats[index].due.count(), index * 0.004167, 1e-6);
        }

        Ear ear;
        const Sender looping("xsens://" + ear.address(), {"--from", takeOf(3), "--loop"});
        QCOMPARE(ear.hear(10).last(), markedFrame(0));
    }

    void aReplayRecordsAsTheSameMotion_data()
    {
        QTest::addColumn<QString>("url");
        for (const char* scheme : {"xsens", "xsens+tcp", "zign", "democap", "freed", "vmc"})
            QTest::newRow(scheme) << loopback(scheme);
        for (const char* scheme : {"kuper", "freed+serial"})
            QTest::newRow(scheme) << scheme + ("://" + scratchPath("port"));
    }
    void aReplayRecordsAsTheSameMotion()
    {
        QFETCH(QString, url);
        const Capture first = recordFrom(url, {"--duration", "0.5", "--rate", "30"});
        const Capture second = recordFrom(url, {"--from", first.path});
        QCOMPARE(namesOf(second.clip.subjects), namesOf(first.clip.subjects));
        const auto placesIn = [](const Subject& subject) {
            QList<Vec3> places;
            for (Frame frame = 0; frame < subject.frames(); ++frame) {
                const Transform last = poseOf(subject, frame).joints.back();
                if (!isMissing(last.rotation))
                    places.append(last.position + last.rotation * Vec3(1));
            }
            return places;
        };
        QCOMPARE(placesIn(first.clip.subjects.first()).size(), 15);
        QCOMPARE(placesIn(second.clip.subjects.first()), placesIn(first.clip.subjects.first()));
    }

    void aSourceIsForwardedUnchanged()
    {
        Ear engine;
        Ear backup;
        Rig rig("xsens://127.0.0.1:0?forward=" + engine.address() + "&forward=" + backup.address());
        rig.send("junk");
        rig.send(markedFrame(1));
        QUdpSocket().writeDatagram(markedFrame(7), QHostAddress::LocalHost, rig.port);
        for (Ear* ear : {&engine, &backup}) {
            QCOMPARE(ear->hear(3), QByteArrayList({"junk", markedFrame(1), markedFrame(7)}));
            QVERIFY(ear->ports[0] == ear->ports[1] && ear->ports[1] != ear->ports[2]);
        }
        QTRY_COMPARE(rig.device.status().counts.received, 3);
        VERIFY_CONTAINS(errorOf(Source::parse("vmc://0.0.0.0?forward=engine:1")), "numeric addresses");
        VERIFY_CONTAINS(errorOf(Source::parse("vmc://0.0.0.0?forward=127.0.0.1")), "numeric addresses");
    }

    void forwardingToItselfIsNoticed()
    {
        Rig rig(QString("xsens://127.0.0.1:%1?forward=localhost:%1").arg(freePort()));
        rig.sendFrames(0, 5);
        QTRY_VERIFY(rig.device.health().details.remarks.doubts.join(' ').contains("come back"));
        rig.device.stop();
        QCOMPARE(rig.device.status().counts.received, 5);
    }
};

QTEST_GUILESS_MAIN(ReplayTest)
#include "tst_replay.moc"
