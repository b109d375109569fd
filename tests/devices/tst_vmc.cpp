// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/devices/simulation/script.h"
#include "tests/support/feed.h"
#include "tests/support/otherwires.h"

#include <QtEndian>

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

const QString url = "vmc://0.0.0.0";
const double half = std::sqrt(0.5);

/// In Unity's left-handed space.
QByteArray pose(const QByteArray& kind, const QByteArray& name, const Vec3& at, const Quat& turn = noRotation,
                const QVariantList& more = {})
{
    return osc("/VMC/Ext/" + kind, QVariantList{name, at.x, at.y, at.z, turn.x, turn.y, turn.z, turn.w} + more);
}

QByteArray bone(const QByteArray& name, const Vec3& at, const Quat& turn = noRotation)
{
    return pose("Bone/Pos", name, at, turn);
}

QByteArray shape(const QByteArray& name, double value)
{
    return osc("/VMC/Ext/Blend/Val", {name, value});
}

const QByteArray applyShapes = osc("/VMC/Ext/Blend/Apply");

/// Every part carries the frame's number, so that a mix of two frames shows.
QByteArrayList partsOf(int frame, const QString& order)
{
    const double mark = frame / 1000.0;
    const QHash<QChar, QByteArray> parts{{'r', pose("Root/Pos", "root", {0, mark, 0})},
                                         {'h', bone("Hips", {0, 0, mark})},
                                         {'s', bone("Spine", {-mark, 0, 0})},
                                         {'l', bone("LeftUpperLeg", {-mark, 0, 0})},
                                         {'v', shape("A", mark)},
                                         {'a', applyShapes},
                                         {'o', osc("/VMC/Ext/OK", {1})},
                                         {'t', osc("/VMC/Ext/T", {5 + frame / 60.0})}};
    QByteArrayList datagrams;
    for (const QString& letters : order.split(' ')) {
        QByteArrayList elements;
        for (const QChar letter : letters)
            elements.append(parts[letter]);
        datagrams.append(elements.size() == 1 ? elements.first() : oscBundle(elements));
    }
    return datagrams;
}

void sendFrame(Feed& feed, int frame, const QByteArrayList& datagrams)
{
    feed.now = 100s + Seconds(frame / 60.0);
    for (const QByteArray& datagram : datagrams) {
        feed.send(datagram);
        feed.now += 50us;
    }
}

/// The number of each frame: -1 where the spine is missing, and -2 where the parts disagree.
QList<int> numbersOf(const Subject& avatar)
{
    QList<int> numbers;
    for (Frame frame = 0; frame < avatar.frames(); ++frame) {
        const Vec3 at = jointOf(avatar, "Spine", frame).position * 1000.0;
        const bool agrees = glm::distance(at, Vec3(channelOf(avatar, "A", frame) * 1000)) < 0.01;
        numbers.append(isMissing(at) ? -1 : agrees ? int(std::lround(at.x)) : -2);
    }
    return numbers;
}

/// A frame of `rate` a second from a sender that has run for `age`, over a link with 2 ms of jitter.
void sendAged(Feed& feed, int frame, double rate, double age)
{
    feed.now = 100s + Seconds(frame / rate) + 1us * (quint32(frame) * 2'654'435'761U % 2000);
    feed.send(oscBundle({osc("/VMC/Ext/T", {age + frame / rate}), partsOf(frame, "rhsva").first()}));
}

QByteArrayList slimeVrBundles()
{
    const QByteArray file = contentsOf(sharedPath("captures/vmc/slimevr-walk.datagrams"));
    QByteArrayList bundles;
    for (qsizetype at = 0; at < file.size(); at += 4 + bundles.last().size())
        bundles.append(file.mid(at + 4, qFromBigEndian<quint32>(file.constData() + at)));
    return bundles;
}

} // namespace

