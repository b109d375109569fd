// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/export.h"
#include "core/formats/format.h"
#include "tests/support/support.h"

#include <QStringEncoder>

using namespace takeline;
using namespace takeline::test;

namespace {

const QByteArray sample = R"(HIERARCHY
ROOT Hips
{
    OFFSET 5 5 5
    CHANNELS 6 Xposition Yposition Zposition Zrotation Xrotation Yrotation
    JOINT Left Knée
    {
        OFFSET 0 -40.5 0
        CHANNELS 3 Xrotation Yrotation Zrotation
        End Site
        {
            OFFSET 0 -30 0
        }
    }
}
MOTION
Frames: 2
Frame Time: 0.033333
1 90 3 0 0 0 10 20 30
1.5 90 -7.5 90 0 0 10 150 30
)";

QByteArray changed(const char* from, const char* to)
{
    return QByteArray(sample).replace(from, to);
}

QByteArray encoded(QStringConverter::Encoding encoding, QStringConverter::Flags flags)
{
    return QStringEncoder(encoding, flags)(QString::fromUtf8(sample));
}

Result<Clip> parse(const QByteArray& text)
{
    return readClip(scratchFile("in.bvh", text));
}

QString rewritten(const QByteArray& text, const ExportOptions& options = {})
{
    const QString path = scratchPath("out.bvh");
    must(exportClip(must(parse(text)), path, options));
    return contentsOf(path);
}

} // namespace

