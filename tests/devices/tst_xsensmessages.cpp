// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/xsens/framer.h"
#include "core/motion/resample.h"
#include "tests/support/feed.h"

#include <QtEndian>

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

/// The standing pose and then extra items, each as far forward as its place in the message.
QList<Transform> withExtras(int count)
{
    QList<Transform> segments = standing();
    while (segments.size() < 23 + count)
        segments.append({{double(segments.size()), 0, 0}});
    return segments;
}

Subject decoded(const QList<QByteArray>& messages, const QString& url = "xsens://0.0.0.0")
{
    Feed feed(url);
    for (const QByteArray& message : messages)
        feed.send(message);
    if (feed.stream.counts().malformed > 0)
        qFatal("%s", qPrintable(feed.stream.counts().lastFault));
    return feed.only();
}

QString parentOf(const Subject& subject, const QString& name)
{
    const QList<Joint>& joints = subject.layout.joints;
    return joints.value(std::ranges::find(joints, name, &Joint::name)->parent).name;
}

QList<QByteArray> framed(const QByteArray& bytes, qsizetype bytesPerRead)
{
    QList<QByteArray> messages;
    QByteArray buffer;
    for (qsizetype at = 0; at < bytes.size(); at += bytesPerRead) {
        buffer += bytes.mid(at, bytesPerRead);
        while (const qsizetype length = xsens::XsensFramer().measure(buffer)) {
            messages.append(buffer.left(length));
            buffer.remove(0, length);
        }
    }
    return messages;
}

} // namespace

class XsensMessagesTest : public QObject
{
    Q_OBJECT
private slots:
    void revisionESendsCentimetresBareTextAndWrongIds()
    {
        QList<Transform> segments = standing({30, 0, 0}, 100);
        segments.append({{50, 60, 70}});
        const QByteArray items = poseItems(segments.first(21)) + poseItems(segments.sliced(21), 23);
        const Subject subject =
            decoded({Wire{.type = 12, .items = 1, .revisionE = true}.with("xmid:1\nname:Old: Timer\n"),
                     Wire{.type = 10, .items = 1, .revisionE = true}.with(QByteArray(52, '\0')),
                     Wire{.type = 11, .items = 1, .revisionE = true}.with(integer(25) + "Sword" + '\0'),
                     Wire{.items = 24, .revisionE = true}.with(items)});
        QCOMPARE(subject.name, "Old: Timer");
        COMPARE_NEAR(jointOf(subject, "LeftToe").position, Vec3(0.1, 0.02, 0.5), 1e-6);
        COMPARE_NEAR(jointOf(subject, "Sword").position, Vec3(0.6, 0.7, 0.5), 1e-6);
    }

    void settingsOverrideUnitAndAxis()
    {
        const QByteArray pose = Wire().withPose(standing({2, 0, 0}));
        COMPARE_NEAR(jointOf(decoded({pose}, "xsens://0.0.0.0?unit=cm"), "Pelvis").position, Vec3(0, 0.01, 0.02), 1e-6);
        COMPARE_NEAR(jointOf(decoded({pose}, "xsens://0.0.0.0?up=y"), "Pelvis").position, Vec3(2, 0, 1), 1e-6);
    }

    void realPosesMayComeInAnyOrder()
    {
        REQUIRE_SHARED();
        std::mt19937 random(4);
        for (const auto& [file, size] : {std::pair{"mxtp01.bin", 28}, {"mxtp02.bin", 32}}) {
            const QByteArray pose = contentsOf(sharedPath("captures/xsens/") + file);
            QByteArrayList items;
            for (int item = 0; item < 23; ++item)
                items.append(pose.mid(24 + item * size, size));
            std::ranges::shuffle(items, random);
            const Subject subject =
                decoded({contentsOf(sharedPath("captures/xsens/mxtp12.bin")), pose.first(24) + items.join()});
            COMPARE_NEAR(jointOf(subject, "Head").position, yUp(Vec3(0.069814, 0.398776, 1.772264)), 1e-6);
            COMPARE_NEAR(jointOf(subject, "LeftToe").position, yUp(Vec3(0.261820, 0.467979, 0.028655)), 1e-6);
            QCOMPARE(subject.layout.colour.value_or(0), 0xe96417U);
        }
    }

