// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/health.h"
#include "tests/support/feed.h"
#include "tests/support/otherwires.h"

using namespace takeline;
using namespace takeline::test;

namespace {

const QString byArrival = "kuper:///dev/null?unit=m";
const QString byFrame = byArrival + "&clock=frame";
const QByteArray shutterOpens = "\x83";
const QByteArray shutterCloses = "\x84";

/// So many millimetres along Z.
QByteArray standAt(int mark, int handle = 1)
{
    return kuperPosition(handle, {0, 0, mark / 1000.0, 0, 0, 0});
}

/// The animator takes between 2 and 50 seconds.
void shoot(Feed& feed, const QByteArray& bytes)
{
    feed.now += 2s + 1s * (std::llround(feed.now.count()) * 7 % 49);
    feed.pour(bytes, 5);
}

void shootFrames(Feed& feed, const QList<int>& frames)
{
    for (const int frame : frames)
        shoot(feed, kuperFrame(frame) + standAt(frame));
}

} // namespace

class StopMotionTest : public QObject
{
    Q_OBJECT
private slots:
    void framesLieAtTheirNumbersInAnyOrder_data()
    {
        QTest::addColumn<QList<int>>("frames");
        QTest::addColumn<QList<int>>("marks");
        QTest::newRow("forward") << counting(1, 25) << counting(1, 25);
        QTest::newRow("backward") << QList{104, 103, 102, 101} << counting(101, 105);
        QTest::newRow("filled in later") << QList{1, 5, 3, 2, 4} << counting(1, 6);
        QTest::newRow("one left out") << QList{1, 2, 4} << QList{1, 2, -1, 4};
        QTest::newRow("from before 0") << counting(-4, 3) << counting(-4, 3);
        QTest::newRow("a wild number") << QList{1, 2, 30000, 3} << counting(1, 4);
        QTest::newRow("one") << QList{7} << QList{7};
    }
    void framesLieAtTheirNumbersInAnyOrder()
    {
        QFETCH(QList<int>, frames);
        QFETCH(QList<int>, marks);
        Feed feed(byFrame + "&fps=25");
        for (const int frame : frames)
            shoot(feed, kuperFrame(frame < 0 ? frame + std::exp2(32) / 3600 : frame) + standAt(frame));
        const Frame holes = marks.first() < 0 ? 0 : marks.count(-1);
        QCOMPARE(feed.stream.counts().lost, holes);
        const Subject camera = feed.only();
        QCOMPARE(marksOf(camera), marks);
        QCOMPARE(camera.lost, holes);
        QCOMPARE(camera.timing().rate, 25);
        QVERIFY(camera.timing().stamps.isEmpty());
        QCOMPARE(feed.warnings.size(), marks.size() == frames.size() ? 0 : 1);
    }

    void aFrameThatIsShotAgainReplacesTheEarlier()
    {
        Feed feed(byFrame);
        shootFrames(feed, {1, 2, 3, 4});
        shoot(feed, standAt(40));
        shoot(feed, kuperFrame(2) + standAt(20));
        shoot(feed, kuperFrame(2) + standAt(21));
        shootFrames(feed, {5});
        QCOMPARE(marksOf(feed.only()), QList({1, 21, 3, 40, 5}));
        QCOMPARE(feed.warnings.join(' '), "");
    }

    void movingTheRigBetweenExposuresSpoilsNoFrame_data()
    {
        QTest::addColumn<int>("order");
        QTest::newRow("flag, number, position") << 0;
        QTest::newRow("number, flag, position") << 1;
        QTest::newRow("number, position, flag") << 2;
    }
    void movingTheRigBetweenExposuresSpoilsNoFrame()
    {
        QFETCH(int, order);
        Feed feed(byFrame);
        shoot(feed, kuperFrame(60) + standAt(60));
        for (const auto& [frame, mark] : {std::pair{1, 1}, {2, 2}, {3, 3}, {2, 22}, {4, 4}}) {
            QByteArrayList messages{kuperFrame(frame), standAt(mark), shutterCloses, standAt(999)};
            messages.insert(order, shutterOpens);
            for (const QByteArray& message : messages)
                shoot(feed, message);
        }
        shoot(feed, kuperFrame(1) + standAt(888));
        QCOMPARE(marksOf(feed.stream.live().value(0).subject), QList{888});
        const Subject camera = feed.only();
        QCOMPARE(marksOf(camera), QList({1, 22, 3, 4}));
        VERIFY_CONTAINS(feed.warnings.join(' '), "apart from frames 1 to 4");
        QCOMPARE(feed.stream.events().size(), 10);
        for (const Event& event : feed.stream.events())
            QVERIFY(camera.frameAt(event.time) >= 0 && camera.frameAt(event.time) < 4);
        QCOMPARE(camera.frameAt(feed.stream.events()[7].time), 1);
    }

