// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/formats/exportcheck.h"
#include "tests/support/c3dbytes.h"
#include "tests/support/converting.h"
#include "tests/support/samples.h"

#include <numbers>

using namespace takeline;
using namespace takeline::test;

namespace {

C3dBytes standing(int frames, int points = 1)
{
    return {.points = points, .lastFrame = frames, .values = QList<float>(4 * frames * points, 1)};
}

/// A root that stands still, hips that travel, and a head on a neck that stretches.
const QByteArray underStillRoot =
    "HIERARCHY\nROOT Root\n{\nOFFSET 0 0 0\nCHANNELS 3 Xposition Yposition Zposition\n"
    "JOINT Body\n{\nOFFSET 0 90 0\nCHANNELS 4 Xposition Yposition Zposition Yrotation\n"
    "JOINT Head\n{\nOFFSET 0 40 0\nCHANNELS 3 Xposition Yposition Zposition\n}\n}\n}\n"
    "MOTION\nFrames: 3\nFrame Time: 0.04\n0 0 0 0 90 0 0 0 40 0\n0 0 0 0 90 100 45 0 41 0\n0 0 0 0 90 200 90 0 42 0\n";

Clip takeOf(Frame frames)
{
    Clip clip = opened("bvh", underStillRoot);
    clip.format = "take";
    clip.timecode = {Seconds(3600 * 14 + 60 * 3 + 59.5), *TimecodeRate::named("50")};
    clip.subjects[0].tracks[0].table = clip.subjects[0].table().slice(0, frames);
    return clip;
}

} // namespace

/// What a conversion must leave as it was, and what other programs need of it.
class ConversionsTest : public QObject
{
    Q_OBJECT
private slots:
    void aCropKeepsWhatLiesOnItsBounds()
    {
        const Clip clip = opened("c3d", standing(200)
                                            .integers("EVENT:USED", {4})
                                            .reals("EVENT:TIMES", {0, 0.63, 0, 1, 0, 1.69, 0, 1.7}, "\2\4")
                                            .bytes());
        for (const auto& [from, to] : {std::pair(0.63, 1.69), {0.63F, 1.69F}, {0.6303, 1.6897}}) {
            const Clip part = converted(clip, "c3d", {.from = Seconds(from), .to = Seconds(to)}).clip;
            QCOMPARE(part.events.size(), 3);
            QCOMPARE(part.subjects[0].frames(), 107);
            QCOMPARE(part.events[0].time.count(), 0.0);
        }
    }

    void aSubjectTakesItsOwnEventsAndThoseOfNobody()
    {
        const Clip clip = opened("c3d", standing(100, 2)
                                            .texts("POINT:LABELS", {"Ann:A", "Bob:A"})
                                            .integers("EVENT:USED", {3})
                                            .reals("EVENT:TIMES", {0, 0.2, 0, 0.5, 0, 0.7}, "\2\3")
                                            .texts("EVENT:LABELS", {"Up", "Down", "Beep"})
                                            .texts("EVENT:SUBJECTS", {"Ann", "Bob", ""})
                                            .bytes());
        const QList<Event> events = converted(clip, "c3d", {.subject = "Bob"}).clip.events;
        QCOMPARE(events.size(), 2);
        QCOMPARE(events[0].text() + ", " + events[1].text(), "Bob: Down, Beep");
    }

    void anglesGoTheShortWayRound()
    {
        C3dBytes file{
            .analogValues = 2, .lastFrame = 2, .values = {178, 10, 0, 0, 3.1F, 178, -178, 30, 0, 0, -3.1F, -178}};
        file.texts("POINT:LABELS", {"Pelvis"}).texts("POINT:ANGLES", {"Pelvis"}).texts("ANALOG:UNITS", {"Rad", "N"});
        const Subject faster = converted(opened("c3d", file.bytes()), "c3d", {.rate = 400}).clip.subjects[0];
        COMPARE_NEAR(markerOf(faster, "Pelvis", 2), Vec3(180, 20, 0), 1e-4);
        COMPARE_NEAR(markerOf(faster, "Pelvis", 3), Vec3(-179, 25, 0), 1e-4);
        COMPARE_NEAR(channelOf(faster, "Channel1", 2), std::numbers::pi, 1e-5);
        COMPARE_NEAR(channelOf(faster, "Channel2", 2), 0, 1e-3);
    }

    void resamplingKeepsAChannelsStrength()
    {
        for (const double hertz : {20, 200, 400}) {
            const auto signal = [=](double time) { return 5 + std::sin(2 * std::numbers::pi * hertz * time); };
            C3dBytes file{.points = 0, .analogValues = 10, .lastFrame = 100, .samplesPerFrame = 10};
            for (int sample = 0; sample < 1000; ++sample)
                file.values << float(signal(sample / 1000.0));
            const Clip clip = opened("c3d", file.bytes());
            QCOMPARE(converted(clip, "c3d", {.rate = 50}).clip.subjects[0].tracks[1].timing.rate, 1000.0);
            const Track track = converted(clip, "c3d", {.rate = 60}).clip.subjects[0].tracks[1];
            for (Frame sample = 40; sample < 980; ++sample)
                COMPARE_NEAR(track.table.row(sample)[0], signal(double(sample) / 1020), 0.002);
        }
    }