class VmcTest : public QObject
{
    Q_OBJECT
private slots:
    void aFrameGivesValuesWorkedOutByHand()
    {
        Feed feed(url);
        // The root faces Unity's +X, and the spine bends forward by a right angle.
        const Quat yaw(half, 0, half, 0);
        feed.send(oscBundle({pose("Root/Pos", "root", {1, 0, 2}, yaw, {1.0, 1.0, 1.0, 0.0, 0.0, 0.0}),
                             oscBundle({bone("Head", {0, 0.5, 0}), bone("Hips", {0, 1, 0.5})}),
                             bone("Spine", {0, 0.1, 0}, {2 * half, 2 * half, 0, 0}), bone("LeftHand", {-0.7, 0.4, 0}),
                             shape("Joy", 0.25), shape("joy", 0.5), applyShapes, shape("Joy", 1),
                             pose("Cam", "Main", {3, 2, 1}, yaw, {35.0}), pose("Tra/Pos", "LHR-1", {1, 2, 3}, yaw),
                             pose("Tra/Pos/Local", "LHR-1", {9, 9, 9}), osc("/VMC/Ext/Key", {1, "a", 97})}));
        const QList<Subject> subjects = feed.finish();
        QCOMPARE(namesOf(subjects), QStringList({"Avatar", "Main", "LHR-1"}));
        QCOMPARE(feed.stream.counts().malformed + feed.stream.counts().unknown, 0);
        const Subject& avatar = subjects[0];
        QCOMPARE(namesOf(avatar.layout.joints), QStringList({"Hips", "Spine", "Head", "LeftHand"}));
        QCOMPARE(avatar.layout.joints[3].parent, 1);
        COMPARE_NEAR(jointOf(avatar, "Hips").position, Vec3(-1.5, 1, 2), 1e-6);
        COMPARE_NEAR(jointOf(avatar, "Hips").rotation * Vec3(0, 0, 1), Vec3(-1, 0, 0), 1e-6);
        COMPARE_NEAR(jointOf(avatar, "Head").position, Vec3(-2, 1.1, 2), 1e-6);
        COMPARE_NEAR(jointOf(avatar, "LeftHand").position, Vec3(-1.9, 1.1, 2.7), 1e-6);
        QCOMPARE(channelOf(avatar, "Joy"), 0.25);
        QCOMPARE(channelOf(avatar, "joy"), 0.5);

        QCOMPARE(subjects[1].layout.role, Role::Camera);
        COMPARE_NEAR(jointOf(subjects[1], "Main").position, Vec3(-3, 2, 1), 1e-6);
        COMPARE_NEAR(jointOf(subjects[1], "Main").rotation * Vec3(0, 0, -1), Vec3(-1, 0, 0), 1e-6);
        QCOMPARE(channelOf(subjects[1], "FieldOfView"), 35);
        COMPARE_NEAR(jointOf(subjects[2], "LHR-1").position, Vec3(-1, 2, 3), 1e-6);
    }

    void framesStayWholeWhereverTheStreamIsJoined_data()
    {
        QTest::addColumn<QString>("order");
        QTest::newRow("one bundle") << "otrhslva";
        QTest::newRow("no bundles") << "r h s l v a o t";
        QTest::newRow("the root last, as in Virtual Motion Capture") << "h s va rlot";
        QTest::newRow("status first") << "o t r h s l v a";
        QTest::newRow("shapes first, and no clock") << "v a r h s l";
    }
    void framesStayWholeWhereverTheStreamIsJoined()
    {
        QFETCH(QString, order);
        for (qsizetype joinedAt = 0; joinedAt <= order.count(' '); ++joinedAt) {
            Feed feed(url, 10s);
            Feed whole(url);
            for (int frame = 0; frame < 40; ++frame) {
                for (Feed* each : {&feed, &whole})
                    sendFrame(*each, frame, partsOf(frame, order).mid(frame == 0 ? joinedAt : 0));
            }
            // The latest frame is there without waiting for the next.
            QCOMPARE(numbersOf(feed.stream.live().value(0).subject).last(), 39);
            const QList<int> numbers = numbersOf(whole.only());
            QCOMPARE(numbers, counting(40 - int(numbers.size()), 40));
            QCOMPARE_GE(numbers.size(), joinedAt == 0 ? 40 : 37);

            sendFrame(feed, 40, partsOf(40, order).mid(0, joinedAt));
            Feed take = feed.take();
            for (int frame = 40; frame < 80; ++frame)
                sendFrame(take, frame, partsOf(frame, order).mid(frame == 40 ? joinedAt : 0));
            const Subject avatar = take.only();
            QCOMPARE(numbersOf(avatar), counting(avatar.frames() == 40 ? 40 : 41, 80));
            QCOMPARE(avatar.timing().rate, 60);
        }
    }

