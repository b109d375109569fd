// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/c3dbytes.h"
#include "tests/support/converting.h"

using namespace takeline;
using namespace takeline::test;

namespace {

using Values = QList<double>;

/// A plate at the origin whose x is the stage's, and whose y and z are the opposite.
C3dBytes plateOf(int type, const QList<Values>& frames)
{
    const int channels = int(frames[0].size());
    C3dBytes file{.analogValues = channels, .lastFrame = int(frames.size())};
    for (const Values& frame : frames)
        file.values << 1 << 5 << 1000 << 0 << QList<float>(frame.begin(), frame.end());
    QList<int> numbers(channels);
    std::iota(numbers.begin(), numbers.end(), 1);
    return file.texts("POINT:UNITS", {"mm"})
        .integers("FORCE_PLATFORM:USED", {1})
        .integers("FORCE_PLATFORM:TYPE", {type}, "\1")
        .reals("FORCE_PLATFORM:CORNERS", {200, -300, 0, -200, -300, 0, -200, 300, 0, 200, 300, 0}, "\3\4\1")
        .reals("FORCE_PLATFORM:ORIGIN", type == 2 || type == 5 ? Values{0, 0, 0} : Values{120, 200, -45})
        .integers("FORCE_PLATFORM:CHANNEL", numbers, QByteArray(1, char(channels)) + '\1');
}

/// Twice each input, in the row of its own number, less `shift`.
C3dBytes doubling(C3dBytes file, int rows, int columns, int shift = 0)
{
    Values matrix(rows * columns);
    for (int row = 0; row < rows; ++row)
        matrix[(row + shift) * rows + row] = 2;
    return file.reals("FORCE_PLATFORM:CAL_MATRIX", matrix, QByteArray(1, char(rows)) + char(columns) + '\1');
}

ForcePlate::Reaction lastReactionOf(const Clip& clip)
{
    return clip.reactionOf(clip.forcePlates.at(0), clip.end());
}

} // namespace

class PlatesTest : public QObject
{
    Q_OBJECT
private slots:
    void eachTypeGivesItsForceInAnyUnit_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<double>("x");
        QTest::addColumn<double>("y");
        // The sensors lie at 120 and 200 from the middle and carry 400, 150, 50 and 100 N.
        const double x = 120.0 * (400 + 100 - 150 - 50) / 700;
        const double y = -200.0 * (400 + 150 - 50 - 100) / 700;
        const C3dBytes plain = plateOf(3, {{0, 0, 0, 0, -400, -150, -50, -100}});
        QTest::newRow("3") << plain.bytes() << x << y;
        QTest::newRow("5") << doubling(plateOf(5, {{9, 9, 0, 0, -350, -40'000, 18'000, 0}}), 6, 8, 2).bytes() << x << y;
        QTest::newRow("6") << doubling(plateOf(6, {{0, 0, -200, 0, 0, -75, 0, 0, -25, 0, 0, -50}}), 12, 12).bytes() << x
                           << y;
        QTest::newRow("7") << doubling(plateOf(7, {{0, 0, 0, 0, -200, -75, -25, -50}}), 8, 8).bytes() << x << y;
        QTest::newRow("7 among larger ones")
            << doubling(plateOf(7, {{0, 0, 0, 0, -200, -75, -25, -50}}), 12, 12).bytes() << x << y;
        // As ezc3d 1.7.2 gives it.
        QTest::newRow("Kistler's correction")
            << C3dBytes(plain)
                   .reals("FORCE_PLATFORM:FPCOPPOLY",
                          {2.51997e-15, -2.18826e-10, -2.69254e-07, -4.85912e-11, 4.55731e-06, -0.0418892, 2.8375e-15,
                           -1.00051e-10, -2.05349e-06, -1.16374e-10, 4.71553e-06, 0.0689265})
                   .bytes()
            << 51.31487 << -108.50670;
    }
    void eachTypeGivesItsForceInAnyUnit()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(double, x);
        QFETCH(double, y);
        const Clip clip = opened("c3d", bytes);
        QCOMPARE(clip.warnings.join(' '), "");
        for (const LengthUnit unit : {LengthUnit::Millimetre, LengthUnit::Centimetre, LengthUnit::Metre}) {
            const auto [force, centre] = lastReactionOf(converted(clip, "c3d", {.unit = unit}).clip);
            COMPARE_NEAR(force, Vec3(0, 0, 700), 1e-3);
            COMPARE_NEAR(centre * metresIn(unit) * 1000.0, Vec3(x, y, 0), 1e-3);
        }
    }

    void twelveChannelsAreXYAndZOfEachSensor()
    {
        const Clip clip =
            opened("c3d", doubling(plateOf(6, {{1, 10, -100, 2, 20, -100, 3, 30, -100, 4, 40, -100}}), 12, 12).bytes());
        COMPARE_NEAR(lastReactionOf(clip).force, Vec3(20, -200, 800), 1e-9);
    }

    void theBaselineIsTakenOffUnlessThePlateIsLoaded()
    {
        const auto trialOf = [](double first, double second) {
            const Values later{3, 0, -730, 0, 7300, 0};
            return opened("c3d", plateOf(2, {{3, 0, first, 0, 300, 0}, {3, 0, second, 0, 300, 0}, later, later, later})
                                     .integers("FORCE_PLATFORM:ZERO", {1, 2})
                                     .bytes());
        };
        const Clip clip = trialOf(-28, -32);
        QCOMPARE(clip.warnings.join(' '), "");
        COMPARE_NEAR(lastReactionOf(clip).force, Vec3(0, 0, 700), 1e-9);
        COMPARE_NEAR(lastReactionOf(clip).centreOfPressure, Vec3(10, 0, 0), 1e-9);
        QCOMPARE(channelOf(clip.subjects[0], "Channel3", 4), -730.0);
        QCOMPARE(parameterOf(converted(clip, "c3d", {.rate = 200}).clip, "FORCE_PLATFORM:ZERO").numbers,
                 Values({1, 3}));
        VERIFY_CONTAINS(converted(clip, "c3d", {.from = 20ms}).warnings, "zeroed");
        for (const Clip& loaded : {trialOf(-730, -730), trialOf(-120, 0)}) {
            QCOMPARE(lastReactionOf(loaded).force.z, 730.0);
            VERIFY_CONTAINS(loaded.warnings.join(' '), "no baseline was taken off: 1");
        }
    }

    void aPlateWithNoForceSaysWhy()
    {
        const auto whyOf = [](const C3dBytes& file) { return opened("c3d", file.bytes()).warnings.join(' '); };
        VERIFY_CONTAINS(whyOf(plateOf(21, {Values(6, 1)})), "Force plate 1 gives no force: its type, 21,");
        VERIFY_CONTAINS(whyOf(plateOf(3, {Values(6, 1)})), "does not name 8 channels");
        VERIFY_CONTAINS(whyOf(plateOf(7, {Values(8, 1)})), "CAL_MATRIX of 8 by 8");
        VERIFY_CONTAINS(whyOf(doubling(plateOf(5, {Values(8, 1)}), 6, 6)), "CAL_MATRIX of 6 by 8");
        VERIFY_CONTAINS(whyOf(plateOf(2, {Values(6, 1)}).reals("FORCE_PLATFORM:CORNERS", Values(12))), "span no area");
    }
};

QTEST_GUILESS_MAIN(PlatesTest)
#include "tst_plates.moc"