    void segmentsGoByTheirIds_data()
    {
        QTest::addColumn<QList<int>>("ids");
        QTest::addColumn<bool>("isReversed");
        QTest::newRow("backward") << counting(1, 65) << true;
        QTest::newRow("from 0, backward") << counting(0, 64) << true;
        QTest::newRow("revision E, backward") << counting(1, 22) + counting(23, 66) << true;
        QTest::newRow("all 0") << QList<int>(64, 0) << false;
        QTest::newRow("each hand afresh") << counting(1, 25) + counting(1, 21) + counting(1, 21) << false;
    }
    void segmentsGoByTheirIds()
    {
        QFETCH(QList<int>, ids);
        QFETCH(bool, isReversed);
        const QList<Transform> segments = withExtras(41);
        QByteArray items;
        for (int item = 0; item < 64; ++item)
            items.insert(isReversed ? 0 : items.size(), poseItems({segments[item]}, ids[item]));
        const Subject subject = decoded({Wire{.items = 64, .props = 1, .fingers = 40}.with(items)});
        COMPARE_NEAR(jointOf(subject, "LeftFoot").position, Vec3(0.1, 0.1, 0), 1e-6);
        QCOMPARE(jointOf(subject, "Prop1").position.z, 23);
        QCOMPARE(jointOf(subject, "RightCarpus").position.z, 44);
    }

    void aSegmentThatIsLeftOutIsMissingAndMovesNoOther()
    {
        const QList<Transform> all = withExtras(1);
        Feed feed;
        feed.send(Wire{.props = 1}.withPose(all));
        feed.send(Wire{.counter = 1, .props = 1}.with(poseItems(all.first(6)) + poseItems(all.sliced(7), 8)));
        feed.send(
            Wire{.counter = 2, .items = 9, .props = 1}.with(poseItems(all.first(1)) + poseItems(all.mid(15, 8), 16)));
        const Subject subject = feed.only();
        for (const Frame frame : {1, 2}) {
            QVERIFY(isMissing(jointOf(subject, "Head", frame).position));
            COMPARE_NEAR(jointOf(subject, "LeftToe", frame).position, Vec3(0.1, 0.02, 0.2), 1e-6);
        }
        QCOMPARE(jointOf(subject, "Prop1", 1).position.z, 23);
        VERIFY_CONTAINS(feed.warnings.join(' '), "left out some segments");
    }

    void glovesNeedNotBeCountedInTheHeader()
    {
        QCOMPARE(jointOf(decoded({Wire().withPose(withExtras(40))}), "RightCarpus").position.z, 43);
    }

    void aScaleMayEndEarly()
    {
        QByteArray segments = integer(23);
        for (const auto& [origin, rotation] : standing())
            segments += counted("x") + floats({origin.x, origin.y, origin.z});
        const QByteArray points =
            integer(0) + integer(2) + integer(0x1000D) + counted("Sacrum") + QByteArray(16, '\0') + integer(-1);
        const Subject subject =
            decoded({Wire{.type = 13}.with(segments), Wire{.type = 13}.with(points), Wire().withPose(standing()),
                     Wire{.type = 3, .items = 1}.with(integer(269) + floats({1, 2, 3}))});
        COMPARE_NEAR(subject.layout.joints[1].offset, Vec3(0, 0.1, 0), 1e-6);
        QCOMPARE(subject.layout.markers.value(0).name, "Sacrum");
    }