    void aLostDatagramSpoilsOnlyItsFrame_data() { framesStayWholeWhereverTheStreamIsJoined_data(); }
    void aLostDatagramSpoilsOnlyItsFrame()
    {
        QFETCH(QString, order);
        for (qsizetype lost = 0; lost <= order.count(' '); ++lost) {
            Feed feed(url);
            for (int frame = 0; frame < 40; ++frame) {
                QByteArrayList datagrams = partsOf(frame, order);
                if (frame == 20)
                    datagrams.removeAt(lost);
                sendFrame(feed, frame, datagrams);
            }
            QList<int> numbers = numbersOf(feed.only());
            numbers.removeAt(20);
            QCOMPARE(numbers, counting(0, 20) + counting(21, 40));
        }
    }

    void swappedDatagramsMakeNoExtraFrame_data()
    {
        framesStayWholeWhereverTheStreamIsJoined_data();
        QTest::newRow("the clock last") << "rh slv aot";
        QTest::newRow("bones in every bundle, and no clock") << "rh s lva";
    }
    void swappedDatagramsMakeNoExtraFrame()
    {
        QFETCH(QString, order);
        const qsizetype last = order.count(' ');
        for (qsizetype late = 0; late <= last; ++late) {
            QList<QByteArrayList> frames;
            for (int frame = 0; frame < 40; ++frame)
                frames.append(partsOf(frame, order));
            if (late < last)
                frames[20].swapItemsAt(late, late + 1);
            else
                frames[21].insert(1, frames[20].takeLast());
            Feed feed(url);
            for (int frame = 0; frame < 40; ++frame)
                sendFrame(feed, frame, frames[frame]);
            const Subject avatar = feed.only();
            QList<int> numbers = numbersOf(avatar);
            numbers.remove(20, 2);
            QCOMPARE(numbers, counting(0, 20) + counting(22, 40));
            QCOMPARE(avatar.timing().rate, 60);
        }
    }

    void aClockThatIsOftenLateLeavesEachFrameInItsPlace()
    {
        Feed feed(url);
        QByteArray late;
        for (int frame = 0; frame < 100; ++frame) {
            QByteArrayList datagrams = partsOf(frame, "rh slva t");
            if (!late.isEmpty())
                datagrams.insert(1, std::exchange(late, {}));
            if (frame % 10 >= 4 && frame % 10 < 7)
                late = datagrams.takeLast();
            sendFrame(feed, frame, datagrams);
        }
        QList<int> expected = counting(0, 100);
        std::ranges::replace_if(
            expected, [](int frame) { return frame % 10 >= 5 && frame % 10 < 8; }, -1);
        QCOMPARE(numbersOf(feed.only()), expected);
    }

    void aLostBoneIsMissingWithAllBelowIt()
    {
        Feed feed(url);
        for (int frame = 0; frame < 60; ++frame) {
            const bool hasChest = frame < 10 && frame != 5;
            sendFrame(feed, frame,
                      {oscBundle(QByteArrayList{bone("Hips", {0, 1, 0}), bone("Head", {0, 0.5, 0})} +
                                 (hasChest ? QByteArrayList{bone("Chest", {0, 0.25, 0})} : QByteArrayList()))});
        }
        const Subject avatar = feed.only();
        QCOMPARE(jointOf(avatar, "Head", 4).position.y, 1.75);
        QVERIFY(isMissing(jointOf(avatar, "Head", 5).position));
        QCOMPARE(jointOf(avatar, "Hips", 5).position.y, 1);
        // Another model, with no chest.
        QCOMPARE(jointOf(avatar, "Head", 59).position.y, 1.5);
        VERIFY_CONTAINS(feed.warnings.join(' '), "Chest stopped being sent");
    }

