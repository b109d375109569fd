// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/formats/export.h"
#include "core/formats/input.h"
#include "tests/support/samples.h"
#include "tests/support/support.h"

#include <QStringEncoder>

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

using Changes = std::initializer_list<std::pair<QByteArray, QByteArray>>;

QByteArray sampleOf(const QByteArray& extension, Changes changes = {})
{
    QByteArray text = textSamples()[extension];
    for (const auto& [from, to] : changes)
        text.replace(from, to);
    return text;
}

/// With the sample skeleton beside it.
Result<Clip> open(const QString& extension, const QByteArray& text, const QByteArray& skeleton = sampleOf("asf"),
                  const ReadHints& hints = {})
{
    const QString path = scratchFile("in." + extension, text);
    if (extension != "asf" && !QFile::copy(scratchFile("in.asf", skeleton), QFileInfo(path).path() + "/in.asf"))
        qFatal("cannot copy");
    return readClip(path, hints);
}

Result<Clip> changed(const QByteArray& extension, Changes changes = {})
{
    return open(extension, sampleOf(extension, changes));
}

Subject subjectOf(const QByteArray& extension, Changes changes = {})
{
    return must(changed(extension, changes)).subjects.first();
}

/// Everything that was read of the first frames, as text to compare.
QStringList contentOf(const Clip& clip, Frame frames)
{
    const Subject& subject = clip.subjects.first();
    QStringList lines{clip.format, clip.convention.unitText(), QString::number(subject.timing().rate)};
    lines += namesOf(subject.layout.joints) + namesOf(subject.layout.markers);
    for (Frame frame = 0; frame < std::max<Frame>(frames, 1); ++frame) {
        for (const Channel& channel : subject.layout.channels)
            lines.append(QString::number(subject.valueAt(channel, frame)));
        Pose pose;
        evaluateOrRest(subject, frame, {}, pose);
        for (const Transform& joint : pose.joints)
            lines.append(describe(joint.position) + describe(joint.rotation * Vec3(1, 2, 3)));
        for (const Vec3& marker : pose.markers)
            lines.append(describe(marker));
    }
    return lines;
}

QByteArray encoded(const QByteArray& text, QStringConverter::Encoding encoding, QStringConverter::Flags flags = {})
{
    return QStringEncoder(encoding, flags)(QString::fromUtf8(text));
}

QByteArray rewritten(const QByteArray& text, const char* pattern, const char* after)
{
    return QString::fromUtf8(text).replace(QRegularExpression(pattern), after).toUtf8();
}

QByteArray exported(const Clip& clip, const QString& name, QString* warnings = nullptr,
                    const ExportOptions& options = {})
{
    const QString path = scratchPath(name);
    const Facts said = must(exportClip(clip, path, options));
    if (warnings)
        *warnings = said.join(' ');
    return contentsOf(path);
}

void addEverySample()
{
    QTest::addColumn<QByteArray>("extension");
    // A comma is no decimal point in SDL, which has tests of its own.
    for (const QByteArray& extension : textSamples().keys()) {
        if (extension != "sdl")
            QTest::newRow(extension) << extension;
    }
}

} // namespace

