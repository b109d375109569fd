// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/devices/transport/datagramsender.h"
#include "tests/support/feed.h"
#include "tests/support/otherwires.h"

#include <QNetworkDatagram>

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

const QString freedUrl = "freed://0.0.0.0:40000";

/// As many millimetres along X, which is the inner Z, as its mark.
QByteArray cameraAt(int mark, int camera = 1)
{
    return freedPacket(camera, {30, -10, 0}, {mark, 1000, 1500});
}

/// Picks ports at random, as Linux does, but from fewer, so that they come up again more often.
struct Hopper {
    void send(Feed& feed, const QByteArrayList& datagrams)
    {
        feed.sender = QString("10.0.0.1:%1").arg(40000 + random() % 8000);
        for (const QByteArray& bytes : datagrams)
            feed.send(bytes);
    }

    std::mt19937 random{3};
};

} // namespace

class PortsTest : public QObject
{
    Q_OBJECT
private slots:
    void aNewPortForEachPacketIsOneCamera_data()
    {
        QTest::addColumn<int>("rate");
        for (const int rate : {2, 10, 50, 240})
            QTest::addRow("%d Hz", rate) << rate;
    }
    void aNewPortForEachPacketIsOneCamera()
    {
        QFETCH(int, rate);
        Feed feed(freedUrl);
        Hopper hopper;
        for (int frame = 0; frame < 5000; ++frame, feed.now += Seconds(1.0 / rate))
            hopper.send(feed, {cameraAt(frame)});
        VERIFY_CONTAINS(feed.stream.details().remarks.facts.join(' '), "10.0.0.1 keeps changing its port");
        const Subject camera = feed.only();
        QCOMPARE(marksOf(camera), counting(0, 5000));
        QCOMPARE(camera.timing().rate, rate);
        QCOMPARE(feed.warnings.join(' '), "");
    }

    void portsThatComeRoundAreOneCamera()
    {
        Feed feed(freedUrl);
        for (int frame = 0; frame < 1000; ++frame, feed.now += 20ms) {
            feed.sender = QString("10.0.0.1:%1").arg(40000 + frame % 20);
            feed.send(cameraAt(frame));
        }
        QCOMPARE(marksOf(feed.only()), counting(0, 1000));
    }

    void steadySendersOfTheSameMachineStayApart_data()
    {
        QTest::addColumn<bool>("hasHopper");
        QTest::addColumn<int>("from");
        QTest::newRow("alone") << false << 0;
        QTest::newRow("with changing ports") << true << 0;
        QTest::newRow("joining changing ports") << true << 100;
    }
    void steadySendersOfTheSameMachineStayApart()
    {
        QFETCH(bool, hasHopper);
        QFETCH(int, from);
        Feed feed(freedUrl);
        Hopper hopper;
        for (int frame = 0; frame < 300; ++frame, feed.now += 20ms) {
            if (hasHopper)
                hopper.send(feed, {cameraAt(frame)});
            for (int port = 1; port <= 20 && frame >= from; ++port) {
                feed.sender = QString("10.0.0.1:%1").arg(port);
                feed.send(cameraAt(1000 * port + frame));
            }
        }
        QList<QList<int>> found;
        for (const Subject& camera : feed.finish())
            found.append(marksOf(camera));
        std::ranges::sort(found);
        QCOMPARE(found.size(), hasHopper ? 21 : 20);
        if (hasHopper)
            QCOMPARE(found.takeFirst(), counting(0, 300));
        for (int port = 1; port <= 20; ++port)
            QCOMPARE(found[port - 1], counting(1000 * port + from, 1000 * port + 300));
    }

    void theLiveViewIsLittleBehind()
    {
        Feed feed(freedUrl, 10s);
        Hopper hopper;
        for (int frame = 0; frame < 100; ++frame, feed.now += 20ms) {
            hopper.send(feed, {cameraAt(frame, 1)});
            hopper.send(feed, {cameraAt(frame, 2)});
        }
        const QList<LiveSubject> live = feed.stream.live();
        QCOMPARE(live.size(), 2);
        QCOMPARE(marksOf(live[1].subject), counting(0, 92));
    }

    void xsensKeepsItsNameIntoATake()
    {
        Feed live("xsens://0.0.0.0", 10s);
        Hopper hopper;
        const auto play = [&](Feed& feed, quint32 first, quint32 end) {
            for (quint32 frame = first; frame < end; ++frame, feed.now += Seconds(1 / 240.0))
                hopper.send(feed, {Wire{.counter = frame}.withPose(standing({frame / 1000.0, 0, 0}))});
        };
        hopper.send(live, {nameMessage("Anna")});
        play(live, 0, 4000);
        Feed take = live.take();
        play(take, 4000, 5000);
        const Subject anna = take.only();
        QCOMPARE(anna.name, "Anna");
        QCOMPARE(marksOf(anna), counting(4000, 5000));
        QCOMPARE(live.malformed() + take.malformed() + live.stream.counts().lost, 0);
    }

    void vmcMayOpenASocketForEachMessageOrFrame()
    {
        for (const bool isPerFrame : {false, true}) {
            Feed feed("vmc://0.0.0.0");
            Hopper hopper;
            for (int frame = 0; frame < 600; ++frame, feed.now += Seconds(1 / 60.0)) {
                QByteArrayList messages;
                for (const char* bone : {"Hips", "Spine", "Head"}) {
                    messages.append(osc("/VMC/Ext/Bone/Pos",
                                        {QString(bone), 0.0F, 0.5F, float(frame) / 1000, 0.0F, 0.0F, 0.0F, 1.0F}));
                }
                if (isPerFrame)
                    hopper.send(feed, messages);
                for (const QByteArray& message : isPerFrame ? QByteArrayList() : messages)
                    hopper.send(feed, {message});
            }
            const Subject avatar = feed.only();
            QCOMPARE(avatar.layout.joints.size(), 3);
            QCOMPARE(marksOf(avatar), counting(0, 600));
        }
    }

    void zignMayConnectForEachFrame()
    {
        Feed feed("zign://0.0.0.0:1?role=listen");
        Hopper hopper;
        for (int frame = 0; frame < 200; ++frame, feed.now += 40ms)
            hopper.send(feed, {zignFrame(frame * 40'000, {{"NOSE", {frame, 0, 0}}})});
        const Subject face = feed.only();
        QCOMPARE(face.frames(), 200);
        COMPARE_NEAR(markerOf(face, "Nose", 199).x, 0.199, 1e-6);
    }

    /// With the ports that the system really hands out.
    void forwardingKeepsItOneCamera()
    {
        QUdpSocket receiver;
        QVERIFY(receiver.bind(QHostAddress::LocalHost));
        DatagramSender forwarder(QHostAddress::LocalHost, receiver.localPort());
        Feed feed(freedUrl);
        for (int frame = 0; frame < 500; ++frame, feed.now += 20ms) {
            must(forwarder.send({20ms * frame, QString("10.0.0.1:%1").arg(1000 + frame), cameraAt(frame)}));
            QVERIFY(receiver.hasPendingDatagrams() || receiver.waitForReadyRead());
            const QNetworkDatagram datagram = receiver.receiveDatagram();
            QVERIFY(forwarder.sendsFrom(datagram.senderPort()));
            feed.sender = QString("127.0.0.1:%1").arg(datagram.senderPort());
            feed.send(datagram.data());
        }
        QCOMPARE(marksOf(feed.only()), counting(0, 500));
    }
};

QTEST_GUILESS_MAIN(PortsTest)
#include "tst_ports.moc"
