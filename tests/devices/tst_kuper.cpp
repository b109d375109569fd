// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "tests/support/feed.h"
#include "tests/support/otherwires.h"

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

const QString kuperUrl = "kuper:///dev/null?unit=m";

QByteArray hex(const char* text)
{
    return QByteArray::fromHex(text);
}

void sendSample(Feed& feed, const QByteArray& bytes)
{
    feed.pour(bytes);
    feed.now += Seconds(1 / 24.0);
}

/// With -999 for a missing frame.
QList<double> valuesOf(const Subject& subject, const QString& channel)
{
    QList<double> values;
    for (Frame frame = 0; frame < subject.frames(); ++frame)
        values.append(isMissing(channelOf(subject, channel, frame)) ? -999 : channelOf(subject, channel, frame));
    return values;
}

QByteArray line(const QByteArray& text)
{
    return text + '\r' + '\0';
}

} // namespace

class KuperTest : public QObject
{
    Q_OBJECT

private slots:
    void knownBytesGiveTheirValuesHoweverTheyAreCut()
    {
        // Handle 300 is CAM; scene 12, take 3; recording; frame 100.5; then 1, -1, -12.5, 90, 0, 0.
        const QByteArray bytes = hex("802C0243414D 850C00000300") + "soft focus" +
                                 hex("83 81480A160000 822C02 00100000 00707F7F 00387E7F 00200B00 00000000 00000000 84");
        // A silence after every `cut` bytes, as from an adapter that holds bytes back.
        for (qsizetype cut = 1; cut <= bytes.size(); ++cut) {
            Feed feed("kuper:///dev/null");
            for (qsizetype at = 0; at < bytes.size(); at += cut)
                feed.pour(bytes.mid(at, cut));
            const Subject camera = feed.only();
            QCOMPARE(camera.name, "CAM");
            QCOMPARE(camera.frames(), 1);
            COMPARE_NEAR(jointOf(camera, "CAM").position, Vec3(1, -1, -12.5) * 0.0254, 1e-7);
            COMPARE_NEAR(jointOf(camera, "CAM").rotation * Vec3(0, 0, -1), Vec3(1, 0, 0), 1e-7);
            QCOMPARE(channelOf(camera, "Frame"), 100.5);
            QCOMPARE(feed.events(), QStringList({"Scene 12, take 3: soft focus", "Recording", "Not recording"}));
            QCOMPARE(feed.malformed(), 0);
        }
    }

    void tiltLooksUpAndRollIsClockwise()
    {
        Feed feed(kuperUrl);
        sendSample(feed, kuperPosition(1, {0, 0, 0, 90, 30, 0}) + kuperPosition(2, {0, 0, 0, 0, 0, 90}));
        const QList<Subject> objects = feed.finish();
        COMPARE_NEAR(jointOf(objects[0], "Object 1").rotation * Vec3(0, 0, -1), Vec3(std::sqrt(0.75), 0.5, 0), 1e-7);
        COMPARE_NEAR(jointOf(objects[1], "Object 2").rotation * Vec3(0, 1, 0), Vec3(1, 0, 0), 1e-7);
    }

    void settingsChangeSignAxesAndAngles()
    {
        const QByteArray bytes = hex("820100 00100040 00480140 00100000 00100000");
        Feed feed(kuperUrl + "&sign=magnitude&axes=y,z,-x&angles=-pan,tilt,roll&angle-unit=rad");
        feed.pour(bytes);
        const Subject object = feed.only();
        COMPARE_NEAR(jointOf(object, "Object 1").position, Vec3(-12.5, 1, 1), 1e-7);
        COMPARE_NEAR(channelOf(object, "Pan"), -57.29578, 1e-4);

        Feed wrong(kuperUrl);
        wrong.pour(bytes + "\x84");
        VERIFY_CONTAINS(wrong.stream.details().remarks.doubts.join(' '), "sign=magnitude");
    }

    void shortMessagesKeepTheOtherCoordinates()
    {
        Feed feed(kuperUrl);
        for (const QList<double>& sent : {QList<double>{1, 2}, {3, 4, 5, 6, 7, 8}, {9}, {}, {1, 2, 3, 4, 5, 6, 77}})
            sendSample(feed, kuperPosition(5, sent));
        const Subject object = feed.only();
        QCOMPARE(valuesOf(object, "X"), QList<double>({1, 3, 9, 9, 1}));
        QCOMPARE(valuesOf(object, "Roll"), QList<double>({0, 8, 8, 8, 6}));
        QCOMPARE(object.timing().rate, 24.0);
        QCOMPARE(feed.stream.details().types["long-position"], 1);
    }

