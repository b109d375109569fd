// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/devices/simulation/script.h"
#include "core/motion/resample.h"
#include "tests/support/feed.h"
#include "tests/support/otherwires.h"

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

const QString overUdp = "freed://0.0.0.0:40000";
const QString overSerial = "freed+serial:///dev/ttyUSB0";

/// As many millimetres along Y, which is the inner X, as its number.
QByteArray marked(int mark, int camera = 1)
{
    return freedPacket(camera, {30, -10, 0}, {1000, mark, 1500});
}

QList<int> placesOf(const Subject& subject)
{
    QList<int> places;
    for (Frame frame = 0; frame < subject.frames(); ++frame) {
        if (const double x = poseOf(subject, frame).joints[0].position.x; !isMissing(x))
            places.append(int(std::lround(x * 1000)));
    }
    return places;
}

Subject subjectOf(const QByteArray& packet, const QString& settings = {})
{
    Feed feed(overUdp + settings);
    feed.send(packet);
    return feed.only();
}

} // namespace

class FreedTest : public QObject
{
    Q_OBJECT
private slots:
    void aPacketGivesValuesWorkedOutByHand()
    {
        const Subject camera =
            subjectOf(QByteArray::fromHex("D1 01 0F0000 FB0000 000000 00FA00 FE0C00 017700 001000 000800 0000 D0"));
        QCOMPARE(camera.name, "Camera1");
        QCOMPARE(camera.layout.role, Role::Camera);
        const Transform pose = jointOf(camera, "Camera1");
        COMPARE_NEAR(pose.position, yUp(Vec3(1, -2, 1.5)), 1e-6);
        // 30 degrees to the right of Y and 10 down.
        COMPARE_NEAR(pose.rotation * Vec3(0, 0, -1), yUp(Vec3(0.492404, 0.852869, -0.173648)), 1e-6);
        COMPARE_NEAR(pose.rotation * Vec3(1, 0, 0), yUp(Vec3(0.866025, -0.5, 0)), 1e-6);
        QCOMPARE(channelOf(camera, "Zoom"), 4096);
        QCOMPARE(channelOf(camera, "Focus"), 2048);

        // Rolled clockwise, its top points to the right.
        const Quat rolled = jointOf(subjectOf(freedPacket(1, {0, 0, 90}, {})), "Camera1").rotation;
        COMPARE_NEAR(rolled * Vec3(0, 1, 0), yUp(Vec3(1, 0, 0)), 1e-6);
    }

    /// The figures are those of the test of github.com/jwetzell/free-d-go.
    void anotherLibrarysPacketGivesItsValues()
    {
        const Subject camera =
            subjectOf(QByteArray::fromHex("d1 01 5a0000 2d0000 a60000 7fff40 7fff80 7fffc0 010203 040506 0000 32"));
        COMPARE_NEAR(jointOf(camera, "Camera1").position, yUp(Vec3(131.069, 131.070, 131.071)), 1e-5);
        QCOMPARE(Vec3(channelOf(camera, "Pan"), channelOf(camera, "Tilt"), channelOf(camera, "Roll")),
                 Vec3(180, 90, -180));
        QCOMPARE(channelOf(camera, "Zoom"), 66051);
        QCOMPARE(channelOf(camera, "Focus"), 263430);
    }

    /// The figures are those of the capture's notes.
    void aStudiosPacketGivesItsValues()
    {
        REQUIRE_SHARED();
        const Subject camera =
            subjectOf(contentsOf(sharedPath("captures/freed/studio-camera.bin")), "?lens-zero=524288");
        COMPARE_NEAR(jointOf(camera, "Camera1").position, yUp(Vec3(-3.10975, -8.45375, 5.13328125)), 1e-6);
        COMPARE_NEAR(Vec3(channelOf(camera, "Pan"), channelOf(camera, "Tilt"), channelOf(camera, "Roll")),
                     Vec3(23.232208, -35.183319, 0), 1e-5);
        QCOMPARE(channelOf(camera, "Zoom"), 45);
        QCOMPARE(channelOf(camera, "Focus"), 48592);
    }

    void aChecksumThatIsAlwaysWrongCanBeIgnored()
    {
        // As a sender that puts the checksum in place of the last spare byte, and as one that sends 0.
        for (const bool isShort : {true, false}) {
            Feed strict(overUdp);
            Feed lenient(overUdp + "?checksum=ignore");
            for (int mark = 0; mark < 20; ++mark) {
                const QByteArray bytes = isShort ? marked(mark).remove(27, 1) : marked(mark).first(28) + '\0';
                for (Feed* feed : {&strict, &lenient}) {
                    feed->send(bytes);
                    feed->now += 20ms;
                }
            }
            VERIFY_CONTAINS(strict.stream.details().remarks.doubts.join(' '), "checksum=ignore");
            const Subject camera = lenient.only();
            QCOMPARE(placesOf(camera), counting(0, 20));
            QCOMPARE(channelOf(camera, "Spare"), 0);
            QCOMPARE(lenient.warnings.join(' '), "");
        }
    }

