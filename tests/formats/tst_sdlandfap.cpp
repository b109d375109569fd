// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "tests/support/converting.h"
#include "tests/support/samples.h"

using namespace takeline;
using namespace takeline::test;

namespace {

/// Returns the path of the pair, without its extension.
QString pairOf(const QByteArray& motion)
{
    const QString stem = scratchFile("walk.ASK", textSamples()["ask"]).chopped(4);
    QFile::copy(scratchFile("motion", motion), stem + ".sdl");
    return stem;
}

/// The root's x in each frame, which a second curve makes six.
QList<double> valuesOf(const QByteArray& curve)
{
    const QByteArray text = "DEFINITION pc a (" + curve +
                            "); pc b (cvs = (pv(0, 0), pv(5, 0)));\n"
                            "HIERARCHY { channel \"X Translate\" (a); channel \"Z Translate\" (b); }";
    const Subject subject = must(readClip(pairOf(text) + ".sdl")).subjects[0];
    QList<double> values;
    for (Frame frame = 0; frame < subject.frames(); ++frame)
        values.append(jointOf(subject, "Hips", frame).position.x);
    return values;
}

} // namespace

class SdlAndFapTest : public QObject
{
    Q_OBJECT
private slots:
    void eitherFileOfThePairFindsTheOther()
    {
        const QString stem = pairOf(textSamples()["sdl"]);
        for (const char* extension : {".ASK", ".sdl"}) {
            const Clip clip = must(readClip(stem + extension));
            const Subject& body = clip.subjects[0];
            QCOMPARE(body.frames(), 3);
            QVERIFY(clip.rateIsGuessed);
            QCOMPARE(clip.warnings.size(), 1);
            VERIFY_CONTAINS(clip.warnings.join(' '), "by its manual alone");
            COMPARE_NEAR(jointOf(body, "Genou à gauche", 1).position, Vec3(6, 18, -1), 1e-9);
            // Rx takes the bone (3.5, -18, -1) to (3.5, 1, -18), and then Ry to (-18, 1, -3.5).
            COMPARE_NEAR(jointOf(body, "Genou à gauche", 2).position, Vec3(-13, 37, -3.5), 1e-9);
        }
        const QString alone = scratchFile("walk.sdl", textSamples()["sdl"]);
        VERIFY_CONTAINS(errorOf(readClip(alone)), "as walk.ask, or name it with --skeleton");
        QCOMPARE(must(readClip(alone, {.skeleton = stem + ".ASK"})).subjects[0].frames(), 3);
    }

    void objectsGoByTheirPlace()
    {
        const QByteArray text =
            "DEFINITION scalar a (4); HIERARCHY { { type \"Dag Node\" (Hips); channel \"Y Translate\" (a); } }";
        const Subject body = must(readClip(pairOf(text) + ".sdl")).subjects[0];
        QCOMPARE(jointOf(body, "Hips").position.y, 36.0);
        QCOMPARE(jointOf(body, "Genou à gauche").position.y, 22.0);
    }

    void curvesFollowTheirTangents()
    {
        const QByteArray line = "cvs = (pv(0, 0, TAN_LINEAR, (-1, 0), TAN_LINEAR, (1, 0)), pv(2, 8, TAN_LINEAR, (-1, "
                                "0), TAN_LINEAR, (1, 0)))";
        QCOMPARE(valuesOf(line), QList<double>({0, 4, 8, 8, 8, 8}));
        QCOMPARE(valuesOf("out = POST_LINEAR, " + line), QList<double>({0, 4, 8, 12, 16, 20}));
        QCOMPARE(valuesOf("out = POST_CYCLE, " + line), QList<double>({0, 4, 8, 4, 0, 4}));
        QCOMPARE(valuesOf("out = POST_OSCILLATE, " + QByteArray(line).replace("pv(2", "pv(4")),
                 QList<double>({0, 2, 4, 6, 8, 6}));
        // 64 (3 s² - 2 s³), and then x³, whose slope at 4 is 48.
        QCOMPARE(valuesOf("cvs = (pv(0, 0, TAN_FLAT, TAN_FLAT), pv(4, 64, TAN_FLAT, TAN_FLAT))"),
                 QList<double>({0, 10, 32, 54, 64, 64}));
        QCOMPARE(valuesOf("cvs = (pv(0, 0, TAN_FLAT, TAN_FLAT), pv(4, 64, TAN_FIXED, (-1, -48), TAN_FLAT))"),
                 QList<double>({0, 1, 8, 27, 64, 64}));
    }

