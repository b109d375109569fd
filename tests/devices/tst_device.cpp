// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/device.h"
#include "core/devices/simulation/simulation.h"
#include "core/devices/transport/transport.h"
#include "tests/support/feed.h"

#include <QSignalSpy>
#include <QTcpSocket>
#include <QUdpSocket>

using namespace takeline;
using namespace takeline::test;

namespace {

/// A device on a loopback port of its own.
struct Listener {
    explicit Listener(const QString& url) : device(must(Source::parse(url)), 10s)
    {
        QSignalSpy opened(&device, &Device::opened);
        device.start();
        if (!opened.wait())
            qFatal("%s", qPrintable(device.status().error));
        port = opened.first().first().value<quint16>();
    }

    qint64 received() const { return device.status().counts.received; }
    Subject first() const { return device.subjects().value(0).subject; }

    Device device;
    quint16 port = 0;
};

QByteArray capture(const QString& type)
{
    return contentsOf(sharedPath("captures/xsens/mxtp" + type + ".bin"));
}

} // namespace

class DeviceTest : public QObject
{
    Q_OBJECT
private slots:
    void aDecoderThatFallsBehindLosesNothing()
    {
        const std::unique_ptr<Transport> transport = Transport::create(must(Source::parse("xsens://127.0.0.1:0")));
        QSignalSpy opened(transport.get(), &Transport::opened);
        transport->open();
        const auto port = opened.value(0).value(0).value<quint16>();
        // Two come for each that is taken, until more wait than the largest socket buffer holds.
        constexpr int total = 32'000;
        QUdpSocket socket;
        int sent = 0;
        int inOrder = 0;
        const auto sendTwo = [&] {
            for (const int end = std::min(total, sent + 2); sent < end; ++sent)
                socket.writeDatagram(QByteArray::number(sent).leftJustified(1400), QHostAddress::LocalHost, port);
        };
        connect(transport.get(), &Transport::received, [&](const Message& message) {
            inOrder += message.bytes.trimmed().toInt() == inOrder ? 1 : 0;
            sendTwo();
        });
        sendTwo();
        QTRY_COMPARE_WITH_TIMEOUT(inOrder, total, 30'000);
    }

    void realDatagramsGiveTheirKnownValues()
    {
        REQUIRE_SHARED();
        // Worked out from the bytes apart from this code: Z-up metres, and w, x, y, z.
        const std::tuple<const char*, Vec3, Quat> known[] = {
            {"Pelvis", {0.068977, 0.410732, 1.048348}, {0.988978, -0.004677, -0.072882, -0.128796}},
            {"Head", {0.069814, 0.398776, 1.772264}, {0.974098, 0.032104, 0.212699, -0.069722}},
            {"LeftForeArm", {0.217467, 0.658233, 1.269407}, {0.569818, -0.527788, -0.210917, -0.593516}},
            {"LeftFoot", {0.057804, 0.463846, 0.109414}, {0.999560, -0.015677, -0.018821, 0.016747}},
            {"LeftToe", {0.261820, 0.467979, 0.028655}, {0.999560, -0.015677, -0.018821, 0.016747}}};
        QList<Pose> poses;
        for (const char* poseType : {"01", "02"}) {
            const Listener listener("xsens://127.0.0.1:0");
            QUdpSocket sender;
            for (const char* type : {"12", "13", poseType})
                sender.writeDatagram(capture(type), QHostAddress::LocalHost, listener.port);
            QTRY_COMPARE(listener.received(), 3);
            QCOMPARE(listener.device.status().counts.malformed, 0);
            Subject subject = listener.first();
            QCOMPARE(subject.name, "Factory");
            QCOMPARE(subject.layout.joints.size(), 23);
            for (const auto& [name, position, rotation] : known) {
                COMPARE_NEAR(jointOf(subject, name).position, yUp(position), 1e-6);
                QVERIFY(degreesBetween(jointOf(subject, name).rotation, yUp(rotation)) < 2e-4);
            }
            poses.append(poseOf(subject, 0));

            subject.layout.space = JointSpace::Local;
            for (Joint& joint : subject.layout.joints)
                joint.dofs.clear();
            COMPARE_NEAR(jointOf(subject, "Head").position, yUp(Vec3(-0.012514, 0, 1.786885)), 1e-6);
            COMPARE_NEAR(jointOf(subject, "LeftHand").position, yUp(Vec3(-0.012442, 0.824371, 1.609689)), 1e-6);
            COMPARE_NEAR(jointOf(subject, "LeftToe").position, yUp(Vec3(0.200909, 0.092428, 0.020448)), 1e-6);
        }
        for (size_t joint = 0; joint < 23; ++joint) {
            COMPARE_NEAR(poses[0].joints[joint].position, poses[1].joints[joint].position, 3e-7);
            QVERIFY(degreesBetween(poses[0].joints[joint].rotation, poses[1].joints[joint].rotation) < 2e-5);
        }
    }

    void aPortInUseSaysSoAndOpensOnceFree()
    {
        for (const QString scheme : {"xsens", "xsens+tcp"}) {
            Listener holder(scheme + "://127.0.0.1:0");
            Device device(holder.device.source().withPort(holder.port), 1s);
            QSignalSpy opened(&device, &Device::opened);
            device.start();
            QTRY_VERIFY(!device.status().error.isEmpty());
            VERIFY_CONTAINS(device.status().error, QString("port %1 is already in use").arg(holder.port));
            holder.device.stop();
            QVERIFY(opened.wait());
            QCOMPARE(device.status().error, "");
        }
    }

    void emptyAndHugeDatagramsDoNotStopReception()
    {
        const Listener listener("xsens://127.0.0.1:0");
        QUdpSocket sender;
        qint64 sent = 0;
        for (const QByteArray& bytes : {QByteArray(""), QByteArray(65'507, 'x'), Wire().withPose(standing())}) {
            sender.writeDatagram(bytes, QHostAddress::LocalHost, listener.port);
            ++sent;
            QTRY_COMPARE(listener.received(), sent);
        }
        QCOMPARE(listener.device.status().counts.malformed, 2);
        QCOMPARE(listener.first().frames(), 1);
    }

    void stoppingDeliversWhatHasArrived()
    {
        Listener listener("xsens://127.0.0.1:0");
        QUdpSocket sender;
        for (quint32 counter = 0; counter < 80; ++counter)
            sender.writeDatagram(Wire{.counter = counter}.withPose(standing()), QHostAddress::LocalHost, listener.port);
        listener.device.stop();
        QCOMPARE(listener.first().frames(), 80);
    }

    void tcpSurvivesJunkCutsAndAReconnection()
    {
        Listener listener("xsens+tcp://127.0.0.1:0");
        QByteArray kept;
        listener.device.attach(
            this, {[&](const Message& message, bool) { kept += message.bytes; }, [](const QList<Message>&) {}});
        QByteArray sent;
        for (int connection = 0; connection < 2; ++connection) {
            QByteArray bytes = "noise";
            for (int frame = 20 * connection; frame < 20 * connection + 20; ++frame)
                bytes += Wire{.counter = quint32(frame)}.withPose(standing({frame / 1000.0, 0, 0}));
            bytes += "MXTP02 cut";
            sent += bytes;
            QTcpSocket socket;
            socket.connectToHost(QHostAddress::LocalHost, listener.port);
            QVERIFY(socket.waitForConnected());
            for (qsizetype at = 0; at < bytes.size(); at += 333) {
                socket.write(bytes.mid(at, 333));
                QVERIFY(socket.waitForBytesWritten());
                // At a sender's pace: a port that is heard for one moment only may be one of many.
                QThread::msleep(2);
            }
            socket.close();
            QTRY_COMPARE(listener.received(), 22 * (connection + 1));
            QCOMPARE(marksOf(listener.first()), counting(20 * connection, 20 * connection + 20));
        }
        listener.device.stop();
        QCOMPARE(kept, sent);
    }

    void theSimulatorReachesEveryLink_data()
    {
        QTest::addColumn<QString>("url");
        QTest::newRow("udp") << "xsens://127.0.0.1:0?unit=cm&up=y";
        QTest::newRow("tcp, listening") << "xsens+tcp://127.0.0.1:0";
        QTest::newRow("tcp, connecting") << QString("xsens+tcp://127.0.0.1:%1?role=connect").arg(freePort());
    }

    void theSimulatorReachesEveryLink()
    {
        QFETCH(QString, url);
        const Listener listener(url);
        Script script = Script::walk(2, 240);
        script.frames = 24;
        const auto simulation = must(Simulation::create(listener.device.source().withPort(listener.port), script));
        QTRY_COMPARE(listener.received(), 2 * (24 + 2));
        const Subject second = listener.device.subjects().value(1).subject;
        QCOMPARE(second.name, "Walker2");
        Pose sent;
        script.performers[1].poseAt(23, sent);
        COMPARE_NEAR(jointOf(second, "LeftToe", 23).position, sent.joints[22].position, 1e-5);
    }

    void badUrlsSayWhatIsWrong()
    {
        QCOMPARE(must(Source::parse("xsens://0.0.0.0")).url(), "xsens://0.0.0.0:9763");
        VERIFY_CONTAINS(errorOf(Source::parse("vicon://0.0.0.0:1")), "must begin with one of: xsens://");
        VERIFY_CONTAINS(errorOf(Source::parse("xsens://0.0.0.0:99999")), "port up to 65535");
        VERIFY_CONTAINS(errorOf(Source::parse("xsens://0.0.0.0?unti=m")), "no setting \"unti\"");
        VERIFY_CONTAINS(errorOf(Source::parse("xsens://0.0.0.0?unit=km")), "choose one of: auto, m, cm");
    }
};

QTEST_GUILESS_MAIN(DeviceTest)
#include "tst_device.moc"