    void settingsSwapAndInvert()
    {
        const Subject camera = subjectOf(freedPacket(255, {10, 30, 5}, {1500, 1000, 2000}, 0x80010, 0xFFFFFF),
                                         "?angles=tilt,-pan,roll&axes=y,-z,x&lens-zero=524288");
        const Transform pose = jointOf(camera, "Camera255");
        COMPARE_NEAR(pose.position, yUp(Vec3(1, -2, 1.5)), 1e-6);
        COMPARE_NEAR(pose.rotation * Vec3(0, 0, -1), yUp(Vec3(0.492404, 0.852869, -0.173648)), 1e-6);
        QCOMPARE(channelOf(camera, "Zoom"), 16);
        QCOMPARE(channelOf(camera, "Focus"), 0xF7FFFF);

        Feed swapped(overUdp);
        swapped.send(freedPacket(1, {5, 170, 0}, {}));
        VERIFY_CONTAINS(swapped.stream.details().remarks.doubts.join(' '), "swapped");
    }

    void camerasAreKeptApartByIdAndSender()
    {
        Feed feed(overUdp);
        for (int frame = 0; frame < 50; ++frame, feed.now += 20ms) {
            feed.sender = "127.0.0.1:5000";
            feed.send(marked(frame, 1) + marked(100 + frame, 2));
            feed.sender = "127.0.0.2:5000";
            feed.send(marked(200 + frame, 1) + "padding");
        }
        const QList<Subject> cameras = feed.finish();
        QCOMPARE(namesOf(cameras), QStringList({"Camera1", "Camera2", "Camera1_2"}));
        for (int index = 0; index < 3; ++index) {
            QCOMPARE(placesOf(cameras[index]), counting(100 * index, 100 * index + 50));
            QCOMPARE(cameras[index].timing().rate, 50);
        }
        QCOMPARE(feed.malformed(), 0);
    }

    void aStreamMayBeCutAnywhere_data()
    {
        QTest::addColumn<QString>("url");
        QTest::addColumn<int>("size");
        for (const int size : {1, 7, 29, 30, 64}) {
            QTest::addRow("serial, %d", size) << overSerial << size;
            QTest::addRow("a bridge to UDP, %d", size) << overUdp << size;
        }
    }
    void aStreamMayBeCutAnywhere()
    {
        QFETCH(QString, url);
        QFETCH(int, size);
        QByteArray bytes = marked(0).right(11);
        for (const int mark : counting(0, 900))
            bytes += marked(mark);
        Feed feed(url);
        if (url == overSerial)
            feed.pour(bytes, size);
        for (qsizetype at = 0; url == overUdp && at < bytes.size(); at += size)
            feed.send(bytes.mid(at, size));
        QCOMPARE(placesOf(feed.only()), counting(0, 900));
    }

    void aDamagedPacketIsLeftOutAndCounted()
    {
        for (const QString& url : {overUdp, overSerial}) {
            for (qsizetype at = 0; at < 29; ++at) {
                Feed feed(url);
                QByteArray damaged = marked(2);
                damaged[at] = char(damaged[at] ^ 0x10);
                const QByteArrayList packets{marked(0), marked(1), damaged, marked(3), marked(4)};
                for (const QByteArray& packet : url == overUdp ? packets : QByteArrayList())
                    feed.send(packet);
                if (url == overSerial)
                    feed.pour(packets.join());
                QCOMPARE(placesOf(feed.only()), QList({0, 1, 3, 4}));
                QCOMPARE_GE(feed.malformed(), 1);
            }
        }
    }

    /// Its repeated packet has the right checksum from any byte on.
    void aCameraAtRestIsReadFromTheRightMark()
    {
        const QByteArray packet = freedPacket(1, {0x0FD137 / 32768.0, -10.123, 0.4}, {1000.3, 0x01D1A5 / 64.0, 1500.7});
        QCOMPARE(packet.count('\xD1'), 3);
        for (qsizetype joinedAt = 0; joinedAt < 29; ++joinedAt) {
            Feed feed(overSerial);
            feed.pour(packet.repeated(10).mid(joinedAt), 16);
            Feed take = feed.take();
            take.pour(packet.repeated(3));
            for (const Subject& camera : {feed.only(), take.only()}) {
                QCOMPARE(camera.name, "Camera1");
                COMPARE_NEAR(channelOf(camera, "Tilt"), -10.123, 1e-4);
            }
        }
    }

