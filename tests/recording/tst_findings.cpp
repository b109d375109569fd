// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/quality.h"
#include "core/recording/session/judge.h"
#include "core/recording/session/takes.h"
#include "tests/support/otherwires.h"
#include "tests/support/rig.h"

#include <QJsonArray>

using namespace takeline;
using namespace takeline::test;

namespace {

constexpr int frames = 2400;
constexpr int leftHand = 14;
using Spoil = std::function<void(int frame, QList<Transform>& segments)>;

QByteArray walking(int frame, const Spoil& spoil)
{
    QList<Transform> segments = standing({frame / 1000.0, 0, 0});
    spoil(frame, segments);
    return Wire{.counter = quint32(frame)}.withPose(segments);
}

/// Ten seconds of a performer who glides forward.
QString spoiledTake(const Spoil& spoil)
{
    return takeOf(frames, [&](int frame) { return walking(frame, spoil); });
}

Spoil frozenBetween(int first, int end)
{
    return [=](int frame, QList<Transform>& segments) {
        if (frame >= first && frame < end)
            segments = standing({first / 1000.0, 0, 0});
    };
}

void loseLeftHand(int frame, QList<Transform>& segments)
{
    if (frame >= 336)
        segments[leftHand].position.x = std::numeric_limits<double>::quiet_NaN();
}

void leap(int frame, QList<Transform>& segments)
{
    if (frame >= 1200)
        segments = standing({frame / 1000.0, 4, 0});
}

/// The outcome and the findings, as a script reads them.
QStringList toldOf(const QString& take)
{
    finishTake({take});
    const QJsonValue verdict = Cli({"info", take, "--json"}).json()["verdict"];
    QStringList lines{verdict["outcome"].toString()};
    for (const QJsonValue each : verdict["findings"].toArray()) {
        lines.append(QString("%1 %2 %3-%4")
                         .arg(each["kind"].toString(), each["item"].toString("all"))
                         .arg(each["start"].toDouble(), 0, 'f', 2)
                         .arg(each["end"].toDouble(), 0, 'f', 2));
    }
    return lines;
}

} // namespace

/// A verdict looks at the motion, and not only at whether packets came.
class FindingsTest : public QObject
{
    Q_OBJECT
private slots:
    void aBodyThatFreezesWhileItsCounterRunsHasGaps()
    {
        const QString take = spoiledTake(frozenBetween(336, frames));
        QCOMPARE(toldOf(take), QStringList({"has gaps", "frozen all 1.40-10.00"}));
        VERIFY_CONTAINS(must(readLog(take)).verdict->summary(), "frozen for 8.60 s, from 1.40 s on");
        QCOMPARE(toldOf(spoiledTake(frozenBetween(0, frames))), QStringList({"has gaps", "frozen all 0.00-10.00"}));
    }

    void aSenderThatRepeatsPosesIsNotFrozenAndDoesNotJump()
    {
        // Six metres a second, measured at 20 Hz.
        const auto repeat = [](int frame, QList<Transform>& segments) {
            segments = standing({(frame - frame % 12) / 40.0, 0, 0});
        };
        QCOMPARE(toldOf(spoiledTake(repeat)), QStringList{"clean"});
    }

    void aCameraAtRestIsNotFrozen()
    {
        const auto still = [](int) { return freedPacket(1, {10, 0, 0}, {1000, 2000, 1500}); };
        QCOMPARE(toldOf(takeOf(frames, still, "freed://127.0.0.1:40000")), QStringList{"clean"});
    }

    void aHandWithNoUsableNumbersHasGaps()
    {
        QCOMPARE(toldOf(spoiledTake(loseLeftHand)), QStringList({"has gaps", "gap LeftHand 1.40-10.00"}));
    }

    void aLeapIsOneThingToCheck()
    {
        const QString take = spoiledTake(leap);
        QCOMPARE(toldOf(take), QStringList({"clean", "jump Pelvis 5.00-5.00"}));
        Cli info({"info", take});
        info.finish();
        VERIFY_CONTAINS(info.out, "clean, 1 thing to check");
        COMPARE_NEAR(judgeTake(take).findings.first().size, 4, 1e-3);
    }

    void aFlipAndAStretchLeaveTheOutcomeAlone()
    {
        const auto spoil = [](int frame, QList<Transform>& segments) {
            if (frame == 480)
                segments[leftHand].rotation = rotationAbout(Axis::Y, 170);
            if (frame == 720)
                segments[6].position.z += 0.05;
        };
        QCOMPARE(toldOf(spoiledTake(spoil)),
                 QStringList({"clean", "flip LeftHand 2.00-2.00", "stretch Head 3.00-3.00"}));
    }

    void aBodyWhoseJointsLieInOnePlaceHasGaps()
    {
        const auto collapse = [](int frame, QList<Transform>& segments) {
            if (frame >= 1200)
                segments = standing({frame / 1000.0, 0, 1}, 0);
        };
        QCOMPARE(toldOf(spoiledTake(collapse)), QStringList({"has gaps", "collapsed all 5.00-10.00"}));
    }

