// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/converting.h"

using namespace takeline;
using namespace takeline::test;

namespace {

struct Figure {
    /// Of the file's numbers in a metre.
    double scale = 100;
    bool restsAlongZ = false;
    double rootTurn = 0;
    QByteArray frameTime = "0.0333333";
    QByteArray tail;

    /// 1.75 m tall, with 13 joints and swinging arms.
    QByteArray text() const
    {
        const auto place = [&](double x, double y) {
            return QString(restsAlongZ ? "%1 0 %2" : "%1 %2 0").arg(x * scale).arg(y * scale).toLatin1();
        };
        const auto chain = [&](const QByteArrayList& names, const QList<std::pair<double, double>>& offsets) {
            QByteArray all;
            for (qsizetype index = 0; index < names.size(); ++index)
                all += "JOINT " + names[index] + "\n{\nOFFSET " + place(offsets[index].first, offsets[index].second) +
                       "\nCHANNELS 1 Xrotation\n";
            return all;
        };
        QByteArray all = "HIERARCHY\nROOT Hips\n{\nOFFSET 0 0 0\nCHANNELS 4 Xposition Yposition Zposition Xrotation\n";
        for (const double side : {1, -1})
            all += chain({"Thigh", "Knee", "Foot"}, {{0.1 * side, 0}, {0, -0.44}, {0, -0.43}}) + "}\n}\n}\n";
        all += chain({"Chest" + tail}, {{0, 0.45}}) + chain({"Head" + tail}, {{0, 0.2}}) + "}\n";
        for (const double side : {1, -1})
            all += chain({"Shoulder", "Hand"}, {{0.2 * side, 0}, {0, -0.58}}) + "}\n}\n";
        all += "}\n}\nMOTION\nFrames: 20\nFrame Time: " + frameTime + '\n';
        for (int frame = 0; frame < 20; ++frame)
            all += place(0.02 * frame, 0.95) + ' ' + QByteArray::number(rootTurn) +
                   (' ' + QByteArray::number(frame)).repeated(12) + '\n';
        return all;
    }
};

QString doubtsOf(const Figure& figure, const InputOptions& options = {})
{
    return opened("bvh", figure.text(), options).warnings.join(' ');
}

} // namespace

/// Unit, rate and up axis, where a file leaves them open or gets them wrong.
class GuessesTest : public QObject
{
    Q_OBJECT
private slots:
    void aHumanIsOfHumanSize()
    {
        for (const double metres : {0.001, 0.01, 0.0254, 0.0254 / 0.45, 0.1, 1.0}) {
            for (const double growth : {0.85, 1.0, 1.2}) {
                const Clip clip = opened("bvh", Figure{growth / metres}.text());
                COMPARE_NEAR(clip.convention.metres() / metres, 1, 1e-9);
                QCOMPARE(clip.warnings.join(' '), "");
            }
        }
    }

    void aChildIsNoGiant()
    {
        QCOMPARE(opened("bvh", Figure{60}.text()).convention.metres(), 0.01);
        QCOMPARE(opened("bvh", Figure{0.65 / 0.0254}.text()).convention.metres(), 0.0254);
    }

    void theWayFromOnePerformerToAnotherIsNoBone()
    {
        const QByteArray own = Figure{1}.text();
        const QByteArray body = own.first(own.indexOf("MOTION"))
                                    .replace("HIERARCHY\nROOT", "JOINT")
                                    .replace("OFFSET 0 0 0", "OFFSET 3 1 0");
        const QByteArray group = "JOINT Group\n{\nOFFSET 0 0 0\n" + body + "}\n";
        QCOMPARE(opened("bvh", "HIERARCHY\nROOT World\n{\nOFFSET 0 0 0\n" + group + group + "}\n").convention.metres(),
                 1.0);
    }

    void anAnimalMayBeSmallOrLarge()
    {
        QCOMPARE(opened("bvh", Figure{.scale = 20, .tail = "Tail"}.text()).convention.metres(), 0.01);
        QCOMPARE(opened("bvh", Figure{.scale = 2.6, .tail = "Tail"}.text()).convention.metres(), 1.0);
    }

    void aFewJointsGoByWhereTheyAre()
    {
        const auto metresOf = [](const QByteArray& bone, const QByteArray& place) {
            return opened("bvh", "HIERARCHY\nROOT A\n{\nOFFSET 0 0 0\nCHANNELS 3 Xposition Yposition Zposition\nJOINT "
                                 "B\n{\nOFFSET 0 " +
                                     bone + " 0\n}\n}\nMOTION\nFrames: 1\nFrame Time: 0.01\n" + place + '\n')
                .convention.metres();
        };
        QCOMPARE(metresOf("0.3", "0.4 1.1 0.2"), 1.0);
        QCOMPARE(metresOf("30", "40 110 20"), 0.01);
        QCOMPARE(metresOf("300", "400 1100 200"), 0.001);
    }

