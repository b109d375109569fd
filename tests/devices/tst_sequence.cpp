// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/feed.h"

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

/// Counters from `first` up to `end`, marked from `mark` on.
void sendRun(Feed& feed, int first, int end, int mark, double rate = 240)
{
    for (int counter = first; counter < end; ++counter)
        feed.sendPose(counter, mark++, rate);
}

/// With a time that does not follow from the counter.
void sendStamped(Feed& feed, int counter, int mark, double seconds, double rate)
{
    feed.send(Wire{.counter = quint32(counter)}
                  .withPose(standing({mark / 1000.0, 0, 0}))
                  .replace(12, 4, integer(int(seconds * 1000))));
    feed.now += Seconds(1 / rate);
}

} // namespace

/// What a counter and a network can do to a stream.
class SequenceTest : public QObject
{
    Q_OBJECT
private slots:
    void lossDuplicatesAndReorderingAreSortedOut()
    {
        for (unsigned seed = 0; seed < 20; ++seed) {
            std::mt19937 random(seed);
            QList<int> expected = counting(0, 400);
            std::multimap<double, int> byArrival;
            for (int frame = 0; frame < 400; ++frame) {
                const auto fate = random() % 10;
                const int copies = fate == 0 && frame % 399 != 0 ? 0 : fate == 1 ? 2 : 1;
                for (int copy = 0; copy < copies; ++copy)
                    byArrival.emplace(frame / 240.0 + (random() % 30) / 1000.0, frame);
                expected[frame] = copies == 0 ? -1 : frame;
            }
            Feed feed;
            for (const auto& [arrival, frame] : byArrival) {
                feed.now = Seconds(arrival);
                feed.sendPose(6681 + frame, frame);
            }
            QCOMPARE(feed.stream.counts().lost, expected.count(-1));
            const Subject subject = feed.only();
            QCOMPARE(marksOf(subject), expected);
            QCOMPARE(subject.lost, expected.count(-1));
            QCOMPARE(subject.timing().rate, 240.0);
            QCOMPARE(feed.stream.counts().oddities.duplicates, qint64(byArrival.size()) - 400 + subject.lost);
        }
    }

    void theRateComesFromTheSendersClock()
    {
        for (const double rate : {240.0, 100.0, 60.0, 60000.0 / 1001, 72.0}) {
            Feed feed;
            for (int counter = 1007; counter < 1007 + 5 * rate; ++counter)
                feed.send(Wire{.counter = quint32(counter), .rate = rate}.withPose(standing()));
            QCOMPARE(feed.only().timing().rate, rate);
        }
    }

    void theCounterMayWrap()
    {
        Feed feed;
        for (int frame = 0; frame < 20; ++frame) {
            feed.send(Wire{.counter = quint32(frame - 10)}
                          .withPose(standing({frame / 1000.0, 0, 0}))
                          .replace(12, 4, integer(frame * 10)));
            feed.now += 10ms;
        }
        QCOMPARE(marksOf(feed.only()), counting(0, 20));
    }