class BvhTest : public QObject
{
    Q_OBJECT
private slots:
    void everyFormReadsAlike_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("warning");
        QTest::newRow("clean") << sample << "";
        QTest::newRow("byte-order mark") << "\xEF\xBB\xBF \n" + sample << "";
        QTest::newRow("UTF-16") << encoded(QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom) << "";
        QTest::newRow("UTF-16 unmarked") << encoded(QStringConverter::Utf16BE, {}) << "";
        QTest::newRow("Latin-1") << encoded(QStringConverter::Latin1, {}) << "";
        QTest::newRow("CR") << changed("\n", "\r") << "";
        QTest::newRow("CRLF") << changed("\n", "\r\n\r\n") << "";
        QTest::newRow("no final line end") << sample.chopped(1) << "";
        QTest::newRow("case") << changed("End Site", "end site").replace("Zrotation", "ZROTATION") << "";
        QTest::newRow("brace after name") << changed("Hips\n{", "Hips {") << "";
        QTest::newRow("no space after colon") << changed(": ", ":") << "";
        QTest::newRow("exponents") << changed("1.5 90", "+15e-001 9E1") << "";
        QTest::newRow("decimal commas") << changed(".", ",") << "Commas";
        QTest::newRow("run together") << changed(" -7.5", "-7.5") << "ran together";
        QTest::newRow("too few declared") << changed("Frames: 2", "Frames: 1") << "says 1 frames";
        QTest::newRow("absurd count") << changed("Frames: 2", "Frames: 99999999999") << "holds 2";
        QTest::newRow("comments") << "# by hand\n// twice\n" + changed("Hips\n", "Hips # the root\n")
                                                                   .replace("-40.5 0", "-40.5 0 // thigh")
                                                                   .replace("20 30\n", "20 30 # first\n# between\n")
                                  << "";
        QTest::newRow("block comments")
            << changed("Hips\n", "Hips /* the\nroot */\n").replace("20 30\n", "20 30 /* a */\n") << "";
        QTest::newRow("words at the ends") << changed("333\n", "333 sec\n").replace("MOTION", "}\nMOTION") + "END\n"
                                           << "";
        QTest::newRow("frames time") << changed("Frame Time:", "Frames Time :") << "";
        QTest::newRow("time first, and in one word")
            << changed("Frames: 2\nFrame Time: 0.033333", "FrameTime: .033333\nFrames 2") << "";
        QTest::newRow("no count") << changed("Frames: 2\n", "") << "";
        QTest::newRow("end site in one word") << changed("End Site", "End_Site") << "";
        QTest::newRow("misspelt") << changed("HIERARCHY", "HEIRARCHY")
                                         .replace("CHANNELS", "CHANELS")
                                         .replace("Zrotation", "Zrotaton")
                                         .replace("OFFSET", "OFSET")
                                  << "line 1: \"HEIRARCHY\" was read as HIERARCHY";
        QTest::newRow("long offset") << changed("-40.5 0", "-40.5 0 90 0 90") << "line 8: an offset has more";
        QTest::newRow("wrong count of channels") << changed("CHANNELS 3", "CHANNELS 6") << "names 3 channel";
        QTest::newRow("scale between")
            << changed("6 Xposition", "7 Xposition Xscale").replace("1 90", "1 2 90").replace("1.5 90", "1.5 2 90")
            << "passed over: Xscale";
        QTest::newRow("padded rows") << changed(" 30\n", " 30 0\n") << "the same 1 further number";
        QTest::newRow("wrapped") << changed(" 0 10", " 0\n10") << "not one to a line";
        QTest::newRow("wrapped anywhere")
            << changed("20 30\n1.5", "20\n30 1.5").replace(" 10 150", "\n10 150") << "not one to a line";
        QTest::newRow("all in a line") << changed("30\n1.5", "30 1.5") << "not one to a line";
        QTest::newRow("short last row") << sample + "1 2 3\n"
                                        << "line 21: the last row is cut short";
        QTest::newRow("cut in a number") << changed("Frames: 2", "Frames: 9") + "1 2 3 4 5 6 7 8 9"
                                         << "cut short";
    }

    void everyFormReadsAlike()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, warning);
        const Clip clip = must(parse(text));
        const Subject& subject = clip.subjects.first();
        QCOMPARE(subject.frames(), 2);
        QCOMPARE(subject.timing().rate, 30.0);
        // The position channels replace the root's offset, and Rz(90) turns the thigh from -Y to +X.
        COMPARE_NEAR(jointOf(subject, "Left Knée", 0).position, Vec3(1, 49.5, 3), 1e-9);
        COMPARE_NEAR(jointOf(subject, "Left Knée", 1).position, Vec3(42, 90, -7.5), 1e-9);
        QCOMPARE(clip.warnings.isEmpty(), warning.isEmpty());
        VERIFY_CONTAINS(clip.warnings.join(' '), warning);
    }

    void errorsNameFileLineAndCause_data()
    {
        QTest::addColumn<QByteArray>("text");
        QTest::addColumn<QString>("error");
        QTest::newRow("empty") << QByteArray() << "in.bvh: the file is empty";
        QTest::newRow("word") << changed("1 90 3", "1 ninety 3")
                              << "in.bvh: line 19: expected a number but found \"ninety\"";
        QTest::newRow("wide") << changed(" 30\n", " 30 4 5 6\n")
                              << "line 19: the row has 12 numbers but the joints declare 9";
        QTest::newRow("numbered rows") << changed("1 90 3", "0 1 90 3").replace("1.5 90", "1 1.5 90")
                                       << "line 19: the row has 10 numbers";
        QTest::newRow("a constant before")
            << changed("1 90 3", "7 1 90 3").replace("1.5 90", "7 1.5 90") << "line 19: the row has 10 numbers";
        QTest::newRow("narrow") << changed(" 30\n", "\n") << "line 19: the row has 8 numbers";
        QTest::newRow("channel") << changed("3 Xrotation", "3 Wrotation") << "line 9: expected a channel";
        QTest::newRow("thousands") << changed("1 90 3", "1,234 90 3") << "line 19: the comma in \"1,234\"";
        QTest::newRow("cut hierarchy") << sample.left(sample.indexOf("End")) << "but the file ends";
        QTest::newRow("endless nesting") << "HIERARCHY ROOT a { OFFSET 0 0 0\n" +
                                                QByteArray("JOINT a { OFFSET 0 0 0\n").repeated(20000)
                                         << "deeper than the limit of 2000";
        QTest::newRow("endless joints") << "HIERARCHY ROOT a { OFFSET 0 0 0\n" +
                                               QByteArray("JOINT a { OFFSET 0 0 0\n}\n").repeated(20000)
                                        << "limit of 10000";
    }

    void errorsNameFileLineAndCause()
    {
        QFETCH(QByteArray, text);
        QFETCH(QString, error);
        VERIFY_CONTAINS(errorOf(parse(text)), error);
    }

    void namesInShiftJisAreJapaneseAndWesternOnesStay()
    {
        const auto nameOf = [](const char* bytes) {
            return must(parse(changed("Left Knée", bytes))).subjects[0].layout.joints[1].name;
        };
        // The second bytes are a brace and a bracket.
        QCOMPARE(nameOf("\x83{\x81[\x83\x93"), "ボーン");
        QCOMPARE(nameOf("\x93\xAA"), "頭");
        QCOMPARE(nameOf("\x8D\xB6\x91\xAB"), "左足");
        QCOMPARE(nameOf("\xBE\xDD\xC0\xB0"), "ｾﾝﾀｰ");
        QCOMPARE(nameOf("F\xE9mur l\x92os"), "Fémur l’os");
    }

    void contentOutranksTheExtension() { QCOMPARE(must(readClip(scratchFile("walk.c3d", sample))).format, "bvh"); }

    void itsOwnFormatKeepsChannelsAndNumbers()
    {
        const QString text = rewritten(sample);
        VERIFY_CONTAINS(text, "JOINT Left_Knée\n\t{\n\t\tOFFSET 0.000000 -40.500000 0.000000\n\t\tCHANNELS 3 Xrotation "
                              "Yrotation Zrotation\n");
        VERIFY_CONTAINS(
            text, "End Site\n\t\t{\n\t\t\tOFFSET 0.000000 -30.000000 0.000000\n\t\t}\n\t}\n}\nMOTION\nFrames: 2\n");
        VERIFY_CONTAINS(text,
                        "\n1.000000 90.000000 3.000000 0.000000 0.000000 0.000000 10.000000 20.000000 30.000000\n");
        QVERIFY(text.endsWith(" 10.000000 150.000000 30.000000\n"));
    }

    void unitAndAxesCanBeChosen()
    {
        const Clip clip = must(parse(rewritten(sample, {.unit = LengthUnit::Millimetre, .up = Axis::Z}).toUtf8()));
        COMPARE_NEAR(jointOf(clip.subjects.first(), "Left_Knée", 1).position, Vec3(-75, 420, 900), 1e-4);
    }

    void notANumberIsMissingAndIsNeverWritten()
    {
        const QByteArray text = changed("-7.5 90 0", "-7.5 nan 0");
        const Subject subject = must(parse(text)).subjects.first();
        QVERIFY(!isMissing(jointOf(subject, "Hips", 1).position));
        QVERIFY(isMissing(jointOf(subject, "Left Knée", 1).position));
        QVERIFY(!rewritten(text).contains("nan"));
    }
};

QTEST_GUILESS_MAIN(BvhTest)
#include "tst_bvh.moc"
