// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/c3dbytes.h"
#include "tests/support/converting.h"

using namespace takeline;
using namespace takeline::test;

namespace {

/// Each point's x is the frame, and each channel has its number from 1. All its counts are right.
C3dBytes trialOf(int frames, int points = 1, int channels = 0, int samples = 1)
{
    C3dBytes file{
        .points = points, .analogValues = channels * samples, .lastFrame = frames, .samplesPerFrame = samples};
    for (int frame = 0; frame < frames; ++frame) {
        for (int point = 0; point < points; ++point)
            file.values << float(frame) << 5 << 1000 << 0;
        for (int value = 0; value < channels * samples; ++value)
            file.values << float(value % channels + 1);
    }
    return file.integers("POINT:USED", {points})
        .integers("POINT:FRAMES", {frames})
        .integers("ANALOG:USED", {channels})
        .reals("ANALOG:RATE", {100.0 * samples});
}

/// Its first frame, frames, points, channels, the last frame's x, and whether it warns.
QList<Frame> countsOf(const C3dBytes& file)
{
    const Clip clip = must(readClip(scratchFile("in.c3d", file.bytes())));
    const Subject& subject = clip.subjects[0];
    return {clip.firstFrameNumber,
            subject.frames(),
            subject.layout.markers.size(),
            subject.layout.channels.size(),
            Frame(poseOf(subject, subject.frames() - 1).markers.back().x),
            clip.warnings.isEmpty() ? 0 : 1};
}

using Counts = QList<Frame>;

} // namespace

class C3dCountsTest : public QObject
{
    Q_OBJECT
private slots:
    void theSizeDecidesTheFrames()
    {
        QCOMPARE(countsOf(trialOf(20)), Counts({1, 20, 1, 0, 19, 0}));
        for (const int wrong : {100, 25, 5, 0}) {
            C3dBytes file = trialOf(20);
            QCOMPARE(countsOf(C3dBytes(file).integers("POINT:FRAMES", {wrong})), Counts({1, 20, 1, 0, 19, 1}));
            file.lastFrame = wrong;
            QCOMPARE(countsOf(file).first(5), Counts({1, 20, 1, 0, 19}));
        }
    }

    void paddingIsNeverData()
    {
        C3dBytes file = trialOf(20).integers("POINT:FRAMES", {100});
        file.lastFrame = 100;
        QCOMPARE(countsOf(file), Counts({1, 20, 1, 0, 19, 1}));
    }

    void countsThatAgreeMayStillBeWrong()
    {
        C3dBytes file = trialOf(20).integers("POINT:FRAMES", {32});
        file.lastFrame = 32;
        QCOMPARE(countsOf(file), Counts({1, 20, 1, 0, 19, 1}));
        file.values = trialOf(500).values;
        VERIFY_CONTAINS(opened("c3d", file.bytes()).warnings.join(' '), "as long as 467 more");
    }

    void aCountThatWrappedIsFound()
    {
        C3dBytes file = trialOf(70'000);
        QCOMPARE(countsOf(file), Counts({1, 70'000, 1, 0, 69'999, 1}));
        file.integers("TRIAL:ACTUAL_START_FIELD", {1, 0}).integers("TRIAL:ACTUAL_END_FIELD", {4464, 1});
        QCOMPARE(countsOf(file), Counts({1, 70'000, 1, 0, 69'999, 1}));
    }

    void theFirstFrameGoesWithTheRightCount()
    {
        C3dBytes file =
            trialOf(50).integers("TRIAL:ACTUAL_START_FIELD", {1, 1}).integers("TRIAL:ACTUAL_END_FIELD", {50, 1});
        QCOMPARE(countsOf(file), Counts({65'537, 50, 1, 0, 49, 0}));
        file.integers("TRIAL:ACTUAL_START_FIELD", {201, 0}).integers("TRIAL:ACTUAL_END_FIELD", {250, 0});
        QCOMPARE(countsOf(file), Counts({1, 50, 1, 0, 49, 1}));
        file.lastFrame = 900;
        QCOMPARE(countsOf(file), Counts({201, 50, 1, 0, 49, 1}));
    }

    void theSizeDecidesPointsAndChannels()
    {
        for (const int frames : {3, 20, 500}) {
            const C3dBytes right = trialOf(frames, 2, 4, 2);
            const Counts wanted{1, frames, 2, 4, frames - 1, 1};
            for (const auto& [count, wrong] : {std::pair(&C3dBytes::analogValues, 4),
                                               {&C3dBytes::analogValues, 0},
                                               {&C3dBytes::samplesPerFrame, 1},
                                               {&C3dBytes::samplesPerFrame, 0},
                                               {&C3dBytes::points, 3}}) {
                C3dBytes file = right;
                file.*count = wrong;
                QCOMPARE(countsOf(file), wanted);
            }
            QCOMPARE(countsOf(C3dBytes(right).integers("POINT:USED", {3})), wanted);
            QCOMPARE(countsOf(C3dBytes(right).integers("ANALOG:USED", {2})), wanted);
        }
    }

    void pointsMarkedAsUnseenCanBeKept()
    {
        const C3dBytes file{.points = 2, .values = {10, 20, 30, -1, 0, 0, 0, -1}};
        const Clip plain = opened("c3d", file.bytes());
        QVERIFY(isMissing(markerOf(plain.subjects[0], "Point1")));
        VERIFY_CONTAINS(plain.warnings.join(' '), "--keep-unseen");
        const Subject kept = opened("c3d", file.bytes(), {.hints = {.keepsUnseen = true}}).subjects[0];
        COMPARE_NEAR(markerOf(kept, "Point1"), Vec3(10, 20, 30), 0);
        QVERIFY(isMissing(markerOf(kept, "Point2")));
    }
};

QTEST_GUILESS_MAIN(C3dCountsTest)
#include "tst_c3dcounts.moc"