class TextFormatsTest : public QObject
{
    Q_OBJECT

private slots:
    void everyFormOfAFileReadsAlike_data() { addEverySample(); }
    void everyFormOfAFileReadsAlike()
    {
        QFETCH(QByteArray, extension);
        const QByteArray text = sampleOf(extension);
        const Clip clean = must(open(extension, text));
        const Frame frames = clean.subjects[0].frames();
        QCOMPARE(frames, extension == "asf" || extension == "ask" ? 0 : 3);
        const std::tuple<const char*, QByteArray, const char*> forms[] = {
            {"byte-order mark", "\xEF\xBB\xBF\n" + text, ""},
            {"UTF-16", encoded(text, QStringConverter::Utf16LE, QStringConverter::Flag::WriteBom), ""},
            {"UTF-16 unmarked", encoded(text, QStringConverter::Utf16BE), ""},
            {"Latin-1", encoded(text, QStringConverter::Latin1), ""},
            {"CR", rewritten(text, "\n", "\r"), ""},
            {"CRLF and blank lines", rewritten(text, "\n", "\r\n \r\n"), ""},
            {"no last line end", text.chopped(1), ""},
            {"upper case", QString::fromUtf8(text).toUpper().toUtf8(), ""},
            {"lower case", QString::fromUtf8(text).toLower().toUtf8(), ""},
            {"a space for each tab", rewritten(text, "\t", " "), ""},
            {"four spaces for each tab", rewritten(text, "\t", "    "), ""},
            {"exponents", rewritten(text, "\t(\\d+)\\.(\\d)\\b", "\t+\\1\\2E-001"), ""},
            {"decimal commas", rewritten(text, "(\\d)\\.(\\d)", "\\1,\\2"), "Commas"},
            {"run together", rewritten(text, "(\\d)\t-", "\\1-"), "ran together"}};
        for (const auto& [form, bytes, warning] : forms) {
            const Result<Clip> read = open(extension, bytes);
            QVERIFY2(read, qPrintable(form + (": " + errorOf(read))));
            QVERIFY2(contentOf(*read, frames).join('\n').toLower() == contentOf(clean, frames).join('\n').toLower(),
                     form);
            QVERIFY2(read->subjects[0].frames() == frames, form);
            QVERIFY2(read->warnings.size() == clean.warnings.size() + (*warning ? 1 : 0),
                     qPrintable(form + read->warnings.join(' ')));
            VERIFY_CONTAINS(read->warnings.join(' '), warning);
        }
        for (const char* other : {"txt", "c3d", "trc"})
            QCOMPARE(must(open(other, text)).format, clean.format);
    }

    void aFileCutAnywhereGivesItsWholeFramesOrAnError_data() { addEverySample(); }
    void aFileCutAnywhereGivesItsWholeFramesOrAnError()
    {
        QFETCH(QByteArray, extension);
        const QByteArray text = sampleOf(extension);
        const Clip whole = must(open(extension, text));
        QSet<Frame> lengths;
        for (qsizetype length = 1; length < text.size(); ++length) {
            const Result<Clip> cut = open(extension, text.left(length));
            if (!cut) {
                VERIFY_CONTAINS(cut.error().message, QRegularExpression(": (line \\d+:|segment) "));
                continue;
            }
            // All but the last frame must be right. In that one a number may have lost digits, which nothing shows.
            const Frame frames = cut->subjects[0].frames();
            lengths.insert(frames);
            for (Frame frame = 0; frame < frames - 1 && extension != "fap"; ++frame) {
                const Pose got = poseOf(cut->subjects[0], frame);
                const Pose wanted = poseOf(whole.subjects[0], frame);
                const Vec3 first = got.joints.empty() ? got.markers[0] : got.joints[0].position;
                QCOMPARE(describe(first), describe(got.joints.empty() ? wanted.markers[0] : wanted.joints[0].position));
            }
            if (frames < whole.subjects[0].frames() && extension != "brd" && extension != "amc")
                QVERIFY2(!cut->warnings.isEmpty(), text.left(length));
        }
        QVERIFY(whole.subjects[0].frames() == 0 || lengths.contains(2));
    }

    void damageGivesAClipThatCanBeWrittenOrAnError_data() { addEverySample(); }
    void damageGivesAClipThatCanBeWrittenOrAnError()
    {
        QFETCH(QByteArray, extension);
        const QByteArrayList wild{"nan", "1e999", "-1", "0", "99999", "\t", "\n", "", "[", ":", "$", "\"", ","};
        std::mt19937 random(9);
        int refused = 0;
        for (int round = 0; round < 150; ++round) {
            QByteArray text = sampleOf(extension);
            for (int change = 0; change <= round % 3; ++change)
                text.replace(random() % text.size(), random() % 4, wild[random() % wild.size()]);
            const Result<Clip> clip = open(extension, text);
            refused += clip ? 0 : 1;
            if (clip && clip->longest()->frames() < 1000) {
                QVERIFY(clip->longest()->timing().rate > 0);
                const Result<Facts> written = exportClip(*clip, scratchPath("out." + writtenExtensions()[round % 5]));
                QVERIFY2(written || clip->longest()->frames() == 0 || extension == "fap", qPrintable(errorOf(written)));
            }
        }
        QCOMPARE_GT(refused, 0);
    }