    void aC3dIsPutRightForOtherReaders()
    {
        C3dBytes file{
            .analogValues = 10, .lastFrame = 2, .samplesPerFrame = 10, .rate = 60, .values = QList<float>(28, 7)};
        file.reals("ANALOG:OFFSET", {-2.5})
            .integers("ANALOG:SCALE", {2})
            .reals("POINT:FRAMES", {2})
            .integers("TRIAL:ACTUAL_END_FIELD", {900, 0});
        const Clip clip = opened("c3d", file.bytes());
        for (const double rate : {59.94, 119.88, 29.97, 23.976, 47.3}) {
            const Converted out = converted(clip, "c3d", {.rate = rate});
            const double ratio =
                parameterOf(out.clip, "ANALOG:RATE").numbers[0] / parameterOf(out.clip, "POINT:RATE").numbers[0];
            QVERIFY(ratio == std::round(ratio));
            QCOMPARE(out.clip.subjects[0].timing().rate, rate);
            COMPARE_NEAR(channelOf(out.clip.subjects[0], "Channel1"), 19, 1e-5);
            // After a name come its link, its type and the number of its dimensions.
            for (const auto& [name, form] : {std::pair("OFFSET", "\2\1"), {"FRAMES", "\2"}}) {
                QVERIFY2(out.bytes.mid(out.bytes.indexOf(name) + 8).startsWith(form), name);
            }
            QCOMPARE(parameterOf(out.clip, "TRIAL:ACTUAL_END_FIELD").numbers[0], double(out.clip.subjects[0].frames()));
        }
    }

    void rotationsOnlyKeepsEveryPerformersTravel()
    {
        Clip two = opened("bvh", underStillRoot);
        two.subjects << two.subjects[0];
        two.subjects[1].name = "other";
        for (const Clip& clip : {opened("bvh", underStillRoot), converted(two, "bvh").clip}) {
            for (const char* format : {"bvh", "htr"}) {
                const Converted out = converted(clip, format, {.unit = LengthUnit::Centimetre, .rotationsOnly = true});
                const Subject& subject = out.clip.subjects[0];
                for (const QString& name : namesOf(subject.layout.joints).filter("Head"))
                    COMPARE_NEAR(jointOf(subject, name, 2).position, Vec3(0, 130, 200), 1e-4);
                QVERIFY2(!out.warnings.contains("three.js"), qPrintable(out.warnings));
            }
        }
    }

    void positionsBelowTheRootAreWarnedOf()
    {
        VERIFY_CONTAINS(converted(opened("bvh", underStillRoot), "bvh").warnings,
                        "out by about 130 cm; for them, export with rotations only");
    }

    void aFirstRowOfZerosIsNoSignOfDisplacements()
    {
        const Clip clip = opened(
            "bvh", QByteArray(underStillRoot).replace("0 90 0 0 0 40 0", "0 0 0 0 0 0 0").replace("90 100", "90 1"));
        QCOMPARE(jointOf(clip.subjects[0], "Head", 1).position.y, 131.0);
    }

    void textFormatsSayWhatTheyChange()
    {
        const Clip markers =
            opened("trc", QByteArray(textSamples()["trc"]).replace("12.0\t", "\t").replace("12.5\t", "\t"));
        const Converted bvh = converted(markers, "bvh");
        QCOMPARE(namesOf(bvh.clip.subjects[0].layout.joints), QStringList{"Hip"});
        VERIFY_CONTAINS(bvh.warnings, "never being seen: Genou à gauche");
        VERIFY_CONTAINS(converted(markers, "trc").warnings, "became underscores");
        VERIFY_CONTAINS(converted(markers, "htr").bytes, QRegularExpression("\n#Beginning of Data[^\n]*\n\\[Hip\\]\n"));
        VERIFY_CONTAINS(opened("htr", QByteArray(textSamples()["htr"]).replace("90.0\t0.0\t1.0\n", "90.0\t0.0\t1.2\n"))
                            .warnings.join(' '),
                        "scale factor");
    }

    void aTakesC3dHasRotationsAndTimecode()
    {
        const Converted out = converted(takeOf(3), "c3d", {.from = 40ms});
        const Subject& subject = out.clip.subjects[0];
        QCOMPARE(out.warnings.count("rotations"), 0);
        QCOMPARE(namesOf(subject.layout.joints), QStringList{"Body"});
        // Y up has become Z up.
        QCOMPARE_LT(degreesBetween(jointOf(subject, "Body", 1).rotation, rotationAbout(Axis::Z, 90)), 1e-4);
        COMPARE_NEAR(jointOf(subject, "Body", 1).position, markerOf(subject, "Body", 1), 1e-3);
        QCOMPARE(parameterOf(out.clip, "TIMECODE:TIMECODES").numbers, QList<double>({14, 3, 59, 13}));
        QCOMPARE(parameterOf(out.clip, "TIMECODE:STANDARD").texts, QStringList{"PAL"});
        QCOMPARE(parameterOf(out.clip, "TIMECODE:LABEL").texts, QStringList{"14:03:59:27"});
        QCOMPARE(namesOf(converted(out.clip, "trc").clip.subjects[0].layout.markers),
                 QStringList({"Root", "Body", "Head"}));
    }

    void theCheckOfAnExportSeesItsRotations()
    {
        Clip take = takeOf(3);
        const QString path = scratchPath("take.c3d");
        must(exportClip(take, path));
        must(checkExport(take, path, {}));
        // This moves no point, as the head is on the axis.
        take.subjects[0].tracks[0].table.edit(1, 10).set(6, 50.0);
        VERIFY_CONTAINS(errorOf(checkExport(take, path, {})), "Body differs from the take at frame 1");
    }

    void aLongTakeLeavesItsRotationsOut()
    {
        const Converted out = converted(takeOf(32'768), "c3d");
        QVERIFY(out.clip.subjects[0].layout.joints.isEmpty() && !out.bytes.contains("ROTATION"));
        VERIFY_CONTAINS(out.warnings, "rotations were left out");
    }
};

QTEST_GUILESS_MAIN(ConversionsTest)
#include "tst_conversions.moc"