    void noiseMakesNoCamera()
    {
        std::mt19937 random(1);
        QByteArray noise(2'000'000, '\0');
        std::ranges::generate(noise, [&] { return char(random()); });
        Feed feed(overSerial);
        feed.pour(noise, 4096);
        VERIFY_CONTAINS(feed.stream.details().remarks.whyGarbled, "parity");
        QVERIFY(feed.stream.details().isGarbled);
        QCOMPARE(feed.finish().size(), 0);
    }

    void aResampledPanGoesTheShortWay()
    {
        Feed feed(overUdp);
        for (const int pan : {174, 178, -178, -174}) {
            feed.send(freedPacket(1, {pan, 0, 0}, {0, 0, 0}));
            feed.now += 20ms;
        }
        const Subject sent = feed.only();
        const Subject camera = resampled(sent, {.start = sent.timing().start, .rate = 200, .frames = 13});
        COMPARE_NEAR(channelOf(camera, "Pan", 1), 175, 1e-3);
        COMPARE_NEAR(channelOf(camera, "Pan", 5), 179, 1e-3);
        COMPARE_NEAR(channelOf(camera, "Pan", 11), -175, 1e-3);
    }

    void lossShowsInTheArrivals()
    {
        std::mt19937 random(2);
        Feed feed(overUdp);
        Frame lost = 0;
        for (int frame = 0; frame < 3000; ++frame) {
            // With a stall that is caught up.
            const bool isStalled = frame >= 1000 && frame < 1010;
            feed.now = std::max<Seconds>(feed.now, 100s + 20ms * (isStalled ? 1010 : frame) + 1us * (random() % 2000));
            if (random() % 20 > 0 || frame % 1000 < 20 || frame % 1000 > 990)
                feed.send(marked(frame));
            else
                ++lost;
        }
        QCOMPARE(feed.stream.counts().lost, lost);
        const Subject camera = feed.only();
        QCOMPARE(camera.timing().rate, 50);
        QCOMPARE(camera.lost, lost);
        QCOMPARE(camera.frames(), 3000);
        for (Frame frame = 0; frame < camera.frames(); ++frame) {
            if (const double x = poseOf(camera, frame).joints[0].position.x; !isMissing(x))
                QCOMPARE(std::lround(x * 1000), frame);
        }
    }

    void anAdaptersBurstsAreNoLoss()
    {
        Feed feed(overSerial);
        for (const int frame : counting(0, 300) + counting(303, 600)) {
            feed.now = 100s + 16ms * std::ceil(frame / 60.0 / 0.016);
            feed.send(marked(frame));
        }
        QCOMPARE_LE(feed.stream.counts().lost, 3);
        COMPARE_NEAR(feed.only().timing().rate, 60, 0.1);
    }

    void theSimulatorIsReadBackWithAnySettings()
    {
        Feed feed(overUdp + "?axes=-z,x,y&angles=roll,-pan,tilt&lens-zero=9");
        const Script script = must(feed.source.protocol().makeScript(2, 25));
        const auto simulator = must(feed.source.protocol().makeSimulator(feed.source, script));
        for (Frame frame = 0; frame < 500; ++frame, feed.now += 40ms)
            feed.send(simulator->messagesAt(frame).join());
        const Subject second = feed.finish().value(1);
        QCOMPARE(second.frames(), 500);
        Pose sent;
        for (Frame frame = 0; frame < 500; ++frame) {
            script.performers[1].poseAt(frame, sent);
            COMPARE_NEAR(poseOf(second, frame).joints[0].position, sent.joints[0].position, 1e-5);
            QCOMPARE_LT(degreesBetween(poseOf(second, frame).joints[0].rotation, sent.joints[0].rotation), 1e-3);
        }
        QCOMPARE(channelOf(second, "Zoom"), 40'000);
    }

    void aPathMeansTheSerialPort()
    {
        const Source source = must(Source::parse("freed:///dev/ttyUSB1"));
        QCOMPARE(source.url(), "freed+serial:///dev/ttyUSB1");
        QCOMPARE(source.number("baud"), 38400);
        QCOMPARE(parityOf(source), Parity::Odd);
        VERIFY_CONTAINS(errorOf(Source::parse("freed://0.0.0.0")), "freed://0.0.0.0:PORT");
    }
};

QTEST_GUILESS_MAIN(FreedTest)
#include "tst_freed.moc"
