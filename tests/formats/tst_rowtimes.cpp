// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/converting.h"
#include "tests/support/samples.h"

using namespace takeline;
using namespace takeline::test;

namespace {

/// Its marker's x is the number of the row, from 1.
QByteArray trcOf(double rate, const QList<int>& numbers, const QList<double>& times, int decimals = 6)
{
    QByteArray text = "PathFileType\t4\t(X/Y/Z)\ta.trc\nDataRate\tNumMarkers\tUnits\n" + QByteArray::number(rate) +
                      "\t1\tmm\nFrame#\tTime\tA\n\t\tX1\tY1\tZ1\n";
    for (qsizetype row = 0; row < times.size(); ++row)
        text += QString("%1\t%2\t%3\t900\t30\n")
                    .arg(numbers.value(row, int(row) + 1))
                    .arg(times[row], 0, 'f', decimals)
                    .arg(row + 1)
                    .toLatin1();
    return text;
}

QList<double> timesAt(double rate, int rows)
{
    QList<double> times;
    for (int row = 0; row < rows; ++row)
        times.append(row / rate);
    return times;
}

} // namespace

/// A file's own times and frame numbers.
class RowTimesTest : public QObject
{
    Q_OBJECT
private slots:
    void soundTimesOutrankTheHeader_data()
    {
        QTest::addColumn<double>("stated");
        QTest::addColumn<double>("real");
        QTest::addColumn<int>("decimals");
        QTest::newRow("cut to a whole number") << 59.0 << 59.5 << 3;
        QTest::newRow("rounded up") << 60.0 << 59.94 << 3;
        QTest::newRow("of the cameras") << 250.0 << 25.0 << 2;
        QTest::newRow("right, with rounded times") << 150.0 << 150.0 << 3;
        QTest::newRow("right, with times that repeat") << 120.0 << 120.0 << 2;
        QTest::newRow("right and fractional") << 119.88 << 119.88 << 3;
    }
    void soundTimesOutrankTheHeader()
    {
        QFETCH(double, stated);
        QFETCH(double, real);
        QFETCH(int, decimals);
        const Clip clip = opened("trc", trcOf(stated, {}, timesAt(real, 3571), decimals));
        QCOMPARE(clip.subjects[0].timing().rate, real);
        QVERIFY(clip.subjects[0].timing().stamps.isEmpty());
        QCOMPARE(clip.warnings.size(), stated == real ? 0 : 1);
        VERIFY_CONTAINS(converted(clip, "trc").bytes, "\n3571\t" + QByteArray::number(3570 / real, 'f', 6));
    }

    void droppedRowsAreAGap_data()
    {
        QTest::addColumn<QByteArray>("text");
        const QList times{0.0, 0.01, 0.02, 0.23, 0.24};
        QTest::newRow("by both") << trcOf(100, {1, 2, 3, 24, 25}, times);
        QTest::newRow("numbered anew") << trcOf(100, {}, times);
        QTest::newRow("with no times") << trcOf(100, {1, 2, 3, 24, 25}, QList<double>(5));
        QTest::newRow("with a wrong rate") << trcOf(60, {1, 2, 3, 24, 25}, times);
        QTest::newRow("CSM") << QByteArray(
            "$Rate 100\n$Order\nA\n$Points\n7 1 900 30\n8 2 900 30\n9 3 900 30\n30 4 900 30\n31 5 900 30\n");
    }
    void droppedRowsAreAGap()
    {
        QFETCH(QByteArray, text);
        const Clip clip = opened("txt", text);
        const Subject& subject = clip.subjects[0];
        QCOMPARE(subject.frames(), 25);
        QCOMPARE(subject.lost, 20);
        QCOMPARE(subject.timing().rate, 100.0);
        QVERIFY(isMissing(markerOf(subject, "A", 3)) && isMissing(markerOf(subject, "A", 22)));
        QCOMPARE(markerOf(subject, "A", 23).x, 4.0);
        VERIFY_CONTAINS(clip.warnings.join(' '), "20 frame(s), which became a gap");
    }

