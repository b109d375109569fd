// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/stream/assembler.h"
#include "tests/support/support.h"

#include <random>

using namespace takeline;
using namespace takeline::test;

namespace {

enum Tells { Counter = 1, Clock = 2 };

/// A sender of one channel, which holds the number of the sample.
class Sender
{
public:
    explicit Sender(int tells, std::optional<Seconds> history = std::nullopt) : assembler(history), m_tells(tells)
    {
        m_info->name = "S";
        m_info->layout.channels = {{"n", "", m_info->layout.takeColumns(1)}};
    }

    void send(int number, double time, double arrival)
    {
        const Cell cells[] = {{0, float(number)}};
        assembler.add({.subject = m_info,
                       .arrival = std::chrono::round<Nanoseconds>(Seconds(arrival)),
                       .counter = m_tells & Counter ? std::optional<quint32>(number) : std::nullopt,
                       .time = m_tells & Clock ? std::optional(Seconds(time)) : std::nullopt,
                       .cells = cells});
    }

    Subject finish()
    {
        const QList<Subject> subjects = assembler.finish(warnings);
        if (subjects.size() != 1)
            qFatal("%lld subjects", subjects.size());
        return subjects.first();
    }

    Assembler assembler;
    Facts warnings;

private:
    int m_tells;
    std::shared_ptr<SubjectInfo> m_info = std::make_shared<SubjectInfo>();
};

/// With -1 for a missing frame.
QList<int> numbersOf(const Subject& subject)
{
    QList<int> numbers;
    for (Frame frame = 0; frame < subject.frames(); ++frame)
        numbers.append(isMissing(subject.table().row(frame)[0]) ? -1 : int(subject.table().row(frame)[0]));
    return numbers;
}

QList<int> range(int first, int end)
{
    QList<int> numbers(end - first);
    std::iota(numbers.begin(), numbers.end(), first);
    return numbers;
}

/// The furthest that any sample is placed from when it was taken.
double worstError(const Subject& subject, const std::function<double(int)>& truth)
{
    double worst = 0;
    const QList<int> numbers = numbersOf(subject);
    for (Frame frame = 0; frame < numbers.size(); ++frame) {
        if (numbers[frame] >= 0)
            worst = std::max(worst, std::abs(subject.timing().timeOf(frame).count() - truth(numbers[frame])));
    }
    return worst;
}

void addKinds()
{
    QTest::addColumn<int>("tells");
    QTest::newRow("counter and clock") << (Counter | Clock);
    QTest::newRow("clock") << int(Clock);
    QTest::newRow("counter") << int(Counter);
}

} // namespace

/// When samples happened, whatever their sender tells and the link does to them.
class TimingTest : public QObject
{
    Q_OBJECT

private slots:
    void driftAndJitterAreTakenOut_data() { addKinds(); }
    void driftAndJitterAreTakenOut()
    {
        QFETCH(int, tells);
        for (const double drift : {-200e-6, 0.0, 200e-6}) {
            std::mt19937 random(3);
            std::uniform_real_distribution jitter(0.0, 0.005);
            const auto truth = [&](int number) { return 50 + number / 24.0 * (1 + drift); };
            Sender sender(tells);
            for (int number = 0; number < 24 * 3600; ++number)
                sender.send(number, 7000 + number / 24.0, truth(number) + jitter(random));
            const Subject subject = sender.finish();
            QCOMPARE(subject.timing().rate, 24.0);
            QVERIFY(subject.timing().stamps.isEmpty());
            QCOMPARE(subject.frames(), 24 * 3600);
            QCOMPARE_LT(worstError(subject, truth), 0.0005);
            QCOMPARE(sender.warnings.texts(), QStringList());
        }
    }

    void aStallThatIsCaughtUpChangesNothing_data() { addKinds(); }
    void aStallThatIsCaughtUpChangesNothing()
    {
        QFETCH(int, tells);
        Sender sender(tells);
        for (int number = 0; number < 900; ++number)
            sender.send(number, number / 90.0, number > 300 && number < 480 ? 480 / 90.0 : number / 90.0);
        const Subject subject = sender.finish();
        QCOMPARE(numbersOf(subject), range(0, 900));
        QCOMPARE(subject.timing().rate, 90.0);
        QCOMPARE_LT(worstError(subject, [](int number) { return number / 90.0; }), 1e-6);
    }