    /// The figures are those of the capture's notes.
    void realTrackersGiveTheirValuesAndTheirGaps()
    {
        REQUIRE_SHARED();
        const QByteArray bytes = contentsOf(sharedPath("captures/xsens-trackers/mxtp23.bin"));
        Feed feed;
        for (qsizetype at = 0; at < bytes.size(); at += 500) {
            feed.now = 1ms * qFromBigEndian<quint32>(bytes.constData() + at + 12);
            feed.send(bytes.mid(at, 500));
        }
        QCOMPARE(feed.malformed(), 0);
        QCOMPARE(feed.stream.counts().lost, 874 - 317);
        const Subject subject = feed.only();
        QCOMPARE(subject.frames(), 874);
        QCOMPARE(subject.lost, 874 - 317);
        QCOMPARE(subject.timing().rate, 100);
        QStringList segments;
        for (const Channel& channel : subject.layout.channels)
            segments.append(channel.name.section('.', 0, 0));
        segments.removeDuplicates();
        QCOMPARE(segments.join(' '), "Pelvis RightUpperLeg RightLowerLeg RightFoot LeftUpperLeg LeftLowerLeg LeftFoot");
        const auto pelvis = [&](const QString& name) {
            const QString stem = "Pelvis." + name;
            return Vec3(channelOf(subject, stem + ".x"), channelOf(subject, stem + ".y"),
                        channelOf(subject, stem + ".z"));
        };
        COMPARE_NEAR(channelOf(subject, "Pelvis.sensorOrientation.w"), 0.005314, 1e-6);
        COMPARE_NEAR(pelvis("sensorOrientation"), yUp(Vec3(-0.007091, -0.014496, 0.999856)), 1e-6);
        COMPARE_NEAR(pelvis("freeAcceleration"), yUp(Vec3(-0.015873, 0.005794, 0.029941)), 1e-6);
        COMPARE_NEAR(pelvis("sensorAcceleration"), Vec3(-0.242218, -0.298989, 9.816080), 1e-6);
        COMPARE_NEAR(pelvis("sensorAngularVelocity"), Vec3(-0.001507, 0.003912, -0.002396), 1e-6);
        COMPARE_NEAR(pelvis("magneticField"), Vec3(-0.766602, -0.001221, -0.876465), 1e-6);
    }

    void unityPoseIsLocalAndLeftHanded()
    {
        // Items 0 to 2 are the pelvis and the right thigh and shin. In Unity, +X is the performer's right, and a
        // quarter turn about Y takes +X to -Z.
        QList<Transform> segments(23);
        segments[0] = {{1, 1, 0}, Quat(std::sqrt(0.5), 0, std::sqrt(0.5), 0)};
        segments[1] = {{0.1, 0, 0}};
        segments[2] = {{0, -0.45, 0}};
        segments[9] = {{0, 0.12, 0}};
        const Subject subject = decoded({Wire{.type = 5}.withPose(segments)});
        COMPARE_NEAR(jointOf(subject, "RightLowerLeg").position, Vec3(-1, 0.55, -0.1), 1e-6);
        COMPARE_NEAR(jointOf(subject, "L5").position, Vec3(-1, 1.12, 0), 1e-6);
        QVERIFY(degreesBetween(jointOf(subject, "Head").rotation, rotationAbout(Axis::Y, -90)) < 1e-4);
    }

    void theQuaternionPoseWinsInEitherOrder()
    {
        const QByteArray quaternion = Wire().withPose(standing({1, 0, 0}));
        const QByteArray unity = Wire{.type = 5}.withPose(QList<Transform>(23));
        QCOMPARE(marksOf(decoded({quaternion, unity})), QList<int>{1000});
        QCOMPARE(marksOf(decoded({unity, quaternion})), QList<int>{1000});
    }

    void aPropThatIsAddedPushesTheFingersUp()
    {
        const Subject subject = decoded({Wire{.counter = 0, .fingers = 40}.withPose(withExtras(40)),
                                         Wire{.counter = 1, .props = 2, .fingers = 40}.withPose(withExtras(42))});
        QCOMPARE(subject.layout.joints.size(), 65);
        QCOMPARE(jointOf(subject, "LeftCarpus", 0).position.z, 23.0);
        QCOMPARE(jointOf(subject, "LeftCarpus", 1).position.z, 25.0);
        QCOMPARE(jointOf(subject, "RightFifthDP", 1).position.z, 64.0);
        QVERIFY(isMissing(jointOf(subject, "Prop2", 0).position));
        QCOMPARE(jointOf(subject, "Prop2", 1).position.z, 24.0);
        QCOMPARE(parentOf(subject, "Prop2"), "");
        QCOMPARE(parentOf(subject, "RightCarpus"), "RightHand");
        QCOMPARE(parentOf(subject, "LeftThirdMC"), "LeftCarpus");
        QCOMPARE(parentOf(subject, "LeftFirstDP"), "LeftFirstPP");
    }