    void whatCannotBeReadIsNamed()
    {
        const auto errorWith = [](const char* from, const char* to) {
            return errorOf(readClip(pairOf(QByteArray(textSamples()["sdl"]).replace(from, to)) + ".sdl"));
        };
        VERIFY_CONTAINS(errorWith("( hips.X_Translate );", "( hips.X_Translate ( one ) );"),
                        "line 10: channel \"X Translate\" chains several curves");
        VERIFY_CONTAINS(errorWith("pc turn#2", "pc other"), "\"turn#2\", which is not defined");
        VERIFY_CONTAINS(errorWith("{ { } }", "{ } { channel \"X Rotate\" ( one ); }"), "is it the right ASK?");
        VERIFY_CONTAINS(errorWith("HIERARCHY", "MODEL"), "no HIERARCHY section");
        VERIFY_CONTAINS(errorWith("( 3.0,", "( 3e9,"), "more frames than the limit");
        const Clip skeleton = must(readClip(pairOf("DEFINITION") + ".ASK"));
        QCOMPARE(skeleton.subjects[0].frames(), 0);
        VERIFY_CONTAINS(skeleton.warnings.join(' '), "Only the skeleton was read. walk.sdl: line 1");
    }

    void faceParametersAreNamedChannels()
    {
        const Subject face = opened("fap", textSamples()["fap"]).subjects[0];
        QCOMPARE(face.layout.channels.size(), 68);
        QCOMPARE(channelOf(face, "open_jaw", 2), 60.0);
        COMPARE_NEAR(channelOf(face, "head_yaw", 1), -45, 1e-3);
        QCOMPARE(channelOf(face, "pull_r_ear", 2), -7.0);
        QVERIFY(isMissing(channelOf(face, "pull_r_ear", 1)));
    }

    void aVisemeAndAnExpressionTakeSeveralNumbers()
    {
        const QByteArray start = "2.1 a 25 1\n" + bapMask({1, 2, 3}, 68);
        const Subject face = opened("fap", start + "0 5 6 63 0 1 40 2 20 0 0 99\n").subjects[0];
        QCOMPARE(QList({channelOf(face, "viseme"), channelOf(face, "viseme_3"), channelOf(face, "expression"),
                        channelOf(face, "expression_2"), channelOf(face, "open_jaw")}),
                 QList<double>({5, 63, 1, 40, 99}));
        VERIFY_CONTAINS(errorOf(readClip(scratchFile("a.fap", start + "0 5 6 1 99\n"))), "line 3: the row has 5");
    }

    void realFilesGiveTheirOwnValues()
    {
        REQUIRE_SHARED();
        const Clip anger = must(readClip(sharedPath("samples/vreng_anger.fap")));
        QCOMPARE(anger.warnings.join(' '), "");
        QCOMPARE(anger.subjects[0].frames(), 23);
        QCOMPARE(channelOf(anger.subjects[0], "raise_r_i_eyebrow", 1), -18.0);
        QCOMPARE(channelOf(anger.subjects[0], "squeeze_r_eyebrow", 1), 9.0);
        const Subject yes = must(readClip(sharedPath("samples/vreng_yes.bap"))).subjects[0];
        QCOMPARE(yes.frames(), 4);
        QCOMPARE(yes.timing().rate, 10.0);
    }
};

QTEST_GUILESS_MAIN(SdlAndFapTest)
#include "tst_sdlandfap.moc"
