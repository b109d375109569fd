// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/export.h"
#include "core/formats/format.h"
#include "tests/support/support.h"

using namespace takeline;
using namespace takeline::test;

namespace {

const QByteArray sample = R"([Header]  # a comment
FileType htr
DataType HTRS
FileVersion 1
NumSegments 2
NumFrames 2
DataFrameRate 59.94
EulerRotationOrder ZYX
CalibrationUnits cm
RotationUnits Degrees
GlobalAxisofGravity Z
BoneLengthAxis Y
ScaleFactor 1.0
[SegmentNames&Hierarchy]
Chest Hips
Hips GLOBAL
[BasePosition]
Chest 0 20 0 0 0 0 30
Hips 0 0 95 0 0 90 20
[Hips]
1 10 0 0 90 0 0 1
2 9999999 9999999 9999999 9999999 9999999 9999999 1
[Chest]
1 3 0 0 0 0 0 1
2 0 0 0 0 0 0 1
[EndOfFile]
anything at all
)";

Result<Clip> parse(const char* from = "", const char* to = "")
{
    return readClip(scratchFile("in.htr", QByteArray(sample).replace(from, to)));
}

Vec3 chestOf(const Clip& clip, Frame frame = 0)
{
    return jointOf(clip.subjects.first(), "Chest", frame).position;
}

} // namespace

class HtrTest : public QObject
{
    Q_OBJECT
private slots:
    void baseAndFrameCompose()
    {
        const Clip clip = must(parse());
        QCOMPARE(clip.warnings.texts(), QStringList());
        QCOMPARE(clip.subjects.first().timing().rate, 59.94);
        // Translations add. Rz(90)·Rx(90) takes the chest's (3, 20, 0) to (0, 3, 20).
        COMPARE_NEAR(chestOf(clip), Vec3(10, 3, 115), 1e-9);
        COMPARE_NEAR(clip.toInner().position(chestOf(clip)), Vec3(0.03, 1.15, 0.1), 1e-9);
        QVERIFY(isMissing(chestOf(clip, 1)));
    }

    void headerValuesApply()
    {
        COMPARE_NEAR(chestOf(must(parse("ScaleFactor 1.0", "scalefactor 2"))), Vec3(20, 6, 230), 1e-9);
        const QByteArray radians = QByteArray(sample).replace("Degrees", "Radians").replace(" 90 ", " 1.57079632679 ");
        COMPARE_NEAR(chestOf(must(readClip(scratchFile("in.htr", radians)))), Vec3(10, 3, 115), 1e-5);
        QVERIFY(must(parse("CalibrationUnits cm", "")).unitIsGuessed);
    }

    void errorsNameTheCause()
    {
        VERIFY_CONTAINS(errorOf(parse("Hips GLOBAL", "Hips Chest")), "its own ancestor");
        VERIFY_CONTAINS(errorOf(parse("Chest Hips", "Chest Tail")), "unknown parent \"Tail\"");
        VERIFY_CONTAINS(errorOf(parse("[Chest]", "[Neck]")), "line 23: segment \"Neck\" has no row under");
        VERIFY_CONTAINS(errorOf(parse("Units cm", "Units ells")), "line 9: CalibrationUnits cannot be \"ells\"");
        VERIFY_CONTAINS(errorOf(parse("1 3 0 0 0", "1 3 0 0")), "line 24: the row has 7 numbers instead of 8");
        VERIFY_CONTAINS(errorOf(parse("Version 1", "Version 3")), "only versions 1 and 2");
    }

    void aCutFileYieldsWhatItHas()
    {
        const Clip clip = must(readClip(scratchFile("in.htr", sample.left(sample.indexOf("2 0 0 0") + 5))));
        COMPARE_NEAR(chestOf(clip), Vec3(10, 3, 115), 1e-9);
        VERIFY_CONTAINS(clip.warnings.join(' '), "cut short");
    }

    void itsOwnFormatKeepsUnitAxesOrderAndBase()
    {
        const QString path = scratchPath("out.htr");
        must(exportClip(must(parse("ZYX", "YZX")), path));
        const QString text = contentsOf(path);
        VERIFY_CONTAINS(text,
                        "DataFrameRate\t59.94\nEulerRotationOrder\tYZX\nCalibrationUnits\tcm\nRotationUnits\tDegrees\n"
                        "GlobalAxisofGravity\tZ\nBoneLengthAxis\tY\n");
        VERIFY_CONTAINS(text, "Hips\tGLOBAL\nChest\tHips\n");
        VERIFY_CONTAINS(text, "\t0.000000\t0.000000\t90.000000\t20.000000\n");
        COMPARE_NEAR(chestOf(must(readClip(path))), Vec3(10, 3, 115), 1e-5);
    }
};

QTEST_GUILESS_MAIN(HtrTest)
#include "tst_htr.moc"