    void aPropKeepsItsTrackWhenAnotherIsRemoved()
    {
        const auto names = [](const QByteArrayList& all) {
            QByteArray items;
            for (const QByteArray& name : all)
                items += integer(24) + name + '\0';
            return Wire{.type = 11, .items = int(all.size())}.with(items);
        };
        QList<Transform> pose = withExtras(2);
        const QByteArray both = Wire{.counter = 0, .props = 2}.withPose(pose);
        pose.removeAt(23);
        const Subject subject = decoded(
            {names({"Sword", "Shield"}), both, Wire{.counter = 1, .props = 1}.withPose(pose), names({"Shield"})});
        QCOMPARE(jointOf(subject, "Sword", 0).position.z, 23.0);
        QVERIFY(isMissing(jointOf(subject, "Sword", 1).position));
        QCOMPARE(jointOf(subject, "Shield", 0).position.z, 24.0);
        QCOMPARE(jointOf(subject, "Shield", 1).position.z, 24.0);
    }

    void anObjectHasTheUnitOfItsSendersBodiesAlsoInATake()
    {
        Feed live;
        live.send(Wire{.character = 1}.withPose(standing(Vec3(0), 100)));
        Feed take;
        for (const Message& message : live.stream.context())
            take.stream.feedContext(message);
        for (Feed* feed : {&live, &take}) {
            feed->send(Wire{.counter = 1}.withPose({{{100, 200, 300}}}));
            COMPARE_NEAR(jointOf(feed->finish().last(), "Object1").position, Vec3(2, 3, 1), 1e-6);
        }
    }

    void aLoneObjectHasOneJoint()
    {
        const Subject subject = decoded({nameMessage("Ball"), Wire().withPose({{{1, 2, 3}}})});
        QCOMPARE(subject.name, "Ball");
        QCOMPARE(subject.layout.joints.size(), 1);
        COMPARE_NEAR(jointOf(subject, "Object1").position, Vec3(2, 3, 1), 0);
    }

    void markersAreNamedByTheScaleAndMayGoMissing()
    {
        const QByteArray point = QByteArray::fromHex("0001 000d") + counted("pSacrum") + integer(0) + floats({0, 0, 0});
        const QByteArray sacrum = integer(269) + floats({10, 100, -20});
        const Subject subject =
            decoded({Wire{.type = 3, .counter = 0, .items = 2}.with(sacrum + integer(600) + floats({1, 2, 3})),
                     Wire{.type = 3, .counter = 1, .items = 1}.with(sacrum),
                     Wire{.type = 13, .items = 0}.with(integer(0) + integer(1) + point)});
        COMPARE_NEAR(markerOf(subject, "pSacrum", 1), Vec3(0.1, 1, -0.2), 1e-6);
        COMPARE_NEAR(markerOf(subject, "Point600", 0), Vec3(0.01, 0.02, 0.03), 1e-6);
        QVERIFY(isMissing(markerOf(subject, "Point600", 1)));
    }

    void tagsAreASubjectOfTheirOwn()
    {
        const Subject tags =
            decoded({Wire{.type = 4, .counter = 0, .items = 1}.with(integer(7) + floats({100, 0, 0})),
                     Wire{.type = 4, .counter = 5, .items = 1}.with(integer(9) + floats({0, 200, 0}))});
        QCOMPARE(tags.name, "Tags");
        QCOMPARE(tags.lost, 0);
        COMPARE_NEAR(markerOf(tags, "Point9", 5), Vec3(0, 2, 0), 0);
    }