    void bothVersionsOfHtrGiveTheSamePoses()
    {
        // The other kind of version 2 row, in the order of the hierarchy or by name.
        QByteArray rows = sampleOf("htr2");
        rows.truncate(rows.indexOf("Frame 1:"));
        rows += "Frame 1:\n1 0 0 0 0 0 0 1\n2 1.5 0 -3 0 0 0 1\n3 0 0 0 0 0 0 1\n"
                "Frame 2:\nHips 2.5 0 -3 0 90 0 1\nTête 0 0 0 0 0 0 1\nHips 2 0 0 0 0 0 0 1\n"
                "Frame 3:\n1 0 0 0 0 0 -90 1\n2 3.5 0 -3 0 0 0 1\n3 0 0 0 0 0 0 1\n";
        for (const Subject& body : {subjectOf("htr"), subjectOf("htr2"), must(open("htr", rows)).subjects[0]}) {
            QCOMPARE(namesOf(body.layout.joints), QStringList({"Hips", "Hips 2", "Tête"}));
            COMPARE_NEAR(jointOf(body, "Tête", 0).position, Vec3(-38.5, 100, -5.5), 1e-6);
            COMPARE_NEAR(jointOf(body, "Tête", 1).position, Vec3(0, 100, 37), 1e-6);
            COMPARE_NEAR(jointOf(body, "Tête", 2).position, Vec3(3.5, 140, -5.5), 1e-6);
        }
    }

    void gtrSegmentsAreGlobal()
    {
        COMPARE_NEAR(jointOf(subjectOf("gtr"), "Hips", 1).position, Vec3(2.5, 0, -3), 0);
        const Clip based = must(open("htr", sampleOf("htr", {{"\thtr", "\tGTR"}})));
        QCOMPARE(based.format, "gtr");
        COMPARE_NEAR(jointOf(based.subjects[0], "Tête", 1).position, Vec3(0, 40, -2.5), 0);
    }

    void amcAnglesTurnAboutTheBonesOwnAxesFirstLetterFirst()
    {
        const Clip clip = must(changed("amc"));
        const Subject& leg = clip.subjects[0];
        QCOMPARE(leg.timing().rate, 30.0);
        COMPARE_NEAR(jointOf(leg, "Fémur end", 0).position, Vec3(1.5, 12, -3), 1e-9);
        // The bone's Y is the stage's -X, and 90 degrees about that takes -Y to +Z.
        COMPARE_NEAR(jointOf(leg, "Fémur end", 1).position, Vec3(1.5, 20, 5), 1e-9);
        // Rx takes -Y to -Z, and then Ry takes that to -X.
        COMPARE_NEAR(jointOf(leg, "Fémur end", 2).position, Vec3(-6.5, 20, -3), 1e-9);
        // A length factor of 0.5 makes a number two inches.
        COMPARE_NEAR(jointOf(leg, "root", 0, clip.toInner()).position.y, 1.016, 1e-9);
        COMPARE_NEAR(leg.layout.joints[2].tip.value(), Vec3(0, 0, 2.5), 0);
    }

    void amcFollowsWhatItsSkeletonDeclares()
    {
        const auto endOf = [](Changes skeleton, const QByteArray& lines) {
            return jointOf(must(open("amc", lines, sampleOf("asf", skeleton))).subjects[0], "Fémur end").position;
        };
        COMPARE_NEAR(endOf({{"TX\tTY\tTZ\tRX\tRY\tRZ", "RY, RX, TZ"}}, "1\nroot 90 90 4\n"), Vec3(0, 0, -4), 1e-9);
        COMPARE_NEAR(endOf({{"position\t0.0", "position\t7.0"}}, "1\nroot 1 0 0 0 0 0\n"), Vec3(8, -8, 0), 1e-9);
        COMPARE_NEAR(endOf({{"rx\try\trz", "tx l"}}, ":DEGREES\n1\nFÉMUR (2, 5)\n"), Vec3(0, -6, 0), 1e-9);
        COMPARE_NEAR(endOf({}, ":RADIANS\n1\nroot 0 0 0 0 0 1.5707963\n"), Vec3(8, 0, 0), 1e-5);
        VERIFY_CONTAINS(errorOf(changed("amc", {{"2\nroot", "2\ntail"}})), "line 8: \"tail\" is no bone");
        VERIFY_CONTAINS(errorOf(changed("amc", {{"\t0.0\t90.0\t0.0", "\t1"}})), "line 9: Fémur has 1 values");
        VERIFY_CONTAINS(errorOf(open("amc", sampleOf("amc"), sampleOf("asf", {{"\troot\tFémur", ""}}))),
                        "in.asf: line 34: bone \"Fémur\" is not in the hierarchy");
        const QByteArray text = sampleOf("amc");
        const Clip cut = must(open("amc", text.left(text.lastIndexOf("Fémur"))));
        QCOMPARE(cut.subjects[0].frames(), 2);
        VERIFY_CONTAINS(cut.warnings.join(' '), "cut short");
        QCOMPARE(must(open("amc", ":FULLY-SPECIFIED\n")).subjects[0].frames(), 0);
    }