    void aLongDropoutKeepsItsPlace()
    {
        Feed feed;
        sendRun(feed, 0, 100, 0);
        feed.now += 60s;
        sendRun(feed, 14'500, 14'600, 100);
        const Subject subject = feed.only();
        QCOMPARE(subject.lost, 14'400);
        QCOMPARE(marksOf(subject).sliced(14'500), counting(100, 200));
    }

    void aRestartIsNeitherLossNorStale_data()
    {
        QTest::addColumn<int>("before");
        QTest::addColumn<int>("after");
        QTest::addColumn<int>("length");
        QTest::newRow("to zero") << 6681 << 0 << 100;
        QTest::newRow("over the same counters") << 0 << 0 << 100;
        QTest::newRow("a few back") << 0 << 95 << 100;
        QTest::newRow("just before the end") << 6681 << 0 << 3;
    }

    void aRestartIsNeitherLossNorStale()
    {
        QFETCH(int, before);
        QFETCH(int, after);
        QFETCH(int, length);
        Feed feed;
        sendRun(feed, before, before + 100, 0);
        sendRun(feed, after, after + length, 100);
        const Subject subject = feed.only();
        QCOMPARE(marksOf(subject), counting(0, 100 + length));
        QCOMPARE(subject.lost, 0);
        QCOMPARE(subject.timing().rate, 240.0);
        VERIFY_CONTAINS(feed.warnings.join(' '), "restarted");
    }

    void aCounterThatLeapsWithoutItsClockIsARestart()
    {
        for (const int shown : {0, 100, 7000}) {
            Feed feed;
            sendRun(feed, 0, 100, 0);
            for (int frame = 0; frame < 100; ++frame)
                sendStamped(feed, 1'000'000 + frame, 100 + frame, (shown + frame) / 240.0, 240);
            const Subject subject = feed.only();
            QCOMPARE(marksOf(subject), counting(0, 200));
            QCOMPARE(subject.lost, 0);
        }
    }

    void aClockThatRunsOnlyWhileRecordingLeavesTheRate_data()
    {
        QTest::addColumn<int>("starts");
        QTest::addColumn<int>("stops");
        QTest::addColumn<double>("from");
        QTest::addColumn<bool>("returnsToZero");
        QTest::newRow("starts") << 240 << 600 << 0.0 << false;
        QTest::newRow("starts at once") << 3 << 600 << 0.0 << false;
        QTest::newRow("starts near the end") << 590 << 600 << 0.0 << false;
        QTest::newRow("starts at one second") << 240 << 600 << 1.0 << false;
        QTest::newRow("starts at the age of the stream") << 240 << 600 << 4.0 << false;
        QTest::newRow("starts at an hour") << 240 << 600 << 3600.0 << false;
        QTest::newRow("stops") << 0 << 300 << 0.0 << false;
        QTest::newRow("starts and stops") << 200 << 400 << 0.0 << false;
        QTest::newRow("starts and returns to 0") << 200 << 400 << 0.0 << true;
        QTest::newRow("runs for a moment") << 200 << 210 << 0.0 << true;
        QTest::newRow("never starts") << 600 << 600 << 0.0 << false;
    }

    void aClockThatRunsOnlyWhileRecordingLeavesTheRate()
    {
        QFETCH(int, starts);
        QFETCH(int, stops);
        QFETCH(double, from);
        QFETCH(bool, returnsToZero);
        for (const double rate : {60.0, 240.0}) {
            std::mt19937 random(1);
            // The second time round is a second recording.
            for (const int frames : {600, 1200}) {
                Feed feed;
                for (int frame = 0; frame < frames; ++frame) {
                    const int within = frame % 600;
                    const bool isZero = within < starts || (returnsToZero && within >= stops);
                    feed.now = 100s + Seconds(frame / rate) + 1us * (random() % 3000);
                    if (frame != 100)
                        sendStamped(feed, 500 + frame, frame,
                                    isZero ? 0 : from + (std::min(within, stops) - starts) / rate, rate);
                }
                const Subject subject = feed.only();
                QCOMPARE(subject.timing().rate, rate);
                QVERIFY(subject.timing().stamps.isEmpty());
                QCOMPARE(marksOf(subject), counting(0, 100) + QList{-1} + counting(101, frames));
                QCOMPARE(subject.lost, 1);
                COMPARE_NEAR(subject.timing().start.count(), 100, 0.005);
                QVERIFY2(!feed.warnings.join(' ').contains("pause"), qPrintable(feed.warnings.join(' ')));
            }
        }
    }

    void aLoopOfIdenticalPosesIsKeptEachTime()
    {
        Feed feed;
        for (int lap = 0; lap < 3; ++lap)
            sendRun(feed, 0, 60, 0);
        QCOMPARE(marksOf(feed.only()), counting(0, 60) + counting(0, 60) + counting(0, 60));
    }

    void aStragglerFromBeforeARestartGoesToItsOwnPlace()
    {
        Feed feed;
        sendRun(feed, 500, 599, 0);
        sendRun(feed, 0, 2, 100);
        feed.sendPose(599, 99);
        sendRun(feed, 2, 50, 102);
        QCOMPARE(marksOf(feed.only()), counting(0, 150));
    }

    void aPauseKeepsItsTime()
    {
        Feed feed;
        sendRun(feed, 0, 100, 0);
        for (int repeat = 0; repeat < 240; ++repeat)
            feed.sendPose(99, 99);
        sendRun(feed, 100, 200, 100);
        const Subject subject = feed.only();
        QCOMPARE(marksOf(subject), counting(0, 100) + QList<int>(240, -1) + counting(100, 200));
        QCOMPARE(subject.lost, 0);
    }

    void aNetworkStallLeavesNoGap()
    {
        Feed feed;
        for (int frame = 0; frame < 600; ++frame) {
            feed.now = Seconds(frame > 100 && frame < 400 ? 400 / 240.0 : frame / 240.0);
            feed.sendPose(frame, frame);
        }
        QCOMPARE(marksOf(feed.only()), counting(0, 600));
        QCOMPARE(feed.warnings.texts(), QStringList());
    }

    void aSilentStandstillIsReported()
    {
        Feed feed;
        sendRun(feed, 0, 100, 0);
        feed.now += 3s;
        sendRun(feed, 100, 200, 100);
        QCOMPARE(marksOf(feed.only()), counting(0, 200));
        VERIFY_CONTAINS(feed.warnings.join(' '), "fell 3.0 s behind");
    }

    void aSkipThatOutrunsTheArrivalsIsStillLoss()
    {
        Feed feed;
        sendRun(feed, 0, 100, 0);
        sendRun(feed, 5100, 5200, 100);
        const Subject subject = feed.only();
        QCOMPARE(subject.lost, 5000);
        QCOMPARE(marksOf(subject).sliced(5100), counting(100, 200));
    }

    void oneWrongTimeCostsOneSample()
    {
        for (const int milliseconds : {5, 3500, 900'000}) {
            Feed feed;
            sendRun(feed, 1000, 1050, 0);
            feed.send(Wire{.counter = 1050}.withPose(standing()).replace(12, 4, integer(milliseconds)));
            sendRun(feed, 1051, 1100, 51);
            QCOMPARE(marksOf(feed.only()), counting(0, 50) + QList<int>{-1} + counting(51, 100));
        }
    }

    void aWildCounterIsLeftOutAndReported()
    {
        Feed feed;
        sendRun(feed, 1000, 1050, 0);
        feed.sendPose(2'000'000'000, 999);
        feed.sendPose(3, 999);
        sendRun(feed, 1050, 1100, 50);
        QCOMPARE(marksOf(feed.only()), counting(0, 100));
        VERIFY_CONTAINS(feed.warnings.join(' '), "2 sample(s) left out");
    }

    void aReducedRateIsNotLoss()
    {
        Feed feed;
        QList<int> expected = counting(0, 200);
        expected[10] = expected[150] = -1;
        for (const int frame : std::as_const(expected)) {
            if (frame >= 0)
                feed.sendPose(1001 + 4 * frame, frame);
        }
        const Subject subject = feed.only();
        QCOMPARE(marksOf(subject), expected);
        QCOMPARE(subject.lost, 2);
        QCOMPARE(subject.timing().rate, 60.0);
        VERIFY_CONTAINS(feed.warnings.join(' '), "steps by 4");
    }

    void aRestartAtAnotherRateIsAnotherSubject()
    {
        Feed feed;
        sendRun(feed, 1000, 1240, 0);
        sendRun(feed, 0, 60, 240, 60);
        const QList<Subject> subjects = feed.finish();
        QCOMPARE(subjects.size(), 2);
        QCOMPARE(subjects[1].timing().rate, 60.0);
        COMPARE_NEAR((subjects[1].timing().start - subjects[0].timing().start).count(), 1, 0.002);
    }

    void aRateThatChangesUnderASteadyCounterIsFollowedByTheClock()
    {
        Feed feed;
        for (int frame = 0, milliseconds = 0; frame < 400; milliseconds += ++frame <= 200 ? 5 : 20) {
            feed.now = std::chrono::milliseconds(milliseconds);
            feed.send(Wire{.counter = quint32(frame)}.withPose(standing()).replace(12, 4, integer(milliseconds)));
        }
        const Timing timing = feed.only().timing();
        COMPARE_NEAR((timing.timeOf(200) - timing.start).count(), 1, 1e-6);
        COMPARE_NEAR((timing.timeOf(300) - timing.start).count(), 3, 1e-6);
        VERIFY_CONTAINS(feed.warnings.join(' '), "uneven");
    }

    void samplesWithNoCounterOrClockArePlacedByArrival()
    {
        auto info = std::make_shared<SubjectInfo>();
        info->layout.channels = {{"Pan", "deg", info->layout.takeColumns(1)}};
        Assembler assembler;
        for (const int milliseconds : {1000, 1040, 1050, 1300}) {
            const Cell cells[] = {{0, float(milliseconds)}};
            assembler.add({.subject = info, .arrival = std::chrono::milliseconds(milliseconds), .cells = cells});
        }
        Facts warnings;
        const Subject subject = assembler.finish(warnings).first();
        QCOMPARE(subject.frames(), 4);
        COMPARE_NEAR(subject.timing().timeOf(2).count(), 1.05, 1e-9);
        QCOMPARE(channelOf(subject, "Pan", subject.frameAt(1.29s)), 1300.0);
    }

    void liveHistoryIsBoundedAndStillCountsLoss()
    {
        Feed feed("xsens://0.0.0.0", 2s);
        for (int frame = 0; frame < 10'000; ++frame) {
            if (frame % 1000 != 500)
                feed.sendPose(frame, frame);
        }
        const Subject live = feed.stream.live().first().subject;
        QVERIFY(live.frames() >= 480 && live.frames() < 480 + Table::chunkRows + 2);
        QCOMPARE(marksOf(live).last(400), counting(9600, 10'000));
        QCOMPARE(feed.stream.counts().lost, 10);
    }
};

QTEST_GUILESS_MAIN(SequenceTest)
#include "tst_sequence.moc"