    void types20To25AreChannels()
    {
        const auto angle = [](int parent, int child, double flexion) {
            return integer(parent) + integer(child) + floats({1, 2, flexion});
        };
        const Subject subject = decoded({
            Wire{.type = 20, .items = 4}.with(angle(16 * 256 + 2, 17 * 256 + 1, 60) + angle(256, 5 * 256, 10) +
                                              angle(256, 256, 11) + angle(256, 5 * 256, 12)),
            Wire{.type = 21, .items = 1}.with(integer(7) + floats({1, 2, 3, 4, 5, 6, 7, 8, 9})),
            Wire{.type = 22, .items = 1, .props = 1, .fingers = 40}.with(
                integer(25) + floats({0.5, 0.1, 0.2, 0.3, 4, 5, 6, 7, 8, 9})),
            Wire{.type = 23, .items = 1}.with(integer(11) +
                                              floats({1, 0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})),
            Wire{.type = 23, .counter = 1, .items = 1}.with(integer(11) + floats({1, 0, 0, 0, 1, 2, 3, 20, 21, 22})),
            Wire{.type = 24, .items = 1}.with(floats({1, 2, 3, 4, 5, 6, 7, 8, 9})),
            Wire{.type = 24, .counter = 1, .items = 1}.with(floats({1, 2, 0.9})),
            Wire{.type = 25, .items = 1}.with(counted("23:59:58.123")),
            Wire{.type = 25, .counter = 1, .items = 1}.with("23:59:58.127"),
            Wire{.counter = 0}.withPose(standing()),
            Wire{.counter = 1}.withPose(standing()),
        });
        const std::tuple<const char*, Frame, double> expected[] = {{"RightUpperLeg_RightLowerLeg.flexion", 0, 60},
                                                                   {"RightUpperLeg_RightLowerLeg.abduction", 0, 1},
                                                                   {"Pelvis_T8.flexion", 0, 10},
                                                                   {"Vertical_Pelvis.flexion", 0, 11},
                                                                   {"Vertical_T8.flexion", 0, 12},
                                                                   {"Head.velocity.y", 0, 6},
                                                                   {"Head.acceleration.z", 0, 7},
                                                                   {"LeftCarpus.orientation.y", 0, 0.3},
                                                                   {"LeftCarpus.angularVelocity.x", 0, 5},
                                                                   {"RightHand.freeAcceleration.y", 0, 3},
                                                                   {"RightHand.sensorAngularVelocity.x", 0, 7},
                                                                   {"RightHand.magneticField.x", 0, 10},
                                                                   {"RightHand.magneticField.x", 1, 20},
                                                                   {"CentreOfMass.acceleration.y", 0, 9},
                                                                   {"CentreOfMass.position.y", 1, 0.9},
                                                                   {"TimeCode.hour", 0, 23},
                                                                   {"TimeCode.second", 0, 58.123},
                                                                   {"TimeCode.second", 1, 58.127}};
        for (const auto& [name, frame, value] : expected)
            COMPARE_NEAR(channelOf(subject, name, frame), value, 1e-5);
        QVERIFY(isMissing(channelOf(subject, "CentreOfMass.velocity.x", 1)));
        // Blended, a time code would read half past thirteen just before two o'clock.
        const Subject between = resampled(subject, {subject.timing().start, 480, 3});
        COMPARE_NEAR(channelOf(between, "TimeCode.second", 1), 58.123, 1e-5);
        COMPARE_NEAR(channelOf(between, "CentreOfMass.position.y", 1), 1.95, 1e-5);
    }

    void splitPosesAreJoinedInAnyOrder()
    {
        const auto part = [](quint32 counter, int index) {
            const QList<Transform> some = standing({counter / 1000.0, 0, 0}).mid(8 * index, 8);
            return Wire{.counter = counter, .items = int(some.size()), .part = index == 2 ? 0x82 : index}.with(
                poseItems(some, 8 * index + 1));
        };
        const Subject subject = decoded({part(0, 2), part(0, 0), part(0, 0), part(1, 0), part(0, 1), part(1, 2),
                                         part(2, 0), part(2, 1), part(2, 2)});
        QCOMPARE(marksOf(subject), QList<int>({0, -1, 2}));
        QCOMPARE(subject.lost, 1);
        COMPARE_NEAR(jointOf(subject, "LeftToe", 2).position, Vec3(0.1, 0.02, 0.202), 1e-6);
    }

