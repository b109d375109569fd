// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/anatomy.h"
#include "core/motion/quality.h"
#include "core/motion/upright.h"
#include "tests/support/support.h"

using namespace takeline;
using namespace takeline::test;

namespace {

Layout markersNamed(const QString& names)
{
    Layout layout;
    for (const QString& name : names.split(' '))
        layout.markers.append({name, layout.takeColumns(3)});
    return layout;
}

QStringList findingsIn(const Subject& subject, double metres)
{
    Quality quality;
    quality.add(subject, metres);
    QStringList lines;
    for (const Finding& each : std::as_const(quality.findings)) {
        lines.append(QString("%1 %2 at %3: %4")
                         .arg(each.toJson()["kind"].toString(), each.item.isEmpty() ? "all" : each.item)
                         .arg(subject.frameAt(each.start))
                         .arg(each.size, 0, 'g', 2));
    }
    lines.sort();
    return lines;
}

} // namespace

/// What is found in motion, and what is told from names.
class QualityTest : public QObject
{
    Q_OBJECT
private slots:
    void aPerformerIsStoodUpUnlessLyingOnTheFloor()
    {
        // A figure 1.7 m long, from feet to head along `towardsHead`.
        const auto upFor = [](const QString& names, const Vec3& towardsHead, const Vec3& feet) {
            Subject subject{.layout = markersNamed(names)};
            for (int index = 0; index < 8; ++index) {
                subject.tracks[0]
                    .table.edit(0, subject.layout.width)
                    .set(subject.layout.markers[index].firstColumn,
                         feet + towardsHead * (1.7 * index / 7) + Vec3(0.01));
            }
            const std::optional<Up> up = betterUpFor({.subjects = {subject}});
            return up ? up->text() : "stays";
        };
        const QString named = "LTOE RANK a b c d C7 HEAD";
        QCOMPARE(upFor(named, {0, 1, 0}, {0, -1, 0}), "stays");
        QCOMPARE(upFor(named, {0, 0, 1}, {0, 2, 0}), "Z");
        QCOMPARE(upFor(named, {0, 0, 1}, {0, -0.1, 0}), "Z");
        QCOMPARE(upFor(named, {0, -1, 0}, {0, 0.8, 0}), "-Y");
        QCOMPARE(upFor("a b c d e f g h", {0, 0, 1}, {3, -2, 0}), "Z");
        // On the floor, and on a bed.
        QCOMPARE(upFor(named, {0, 0, 1}, {0, 0.1, 0}), "stays");
        QCOMPARE(upFor(named, {0, 0, 1}, {0, 0.7, -0.8}), "stays");

        const Conversion turn({.upIsNegative = true}, {.up = Axis::Z});
        COMPARE_NEAR(turn.position({1, 2, 3}), Vec3(-3, 1, -2), 0);
        COMPARE_NEAR(turn.rotation(rotationAbout(Axis::Y, 90)) * turn.position({1, 0, 0}), turn.position({0, 0, -1}),
                     1e-12);
    }
    void gapsAndJumpsOfMarkersAreFoundAndSpeedIsNoFault()
    {
        // In millimetres. "fast" goes at 20 cm a frame throughout.
        Subject subject{.layout = markersNamed("fast spike swap hidden")};
        for (Frame frame = 0; frame < 60; ++frame) {
            if (frame == 50 || frame == 51)
                continue;
            Table::EditableRow row = subject.tracks[0].table.edit(frame, 12);
            row.set(0, Vec3(200.0 * frame, 0, 0));
            row.set(3, Vec3(0, frame == 10 ? 120 : 0, 0));
            row.set(6, Vec3(0, 0, frame >= 20 ? 300 : 0));
            row.set(9, (frame >= 30 && frame < 35) || frame == 59 ? missingPosition : Vec3(1));
        }
        QCOMPARE(findingsIn(subject, 0.001),
                 QStringList({"gap all at 50: 2", "gap hidden at 30: 5", "gap hidden at 59: 1",
                              "jump spike at 10: 0.12", "jump swap at 20: 0.3"}));
    }

