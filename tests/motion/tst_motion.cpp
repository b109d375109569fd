// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/motion/gapfiller.h"
#include "core/motion/resample.h"
#include "core/motion/timecode.h"
#include "tests/support/support.h"

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

/// A bone of one metre along X, turned about Z by the given angles. NaN is a lost frame.
Subject swingingArm(const QList<double>& degrees, double rate = 10)
{
    Subject arm{.layout = {.space = JointSpace::Global}};
    arm.layout.joints = {
        {.name = "Shoulder", .dofs = freeDofs, .firstColumn = arm.layout.takeColumns(freeColumns)},
        {.name = "Hand", .parent = 0, .dofs = freeDofs, .firstColumn = arm.layout.takeColumns(freeColumns)}};
    arm.tracks[0].timing.rate = rate;
    for (Frame frame = 0; frame < degrees.size(); ++frame) {
        Table::EditableRow row = arm.tracks[0].table.edit(frame, arm.layout.width);
        if (isMissing(degrees[frame]))
            continue;
        // Senders use either sign of a quaternion.
        const Quat turn = rotationAbout(Axis::Z, degrees[frame]) * (frame % 2 == 0 ? 1.0 : -1.0);
        storeTransform(arm.layout.joints[0], {Vec3(0), turn}, {}, row);
        storeTransform(arm.layout.joints[1], {turn * Vec3(1, 0, 0), turn}, {}, row);
    }
    return arm;
}

} // namespace

class MotionTest : public QObject
{
    Q_OBJECT
private slots:
    void unwrittenCellsAreMissing()
    {
        Table table;
        table.edit(500, 2).set(1, 7.0);
        table.edit(501, 5).set(4, 8.0);
        QCOMPARE(table.rows(), 502);
        QCOMPARE(table.row(500)[1], 7.0F);
        QCOMPARE(table.row(501)[4], 8.0F);
        for (const float cell :
             {table.row(500)[0], table.row(500)[4], table.row(0)[1], table.row(-1)[0], table.row(502)[0]})
            QVERIFY(isMissing(cell));
    }

    void aCopyIsASnapshot()
    {
        Table table;
        table.edit(0, 1).set(0, 1.0);
        const Table snapshot = table;
        table.edit(0, 1).set(0, 2.0);
        QCOMPARE(snapshot.row(0)[0], 1.0F);
    }

    void slicesAgreeWithAPlainList()
    {
        std::mt19937 random(1);
        for (int round = 0; round < 100; ++round) {
            Table table;
            QList<float> plain;
            for (int step = 0; step < 6; ++step) {
                const auto end = plain.size() + random() % 300;
                plain.resize(plain.size() + 3, missing);
                for (Frame row = plain.size(); row < Frame(end) + 4; ++row) {
                    plain.append(float(random() % 1000));
                    table.edit(row, 1).set(0, plain.last());
                }
                const Frame first = Frame(random() % 400) - 150;
                QList<float> kept;
                for (Frame row = first, count = random() % 400; row < first + count; ++row)
                    kept.append(plain.value(row, missing));
                table = table.slice(first, kept.size());
                plain = kept;
                QCOMPARE(table.rows(), plain.size());
                for (Frame row = 0; row < plain.size(); ++row)
                    QCOMPARE(table.row(row)[0], plain[row]);
            }
        }
    }

    void eulerOrderIsLeftToRight()
    {
        // By hand: Rx(90) takes Y to Z, which Rz(90) leaves. Rz(90) takes Y to -X, which Rx(90) leaves.
        COMPARE_NEAR(fromEuler({90, 0, 90}, orderZXY) * Vec3(0, 1, 0), Vec3(0, 0, 1), 1e-12);
        COMPARE_NEAR(fromEuler({90, 0, 90}, {Axis::X, Axis::Y, Axis::Z}) * Vec3(0, 1, 0), Vec3(-1, 0, 0), 1e-12);
    }

    void eulerAnglesComeBackInEveryOrder()
    {
        std::mt19937 random(2);
        std::uniform_real_distribution<double> angle(-720, 720);
        for (const EulerOrder& order : allEulerOrders) {
            for (int round = 0; round < 500; ++round) {
                const Vec3 angles{angle(random), angle(random), angle(random)};
                const Quat rotation = fromEuler(angles, order);
                const bool isLocked = std::abs(std::cos(glm::radians(angles[indexOf(order[1])]))) < 1e-5;
                QVERIFY(degreesBetween(fromEuler(toEuler(rotation, order), order), rotation) <
                        (isLocked ? 2e-3 : 1e-6));
                if (!isLocked)
                    COMPARE_NEAR(toEuler(rotation, order, angles + 5.0), angles, 1e-6);
            }
        }
    }

    void anglesStayContinuousThroughLockAndHalfTurns()
    {
        for (const EulerOrder& order : allEulerOrders) {
            Vec3 wanted(25);
            Vec3 previous(25);
            previous[indexOf(order[1])] = 0;
            for (int degrees = 0; degrees <= 720; ++degrees) {
                wanted[indexOf(order[1])] = degrees;
                const Quat streamed = glm::normalize(Quat(glm::quat(fromEuler(wanted, order))));
                previous = toEuler(streamed, order, previous);
                COMPARE_NEAR(previous, wanted, 0.01);
            }
        }
    }