    void anAmcFindsItsSkeleton()
    {
        const QString motion = scratchFile("11_01.amc", sampleOf("amc"));
        const auto add = [&](const QString& name, const char* length) {
            QFile::copy(scratchFile("a", sampleOf("asf", {{"8.0", length}})), QFileInfo(motion).dir().filePath(name));
        };
        const auto length = [&](const ReadHints& hints = {}) {
            return -must(readClip(motion, hints)).subjects[0].layout.joints[2].offset.y;
        };
        VERIFY_CONTAINS(errorOf(readClip(motion)), "as 11_01.asf, or name it with --skeleton");
        add("other.asf", "1");
        QCOMPARE(length(), 1.0);
        VERIFY_CONTAINS(must(readClip(motion)).warnings.join(' '), "other.asf, the only one");
        add("another.asf", "2");
        QVERIFY(!readClip(motion));
        add("11.ASF", "3");
        QCOMPARE(length(), 3.0);
        add("11_01.asf", "4");
        QCOMPARE(length(), 4.0);
        QCOMPARE(length({.skeleton = QFileInfo(motion).dir().filePath("another.asf")}), 2.0);
    }

    void bvaIsGlobalWithZBeforeXBeforeY()
    {
        const Transform neck = jointOf(subjectOf("bva"), "Cou à part");
        COMPARE_NEAR(neck.position, Vec3(1.5, 35, -8), 0);
        COMPARE_NEAR(neck.rotation * Vec3(0, 0, 1), Vec3(1, 0, 0), 1e-9);
        const Clip two =
            must(open("bva", sampleOf("bva") +
                                 "Segment: Short\nFrames: 1\nFrames Time: .0333333\nYTRAN XTRAN\ncm cm\n2.54 5.08\n"));
        COMPARE_NEAR(jointOf(two.subjects[0], "Short").position, Vec3(2, 1, 0), 1e-6);
        QVERIFY(isMissing(jointOf(two.subjects[0], "Short", 1).position));
        QVERIFY(two.convention.unit == LengthUnit::Inch && !two.unitIsGuessed);
    }

    void thePublishedBvaAgreesWithItsBvh()
    {
        REQUIRE_SHARED();
        const Subject bvh = must(readClip(sharedPath("corpus/bvh/biovision_example.bvh"))).subjects[0];
        const Subject bva = must(open("bva", "Segment: Hips\n8.03 35.01 88.36 14.78 -164.35 -3.41 5.21 5.21 5.21\n"
                                             "Segment: Chest\n8.33 40.04 89.69 -27.24 175.94 -2.88 18.65 18.65 18.65\n"
                                             "Segment: Neck\n9.16 56.60 81.15 -69.21 159.37 -27.46 5.45 5.45 5.45\n"))
                                .subjects[0];
        for (const char* name : {"Hips", "Chest", "Neck"}) {
            COMPARE_NEAR(jointOf(bva, name).position, jointOf(bvh, name).position, 0.02);
            QCOMPARE_LT(degreesBetween(jointOf(bva, name).rotation, jointOf(bvh, name).rotation), 0.05);
        }
    }

    void askOffsetsAreGlobalAndOnlyItsNameTellsItFromBvh()
    {
        const QByteArray text = "HIERARCHY\n" + sampleOf("ask");
        const Joint knee = must(open("ASK", text)).subjects[0].layout.joints[1];
        COMPARE_NEAR(knee.offset, Vec3(3.5, -18, -1), 0);
        COMPARE_NEAR(knee.tip.value(), Vec3(0, -16, 0), 0);
        QCOMPARE(must(open("txt", text)).format, "bvh");
        VERIFY_CONTAINS(errorOf(open("mnm", "A = B")), "holds no motion");
    }