    void realSkeletonsAreOfTheirKnownSize()
    {
        REQUIRE_SHARED();
        const QMap<QString, double> others{{"cmu", 0.0254 / 0.45}, {"biovision", 0.0254},      {"latin1", 0.0254},
                                           {"secondlife", 0.0254}, {"four_orders", 0.0254},    {"no_end", 0.0254},
                                           {"makehuman", 0.1},     {"blender_makehuman", 0.1}, {"openni", 0.001},
                                           {"leap", 0.001}};
        for (const QFileInfo& file : QDir(sharedPath("corpus/bvh")).entryInfoList({"*.bvh"})) {
            const Clip clip = must(readClip(file.filePath()));
            double wanted = 0.01;
            for (const QString& start : others.keys())
                wanted = file.fileName().startsWith(start) ? others[start] : wanted;
            // Nothing says what the props and test figures are in.
            if (clip.subjects[0].layout.joints.size() > 9)
                QVERIFY2(std::abs(clip.convention.metres() / wanted - 1) < 1e-9, qPrintable(file.fileName()));
        }
    }

    void aUnitMayBeANumber()
    {
        QCOMPARE(unitFromText("0.056444")->metres(), 0.056444);
        QCOMPARE(unitFromText("0,01")->unitText(), "cm");
        QCOMPARE(unitFromText("2 in")->metres(), 0.0508);
        for (const char* wrong : {"0", "-1", "nan", "2 ells", ""})
            QVERIFY(!unitFromText(wrong));
        const Clip clip = opened("bvh", Figure{25}.text(), {.unit = unitFromText("0.04")});
        COMPARE_NEAR(markerOf(converted(clip, "trc").clip.subjects[0], "Hips").y, 950, 1e-3);
        // Its own format keeps its numbers.
        COMPARE_NEAR(jointOf(converted(clip, "bvh").clip.subjects[0], "Hips").position.y, 23.75, 1e-6);
    }

    void anAbsurdUnitNamesTheLikelyOne()
    {
        VERIFY_CONTAINS(doubtsOf({}, {.unit = unitFromText("m")}), "likelier cm");
        VERIFY_CONTAINS(doubtsOf({230}), "likelier 0.0043 m");
        const Clip body = opened("bvh", Figure().text());
        for (const char* format : {"trc", "htr"}) {
            QByteArray text = converted(body, format, {.unit = LengthUnit::Metre}).bytes;
            QCOMPARE(opened(format, text).warnings.join(' '), "");
            VERIFY_CONTAINS(
                opened(format, text.replace("\tm\t", "\tmm\t").replace("\tm\n", "\tmm\n")).warnings.join(' '),
                "likelier m;");
        }
        const QByteArray inCentimetres = converted(body, "c3d", {.unit = LengthUnit::Centimetre}).bytes;
        VERIFY_CONTAINS(opened("c3d", inCentimetres, {.unit = unitFromText("mm")}).warnings.join(' '), "likelier cm");
    }

    void anAbsurdRateNamesTheLikelyOne()
    {
        VERIFY_CONTAINS(doubtsOf({.frameTime = "60"}), "likelier 60 Hz");
        VERIFY_CONTAINS(doubtsOf({.frameTime = "33.3333"}), "likelier 30 Hz");
        VERIFY_CONTAINS(doubtsOf({.frameTime = "0.0000083333"}), "likelier 120 Hz");
        VERIFY_CONTAINS(doubtsOf({.frameTime = "1"}), "At 1 Hz the motion lasts 19 s. The rate is likelier");
        QCOMPARE(doubtsOf({.frameTime = "0.2"}), "");
    }

    void aRestPoseAlongZIsUpUnlessTheRootTurnsIt()
    {
        QCOMPARE(opened("bvh", Figure{.restsAlongZ = true}.text()).convention.up, Axis::Z);
        VERIFY_CONTAINS(doubtsOf({.restsAlongZ = true}), "rest pose stands along Z");
        QCOMPARE(opened("bvh", Figure{.restsAlongZ = true, .rootTurn = -90}.text()).convention.up, Axis::Y);
        QCOMPARE(opened("bvh", Figure{.rootTurn = 90}.text()).convention.up, Axis::Y);
        QCOMPARE(opened("bvh", Figure{.restsAlongZ = true}.text(), {.up = Up{Axis::Y}}).convention.up, Axis::Y);
    }

    void zerosThatLookLikeGapsAreTold()
    {
        const auto warningsOf = [](const QByteArray& rows) {
            return opened("csm", "$Rate 60\n$Order\nA\n$Points\n" + rows).warnings.join(' ');
        };
        VERIFY_CONTAINS(warningsOf("1 1 2 3\n2 0 0 0\n3 1 2 3\n"), "A leaps to or from 0, 0, 0");
        QCOMPARE(warningsOf("1 0 0 0\n2 1 1 1\n3 2 2 2\n"), "");
        QCOMPARE(warningsOf("1 0 0 0\n2 0 0 0\n"), "");
    }
};

QTEST_GUILESS_MAIN(GuessesTest)
#include "tst_guesses.moc"