    void whatLiesBesideAGapIsJudgedByWhatIsThere()
    {
        // One marker rests throughout. The others come late, move at 3.6 m/s, and go early.
        Subject subject{.layout = markersNamed("rests a b c d e f g h i")};
        for (Frame frame = 0; frame < 60; ++frame) {
            Table::EditableRow row = subject.tracks[0].table.edit(frame, subject.layout.width);
            row.set(0, Vec3(1));
            for (Column column = 3; column < 30 && frame > 0 && frame < 50; column += 3)
                row.set(column, Vec3(0.06 * double(frame), column, 0));
        }
        const QStringList found = findingsIn(subject, 1);
        QCOMPARE(found.size(), 18);
        QCOMPARE(found.filter("gap"), found);
    }

    void aMovingFaceExcusesOnlyABodyThatNeverMoved()
    {
        for (const Frame moving : {0, 60}) {
            Subject subject{.layout = markersNamed("a b c d e f g h i j")};
            subject.layout.channels = {{"Blink", {}, subject.layout.takeColumns(1)}};
            for (Frame frame = 0; frame < 600; ++frame) {
                Table::EditableRow row = subject.tracks[0].table.edit(frame, subject.layout.width);
                for (Column column = 0; column < 30; ++column)
                    row.set(column, 0.001 * double(column + std::min(frame, moving)));
                row.set(30, 0.001 * double(frame));
            }
            QCOMPARE(presentFaultsOf(subject).size(), moving > 0 ? 1 : 0);
            QCOMPARE(findingsIn(subject, 1).size(), moving > 0 ? 1 : 0);
        }
    }

    void flipsAndBonesThatStretchAreFoundAndWrappingAnglesAreNot()
    {
        Subject subject;
        Layout& layout = subject.layout;
        layout.joints = {{"spins", noParent, Vec3(0), noRotation, {}, {Dof::RotationY}, layout.takeColumns(1)},
                         {"flips", 0, {0, 1, 0}, noRotation, {}, {Dof::RotationZ}, layout.takeColumns(1)},
                         {"grows", 1, {0, 1, 0}, noRotation, {}, {Dof::PositionY}, layout.takeColumns(1)}};
        for (Frame frame = 0; frame < 40; ++frame) {
            subject.tracks[0].table.edit(frame, 3).set(0, Vec3(std::remainder(30.0 * frame, 360), frame >= 12 ? 90 : 0,
                                                               0.4 + 0.001 * std::min<Frame>(frame, 30)));
        }
        QCOMPARE(findingsIn(subject, 1), QStringList({"flip flips at 12: 90", "stretch grows at 30: 0.03"}));
    }

    void aSideNeedsItsTwin()
    {
        QString sides;
        for (const Side side : sidesOf(QString("LeftArm RightArm lfemur rfemur hand.L hand.R A:LASI A:RASI ASISl ASISr "
                                               "L5 lowerback Root PELL PELR")
                                           .split(' ')))
            sides += "-LR"[int(side)];
        QCOMPARE(sides, "LRLRLRLRLR-----");
    }

    void commonMarkerSetsGetSticks_data()
    {
        QTest::addColumn<QString>("names");
        QTest::addColumn<QString>("sticks");
        QTest::newRow("Plug-in Gait") << "A:LASI A:RASI A:LKNE A:LANK A:LHEE A:LTOE"
                                      << "01 02 23 34 35 45";
        QTest::newRow("Helen Hayes") << "R.ASIS L.ASIS V.Sacral R.Knee R.Ankle"
                                     << "01 02 03 12 34";
        QTest::newRow("CAST") << "L_IAS L_FTC L_FLE L_FAL"
                              << "01 12 23";
        QTest::newRow("cluster") << "RTH1 RTH2 RTH3 C7"
                                 << "01 02 12";
        QTest::newRow("numbered") << "M1 M2 M3 M4 M5"
                                  << "";
    }
    void commonMarkerSetsGetSticks()
    {
        QFETCH(QString, names);
        QStringList found;
        for (const auto& [from, to] : sticksOf(markersNamed(names)))
            found.append(QString("%1%2").arg(std::min(from, to)).arg(std::max(from, to)));
        found.sort();
        QTEST(found.join(' '), "sticks");
    }
};

QTEST_GUILESS_MAIN(QualityTest)
#include "tst_quality.moc"