    void bapParametersAreChannelsAndMoveADefaultBody()
    {
        const Clip clip = must(changed("bap"));
        const Subject& body = clip.subjects[0];
        VERIFY_CONTAINS(clip.warnings.join(' '), "approximate");
        const QStringList names = namesOf(body.layout.channels);
        QCOMPARE(names.size(), 186);
        const std::pair<int, const char*> numbered[] = {
            {1, "sacroiliac_tilt"},     {9, "r_hip_twist"},        {18, "l_subtalar_flexion"},
            {32, "l_shoulder_flexion"}, {47, "r_wrist_twist"},     {50, "skullbase_tilt"},
            {72, "vt1_roll"},           {122, "vl5_tilt"},         {123, "l_pinky0_flexion"},
            {170, "r_index3_flexion"},  {180, "r_thumb3_flexion"}, {184, "HumanoidRoot_rt_body_turn"}};
        for (const auto& [number, name] : numbered)
            QCOMPARE(names[number - 1], name);
        COMPARE_NEAR(channelOf(body, "l_hip_flexion", 1), -90, 1e-3);
        QVERIFY(isMissing(channelOf(body, "r_knee_flexion", 0)));
        COMPARE_NEAR(channelOf(body, "r_knee_flexion", 2), 45, 1e-3);
        // The thigh points forward.
        COMPARE_NEAR(jointOf(body, "l_knee").position - jointOf(body, "l_hip").position, Vec3(0, 0, 420), 0.01);
        QCOMPARE(jointOf(body, "HumanoidRoot", 2).position.y, 900.0);

        const Subject other =
            must(open("bap", "# comment\n3.2 a b.bap 25 1\n" + bapMask({4, 295}, 295) + "0 555 7\n")).subjects[0];
        QCOMPARE(channelOf(other, "l_hip_flexion"), 1.0);
        QCOMPARE(channelOf(other, "extension_109"), 7.0);
        VERIFY_CONTAINS(errorOf(changed("bap", {{"\t78540", ""}})), "line 5: the row has 1 numbers instead of 2");
    }

    void markerFormatsGiveTheirValuesAndGaps()
    {
        for (const char* extension : {"trc", "csm", "aoa"}) {
            const Clip clip = must(changed(extension));
            QCOMPARE(clip.warnings.texts(), QStringList());
            QCOMPARE(clip.convention.unit, LengthUnit::Millimetre);
            QCOMPARE(clip.subjects[0].timing().rate, 100.0);
            QCOMPARE(poseOf(clip.subjects[0], 1).markers.size(), 2);
            QVERIFY(isMissing(poseOf(clip.subjects[0], 1).markers[0]));
            COMPARE_NEAR(poseOf(clip.subjects[0], 1).markers[1], Vec3(12.5, 480, -8.5), 0);
            COMPARE_NEAR(poseOf(clip.subjects[0], 2).markers[0], Vec3(11.5, 951, -3.75), 0);
        }
        QCOMPARE(subjectOf("csm", {{"\t12.0\t", "\n\n12.0\n"}}).frames(), 3);
        VERIFY_CONTAINS(errorOf(changed("csm", {{"\t480.5", ""}})), "line 10: ");
        QVERIFY(must(changed("csm", {{"$Rate", "$Rat"}})).rateIsGuessed);
    }

    void trcIsReadAsSpreadsheetsAndEditorsLeaveIt()
    {
        const QStringList clean = contentOf(must(changed("trc")), 3);
        QCOMPARE(contentOf(must(changed("trc", {{"\t", ","}, {"Genou à gauche", "\"Genou à gauche\""}})), 3), clean);
        QCOMPARE(contentOf(must(changed("trc", {{"\t", ";"}, {".", ","}})), 3), clean);
        QCOMPARE(contentOf(must(changed("trc", {{"\t\t\t\t12.5", "\t NaN\tnan\t1\t12.5"}, {"\t\t\t\t\n", "\n"}})), 3),
                 clean);
        // With its gaps run together, nothing says which marker the numbers are.
        VERIFY_CONTAINS(errorOf(open("trc", rewritten(sampleOf("trc", {{" à ", "_"}}), "\t+", " "))),
                        "line 8: the row has 5 numbers instead of 8");
        QCOMPARE(subjectOf("trc", {{"\n100\t", "\n0\t"}}).timing().rate, 100.0);
        VERIFY_CONTAINS(must(changed("trc", {{"\n100\t", "\n60\t"}})).warnings.join(' '), "the times say 100 Hz");
        VERIFY_CONTAINS(must(changed("trc", {{"\n9\t", "\n12\t"}})).warnings.join(' '),
                        "line 9: frame 12 follows frame 8");
        const Subject unnamed = subjectOf("trc", {{"Hip\t\t\tGenou à gauche", ""}});
        QCOMPARE(namesOf(unnamed.layout.markers), QStringList({"Unlabelled1", "Unlabelled2"}));
    }