    void rollOverIsFollowedAndAnglesAreNotWrapped()
    {
        Feed feed(kuperUrl);
        for (const char* coordinate : {"7F7F7F3F", "00000040", "00100040", "00707F3F"})
            sendSample(feed, hex("820100") + hex(coordinate) + kuperPosition(0, {0, 0, 725}).mid(3));
        const Subject object = feed.only();
        QCOMPARE(valuesOf(object, "X").mid(1), QList<double>({65536, 65537, 65535}));
        QCOMPARE(channelOf(object, "Pan"), 725.0);
        QCOMPARE(feed.warnings.texts(), QStringList());
    }

    void aLostOrAddedByteCostsOneSampleAndNoRollOver()
    {
        for (const bool isLost : {true, false}) {
            Feed feed(kuperUrl);
            for (int frame = 0; frame < 6; ++frame) {
                QByteArray bytes = kuperPosition(1, {frame - 60000.0, 2, 3, 4, 5, 6});
                if (frame == 3)
                    bytes = isLost ? bytes.remove(3, 1) : bytes.insert(3, '\x33');
                // The first 27 bytes look whole, and are shown before the rest comes.
                feed.pour(bytes, 1);
                feed.now += Seconds(1 / 24.0);
            }
            QCOMPARE(valuesOf(feed.only(), "X"), QList<double>({-60000, -59999, -59998, -999, -59996, -59995}));
            QCOMPARE(feed.malformed(), 1);
        }
    }

    void joiningLateGivesNumberedObjectsUntilTheyAreNamed()
    {
        Feed feed(kuperUrl, 10s);
        sendSample(feed, kuperPosition(9, {1, 2, 3, 4, 5, 6}).mid(11) + kuperPosition(9, {1}) + kuperPosition(10, {2}));
        QCOMPARE(feed.stream.live().first().subject.name, "Object 9");
        sendSample(feed, kuperName(9, "CAMERA002") + kuperName(10, "CAMTARGET002") + kuperPosition(9, {1}));
        const QList<LiveSubject> live = feed.stream.live();
        QCOMPARE(live[0].subject.name, "CAMERA002");
        QCOMPARE(live[0].subject.frames(), 2);
        QCOMPARE(live[0].subject.layout.role, Role::Camera);
        QCOMPARE(live[0].subject.layout.target, live[1].subject.name);
        QCOMPARE(live[1].subject.layout.role, Role::CameraTarget);
        QCOMPARE(feed.malformed(), 0);
    }

    void aRenameKeepsTheSubjectAndIsAnEvent()
    {
        Feed feed(kuperUrl);
        for (const char* name : {"DOLLY", "DOLLY", "CAMERA001"})
            sendSample(feed, kuperName(1, name) + kuperPosition(1, {1}));
        const Subject camera = feed.only();
        QCOMPARE(camera.name, "CAMERA001");
        QCOMPARE(camera.frames(), 3);
        QCOMPARE(feed.events(), QStringList{"DOLLY renamed to CAMERA001"});
        VERIFY_CONTAINS(feed.warnings.join(' '), "named DOLLY before");
    }

    void anObjectFollowsItsNameToAnotherHandle()
    {
        for (const auto& [camera, prop] : {std::pair(2, 1), std::pair(3, 1), std::pair(2, 3)}) {
            Feed feed(kuperUrl);
            const auto session = [&](int cameraHandle, int propHandle) {
                feed.pour(kuperName(cameraHandle, "CAMERA001") + kuperName(propHandle, "PROP"));
                for (int frame = 0; frame < 10; ++frame)
                    sendSample(feed, kuperPosition(cameraHandle, {1}) + kuperPosition(propHandle, {2}));
            };
            session(1, 2);
            feed.sender += " #2";
            session(camera, prop);
            const QList<Subject> objects = feed.finish();
            QCOMPARE(objects.size(), 2);
            QCOMPARE(valuesOf(subjectNamed(objects, "CAMERA001"), "X"), QList<double>(20, 1));
            QCOMPARE(valuesOf(subjectNamed(objects, "PROP"), "X"), QList<double>(20, 2));
        }
    }

    void junkThatLooksLikeDataIsTakenBackOrReported()
    {
        for (const bool goesOnAsNonsense : {true, false}) {
            Feed feed(kuperUrl);
            for (int frame = 0; frame < 20; ++frame) {
                const QByteArray junk = goesOnAsNonsense ? hex("11223304 F1 84 E7 85 0102030405 C3") : hex("11223304");
                sendSample(feed, kuperPosition(1, {1, 2, 3}) + (frame == 10 ? junk : ""));
            }
            const Subject target = feed.only();
            QCOMPARE(feed.events(), QStringList());
            if (goesOnAsNonsense)
                QCOMPARE(valuesOf(target, "Pan"), QList<double>(10, 0) << -999 << QList<double>(9, 0));
            else
                VERIFY_CONTAINS(feed.warnings.join(' '), "changed in length");
        }
    }

