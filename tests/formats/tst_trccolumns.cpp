// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "tests/support/converting.h"

using namespace takeline;
using namespace takeline::test;

namespace {

const QByteArray captions = "||X1|Y1|Z1|X2|Y2|Z2|X3|Y3|Z3\n";
const QByteArray fullRows = "1|0|1|2|3|4|5|6|7|8|9\n2|0.01|1|2|3|4|5|6|7|8|9\n";

/// A bar stands for a tab.
Result<Clip> trcOf(const QByteArray& body, const QByteArray& values = "100|100|2|3|m")
{
    return readClip(scratchFile(
        "in.trc",
        QByteArray("PathFileType|4|(X/Y/Z)|a\nDataRate|CameraRate|NumFrames|NumMarkers|Units\n" + values + '\n' + body)
            .replace('|', '\t')));
}

/// Each marker's name and x in the second frame.
QString secondFrameOf(const Result<Clip>& clip)
{
    if (!clip)
        return errorOf(clip).section("in.trc: ", 1);
    QStringList found;
    for (const Marker& marker : clip->subjects[0].layout.markers)
        found.append(QString("%1=%2").arg(marker.name).arg(clip->subjects[0].table().row(1)[marker.firstColumn]));
    return found.join(' ');
}

} // namespace

class TrcColumnsTest : public QObject
{
    Q_OBJECT
private slots:
    void noMarkerGetsAnothersNumbers_data()
    {
        QTest::addColumn<QByteArray>("names");
        QTest::addColumn<QString>("wanted");
        for (const char* names :
             {"Frame#|Time|A|||B|||C", "Frame# Time A|B|C|", "Frame#|Time A|||B|||C", "Frame #|Time (s)|A|B|C",
              "Frame#|Time||A||B||C", "Frame#|Time|A B C", "Frame#|Time|A|A|A|B|B|B|C|C|C",
              "Frame#|Time|A_x|A_y|A_z|B_x|B_y|B_z|C_x|C_y|C_z", "Frame#|Time|A X|A Y|A Z|B X|B Y|B Z|C X|C Y|C Z",
              "Frame#|Time|A||||B||C", "Frame#|Time|A||||||B||||||C", "Frame#||A|||B|||C", "Frame#|Zeit|A|||B|||C"})
            QTest::newRow(names) << QByteArray(names) << "A=1 B=4 C=7";
        QTest::newRow("one is empty") << QByteArray("Frame#|Time|A||||||C") << "A=1 Unnamed2=4 C=7";
        QTest::newRow("one is empty, a tab apart") << QByteArray("Frame#|Time|A||C") << "A=1 Unnamed2=4 C=7";
        QTest::newRow("the first is empty") << QByteArray("Frame#|Time||||B|||C") << "Unnamed1=1 B=4 C=7";
        QTest::newRow("the last is empty") << QByteArray("Frame#|Time|A|||B") << "A=1 B=4 Unlabelled1=7";
        QTest::newRow("too few")
            << QByteArray("Frame#|Time|A|C")
            << "line 4: there are 2 names for the 3 markers in the rows, and they do not stand over their columns";
        QTest::newRow("too many")
            << QByteArray("Frame#|Time|Sub|A|B|C")
            << "line 4: there are 4 names for the 3 markers in the rows, and they do not stand over their columns";
    }
    void noMarkerGetsAnothersNumbers()
    {
        QFETCH(QByteArray, names);
        QFETCH(QString, wanted);
        QCOMPARE(secondFrameOf(trcOf(names + '\n' + captions + fullRows)), wanted);
        QCOMPARE(secondFrameOf(trcOf(names + '\n' + fullRows)), wanted);
    }

    void anEmptyNameNeedsNoRightCount()
    {
        QCOMPARE(secondFrameOf(trcOf("Frame#|Time|A||||||C\n" + fullRows, "100|100|2|2|m")), "A=1 Unnamed2=4 C=7");
    }

    void anEmptyValueKeepsItsPlace()
    {
        const Clip clip = must(trcOf("Frame#|Time|A|B|C\n" + fullRows, "100||2|3|cm"));
        QCOMPARE(clip.warnings.join(' '), "");
        QCOMPARE(clip.convention.unit, LengthUnit::Centimetre);
    }