    void theSendersClockTakesOutJitterAndShowsLoss()
    {
        std::mt19937 random(3);
        Feed feed(url);
        Feed byArrival(url + "?clock=arrival");
        for (const int frame : counting(0, 100) + counting(103, 300)) {
            feed.now = byArrival.now = 100s + Seconds(frame / 60.0) + 1us * (random() % 14'000);
            feed.send(partsOf(frame, "rhsvat").first());
            byArrival.send(partsOf(frame, "rhsvat").first());
        }
        const Subject avatar = feed.only();
        QCOMPARE(numbersOf(avatar), counting(0, 100) + QList({-1, -1, -1}) + counting(103, 300));
        QCOMPARE(avatar.lost, 3);
        QVERIFY(avatar.timing().stamps.isEmpty());
        QCOMPARE(byArrival.stream.details().remarks.facts, QStringList{"timed by arrival"});
    }

    void anOldClockIsNotTrustedPastItsSteps_data()
    {
        QTest::addColumn<double>("age");
        QTest::addColumn<double>("rate");
        // The fourth crosses 65,536 s, where the step doubles, and the last is a date.
        for (const double age : {3600.0, 18'000.0, 36'000.0, 65'531.0, 86'400.0, 259'200.0, 604'800.0, 3e6, 1.8e9}) {
            for (const double rate : {30.0, 60.0, 90.0, 120.0, 240.0})
                QTest::addRow("%g Hz after %g s", rate, age) << age << rate;
        }
    }
    void anOldClockIsNotTrustedPastItsSteps()
    {
        QFETCH(double, age);
        QFETCH(double, rate);
        for (const int seconds : {2, 10}) {
            const int frames = int(seconds * rate);
            Feed feed(url);
            Feed live(url, 3s);
            for (int frame = 0; frame < frames; ++frame) {
                sendAged(feed, frame, rate, age);
                sendAged(live, frame, rate, age);
            }
            QCOMPARE(live.stream.counts().lost, 0);
            COMPARE_NEAR(live.stream.details().pulse->rate, rate, rate / 100);
            const Subject avatar = feed.only();
            QCOMPARE(avatar.timing().rate, rate);
            QCOMPARE(numbersOf(avatar), counting(0, frames));
            QVERIFY(avatar.timing().stamps.isEmpty());
            COMPARE_NEAR(avatar.timing().start.count(), 100, 0.5 / rate + 0.002);
            QCOMPARE(feed.warnings.join(' '), "");
        }
    }

    void anOldClockStillShowsLoss_data()
    {
        QTest::addColumn<double>("age");
        for (const double age : {36'000.0, 86'400.0, 604'800.0})
            QTest::addRow("after %g s", age) << age;
    }
    void anOldClockStillShowsLoss()
    {
        QFETCH(double, age);
        Feed feed(url);
        QList<int> expected = counting(0, 1400);
        std::ranges::replace_if(
            expected, [](int frame) { return frame % 97 == 50 || (frame >= 600 && frame < 800); }, -1);
        for (const int frame : std::as_const(expected)) {
            if (frame >= 0)
                sendAged(feed, frame, 120, age);
        }
        const Subject avatar = feed.only();
        QCOMPARE(avatar.timing().rate, 120);
        QCOMPARE(avatar.lost, expected.count(-1));
        QCOMPARE(numbersOf(avatar), expected);
    }

    void aSenderOfUnevenFramesLosesNoneAtAnyAge_data() { anOldClockStillShowsLoss_data(); }
    void aSenderOfUnevenFramesLosesNoneAtAnyAge()
    {
        QFETCH(double, age);
        // SlimeVR sends whenever over 3 ms have passed.
        for (const double start : {20.0, age}) {
            std::mt19937 random(2);
            Feed feed(url);
            for (int frame = 0, milliseconds = 0; frame < 2400; ++frame, milliseconds += random() % 5 == 0 ? 5 : 4) {
                feed.now = 100s + 1ms * milliseconds + 1us * (random() % 500);
                feed.send(
                    oscBundle({osc("/VMC/Ext/T", {start + milliseconds / 1e3}), partsOf(frame, "rhsva").first()}));
            }
            const Subject avatar = feed.only();
            QCOMPARE(avatar.lost, 0);
            QCOMPARE(numbersOf(avatar), counting(0, 2400));
            COMPARE_NEAR(avatar.timing().rate, 238, 2);
        }
    }

    void framesThatArriveInABunchKeepTheirTimes_data()
    {
        QTest::addColumn<QString>("order");
        QTest::newRow("the clock first in one bundle, as in SlimeVR") << "torhslva";
        QTest::newRow("the clock first and alone") << "o t r h s l v a";
        QTest::newRow("the clock last") << "h s va rlot";
    }
    void framesThatArriveInABunchKeepTheirTimes()
    {
        QFETCH(QString, order);
        Feed feed(url);
        for (int frame = 0; frame < 300; ++frame) {
            // The link stalls for half a second, and later delivers in threes.
            const int delivered = frame > 100 && frame < 130 ? 130 : frame > 200 ? (frame + 2) / 3 * 3 : frame;
            feed.now = std::max(feed.now, 100s + Seconds(delivered / 60.0));
            for (const QByteArray& datagram : partsOf(frame, order)) {
                feed.send(datagram);
                feed.now += 10us;
            }
        }
        const Subject avatar = feed.only();
        QCOMPARE(numbersOf(avatar), counting(0, 300));
        QCOMPARE(avatar.timing().rate, 60);
        QVERIFY(avatar.timing().stamps.isEmpty());
    }

    void aClockThatIsSentRarelyOrStuckInventsNoLoss()
    {
        for (const int every : {2, 4, 30, 0}) {
            for (const double age : {0.0, 86'400.0}) {
                std::mt19937 random(4);
                Feed feed(url);
                for (int frame = 0; frame <= 600; ++frame) {
                    feed.now = 100s + Seconds(frame / 120.0) + 1us * (random() % 4000);
                    QByteArrayList parts = partsOf(frame, "rhsva");
                    if (every == 0 || frame % every == 0)
                        parts.prepend(osc("/VMC/Ext/T", {age + (every == 0 ? 0 : frame / 120.0)}));
                    feed.send(oscBundle(parts));
                }
                const Subject avatar = feed.only();
                QCOMPARE(numbersOf(avatar), counting(0, 601));
                QCOMPARE(avatar.timing().rate, 120);
            }
        }
    }

    void slimeVrGivesTheKnownValues()
    {
        REQUIRE_SHARED();
        Feed feed(url);
        for (const QByteArray& bundle : slimeVrBundles()) {
            feed.send(bundle);
            feed.now += 34ms;
        }
        const QList<Subject> subjects = feed.finish();
        QCOMPARE(feed.warnings.join(' '), "");
        QCOMPARE(subjects.size(), 12);
        const Subject& avatar = subjectNamed(subjects, "Avatar");
        QCOMPARE(avatar.frames(), 3);
        QCOMPARE(avatar.layout.joints.size(), 20);
        COMPARE_NEAR((avatar.timing().timeOf(2) - avatar.timing().start).count(), 0.068, 0.002);
        const QString tracker = "human://LEFT_FOOT";
        const std::pair<Transform, Transform> known[] = {
            {jointOf(avatar, "Hips"), {{0.002411, 0.766547, -0.007642}, {-0.999021, 0.000929, -0.035380, 0.026530}}},
            {jointOf(avatar, "LeftFoot"), {{0.078198, 0.260576, 0.102326}, {0.965119, 0.261811, 0, 0}}},
            {jointOf(avatar, "RightHand"),
             {{-0.141759, 0.684985, -0.060561}, {0.692730, -0.013649, -0.049532, 0.719365}}},
            {jointOf(subjectNamed(subjects, tracker), tracker),
             {{0.142368, -1.291610, 0.015517}, {0.965120, 0.261810, 0, 0}}}};
        for (const auto& [decoded, wanted] : known) {
            COMPARE_NEAR(decoded.position, wanted.position, 2e-6);
            QCOMPARE_LT(degreesBetween(decoded.rotation, glm::normalize(wanted.rotation)), 0.001);
        }
        for (const Subject& subject : subjects) {
            QCOMPARE(subject.layout.outfit, avatar.layout.outfit);
            QCOMPARE(subject.layout.isWornTracker(), &subject != &avatar);
        }
    }

    void slimeVrWithoutAModelGetsAStandardBody()
    {
        REQUIRE_SHARED();
        Feed modelled(url);
        Feed bare(url);
        for (QByteArray bundle : slimeVrBundles()) {
            modelled.send(bundle);
            // After the address come 12 bytes of types, the padded name and the position.
            for (qsizetype at = 0; (at = bundle.indexOf("/VMC/Ext/Bone/Pos", at)) >= 0; at += 32) {
                const qsizetype nameLength = bundle.indexOf('\0', at + 32) - (at + 32);
                bundle.replace(at + 32 + nameLength / 4 * 4 + 4, 12, QByteArray(12, '\0'));
            }
            bare.send(bundle);
            bare.now = modelled.now += 34ms;
        }
        const Subject real = modelled.finish().first();
        const Subject standard = bare.finish().first();
        VERIFY_CONTAINS(bare.warnings.join(' '), "a standard body");
        QCOMPARE(jointOf(standard, "Hips").position, Vec3(0, 0.95F, 0));
        for (const auto& [from, to] : {std::pair("Hips", "Head"),
                                       {"LeftUpperLeg", "LeftLowerLeg"},
                                       {"RightLowerLeg", "RightFoot"},
                                       {"LeftUpperArm", "LeftLowerArm"},
                                       {"RightLowerArm", "RightHand"},
                                       {"LeftUpperLeg", "RightUpperLeg"}}) {
            const Vec3 ours = jointOf(standard, to).position - jointOf(standard, from).position;
            const Vec3 theirs = jointOf(real, to).position - jointOf(real, from).position;
            QCOMPARE_GT(glm::dot(glm::normalize(ours), glm::normalize(theirs)), 0.98);
            COMPARE_NEAR(glm::length(ours) / glm::length(theirs), 1.3, 0.4);
            QCOMPARE(jointOf(standard, to).rotation, jointOf(real, to).rotation);
        }
    }

    void aModelThatIsLoadedLaterTakesOverFromTheStandardBody()
    {
        Feed feed(url);
        for (int frame = 0; frame < 20; ++frame) {
            const double size = frame < 10 ? 0 : 1;
            sendFrame(feed, frame,
                      {oscBundle({bone("Hips", {0, size, 0}), bone("Spine", {0, size / 4, 0}),
                                  bone("Neck", {0, size / 4, 0}), bone("Head", {0, size / 2, 0})})});
        }
        const Subject avatar = feed.only();
        COMPARE_NEAR(jointOf(avatar, "Head", 9).position, Vec3(0, 1.54, 0), 1e-6);
        COMPARE_NEAR(jointOf(avatar, "Head", 10).position, Vec3(0, 2, 0), 1e-6);
        QCOMPARE(avatar.layout.joints.last().offset, Vec3(0, 0.5, 0));
        VERIFY_CONTAINS(feed.warnings.join(' '), "for a while its bones had no lengths");
    }

    void thumbsOfBothVersionsOfVrmEndInOnePlace()
    {
        for (const QByteArrayList& names :
             {QByteArrayList{"Proximal", "Intermediate", "Distal"}, {"Metacarpal", "Proximal", "Distal"}}) {
            Feed feed(url);
            // The first bone turns the rest from Unity's -X to its +Z.
            feed.send(
                oscBundle({bone("Hips", {0, 1, 0}), bone("LeftHand", {-0.5, 0, 0}),
                           bone("LeftThumb" + names[0], {-0.02, 0, 0.01}, {half, 0, half, 0}),
                           bone("LeftThumb" + names[1], {-0.04, 0, 0}), bone("LeftThumb" + names[2], {-0.03, 0, 0})}));
            const Subject avatar = feed.only();
            QCOMPARE(avatar.layout.joints.size(), 5);
            COMPARE_NEAR(jointOf(avatar, "LeftThumbDistal").position, Vec3(0.52, 1, 0.08), 1e-6);
            QVERIFY(!feed.warnings.join(' ').contains("Thumb"));
        }
    }

    void theRootsScaleAndOffsetLeadBackToTheRoom()
    {
        const QByteArray body = oscBundle({bone("Hips", {0, 0.5, 0}), bone("Head", {0, 0.25, 0}),
                                           pose("Hmd/Pos", "Headset", {1, 0.75, 2}), pose("Cam", "Main", {3, 2, 1})});
        Feed feed(url);
        // An avatar of half the performer's size, in a room that was moved by 0.25 m along X.
        sendFrame(feed, 0, {pose("Root/Pos", "root", {1, 0, 2}, noRotation, {0.5, 0.5, 0.5, 0.25, 0.0, 0.0}), body});
        for (int frame = 1; frame < 40; ++frame)
            sendFrame(feed, frame, {body});
        Feed take = feed.take();
        for (int frame = 40; frame < 44; ++frame)
            sendFrame(take, frame, {body});
        for (Feed* each : {&feed, &take}) {
            const QList<Subject> subjects = each->finish();
            const Subject& avatar = subjectNamed(subjects, "Avatar");
            COMPARE_NEAR(jointOf(avatar, "Head").position, Vec3(-1.5, 1.5, 4), 1e-6);
            QCOMPARE(avatar.layout.joints[1].offset, Vec3(0, 0.5, 0));
            COMPARE_NEAR(jointOf(subjectNamed(subjects, "Headset"), "Headset").position, Vec3(-1.5, 1.5, 4), 1e-6);
            COMPARE_NEAR(jointOf(subjectNamed(subjects, "Main"), "Main").position, Vec3(-3, 2, 1), 1e-6);
        }

        Feed zeros(url);
        sendFrame(zeros, 0, {pose("Root/Pos", "root", {1, 0, 2}, noRotation, QVariantList(6, 0.0)), body});
        COMPARE_NEAR(jointOf(zeros.finish().first(), "Head").position, Vec3(-1, 0.75, 2), 1e-6);
    }

    void whatXrAnimatorPutsAwayIsMissing()
    {
        Feed feed(url);
        for (int frame = 0; frame < 30; ++frame) {
            const double height = frame / 10 == 1 ? -999 : 0;
            sendFrame(feed, frame,
                      {pose("Root/Pos", "root", {0, height, 0}), partsOf(frame, "hsva").first(),
                       pose("Tra/Pos", "Sword", {0, height, 0}), pose("Tra/Pos", "Shield", {0, -999, 0})});
        }
        const QList<Subject> subjects = feed.finish();
        QCOMPARE(subjects.size(), 2);
        for (const Subject& subject : subjects) {
            for (const int frame : {9, 15, 20}) {
                const Frame row = subject.frameAt(100s + Seconds(frame / 60.0));
                QCOMPARE(isMissing(poseOf(subject, row).joints.front().position), frame == 15);
            }
        }
    }

    void shapesHoldUntilTheyAreSentAgain()
    {
        Feed feed(url);
        sendFrame(feed, 0, {shape("Joy", 0.5), shape("A", 0), applyShapes});
        for (int frame = 1; frame < 10; ++frame)
            sendFrame(feed, frame, {shape("A", frame), applyShapes});
        Feed take = feed.take();
        sendFrame(take, 10, {shape("A", 10), applyShapes});
        const Subject face = feed.only();
        QCOMPARE(face.frames(), 10);
        for (int frame = 0; frame < 10; ++frame)
            QCOMPARE(channelOf(face, "A", frame), frame);
        const Subject later = take.only();
        QCOMPARE(channelOf(later, "Joy"), 0.5);
        QCOMPARE(channelOf(later, "A"), 10);
    }

    void badMessagesAreCountedAndTheRestGoesOn()
    {
        Feed feed(url);
        feed.send(osc("/VMC/Ext/OK", {0}));
        VERIFY_CONTAINS(feed.stream.details().remarks.whyNoMotion, "no model");
        feed.send("junk");
        feed.send(osc("/other/program", {1}));
        feed.send(oscBundle({osc("/VMC/Ext/Bone/Pos", {"Spine", 1.0}), bone("Hips", {0, 1, 0}), bone("Tail", {}),
                             bone("Head", {0, 1, 0}, {0, 0, 0, 0})}));
        VERIFY_CONTAINS(feed.stream.counts().lastFault, "/VMC/Ext/Bone/Pos needs a name and seven numbers");
        for (const int tracking : {0, 1, 0, 0, 1})
            feed.send(osc("/VMC/Ext/OK", {1, 3, 0, tracking}));
        const Subject avatar = feed.only();
        QCOMPARE(feed.malformed(), 2);
        QCOMPARE(feed.stream.counts().unknown, 1);
        QCOMPARE(jointOf(avatar, "Hips").position.y, 1);
        QVERIFY(isMissing(jointOf(avatar, "Head").rotation));
        VERIFY_CONTAINS(feed.warnings.join(' '), "such as Tail");
        QCOMPARE(feed.events(), QStringList({"Tracking lost", "Tracking found"}));
    }

    void aFloodCannotPushOutThePerformer()
    {
        Feed feed(url, 10s);
        for (int frame = 0; frame < 200; ++frame) {
            feed.sender = "127.0.0.1:5000";
            sendFrame(feed, frame, partsOf(frame, "rhsvat"));
            for (int number = frame * 50; number < (frame + 1) * 50; ++number) {
                feed.sender = QString("[fd00::%1]:1").arg(number % 2 == 0 ? 1 : number);
                feed.send(oscBundle({shape(QByteArray::number(number), 1), applyShapes,
                                     pose("Tra/Pos", QByteArray::number(number), {})}));
            }
        }
        QList<LiveSubject> live = feed.stream.live();
        live.removeIf([](const LiveSubject& each) { return each.subject.layout.joints.size() < 2; });
        QCOMPARE(numbersOf(live.value(0).subject), counting(0, 200));
        QCOMPARE_GT(feed.malformed(), 9000);
    }

    void theSimulatorIsReadBack()
    {
        Feed feed(url);
        const Script script = must(feed.source.protocol().makeScript(1, 60));
        const auto simulator = must(feed.source.protocol().makeSimulator(feed.source, script));
        for (int frame = 0; frame < 100; ++frame)
            sendFrame(feed, frame, simulator->messagesAt(frame));
        const Subject avatar = feed.only();
        const Subject& walker = script.performers[0].motion;
        QCOMPARE(avatar.frames(), 100);
        QCOMPARE(avatar.layout.joints.size(), 22);
        for (const auto& [ours, theirs] : {std::pair("LeftToe", "LeftToes"), std::pair("RightHand", "RightHand")}) {
            COMPARE_NEAR(jointOf(avatar, theirs, 99).position, jointOf(walker, ours, 99).position, 1e-5);
            QCOMPARE_LT(degreesBetween(jointOf(avatar, theirs, 99).rotation, jointOf(walker, ours, 99).rotation), 1e-3);
        }
        QCOMPARE(channelOf(avatar, "Blink", 50), channelOf(walker, "Blink", 50));
    }
};

QTEST_GUILESS_MAIN(VmcTest)
#include "tst_vmc.moc"