    void skeletonsHaveSuchGapsToo()
    {
        const Clip htr = opened("htr", QByteArray(textSamples()["htr"]).replace("\n3\t", "\n8\t"));
        QVERIFY(isMissing(jointOf(htr.subjects[0], "Hips", 2).position));
        COMPARE_NEAR(jointOf(htr.subjects[0], "Hips", 7).position, Vec3(3.5, 90, -3), 1e-6);
        const Clip amc = opened("amc", QByteArray(textSamples()["amc"]).replace("\n3\n", "\n6\n"),
                                {.hints = {.skeleton = scratchFile("a.asf", textSamples()["asf"])}});
        QCOMPARE(amc.subjects[0].frames(), 6);
    }

    void unevenTimesAreKept()
    {
        const Clip clip = opened("trc", trcOf(30, {}, {2, 2.031, 2.07, 2.1, 2.152, 2.18}));
        VERIFY_CONTAINS(clip.warnings.join(' '), "not evenly spaced");
        COMPARE_NEAR(clip.subjects[0].timing().timeOf(4).count(), 0.152, 1e-9);
        const QByteArray part = converted(clip, "trc", {.from = 0.07s, .to = 0.152s}).bytes;
        VERIFY_CONTAINS(part, QRegularExpression("\n\n3\t2.070000\t3.0.*\n4\t2.100000.*\n5\t2.152000\t5.0.*\n$"));
        VERIFY_CONTAINS(converted(clip, "c3d").warnings, "resampled to an even 30 Hz");
    }

    void oneOddRowSpoilsNoOther()
    {
        const Clip repeated = opened("trc", trcOf(100, {1, 2, 2, 3, 4, 5}, {0, 0.02, 0.02, 0.04, 0.06, 0.08}));
        QCOMPARE(repeated.subjects[0].timing().rate, 50.0);
        QCOMPARE(repeated.subjects[0].timing().timeOf(3).count(), 0.04);
        QCOMPARE(opened("trc", trcOf(100, {}, {0, 0.02, missing, 0.06, 0.08})).end().count(), 0.08);
        const Clip numbered =
            opened("csm", "$Order\nA\n$Points\n1 1 1 1\n2 2 2 2\n2 3 3 3\n3 4 4 4\n20 5 5 5\n21 6 6 6\n-1 7 7 7\n");
        QCOMPARE(markerOf(numbered.subjects[0], "A", 19).x, 5.0);
        QCOMPARE(numbered.subjects[0].frames(), 22);
    }

    void aGapAmongUnevenTimesStaysOne()
    {
        const Clip clip = opened("trc", trcOf(30, {1, 2, 3, 4, 24, 25}, {0, 0.031, 0.07, 0.1, 0.77, 0.8}));
        QVERIFY(isMissing(markerOf(converted(clip, "c3d").clip.subjects[0], "A", 12)));
        VERIFY_CONTAINS(converted(clip, "trc").bytes, "\n24\t0.770000\t5.0");
    }

    void sparseNumbersCountIfTheHeaderSaysSo()
    {
        const QByteArray mask = bapMask({3}, 68);
        QCOMPARE(opened("fap", "2.1 a 25 21\n" + mask + "0 1\n" + mask + "10 2\n" + mask + "20 3\n").end().count(),
                 0.8);
    }

    void timesThatAreNoSecondsAreSaidToBePassedOver()
    {
        for (const QList<double>& times : {QList{0.0, 10.0, 20.0}, QList{0.0, 0.0, 0.0}, QList{0.3, 0.2, 0.4}}) {
            const Clip clip = opened("trc", trcOf(100, {}, times));
            QCOMPARE(clip.end().count(), 0.02);
            VERIFY_CONTAINS(clip.warnings.join(' '), "were passed over");
        }
    }

    void aHugeLeapOfTheNumbersIsNoGap()
    {
        const Clip clip = opened("trc", trcOf(100, {1, 2, 3, 90'000'000}, QList<double>(4)));
        QCOMPARE(clip.subjects[0].frames(), 4);
        VERIFY_CONTAINS(clip.warnings.join(' '), "line 9: frame 90000000 follows frame 3. The rows are taken");
    }

    void unevenStampsOfSensorsAreTold()
    {
        const QByteArray text =
            "0 0 P 1 2 3 Q 1 0 0 0 0 0\n1 0 P 1 2 3 Q 1 0 0 0 0 4000\n2 0 P 1 2 3 Q 1 0 0 0 0 20000\n";
        VERIFY_CONTAINS(opened("brd", text).warnings.join(' '), "up to 6 ms off");
    }
};

QTEST_GUILESS_MAIN(RowTimesTest)
#include "tst_rowtimes.moc"