    void anEditedTrcNeverShiftsItsMarkers()
    {
        const auto warningsOf = [](Changes changes) { return must(changed("trc", changes)).warnings.join(' '); };
        COMPARE_NEAR(markerOf(subjectOf("trc", {{"\tHip\t", "\t\t"}}), "Genou à gauche"), Vec3(12, 480.5, -8), 0);
        VERIFY_CONTAINS(errorOf(changed("trc", {{"950.0", "1 950.0"}})), "line 7: the row's 9 numbers");
        VERIFY_CONTAINS(errorOf(changed("trc", {{"7\t0.5\t", "7\t0.5\t\t"}})), "line 7: the row's 9 numbers");
        for (const char* gap : {"9999999", "#N/A", "NA"})
            QVERIFY(isMissing(markerOf(subjectOf("trc", {{"950.0", gap}}), "Hip")));
        VERIFY_CONTAINS(warningsOf({{"\tmm", "\t[cm]"}}), "\"[cm]\" is not known");
        VERIFY_CONTAINS(warningsOf({{"-3.75\t\t\t\t\n", "-3.75\t1.125\t2.125\t3"}}), "may have lost digits");

        Clip clip = must(changed("trc", {{"\n100\t", "\n60\t"}}));
        InputOptions{.rate = 100}.applyTo(clip);
        QCOMPARE(clip.firstTime.count(), 0.5);
    }

    void aRowThatIsMissingInTheMiddleIsNoticed()
    {
        const Subject htr = subjectOf("htr", {{"2\t2.5\t0.0\t-3.0\t0.0\t90.0\t0.0\t1.0\n", ""}});
        QVERIFY(isMissing(jointOf(htr, "Hips", 1).position));
        COMPARE_NEAR(jointOf(htr, "Hips", 2).position, Vec3(3.5, 90, -3), 1e-6);
        VERIFY_CONTAINS(must(changed("htr", {{"\n3\t", "\n8\t"}})).warnings.join(' '), "frame 8 follows frame 2");
        VERIFY_CONTAINS(must(changed("amc", {{"Fémur\t0.0\t90.0\t0.0\n", ""}})).warnings.join(' '),
                        "differ in their bones");
    }

    void brdSensorsHaveGapsAndARate()
    {
        const Subject birds = subjectOf("brd");
        QCOMPARE(birds.timing().rate, 50.0);
        QVERIFY(isMissing(jointOf(birds, "Sensor0", 1).position));
        QCOMPARE_LT(degreesBetween(jointOf(birds, "Sensor1").rotation, rotationAbout(Axis::X, 90)), 1e-5);
        const Subject swapped = must(open("brd", sampleOf("brd"), {}, {.scalarIsLast = true})).subjects[0];
        QCOMPARE_LT(degreesBetween(jointOf(swapped, "Sensor0").rotation, rotationAbout(Axis::X, 180)), 1e-5);
        QVERIFY(must(open("brd", "0 0 P 1 2 3 Q 1 0 0 0\n1 0 P 1 2 3 Q 1 0 0 0\n")).rateIsGuessed);
    }