    void aFrameNumberThatSkipsWithTheArrivalsShowsLoss()
    {
        for (const bool isText : {false, true}) {
            Feed feed(kuperUrl);
            QList<double> expected;
            for (int sample = 0; sample < 60; ++sample) {
                const bool isLost = sample == 10 || (sample >= 30 && sample < 34);
                // From 50 on, the rig has been jogged.
                const double frame = sample / 2.0 + (sample >= 50 ? 3 : 0);
                const QByteArray bytes = isText ? line("R" + QByteArray::number(frame, 'f', 2) + ",1")
                                                : kuperFrame(frame) + kuperPosition(1, {1});
                sendSample(feed, isLost ? "" : bytes);
                expected.append(isLost ? -999 : frame);
            }
            const Subject object = feed.only();
            QCOMPARE(valuesOf(object, "Frame"), expected);
            QCOMPARE(object.lost, 5);
            QVERIFY(object.timing().stamps.isEmpty());
        }
    }

    void theFrameNumberIsDataAndNoClock()
    {
        Feed feed(kuperUrl);
        const QList<double> frames{10, 10.25, 10.25, 3, 1193046, 0.5};
        for (const double frame : frames)
            sendSample(feed, kuperFrame(frame) + kuperPosition(1, {1}) + hex("860102 87 8805"));
        const Subject object = feed.only();
        QCOMPARE(valuesOf(object, "Frame"), frames);
        QCOMPARE(object.timing().rate, 24.0);
        QCOMPARE(feed.stream.details().types["time-of-day"], 6);
        QCOMPARE(feed.warnings.texts(), QStringList());
    }

    void aBriefAbsenceIsLossAndALongOneIsRest()
    {
        Feed feed(kuperUrl);
        for (int frame = 0; frame < 20; ++frame) {
            sendSample(feed, kuperFrame(frame) + (frame == 7 ? "" : kuperPosition(1, {1.0 * frame})) +
                                 (frame == 0 || frame == 19 ? kuperPosition(2, {1.0 + frame}) : ""));
        }
        const QList<Subject> objects = feed.finish();
        QCOMPARE(valuesOf(objects[0], "X").mid(6, 3), QList<double>({6, -999, 8}));
        QCOMPARE(objects[0].lost, 1);
        QCOMPARE(valuesOf(objects[1], "X"), QList<double>(19, 1) << 20);
        QCOMPARE(objects[1].timing().start, objects[0].timing().start);
        VERIFY_CONTAINS(feed.warnings.join(' '), "Object 2: it was not always sent");
    }

    void aNewConnectionKeepsNamesAndForgetsRollOver()
    {
        Feed feed(kuperUrl);
        feed.pour(kuperName(1, "CRANE"));
        for (int frame = 0; frame < 24; ++frame)
            sendSample(feed, kuperPosition(1, {5000.0 * frame}));
        feed.pour(kuperPosition(1, {1, 2}).left(5));
        feed.now += 2s;
        feed.sender += " #2";
        for (int frame = 0; frame < 24; ++frame)
            sendSample(feed, kuperPosition(1, {7}));
        const Subject crane = feed.only();
        QCOMPARE(crane.name, "CRANE");
        QCOMPARE(valuesOf(crane, "X").mid(23), QList<double>{115000} + QList<double>(48, -999) + QList<double>(24, 7));
        QCOMPARE(feed.malformed(), 0);
    }

    void aTakeBegunAtAnyByteDecodesAsSeenLive()
    {
        const QByteArray start = kuperName(1, "CAMERA001") + hex("850C00000300") + "\x83" + kuperPosition(2, {8, 9}) +
                                 kuperPosition(1, {60000, 1, 2, 3, 4, 5}) + kuperPosition(1, {120000});
        QByteArray rest;
        for (int frame = 0; frame < 10; ++frame)
            rest += kuperFrame(frame) + kuperPosition(1, {120000.0 + frame, -1.0 * frame});
        for (qsizetype cut = 0; cut < 40; ++cut) {
            Feed live(kuperUrl, 10s);
            live.pour(start + rest.left(cut));
            Feed take = live.take();
            live.pour(rest.mid(cut));
            take.pour(rest.mid(cut));
            const Subject seen = live.stream.live()[1].subject;
            const QList<Subject> kept = take.finish();
            const Subject& camera = subjectNamed(kept, "CAMERA001");
            QCOMPARE_GE(camera.frames(), 8);
            for (const char* channel : {"X", "Y", "Roll", "Frame"})
                QCOMPARE(valuesOf(camera, channel), valuesOf(seen, channel).last(camera.frames()));
            QCOMPARE(channelOf(subjectNamed(kept, "Object 2"), "Y"), 9.0);
            QCOMPARE(take.events(), QStringList({"Scene 12, take 3", "Recording"}));
            QCOMPARE(take.malformed(), 0);
        }
    }