    void aVmcBodyOfZerosIsFrozenAndOneOfRotationsIsNot()
    {
        const auto takeTurningBy = [](double step) {
            const auto frameAt = [=](int frame) {
                QByteArrayList bones;
                for (const QByteArray bone : {"Hips", "Spine", "Head", "LeftUpperLeg", "RightUpperLeg", "LeftHand"})
                    bones.append(osc("/VMC/Ext/Bone/Pos", {bone, 0.0, 0.0, 0.0, 0.0, frame * step, 0.0, 1.0}));
                return oscBundle(bones);
            };
            return judgeTake(takeOf(frames, frameAt, "vmc://127.0.0.1"));
        };
        VERIFY_CONTAINS(takeTurningBy(0).summary(), "has gaps; Avatar: frozen");
        const Verdict turning = takeTurningBy(1e-5);
        QCOMPARE(turning.summary(), "clean");
        VERIFY_CONTAINS(turning.warnings.join(' '), "a standard body");
    }

    void aVmcBodyThatLosesItsLengthsHasCollapsed()
    {
        const auto frameAt = [](int frame) {
            QByteArrayList bones;
            for (const QByteArray bone : {"Hips", "Spine", "Head", "LeftUpperLeg", "RightUpperLeg", "LeftHand"})
                bones.append(
                    osc("/VMC/Ext/Bone/Pos", {bone, 0.0, frame < 60 ? 0.2 : 0.0, 0.0, 0.0, frame * 1e-4, 0.0, 1.0}));
            return oscBundle(bones);
        };
        VERIFY_CONTAINS(judgeTake(takeOf(frames, frameAt, "vmc://127.0.0.1")).summary(), "all joints in one place");
    }

    void lostSamplesAndASilenceAreFindingsToo()
    {
        const auto skip = [](int frame) {
            const bool isLost = (frame >= 240 && frame < 264) || frame > 1680;
            return isLost ? nameMessage("Anna") : markedFrame(frame);
        };
        QCOMPARE(toldOf(takeOf(frames, skip)), QStringList({"has gaps", "gap all 1.00-1.10", "gap all 7.00-10.00"}));
    }

    void ofTooManyFindingsThoseThatSpoilAreKept()
    {
        const auto spoil = [](int frame, QList<Transform>& segments) {
            for (const int limb : {6, 10, 14, 18, 22})
                segments[limb].rotation = rotationAbout(Axis::Y, frame % 70 == 10 ? 170 : 0);
            if (frame >= 16'700)
                loseLeftHand(frame, segments);
        };
        const Verdict verdict = judgeTake(takeOf(16'800, [&](int frame) { return walking(frame, spoil); }));
        QCOMPARE(verdict.toCheck, 5 * 240 - 1);
        QCOMPARE(verdict.findings.size(), Verdict::mostFindings);
        QCOMPARE(std::ranges::count_if(verdict.findings, &Finding::spoilsTake), 1);
    }

    void whatSpoilsATakeIsSeenLiveWhileItLasts()
    {
        const auto faultsAfter = [](int count, const Spoil& spoil) {
            Feed feed("xsens://0.0.0.0", 10s);
            feed.send(nameMessage("Anna"));
            for (const int frame : counting(0, count)) {
                feed.send(walking(frame, spoil));
                feed.now += Seconds(1.0 / 240);
            }
            QStringList faults;
            for (const Finding& fault : presentFaultsOf(feed.stream.live().first().subject))
                faults.append(fault.faultText());
            return faults;
        };
        QCOMPARE(faultsAfter(400, frozenBetween(336, 900)), QStringList{});
        QCOMPARE(faultsAfter(540, frozenBetween(336, 900)), QStringList{"Anna is frozen"});
        QCOMPARE(faultsAfter(1020, frozenBetween(336, 900)), QStringList{});
        QCOMPARE(faultsAfter(540, loseLeftHand), QStringList{"Anna · LeftHand is missing"});
        QCOMPARE(faultsAfter(1300, leap), QStringList{});
    }

    void noWarningIsPrintedTwiceForOneTake()
    {
        for (const char* scheme : {"xsens", "zign", "vmc", "freed"}) {
            const QString url = loopback(scheme);
            const Sender sender(url, {"--loss", "0.1"});
            Cli record({"record", "--source", url, "--session", scratchPath("day"), "--duration", "2.3", "--export",
                        "bvh,htr,c3d,trc"});
            QCOMPARE(record.finish(), 0);
            QStringList warnings;
            for (const QString& line : record.err.split('\n').filter("warning: "))
                warnings.append(line.section(": ", -1));
            QVERIFY2(!warnings.isEmpty() && warnings.removeDuplicates() == 0, qPrintable(record.err));
        }
    }
};

QTEST_GUILESS_MAIN(FindingsTest)
#include "tst_findings.moc"