    void aSilentPauseKeepsItsTime_data() { addKinds(); }
    void aSilentPauseKeepsItsTime()
    {
        QFETCH(int, tells);
        const auto truth = [](int number) { return number / 60.0 * 1.0002 + (number < 1200 ? 0 : 3.0006); };
        Sender sender(tells);
        for (int number = 0; number < 2400; ++number)
            sender.send(number, std::round(number / 60.0 * 1e6) / 1e6 + (number == 1200 ? 2e-6 : 0),
                        truth(number) + 0.001 * (number % 4));
        const Subject subject = sender.finish();
        QCOMPARE(numbersOf(subject), range(0, 1200) + QList<int>(180, -1) + range(1200, 2400));
        QVERIFY(subject.timing().stamps.isEmpty());
        QCOMPARE(subject.lost, 0);
        QCOMPARE_LT(worstError(subject, truth), 0.001);
        VERIFY_CONTAINS(sender.warnings.join(' '), "paused or restarted 1 time");
    }

    void theBurstsOfAnAdapterAreSpreadOut()
    {
        for (const double rate : {24.0, 120.0}) {
            Sender sender(Counter);
            for (int number = 0; number < 60 * rate; ++number)
                sender.send(number, 0, std::ceil(number / rate / 0.016) * 0.016);
            const Subject subject = sender.finish();
            QCOMPARE(subject.timing().rate, rate);
            QVERIFY(subject.timing().stamps.isEmpty());
            QCOMPARE_LT(worstError(subject, [&](int number) { return number / rate; }), 0.001);
        }
    }

    void aRateThatVariesIsFollowed_data()
    {
        QTest::addColumn<int>("tells");
        QTest::newRow("clock") << int(Clock);
        QTest::newRow("counter") << int(Counter);
    }
    void aRateThatVariesIsFollowed()
    {
        QFETCH(int, tells);
        std::vector<double> times{0};
        for (int number = 1; number < 2000; ++number)
            times.push_back(times.back() + (number / 170 % 3 == 1 ? 1 / 30.0 : 1 / 90.0));
        Sender sender(tells);
        for (int number = 0; number < 2000; ++number)
            sender.send(number, times[number], times[number] + 0.0002 * (number % 3));
        const Subject subject = sender.finish();
        QCOMPARE(numbersOf(subject), range(0, 2000));
        QCOMPARE(subject.lost, 0);
        QCOMPARE_LT(worstError(subject, [&](int number) { return times[number]; }), 0.006);
    }

    void aClockThatSkipsShowsLossAndOneThatStepsBackALateSample()
    {
        for (unsigned seed = 0; seed < 10; ++seed) {
            std::mt19937 random(seed);
            QList<int> order = range(0, 600);
            QList<int> expected = order;
            for (int number = 3; number < 598; ++number) {
                const auto fate = random() % 10;
                if (fate == 0)
                    expected[number] = -1;
                else if (fate == 1 && order[number] == number)
                    std::swap(order[number], order[number + 1]);
            }
            Sender sender(Clock);
            for (int place = 0; place < 600; ++place) {
                const double stamp = std::floor(order[place] * 1e6 / 30) / 1e6;
                for (int copy = 0; expected[order[place]] >= 0 && copy < (place == 300 ? 2 : 1); ++copy)
                    sender.send(order[place], stamp, place / 30.0);
            }
            QCOMPARE(sender.assembler.lost(), expected.count(-1));
            const Subject subject = sender.finish();
            QCOMPARE(numbersOf(subject), expected);
            QCOMPARE(subject.lost, expected.count(-1));
            QCOMPARE(subject.timing().rate, 30.0);
        }
    }