    void limitsAreRefusedBeforeAnythingIsAllocated()
    {
        VERIFY_CONTAINS(errorOf(open("brd", "0 99999999 P 1 2 3 Q 1 0 0 0\n")), "below the limits");
        VERIFY_CONTAINS(errorOf(open("brd", "99999999 9000 P 1 2 3 Q 1 0 0 0\n")), "far more values than it holds");
        VERIFY_CONTAINS(errorOf(changed("aoa", {{"nummarkers=2", "nummarkers=2e9"}})), "limit of 65535");
        VERIFY_CONTAINS(errorOf(open("csm", "$Order\n" + QByteArray("m ").repeated(70'000))), "limit of 65535");
        QByteArray wide = "[Header]\nFileType gtr\n";
        for (int segment = 0; segment < 9000; ++segment)
            wide += "[s" + QByteArray::number(segment) + "]\n";
        VERIFY_CONTAINS(errorOf(open("gtr", wide + QByteArray("1 0 0 0 0 0 0 1\n").repeated(20'000))),
                        "far more values");
        QCOMPARE(subjectOf("trc", {{"\t3\t2\t", "\t4000000000\t4000000000\t"}}).frames(), 3);
    }

    void guessesCanBeCorrected()
    {
        Clip clip = must(changed("amc", {{":SAMPLES", ":OTHER"}}));
        clip.events = {{1s, "late"}};
        Clip told = clip;
        InputOptions().applyTo(clip);
        VERIFY_CONTAINS(clip.warnings.join(' '), "120 Hz is a guess");
        InputOptions{
            .unit = Convention{LengthUnit::Centimetre}, .up = Up{Axis::Z}, .rate = 59.94, .names = {{"root", "Hips"}}}
            .applyTo(told);
        QCOMPARE(told.warnings.texts(), QStringList());
        QVERIFY(!told.rateIsGuessed && !told.unitIsGuessed && !told.upIsGuessed);
        COMPARE_NEAR(jointOf(told.subjects[0], "Hips", 0, told.toInner()).position, Vec3(0.2, -0.03, 0.015), 1e-9);
        COMPARE_NEAR(told.end().count(), 2 / 59.94, 1e-12);
        COMPARE_NEAR(told.events[0].time.count(), 120 / 59.94, 1e-9);

        Clip zeros = must(changed("trc", {{"10.5\t950.0\t-3.25", "0\t0\t0"}}));
        QVERIFY(!isMissing(markerOf(zeros.subjects[0], "Hip")));
        InputOptions{.zeroIsGap = true}.applyTo(zeros);
        QVERIFY(isMissing(markerOf(zeros.subjects[0], "Hip")));
    }

    void trcIsWrittenInTheShapeThatOpenSimNeeds()
    {
        QCOMPARE(exported(must(changed("trc")), "out.trc", nullptr, {.from = 10ms}),
                 "PathFileType\t4\t(X/Y/Z)\tout.trc\n"
                 "DataRate\tCameraRate\tNumFrames\tNumMarkers\tUnits\tOrigDataRate\tOrigDataStartFrame\tOrigNumFrames\n"
                 "100\t100\t2\t2\tmm\t100\t8\t2\n"
                 "Frame#\tTime\tHip\t\t\tGenou_à_gauche\t\t\t\n"
                 "\t\tX1\tY1\tZ1\tX2\tY2\tZ2\t\n\n"
                 "8\t0.510000\tNaN\tNaN\tNaN\t12.500000\t480.000000\t-8.500000\t\n"
                 "9\t0.520000\t11.500000\t951.000000\t-3.750000\tNaN\tNaN\tNaN\t\n");
        QString warnings;
        VERIFY_CONTAINS(exported(must(changed("bap")), "out.trc", &warnings), "\n1\t0.000000\t0.000000\t900.000000\t");
        VERIFY_CONTAINS(warnings, "Joints are written as points");
        VERIFY_CONTAINS(warnings, "186 channel(s) left out");
    }

    void csvHasARowForEachFrameAndNoFormulas()
    {
        Clip clip = must(changed("trc", {{"Hip", "=cmd|\"x\",y"}}));
        Subject& subject = clip.subjects[0];
        subject.layout.channels = {{"EMG", "V", 0, 1}};
        subject.tracks.append({.timing = {.rate = 200}});
        for (int sample = 0; sample < 6; ++sample)
            subject.tracks[1].table.edit(sample, 1).set(0, 1.25e-7 * sample);
        QString warnings;
        const QByteArrayList lines = exported(clip, "out.csv", &warnings).split('\n');
        QVERIFY(lines[0].startsWith("frame,time (s),\"'=cmd|\"\"x\"\",y.x (m)\","));
        QVERIFY(lines[0].endsWith(",Genou à gauche.z (m),EMG (V)"));
        QCOMPARE(lines[2], "1,0.010000,,,,0.0125,0.48,-0.0085,2.5e-07");
        QCOMPARE(lines.size(), 5);
        VERIFY_CONTAINS(warnings, "--rate 200");
        QVERIFY(exported(clip, "out.csv", nullptr, {.rate = 200}).contains(",1.25e-07\n"));
        QVERIFY(exported(must(changed("brd")), "out.csv").contains(",0.70710677,0.70710677,0,0\n"));
    }
};

QTEST_GUILESS_MAIN(TextFormatsTest)
#include "tst_textformats.moc"
