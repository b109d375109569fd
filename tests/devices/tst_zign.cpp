// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "tests/support/feed.h"
#include "tests/support/otherwires.h"

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

const QString zignUrl = "zign://localhost:1";

void sendFrame(Feed& feed, int frame, const ZignItems& markers, const ZignItems& bones = {}, bool bigEndian = false)
{
    feed.send(zignFrame(40'000 * frame, markers, bones, bigEndian));
    feed.now += 40ms;
}

Subject faceOf(const QString& settings, const ZignItems& markers, const ZignItems& bones)
{
    Feed feed(zignUrl + settings);
    sendFrame(feed, 1, markers, bones);
    return feed.only();
}

QString parentOf(const Subject& face, const QString& name)
{
    const QList<Joint>& joints = face.layout.joints;
    return joints.value(joints[namesOf(joints).indexOf(name)].parent).name;
}

} // namespace

class ZignTest : public QObject
{
    Q_OBJECT

private slots:
    void aFrameGivesItsKnownValuesInEitherByteOrder()
    {
        for (const char* hex : {"5A543253 409C000000000000 01 01 4E4F5345 DC050000 36F7FFFF 00000000 48454144 10270000 "
                                "78ECFFFF FA000000 5A545345",
                                "5A543253 0000000000009C40 01 01 4E4F5345 000005DC FFFFF736 00000000 48454144 00002710 "
                                "FFFFEC78 000000FA 5A545345"}) {
            Feed feed(zignUrl);
            feed.send(QByteArray::fromHex(hex));
            const Subject face = feed.only();
            COMPARE_NEAR(markerOf(face, "Nose"), Vec3(0.0015, -0.00225, 0), 1e-9);
            // Rz(0.25) Rx(10) Ry(-5), worked out apart from this code.
            QCOMPARE_LT(
                degreesBetween(jointOf(face, "Head").rotation, {0.99525247, 0.08716738, -0.04326334, -0.00163038}),
                1e-4);
        }
    }

    void anyCuttingAndJunkLeavesEveryFrame()
    {
        // Numbers that spell both tags.
        const Vec3 tags(0x5332545A / 1000.0, 0x4553545A / 1000.0, 0);
        for (const qsizetype readSize : {1, 2, 7, 49, 50, 51, 4000}) {
            QByteArray bytes = "SE noise ZT2";
            for (int frame = 0; frame < 20; ++frame) {
                const QByteArray whole = zignFrame(40'000 * frame, {{"NOSE", {frame, 0, 0}}, {"TAGS", tags}});
                bytes += frame == 5 ? whole.left(30) + whole : frame == 9 ? "ZT2S12345678\x05\x05" + whole : whole;
            }
            Feed feed(zignUrl + "?byte-order=little");
            feed.pour(bytes, readSize);
            const Subject face = feed.only();
            QCOMPARE(face.frames(), 20);
            QCOMPARE(face.timing().rate, 25.0);
            for (int frame = 0; frame < 20; ++frame)
                COMPARE_NEAR(markerOf(face, "Nose", frame).x, frame / 1000.0, 1e-8);
            QCOMPARE_GE(feed.malformed(), 3);
        }
    }

    void framesBehindACutHeaderAreNotHeldBack()
    {
        for (const int after : {1, 2, 30}) {
            QByteArray bytes = zignFrame(0, {}).left(12);
            for (int frame = 1; frame <= after; ++frame)
                bytes += zignFrame(40'000 * frame, {{"NOSE", {frame, 0, 0}}});
            Feed feed(zignUrl);
            QCOMPARE(Cutter(*feed.source.protocol().framer, {}).add(bytes, {}).size(), after == 1 ? 0 : after + 1);
            feed.pour(bytes, 50);
            QCOMPARE(feed.only().frames(), after);
        }
        Feed flooded(zignUrl);
        flooded.pour(QByteArray("ZT2S").repeated(250'000), 65'536);
        QCOMPARE_LT(flooded.malformed(), 20);
    }

    void twoSendersAtOnceAreTwoFacesAndOneAfterAnotherIsOne()
    {
        Feed feed(zignUrl);
        for (int frame = 0; frame < 90; ++frame) {
            for (const int port : frame < 60 ? QList{1, 2} : QList{3}) {
                feed.sender = QString("127.0.0.1:%1").arg(port);
                feed.send(zignFrame(40'000 * frame, {{"NOSE", {port, 0, 0}}}));
            }
            feed.now += 40ms;
        }
        const QList<Subject> faces = feed.finish();
        QCOMPARE(namesOf(faces), QStringList({"Face", "Face_2"}));
        QCOMPARE(faces[0].frames() + faces[1].frames(), 150);
        COMPARE_NEAR(markerOf(faces[0], "Nose", 59).x, 0.001, 1e-9);
    }

    void theTimeTellsTheByteOrderWhereTheNumbersMislead()
    {
        // 65.536 is 0x10000, which is smaller read the wrong way.
        for (const bool isBig : {false, true}) {
            Feed feed(zignUrl);
            for (int frame = 1; frame <= 10; ++frame)
                sendFrame(feed, frame, {{"NOSE", Vec3(frame < 4 ? 0 : 65.536)}}, {}, isBig);
            const Subject face = feed.only();
            QCOMPARE(face.frames(), 10);
            COMPARE_NEAR(markerOf(face, "Nose", 9), Vec3(0.065536), 1e-8);
            QCOMPARE(feed.stream.details().remarks.facts, QStringList{isBig ? "big-endian" : "little-endian"});
        }
    }

    void anotherSendersByteOrderIsFollowedAtOnce()
    {
        Feed feed(zignUrl);
        for (int frame = 0; frame < 40; ++frame)
            sendFrame(feed, frame % 20, {{"NOSE", {1.5, frame, 7}}}, {}, frame >= 20);
        const Subject face = feed.only();
        QCOMPARE(face.frames(), 40);
        COMPARE_NEAR(markerOf(face, "Nose", 20), Vec3(0.0015, 0.02, 0.007), 1e-8);
    }

    void idsAreMatchedOnEveryFrame()
    {
        Feed feed(zignUrl);
        sendFrame(feed, 0, {{"NOSE", {1, 0, 0}}, {"CHIN", {2, 0, 0}}});
        sendFrame(feed, 1, {{"EARL", {3, 0, 0}}, {"CHIN", {4, 0, 0}}, {"NOSE", {5, 0, 0}}});
        sendFrame(feed, 2, {{"CHIN", {6, 0, 0}}}, {{"CHIN", {0, 90, 0}}});
        sendFrame(feed, 3, {});
        const Subject face = feed.only();
        QCOMPARE(face.frames(), 4);
        COMPARE_NEAR(markerOf(face, "Nose", 1).x, 0.005, 1e-9);
        COMPARE_NEAR(markerOf(face, "Chin", 2).x, 0.006, 1e-9);
        QVERIFY(isMissing(markerOf(face, "LeftEar", 0)) && isMissing(markerOf(face, "Nose", 2)));
        QVERIFY(isMissing(jointOf(face, "Chin", 1).rotation) && !isMissing(jointOf(face, "Chin", 2).rotation));
        QCOMPARE(feed.malformed(), 0);
    }

    void idsGetReadableNames()
    {
        const std::pair<QByteArray, QString> names[] = {{"CHL2", "LeftCheek2"},
                                                        {"CHIN", "Chin"},
                                                        {"NOSE", "Nose"},
                                                        {"NOSL", "LeftNostril"},
                                                        {"NOBR", "NoseBridge"},
                                                        {"JAW ", "Jaw"},
                                                        {"JAWR", "RightChinSide"},
                                                        {"EYLR", "RightLowerEyelid"},
                                                        {"EYHL", "LeftUpperEyelid"},
                                                        {"LLL1", "LeftLowerLip1"},
                                                        {"LL1", "LowerLip1"},
                                                        {"BRR3", "RightEyebrow3"},
                                                        {"EARR", "RightEar"},
                                                        {"RFL1", "LeftForehead1"},
                                                        {"LUC", "UpperLipC"},
                                                        {"CHST", "CHST"},
                                                        {QByteArray("SQL\0", 4), "LeftSquint"},
                                                        {"\x01\xff", "ID01ff"},
                                                        {"CHIN", "Chin_2"}};
        ZignItems markers;
        QStringList expected;
        for (const auto& [id, name] : names) {
            markers.append({id, Vec3(50)});
            expected.append(name);
        }
        QCOMPARE(namesOf(faceOf("", markers, {}).layout.markers), expected);
    }

    void bonesHangFromTheNearestAncestorThatIsThere()
    {
        const Vec3 still(0);
        Subject face = faceOf(
            "", {}, {{"LLR1", still}, {"JAW", {20, 0, 0}}, {"XYZ", still}, {"HEAD", {0, 90, 0}}, {"NECK", still}});
        QCOMPARE(parentOf(face, "RightLowerLip1"), "Jaw");
        QCOMPARE(parentOf(face, "Jaw"), "Head");
        QCOMPARE(parentOf(face, "XYZ"), "Head");
        QCOMPARE(parentOf(face, "Head"), "Neck");
        COMPARE_NEAR(jointOf(face, "Jaw").position, Vec3(0.025, 0.12, 0), 1e-7);
        QCOMPARE_LT(
            degreesBetween(jointOf(face, "Jaw").rotation, rotationAbout(Axis::Y, 90) * rotationAbout(Axis::X, 20)),
            1e-4);
        face = faceOf("", {}, {{"CHIN", still}, {"NECK", still}});
        QCOMPARE(parentOf(face, "Chin"), "Neck");
    }

    void aParentThatComesLateOrStaysAwayCostsNoMotion()
    {
        Feed feed(zignUrl);
        const ZignItems jaw{{"JAW", {5, 0, 0}}};
        for (int frame = 0; frame < 300; ++frame)
            sendFrame(feed, frame, {}, frame == 0 || frame >= 100 ? jaw : jaw + ZignItems{{"HEAD", Vec3(0)}});
        const QList<Subject> faces = feed.finish();
        QCOMPARE(faces.size(), 2);
        QCOMPARE(parentOf(faces[0], "Jaw"), "Head");
        QCOMPARE(faces[0].frames() + faces[1].frames(), 300);
        COMPARE_NEAR(degreesBetween(jointOf(faces[1], "Jaw", 50).rotation, noRotation), 5, 1e-4);
    }

    void settingsChangeUnitAxesAndOrder()
    {
        const ZignItems nose{{"NOSE", {1, 2, 3}}};
        COMPARE_NEAR(markerOf(faceOf("?unit=in", nose, {}), "Nose"), Vec3(0.0254, 0.0508, 0.0762), 1e-8);
        COMPARE_NEAR(markerOf(faceOf("?unit=m&axes=x,z,-y&scale=2&height=1", nose, {}), "Nose"), Vec3(2, 7, -4), 1e-8);

        // A rotation must take mapped vectors where it took the sent ones, whatever the order and mirror.
        const Vec3 angles(20, -35, 70);
        const Vec3 probe(0.3, -0.5, 0.8);
        const std::pair<QString, glm::dmat3> maps[] = {{"x,y,z", glm::dmat3(1)},
                                                       {"x,z,-y", {{1, 0, 0}, {0, 0, -1}, {0, 1, 0}}},
                                                       {"-x,y,z", {{-1, 0, 0}, {0, 1, 0}, {0, 0, 1}}},
                                                       {"y,x,z", {{0, 1, 0}, {1, 0, 0}, {0, 0, 1}}}};
        for (const auto& [axes, map] : maps) {
            for (const QString order : {"zxy", "xyz", "yzx"}) {
                Vec3 turned = probe;
                for (int place = 2; place >= 0; --place) {
                    const int axis = order[place].unicode() - 'x';
                    turned = rotationAbout(Axis(axis), angles[axis]) * turned;
                }
                const Subject face = faceOf("?axes=" + axes + "&order=" + order, {}, {{"HEAD", angles}});
                COMPARE_NEAR(jointOf(face, "Head").rotation * (map * probe), map * turned, 1e-6);
            }
        }

        const ZignItems bones{{"HEAD", {0, 0.5, 0}}, {"JAW", {0.25, 0, 0}}};
        const Subject face = faceOf("?angle-unit=rad&rotations=global", {}, bones);
        QCOMPARE_LT(degreesBetween(jointOf(face, "Jaw").rotation, rotationAbout(Axis::X, 14.32394)), 1e-4);
    }

    void signsOfWrongSettingsAreReported()
    {
        const auto doubtsOf = [](const QString& settings, const ZignItems& markers, const ZignItems& bones = {}) {
            Feed feed(zignUrl + settings);
            sendFrame(feed, 1, markers, bones);
            return feed.stream.details().remarks.doubts.join(' ');
        };
        const auto pupils = [](double half) { return ZignItems{{"PUPL", {half, 0, 0}}, {"PUPR", {-half, 0, 0}}}; };
        QCOMPARE(doubtsOf("", pupils(30)), "");
        VERIFY_CONTAINS(doubtsOf("", pupils(3.2)), "unit=cm");
        VERIFY_CONTAINS(doubtsOf("", pupils(1.25)), "unit=in");
        VERIFY_CONTAINS(doubtsOf("?unit=m", pupils(31)), "unit=mm");
        VERIFY_CONTAINS(doubtsOf("", {{"NOSE", Vec3(0)}, {"CHIN", {0, -4, 0}}, {"MOCL", {1, 1, 0}}}), "offsets");
        VERIFY_CONTAINS(doubtsOf("?angle-unit=rad", {}, {{"HEAD", {0, 25, 0}}}), "angle-unit=deg");
    }

    void aTakeBegunInMidStreamDecodesAsSeenLive()
    {
        Feed live(zignUrl, 10s);
        sendFrame(live, 0, {{"EARL", Vec3(70)}}, {{"NECK", Vec3(1)}}, true);
        const auto go = [](Feed& feed, int from, int end) {
            for (int frame = from; frame < end; ++frame)
                sendFrame(feed, frame, {{"NOSE", Vec3(65.536)}}, {{"NECK", Vec3(0)}}, true);
        };
        go(live, 1, 30);
        Feed take = live.take();
        go(live, 30, 40);
        go(take, 30, 40);
        const Subject seen = live.stream.live().first().subject;
        const Subject kept = take.only();
        QCOMPARE(kept.frames(), 10);
        QCOMPARE(namesOf(kept.layout.markers), namesOf(seen.layout.markers));
        QCOMPARE(markerOf(kept, "Nose", 0), markerOf(seen, "Nose", 30));
    }

    void aFloodOfIdsIsCappedAndLeavesTheFace()
    {
        Feed feed(zignUrl, 1s);
        std::mt19937 random(1);
        for (int frame = 0; frame < 300; ++frame) {
            ZignItems items{{"NOSE", {frame, 0, 0}}};
            while (items.size() < 255)
                items.append({QByteArray::number(uint(random()), 36).left(4), Vec3(1)});
            sendFrame(feed, frame, items, items);
        }
        const Subject face = feed.stream.live().first().subject;
        QCOMPARE(face.layout.markers.size(), 512);
        QCOMPARE(face.layout.joints.size(), 512);
        COMPARE_NEAR(markerOf(face, "Nose", face.frames() - 1).x, 0.299, 1e-7);
        QCOMPARE_LE(feed.stream.context().size(), 5);
        VERIFY_CONTAINS(feed.stream.counts().lastFault, "limit of 512");
    }
};

QTEST_GUILESS_MAIN(ZignTest)
#include "tst_zign.moc"