    void aClockThatIsSetForwardMovesNothing()
    {
        for (const bool staysAhead : {false, true}) {
            Sender sender(Clock);
            for (int number = 0; number < 360; ++number)
                sender.send(number, number / 60.0 + (number == 120 || (number > 120 && staysAhead) ? 2 : 0),
                            number / 60.0);
            const Subject subject = sender.finish();
            QCOMPARE(subject.frames(), 360);
            QCOMPARE(subject.lost, staysAhead ? 0 : 1);
            QCOMPARE_LT(worstError(subject, [](int number) { return number / 60.0; }), 1e-6);
        }
    }

    void aHoleOfAnyLengthIsLoss_data() { addKinds(); }
    void aHoleOfAnyLengthIsLoss()
    {
        QFETCH(int, tells);
        enum Arrivals { RunOn, RunOnAfterBacklog, Stand };
        for (const Arrivals arrivals : {RunOn, RunOnAfterBacklog, Stand}) {
            for (const int seconds : {2, 6, 40, 900, 3 * 3600, 20 * 3600}) {
                // Alone, a counter or clock is not believed over the arrivals for so little.
                if (tells != (Counter | Clock) && arrivals == Stand && seconds < 5)
                    continue;
                const int hole = seconds * 60;
                const QByteArray where = QString("%1 s, case %2").arg(seconds).arg(arrivals).toUtf8();
                Sender sender(tells);
                Sender live(tells, 10s);
                for (const int number : range(0, 300) + range(300 + hole, 600 + hole)) {
                    const bool isHeld = arrivals == RunOnAfterBacklog && number >= 280 && number < 300;
                    const int due = isHeld ? 300 + hole : arrivals == Stand && number >= 300 ? number - hole : number;
                    for (Sender* each : {&sender, &live})
                        each->send(number, 70 + number / 60.0, due / 60.0 + (isHeld ? 0 : 0.0007 * (number % 4)));
                }
                const Subject subject = sender.finish();
                QVERIFY2(subject.lost == hole && subject.frames() == 600 + hole,
                         where + ": lost " + QByteArray::number(subject.lost));
                QVERIFY2(live.assembler.lost() == hole, where + ": " + QByteArray::number(live.assembler.lost()));
                QVERIFY2(subject.timing().rate == 60 && subject.timing().stamps.isEmpty(), where);
                QCOMPARE(subject.table().row(300 + hole)[0], float(300 + hole));
                COMPARE_NEAR(subject.timing().timeOf(300 + hole).count(), 5 + seconds, 0.01);
                QVERIFY2(sender.warnings.size() == (arrivals == Stand && seconds > 5 ? 2 : 1),
                         qPrintable(sender.warnings.join(' ')));
            }
        }
    }

    void aHoleOfWeeksIsCountedInFullAndTakesFewerRows()
    {
        constexpr int hole = 60 * 3600 * 24 * 20;
        Sender sender(Counter | Clock);
        for (int sent = 0; sent < 600; ++sent) {
            const int number = sent < 300 ? sent : sent + hole;
            sender.send(number, number / 60.0, sent / 60.0);
        }
        const Subject subject = sender.finish();
        QCOMPARE(subject.lost, hole);
        QCOMPARE(subject.frames(), 600 + mostEvenGapRows);
    }

    void aRestartAfterAnySilenceIsNoLoss_data() { addKinds(); }
    void aRestartAfterAnySilenceIsNoLoss()
    {
        QFETCH(int, tells);
        for (const int seconds : {0, 3, 900}) {
            Sender sender(tells);
            for (int sent = 0; sent < 600; ++sent) {
                const int number = sent < 300 ? 5000 + sent : sent - 300;
                sender.send(number, number / 60.0, sent / 60.0 + (sent < 300 ? 0 : seconds));
            }
            const Subject subject = sender.finish();
            QCOMPARE(subject.lost, 0);
            QCOMPARE(subject.frames(), 600 + seconds * 60);
        }
    }