    void otherColumns()
    {
        const Result<Clip> flat =
            trcOf("Frame#|Time|A||B||C\n||X1|Y1|X2|Y2|X3|Y3\n1|0|1|2|4|5|7|8\n2|0.01|1|2|||7|8\n");
        QCOMPARE(secondFrameOf(flat), "A=1 B=nan C=7");
        COMPARE_NEAR(markerOf(flat->subjects[0], "B"), Vec3(4, 5, 0), 0);
        VERIFY_CONTAINS(errorOf(trcOf("Frame#|Time|A||B||C\n1|0|1|2|4|5|7|8\n")), "two numbers for each marker");
        QCOMPARE(secondFrameOf(trcOf("Frame#|A|||B|||C\n1|1|2|3|4|5|6|7|8|9\n2|1|2|3|4|5|6|7|8|9\n")), "A=1 B=4 C=7");
        VERIFY_CONTAINS(
            errorOf(trcOf("Frame#|Time|A|B|C\n||X1|Y1|Z1|R1|X2|Y2|Z2|R2|X3|Y3|Z3|R3\n1|0|1|2|3|0|4|5|6|0|7|8|9|0\n")),
            "more than three columns");
    }

    void gapsOfOneField_data()
    {
        QTest::addColumn<QByteArray>("rows");
        QTest::addColumn<QString>("wanted");
        QTest::newRow("one") << QByteArray("2|.01|1|1|1||3|3|3|4|4|4|5|5|5\n") << "A=1 B=nan C=3 D=4 E=5";
        QTest::newRow("padded by a spreadsheet")
            << QByteArray("2|.01|||3|3|3|4|4|4|5|5|5||||\n") << "A=nan B=nan C=3 D=4 E=5";
        QTest::newRow("three, as a later row shows")
            << QByteArray("2|.01|1|1|1||||5|5|5\n3|.02||2|2|2|3|3|3|4|4|4|5|5|5\n") << "A=1 B=nan C=nan D=nan E=5";
        QTest::newRow("one of three, as a later row shows")
            << QByteArray("2|.01|1|1|1||||3|3|3\n3|.02||||2|2|2|3|3|3|4|4|4|5|5|5\n") << "A=1 B=nan C=3 D=nan E=nan";
        QTest::newRow("one NaN") << QByteArray("2|.01|1|1|1|NaN|3|3|3|4|4|4|5|5|5\n") << "A=1 B=nan C=3 D=4 E=5";
        QTest::newRow("a number lost")
            << QByteArray("2|.01|1|1|2|2|2|3|3|3|4|4|4|5|5|5\n3|.02\n")
            << "line 6: the row has 16 numbers instead of 17, and no tabs to show which markers are missing";
        QTest::newRow("spaces")
            << QByteArray("2|.01|1 1 1   3 3 3 4 4 4 5 5 5\n3|.02\n")
            << "line 6: the row has 14 numbers instead of 17, and no tabs to show which markers are missing";
        QTest::newRow("either") << QByteArray("2|.01|1|1|1||||5|5|5\n")
                                << "line 6: nothing shows whether a gap is one empty field or three";
        QTest::newRow("two") << QByteArray("2|.01|1|1|1|||3|3|3|4|4|4|5|5|5\n3|.02\n")
                             << "line 6: the row's empty fields do not line up with the markers";
        QTest::newRow("one coordinate") << QByteArray("2|.01|1|1|1|2||2|3|3|3|4|4|4|5|5|5\n")
                                        << "A=1 B=nan C=3 D=4 E=5";
    }
    void gapsOfOneField()
    {
        QFETCH(QByteArray, rows);
        QTEST(secondFrameOf(
                  trcOf("Frame#|Time|A|||B|||C|||D|||E\n1|0|1|1|1|2|2|2|3|3|3|4|4|4|5|5|5\n" + rows, "100|100|2|5|m")),
              "wanted");
    }
};

QTEST_GUILESS_MAIN(TrcColumnsTest)
#include "tst_trccolumns.moc"