    void eachFrameHasTheSampleNearestToIt()
    {
        Feed feed(byFrame);
        for (int tenths = 10; tenths <= 50; tenths += 4)
            shoot(feed, kuperFrame(tenths / 10.0) + standAt(tenths));
        QCOMPARE(marksOf(feed.only()), QList({10, 22, 30, 42, 50}));
        VERIFY_CONTAINS(feed.warnings.join(' '), "up to 0.20 frames");
    }

    void textLinesAreShotWhileRolling()
    {
        Feed feed(byFrame);
        for (const char* line : {"R1.50,10", "S1.50,11", "R2.50,20", "R3.50,30", "S2.50,99", "R2.50,25", "S2.50,98"})
            shoot(feed, QByteArray(line) + '\r' + '\0');
        const Subject rig = feed.only();
        QCOMPARE(rig.frames(), 3);
        QCOMPARE(Vec3(channelOf(rig, "Axis1", 0), channelOf(rig, "Axis1", 1), channelOf(rig, "Axis1", 2)),
                 Vec3(10, 25, 30));
    }

    void aTakeHasOnlyItsOwnFramesAndHoldsWhatStandsStill()
    {
        Feed live(byFrame, 10s);
        shoot(live, kuperFrame(40) + standAt(40) + standAt(500, 2) + standAt(41));
        Feed take = live.take();
        shootFrames(take, counting(1, 13));
        const QList<Subject> objects = take.finish();
        QCOMPARE(objects.size(), 2);
        QCOMPARE(marksOf(objects[0]), counting(1, 13));
        QCOMPARE(marksOf(objects[1]), QList<int>(12, 500));
        QCOMPARE(objects[1].timing().start, objects[0].timing().start);
    }

    void waitingForTheNextFrameIsNoStall()
    {
        Feed feed(byFrame, 10s);
        shootFrames(feed, counting(1, 301));
        const Nanoseconds later = std::chrono::round<Nanoseconds>(feed.now + 10min);
        DeviceStatus status{.counts = feed.stream.counts()};
        QCOMPARE(Health::judge(status, feed.stream.details(), later).state, Health::State::Live);
        const LiveSubject camera = feed.stream.live().value(0);
        QCOMPARE(marksOf(camera.subject), counting(60, 301));
        QCOMPARE(camera.silenceAt(later), 0s);
        status.error = "unplugged";
        QVERIFY(!status.isDelivering(later));
    }

    void positionsWithNoFrameNumberAreLeftOutWithAWarning()
    {
        Feed feed(byFrame);
        shoot(feed, standAt(1));
        shoot(feed, standAt(2));
        QVERIFY(!feed.stream.counts().lastMotion);
        QCOMPARE(feed.finish().size(), 0);
        VERIFY_CONTAINS(feed.warnings.join(' '), "2 sample(s) left out for having no frame number");
    }

    void theSettingIsSuggestedForSlowUnevenFrames_data()
    {
        QTest::addColumn<QList<int>>("milliseconds");
        QTest::addColumn<bool>("isSuggested");
        QTest::newRow("stop motion") << QList{4000, 21000, 9000} << true;
        QTest::newRow("quick stop motion") << QList{150, 400, 90, 300} << true;
        QTest::newRow("real time, in bursts") << QList{16, 64, 48} << false;
        QTest::newRow("slow and steady") << QList{250, 252} << false;
        QTest::newRow("real time, with pauses") << QList{42, 42, 42, 3000, 42, 42, 42, 9000} << false;
    }
    void theSettingIsSuggestedForSlowUnevenFrames()
    {
        QFETCH(QList<int>, milliseconds);
        QFETCH(bool, isSuggested);
        for (const bool isText : {false, true}) {
            Feed feed(byArrival);
            for (int frame = 0; frame < 24; feed.now += 1ms * milliseconds[frame++ % milliseconds.size()])
                feed.pour(isText ? 'R' + QByteArray::number(frame) + ".00,5\r" : kuperFrame(frame) + standAt(frame));
            QCOMPARE(feed.stream.details().remarks.doubts.join(' ').contains("clock=frame"), isSuggested);
        }
    }
};

QTEST_GUILESS_MAIN(StopMotionTest)
#include "tst_stopmotion.moc"