    void aClockThatTicksSlowerThanItsSamplesLosesNone()
    {
        // Whole milliseconds, hundredths, and the tick of Windows.
        for (const double tick : {0.001, 0.01, 0.015625}) {
            for (const double rate : {30.0, 60.0, 120.0, 240.0}) {
                std::mt19937 random(5);
                Sender sender(Clock);
                for (int number = 0; number < 10 * rate; ++number) {
                    const double time = 3.3331 + number / rate;
                    sender.send(number, std::floor(time / tick) * tick, time + 1e-6 * double(random() % 2000));
                }
                const Subject subject = sender.finish();
                const Timing& timing = subject.timing();
                QVERIFY2(timing.rate == rate && subject.lost == 0 && timing.stamps.isEmpty(),
                         qPrintable(QString("%1 Hz by %2 s: %3 Hz, %4 lost")
                                        .arg(rate)
                                        .arg(tick)
                                        .arg(timing.rate)
                                        .arg(subject.lost)));
                QCOMPARE(numbersOf(subject), range(0, int(10 * rate)));
            }
        }
    }

    void oneHitchDoesNotChangeTheRate()
    {
        const auto truth = [](int number) { return (number + (number < 60 ? 0 : 4)) / 24.0; };
        Sender sender(Counter);
        for (int number = 0; number < 120; ++number)
            sender.send(number, 0, truth(number));
        const Subject subject = sender.finish();
        QCOMPARE(subject.timing().rate, 24.0);
        QCOMPARE_LT(worstError(subject, truth), 1e-6);
    }

    void aRestartJoinsTheSameSubjectAtAnyRate()
    {
        Sender sender(Clock);
        const auto truth = [](int number) { return number < 60 ? number / 30.0 : 5 + (number - 60) / 50.0; };
        for (int number = 0; number < 160; ++number)
            sender.send(number, truth(number) - (number < 60 ? 0 : 5), truth(number));
        const Subject subject = sender.finish();
        QCOMPARE_LT(worstError(subject, truth), 1e-6);
        QCOMPARE(numbersOf(subject).at(subject.frameAt(3.5s)), -1);
        QCOMPARE(numbersOf(subject).last(100), range(60, 160));
    }

    void samplesThatAllCameAtOnceGetAGuessedRate()
    {
        Sender sender(Counter);
        for (int number = 0; number < 50; ++number)
            sender.send(number, 0, number * 1e-5);
        QCOMPARE(sender.finish().timing().rate, fallbackRate);
        VERIFY_CONTAINS(sender.warnings.join(' '), "is a guess");
    }

    void anyTimesKeepEverySampleInOrder()
    {
        for (unsigned seed = 0; seed < 300; ++seed) {
            std::mt19937 random(seed);
            Sender sender(seed % 2 ? Counter : Clock);
            const int count = 1 + int(random() % 120);
            double time = 0;
            for (int number = 0; number < count; ++number) {
                time += random() % 4 == 0 ? 0 : std::pow(10.0, -double(random() % 5000) / 1000);
                sender.send(number, time, time);
            }
            const Subject subject = sender.finish();
            QList<int> numbers = numbersOf(subject);
            numbers.removeAll(-1);
            QCOMPARE(numbers, range(0, count));
            const Timing& timing = subject.timing();
            QVERIFY(timing.rate > 0 && std::isfinite(timing.rate + timing.timeOf(subject.frames() - 1).count()));
            QVERIFY(timing.stamps.isEmpty() || timing.stamps.size() == subject.frames());
            QVERIFY(std::ranges::is_sorted(timing.stamps));
        }
    }

    void thePulseGivesRateAndJitter_data() { addKinds(); }
    void thePulseGivesRateAndJitter()
    {
        QFETCH(int, tells);
        Sender sender(tells);
        // Every other sample is 4 ms late: a standard deviation of 2 ms.
        for (int number = 0; number <= 500; ++number)
            sender.send(number, number / 100.0, number / 100.0 + 0.004 * (number % 2));
        COMPARE_NEAR(sender.assembler.pulse()->rate, 100, 0.3);
        COMPARE_NEAR(sender.assembler.pulse()->jitter.count(), 0.002, 0.0004);
    }
};

QTEST_GUILESS_MAIN(TimingTest)
#include "tst_timing.moc"