    void aWrongSignCanBeCorrectedInATakeBegunInMidStream()
    {
        Feed live(kuperUrl, 10s);
        for (const double x : {3, -2, 5, -1, -4})
            sendSample(live, kuperPosition(1, {x, -6}, true));
        Feed take = live.take(kuperUrl + "&sign=magnitude");
        sendSample(take, kuperPosition(1, {-12.5}, true));
        COMPARE_NEAR(jointOf(take.only(), "Object 1").position, Vec3(-12.5, -6, 0), 0);
    }

    void textBecomesNumberedChannels()
    {
        const QByteArray bytes = line("0,87,0") + line("S12.50,1043,-220,0") + line("P 13.00, +1044,- 221,0.5") +
                                 line("R13.50,1045,-222,1") + line("R14.00,1046-223,1") + "\x80" + line("R14.") +
                                 "R15.00,1048,-225,2\r\n" + line("S15.00,1049,-226,3,");
        for (qsizetype cut : {1, 5, 19, 1000}) {
            Feed feed(kuperUrl);
            feed.pour(bytes, cut);
            const Subject rig = feed.only();
            QCOMPARE(namesOf(rig.layout.channels), QStringList({"Frame", "Axis1", "Axis2", "Axis3"}));
            QCOMPARE(valuesOf(rig, "Frame"), QList<double>({12.5, 13, 13.5, -999, -999, 15, 15}));
            QCOMPARE(valuesOf(rig, "Axis2"), QList<double>({-220, -221, -222, -999, -999, -225, -226}));
            QCOMPARE(feed.events(), QStringList({"Pre-roll", "Rolling", "Stopped"}));
            QCOMPARE(feed.malformed(), 2);
        }
    }

    void textSurvivesSilencesAndRefusesALostComma()
    {
        const QByteArray bytes = line("S1.00,10,20") + line("S2.00,1121") + line("S3.00,12,22");
        for (qsizetype cut = 1; cut < 15; ++cut) {
            Feed feed(kuperUrl);
            for (qsizetype at = 0; at < bytes.size(); at += cut)
                feed.pour(bytes.mid(at, cut));
            QCOMPARE(valuesOf(feed.only(), "Axis1"), QList<double>({10, -999, 12}));
            QCOMPARE(feed.malformed(), 1);
        }
    }

    void aWrongBaudRateShowsNoObjectAndSaysSo()
    {
        for (const QByteArray& alphabet : {QByteArray(), hex("00 80 80 F8 78 FE 1E E0 00"), hex("00")}) {
            std::mt19937 random(5);
            QByteArray noise(200'000, 0);
            for (char& byte : noise)
                byte = alphabet.isEmpty() ? char(random()) : alphabet[random() % alphabet.size()];
            Feed feed(kuperUrl);
            feed.pour(noise, 64);
            QVERIFY(feed.stream.details().isGarbled);
            VERIFY_CONTAINS(feed.stream.details().remarks.whyGarbled, "check the baud rate");
            QCOMPARE(feed.events(), QStringList());
            QCOMPARE(feed.stream.live().size(), 0);
            // And it recovers.
            sendSample(feed, kuperPosition(1, {1, 2, 3}) + "\x83");
            QCOMPARE(feed.only().frames(), 1);
            QCOMPARE(feed.events(), QStringList{"Recording"});
        }
    }

    void aFloodOfHandlesIsCappedAndLeavesTheCamera()
    {
        Feed feed(kuperUrl, 1s);
        for (int handle = 0; handle < 3000; ++handle)
            feed.pour(kuperName(handle, QByteArray(900, 'N')) + kuperPosition(handle, {1, 2, 3}));
        feed.pour(kuperPosition(0, {42}) + kuperName(0, QByteArray(100'000, 'x')));
        const QList<LiveSubject> live = feed.stream.live();
        QCOMPARE(live.size(), 128);
        QCOMPARE(valuesOf(live[0].subject, "X").last(), 42.0);
        QCOMPARE(live[0].subject.name.size(), 200);
        QCOMPARE_LE(feed.stream.context().size(), 1024 + 128 + 5);
    }
};

QTEST_GUILESS_MAIN(KuperTest)
#include "tst_kuper.moc"