    void zUpBecomesYUp()
    {
        const Conversion conversion({LengthUnit::Millimetre, Axis::Z}, innerSpace);
        COMPARE_NEAR(conversion.position({1000, 2000, 3000}), Vec3(2, 3, 1), 1e-12);
        QVERIFY(degreesBetween(conversion.rotation(rotationAbout(Axis::Z, 30)), rotationAbout(Axis::Y, 30)) < 1e-9);
        QCOMPARE(lengthUnitNamed("Inches"), LengthUnit::Inch);
        QCOMPARE(lengthUnitNamed("mms"), std::nullopt);
    }

    void gapsAreBridgedOnTheArcAndEndsHeld()
    {
        GapFiller filler(swingingArm({missing, 170, missing, missing, missing, 210, missing}));
        const QList<double> expected{170, 170, 180, 190, 200, 210, 210};
        for (Frame frame = 0; frame < expected.size(); ++frame) {
            QVERIFY(degreesBetween(filler.localAt(0, frame).rotation, rotationAbout(Axis::Z, expected[frame])) < 1e-4);
            COMPARE_NEAR(filler.localAt(1, frame).position, Vec3(1, 0, 0), 1e-6);
        }
    }

    void aSeenJointStaysPutWhenItsParentIsMissing()
    {
        Subject arm = swingingArm({0, 80, 20});
        storeTransform(arm.layout.joints[0], {missingPosition, missingRotation}, {}, arm.tracks[0].table.edit(1, 14));
        GapFiller filler(arm);
        COMPARE_NEAR((filler.localAt(0, 1) * filler.localAt(1, 1)).position, jointOf(arm, "Hand", 1).position, 1e-6);
    }

    void resamplingKeepsBoneLengthsAndGaps()
    {
        const Subject fine = resampled(swingingArm({0, 90, missing, 90}), {0s, 20, 8});
        COMPARE_NEAR(jointOf(fine, "Hand", 1).position, Vec3(std::sqrt(0.5), std::sqrt(0.5), 0), 1e-6);
        for (Frame frame = 0; frame < 8; ++frame)
            QCOMPARE(isMissing(jointOf(fine, "Hand", frame).position), frame == 3 || frame == 4 || frame == 7);
        // Beside the gap lies the nearer sample, and nothing that is blended with the far side.
        COMPARE_NEAR(jointOf(fine, "Hand", 5).position, Vec3(0, 1, 0), 1e-6);
    }

    void stampedRowsAreResampledByTheirTimes()
    {
        Subject arm = swingingArm({0, 10, 40});
        arm.tracks[0].timing.stamps = {0s, 100ms, 400ms};
        const Subject even = resampled(arm, {0s, 10, 5});
        for (Frame frame = 0; frame < 5; ++frame)
            QVERIFY(degreesBetween(jointOf(even, "Hand", frame).rotation, rotationAbout(Axis::Z, 10.0 * frame)) < 1e-4);
    }

    void aFasterTrackKeepsItsSamples()
    {
        Subject arm = swingingArm({0, 0, 0});
        arm.layout.channels = {{"Force", "N", 0, 1}};
        arm.tracks.append({.timing = {.rate = 40}});
        for (Frame sample = 0; sample < 12; ++sample)
            arm.tracks[1].table.edit(sample, 1).set(0, double(sample));
        QCOMPARE(channelOf(arm, "Force", 2), 8.0);
        const Subject slow = resampled(arm, {0s, 5, 1});
        QCOMPARE(slow.tracks[1].table.rows(), 8);
        QCOMPARE(slow.tracks[1].table.row(7)[0], 7.0F);
    }

    void timecodeCountsAsSmpteDoes()
    {
        const auto labelOf = [](const char* name, qint64 frame) {
            const TimecodeRate rate = TimecodeRate::named(name).value();
            return rate.label(Seconds((frame + 0.5) / rate.frames * (rate.isSlow ? 1.001 : 1)));
        };
        QCOMPARE(labelOf("25", 90'024), "01:00:00:24");
        QCOMPARE(labelOf("23.976", 86'400), "01:00:00:00");
        QCOMPARE(labelOf("29.97", 1800), "00:01:00:00");
        QCOMPARE(labelOf("29.97df", 107'892), "01:00:00;00");
        QCOMPARE(labelOf("59.94df", 3599), "00:00:59;59");
        QCOMPARE(labelOf("59.94df", 3600), "00:01:00;04");
        QCOMPARE(TimecodeRate().label(-0.5s), "23:59:59:15");
        // Twenty minutes of drop-frame, counted label by label.
        qint64 frame = 0;
        for (int second = 0; second < 1200; ++second) {
            for (int label = second % 60 == 0 && second % 600 != 0 ? 2 : 0; label < 30; ++label)
                QCOMPARE(labelOf("29.97df", frame++),
                         QString::asprintf("00:%02d:%02d;%02d", second / 60, second % 60, label));
        }
    }

    void namesAreMadeSafe()
    {
        UniqueNames names;
        QCOMPARE(names.claim("Hip_2"), "Hip_2");
        QCOMPARE(names.claim("Hip"), "Hip");
        QCOMPARE(names.claim("hip"), "hip_3");
        QCOMPARE(fileNameFrom("../../etc/pass wd"), "_._.._etc_pass_wd");
        QCOMPARE(fileNameFrom("歩行"), "歩行");
        QCOMPARE(decodeName("Cabe\xE7"
                            "a\x92s\x1B"),
                 "Cabeça’s");
    }
};

QTEST_GUILESS_MAIN(MotionTest)
#include "tst_motion.moc"
