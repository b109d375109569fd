// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/progress.h"
#include "core/formats/export.h"
#include "core/formats/format.h"
#include "tests/support/support.h"
#include "ui/plots/curves.h"
#include "ui/plots/envelope.h"

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

/// An arm of 50 cm that turns about Z at 900 degrees a second, with its angles wrapped.
Clip swingingArm()
{
    QByteArray text = "HIERARCHY\nROOT Upper\n{\nOFFSET 0 0 0\nCHANNELS 3 Zrotation Xrotation Yrotation\nJOINT "
                      "Hand\n{\nOFFSET 50 0 0\n"
                      "CHANNELS 0\n}\n}\nMOTION\nFrames: 100\nFrame Time: 0.01\n";
    for (int frame = 0; frame < 100; ++frame)
        text += QByteArray::number(std::remainder(9 * frame, 360)) + " 0 0\n";
    return must(readClip(scratchFile("arm.bvh", text)));
}

} // namespace

/// The numbers behind the plots.
class CurvesTest : public QObject
{
    Q_OBJECT
private slots:
    void rotationsAreUnwrappedAndPositionsAndSpeedsAreOnTheStage()
    {
        Clip clip = swingingArm();
        const Convention own{LengthUnit::Centimetre, Axis::Z};
        const auto of = [&](qsizetype joint, Quantity quantity, Convention to) {
            return curvesOf(clip, {{Item::Kind::Joint, 0, joint}, quantity, own, to});
        };
        COMPARE_NEAR(of(0, Quantity::Rotation, own).values[2].last(), 891, 1e-3);
        COMPARE_NEAR(of(0, Quantity::Rotation, innerSpace).values[1].last(), 891, 1e-3);
        COMPARE_NEAR(of(1, Quantity::Position, own).values[1][10], 50, 1e-4);
        COMPARE_NEAR(of(1, Quantity::Position, innerSpace).values[0][10], 0.5, 1e-6);
        // The chord of 18 degrees, in 20 ms.
        const Curves speed = of(1, Quantity::Speed, innerSpace);
        COMPARE_NEAR(speed.values[0][40], 2 * 0.5 * std::sin(glm::radians(9.0)) / 0.02, 1e-4);
        QCOMPARE(speed.unit, "m/s");
    }

    void aLiveCurveGrowsAndForgets()
    {
        Curves curves{.times = {0, 1, 2}, .values = {{0, 10, 99}}};
        curves.extend({.times = {2.01, 3.01}, .values = {{20, 30}}}, 100);
        QCOMPARE(curves.values[0], QList<double>({0, 10, 20, 30}));
        curves.extend({.times = {20, 21}, .values = {{1, 2}}}, 18.5);
        QCOMPARE(curves.times, QList<double>({3.01, 19.5, 20, 21}));
        QVERIFY(isMissing(curves.values[0][1]));
    }

    void anHourIsThinnedWithoutLosingAPeakOrAGap()
    {
        std::mt19937 random(6);
        QList<double> times(864'000);
        std::iota(times.begin(), times.end(), 0);
        for (int round = 0; round < 10; ++round) {
            QList<double> values(times.size());
            const qsizetype from = random() % 400'000;
            const qsizetype length = 400'000 >> round;
            values[from + random() % (length / 3)] = 7;
            values[from + length / 3 + random() % (length / 3)] = -3;
            values[from + length - 1 - random() % (length / 3)] = missing;
            Envelope::Points points =
                Envelope(values).between(times, values, double(from), double(from + length), 1000);
            QCOMPARE_LT(points.times.size(), 3100);
            QVERIFY(std::ranges::is_sorted(points.times));
            QCOMPARE(points.values.removeIf([](double value) { return isMissing(value); }), 1);
            QVERIFY(points.values.contains(7) && points.values.contains(-3));
        }
    }

    void aCancelledExportLeavesTheOldFile()
    {
        const Clip clip = swingingArm();
        for (const QString& format : writtenExtensions()) {
            const QString path = scratchFile("out." + format, "precious");
            Progress progress;
            const Progress::Scope scope(progress);
            must(exportClip(clip, scratchPath("whole." + format)));
            QCOMPARE_GE(progress.share(), 0.5);
            progress.cancel();
            VERIFY_CONTAINS(errorOf(exportClip(clip, path)), "cancelled");
            QCOMPARE(contentsOf(path), "precious");
        }
    }
};

QTEST_GUILESS_MAIN(CurvesTest)
#include "tst_curves.moc"