    void aMalformedMessageIsReportedAndTheStreamGoesOn_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<QString>("fault");
        const QByteArray pose = Wire{.counter = 1}.withPose(standing());
        QTest::newRow("empty") << QByteArray() << "do not begin with MXTP";
        QTest::newRow("short header") << pose.left(10) << "cut off after 10";
        QTest::newRow("short payload") << pose.left(700) << "announces 736 bytes of data but 676 follow";
        QTest::newRow("item count") << Wire{.items = 22}.with(pose.mid(24)) << "type 02: 22 items need 704 bytes";
        QTest::newRow("finger count") << Wire{.fingers = 40}.withPose(withExtras(7)) << "do not match";
        QTest::newRow("an ID twice") << QByteArray(pose).replace(24 + 5 * 32, 4, integer(9)) << "IDs repeat";
        QTest::newRow("a wild ID") << QByteArray(pose).replace(24 + 5 * 32, 4, integer(99)) << "not those of a body";
        QTest::newRow("not numbers") << Wire().withPose(standing(missingPosition)) << "unusable numbers";
        QTest::newRow("long text") << Wire{.type = 12}.with(integer(999) + "name:x") << "longer than the message";
        QTest::newRow("huge list") << Wire{.type = 13}.with(integer(-1) + integer(-1)) << "do not fit";
        QTest::newRow("time code") << Wire{.type = 25}.with("noon") << "HH:MM:SS";
    }

    void aMalformedMessageIsReportedAndTheStreamGoesOn()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(QString, fault);
        Feed feed;
        feed.sendPose(0, 0);
        feed.send(bytes);
        feed.sendPose(1, 1);
        QCOMPARE(feed.stream.counts().malformed, 1);
        QCOMPARE(marksOf(feed.only()), counting(0, 2));
        VERIFY_CONTAINS(feed.warnings.join(' '), fault);
    }

    void unknownTypesAreCountedApart()
    {
        Feed feed;
        feed.send(Wire{.type = 77}.with("news"));
        feed.send(Wire{.type = 4, .items = 1}.with(QByteArray(32, '\0')));
        QCOMPARE(feed.stream.counts().unknown, 2);
        QCOMPARE(feed.stream.counts().malformed, 0);
        QVERIFY(feed.finish().isEmpty());
    }

    void randomDamageNeverDisturbsAnotherSender()
    {
        std::mt19937 random(5);
        const QList<QByteArray> seeds{
            Wire().withPose(standing()), Wire{.props = 1, .fingers = 40}.withPose(withExtras(41)), nameMessage("X"),
            Wire{.type = 5}.withPose(standing()), Wire{.type = 20, .items = 1}.with(QByteArray(20, '\1'))};
        Feed feed;
        for (int frame = 0; frame < 3000; ++frame) {
            feed.sender = "127.0.0.1:1";
            feed.sendPose(frame, frame);
            QByteArray bytes = seeds[random() % seeds.size()];
            for (int flip = 0; flip < 2; ++flip)
                bytes[random() % (flip == 0 ? 24 : bytes.size())] =
                    char(random() % 2 == 0 ? random() : '0' + random() % 6);
            feed.sender = QString("127.0.0.2:%1").arg(random() % 100);
            feed.send(bytes);
        }
        QCOMPARE(marksOf(feed.finish().first()), counting(0, 3000));
    }

    void theFramerKeepsEveryByteAndFindsEveryMessage()
    {
        const QByteArray pose = Wire().withPose(standing());
        const QList<QByteArray> whole{pose,
                                      nameMessage("MXTP02 and then some more text"),
                                      Wire{.revisionE = true}.withPose(standing()),
                                      Wire{.type = 12, .revisionE = true}.with("name:Old\n"),
                                      pose,
                                      pose};
        const QByteArray bytes = "junk MXT" + whole.first(5).join() + pose.left(300) + pose;
        for (const qsizetype bytesPerRead : {1, 7, 500, 100'000}) {
            QList<QByteArray> messages = framed(bytes, bytesPerRead);
            QCOMPARE(messages.join(), bytes);
            messages.removeIf([&](const QByteArray& message) { return !whole.contains(message); });
            QCOMPARE(messages, whole);
        }
    }
};

QTEST_GUILESS_MAIN(XsensMessagesTest)
#include "tst_xsensmessages.moc"
