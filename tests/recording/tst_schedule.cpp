// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/control/capturexml.h"
#include "core/recording/control/schedule.h"
#include "tests/support/support.h"

using namespace takeline;
using namespace takeline::test;

namespace {

HeardCue heardAt(Seconds arrival, const QString& root, const QString& fields)
{
    const QByteArray bytes = QString("<%1>%2</%1>").arg(root, fields).toUtf8();
    return {
        {}, must(capturexml::makeReader()->read({{}, bytes})).cues.first(), std::chrono::round<Nanoseconds>(arrival)};
}

QString stamp(const QString& timecode)
{
    return QString(R"(<TimeCode VALUE="%1"/>)").arg(timecode);
}

/// Such as "in 5.00", "in 0.00, doubted", or why there is no telling.
QString outcomeOf(const std::optional<HeardCue>& start, const HeardCue& stop, Seconds timeOfDay, const QString& rate)
{
    const Result<StopTime> time = timeOfStop(stop, start, {stop.arrival, timeOfDay, TimecodeRate::named(rate).value()});
    if (!time)
        return errorOf(time);
    return QString::asprintf("in %.2f%s", Seconds(time->moment - stop.arrival).count(),
                             time->doubt.isEmpty() ? "" : ", doubted");
}

} // namespace

/// Which moment a CaptureStop means.
class ScheduleTest : public QObject
{
    Q_OBJECT
private slots:
    /// The stop comes at 14:00:00:00, at 25 frames a second, and `age` seconds after the start.
    void momentOfAStop_data()
    {
        QTest::addColumn<QString>("start");
        QTest::addColumn<double>("age");
        QTest::addColumn<QString>("stop");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const QString& start, double age, const QString& stop,
                            const QString& expected) { QTest::newRow(name) << start << age << stop << expected; };
        const QString ten = R"(<Duration FRAMES="1200" PERIOD="1" TICKS="120"/>)";
        row("plain", "", 5, "", "in 0.00");
        row("a long delay", "", 5, R"(<Delay VALUE="30000"/>)", "in 30.00");

        row("duration", "", 0, ten, "in 10.00");
        row("duration counts from the start", R"(<Delay VALUE="500"/>)", 3, ten, "in 7.50");
        row("duration is over", "", 11, ten, "in 0.00");
        row("duration at 59.94", "", 0, R"(<Duration FRAMES="6000" PERIOD="1001" TICKS="60000"/>)", "in 100.10");
        row("duration of a scheduled start", stamp("14 0 20 0 0 0 0 4"), 0, ten, "in 30.00");
        row("duration, other clock", stamp("1 0 20 0 0 0 0 4"), 0, ten, "far from the one here, 14:00:00:00");
        row("duration, long before", "", -600, ten, "before the start");
        row("duration with no rate", "", 0, R"(<Duration FRAMES="1200"/>)", "lacks");
        row("duration in words", "", 0, R"(<Duration FRAMES="many" PERIOD="1" TICKS="120"/>)", "lacks");
        row("duration of years", "", 0, R"(<Duration FRAMES="9999999999" PERIOD="1e300" TICKS="1"/>)", "lacks");

        row("Vicon's timecode", "", 0, stamp("14 1 2 10 0 0 0 4"), "in 62.40");
        row("with colons", "", 0, stamp("14:00:05:05"), "in 5.20");
        row("MVN's timecode", "", 30, stamp("14 00 03"), "in 3.00");
        row("the present", "", 30, stamp("13:59:59:24"), "in 0.00");
        row("zeros", "", 0, stamp("0 0 0 0 0 0 1 0"), "in 0.00");
        row("hours ahead", "", 0, stamp("19:00:00:00"), "in 18000.00, doubted");
        row("before the start, at once", "", 0.1, stamp("13:59:40:00"), "far from");
        row("before the start, in mid-take", "", 30, stamp("10:00:00:00"), "in 0.00, doubted");
        row("unreadable", "", 0, stamp("frame 1200"), "cannot be read");

        row("both scheduled", stamp("14:00:10:00"), 0, stamp("14:00:25:00"), "in 25.00");
        row("both scheduled, other clock", stamp("10:00:10:00"), 0, stamp("10:00:25:00"), "far from");
        row("both scheduled, later clock", stamp("20:00:10:00"), 0, stamp("20:00:25:00"), "far from");
        row("stamped start, later stop", stamp("13:59:50:00"), 10, stamp("14:00:20:00"), "in 20.00");
        row("Motive, 40 s fast", stamp("14:00:10:00"), 30, stamp("14:00:40:00"), "in 0.00");
        row("Motive, other clock", stamp("01:00:00:00"), 30, stamp("01:00:30:00"), "in 0.00");
        // Its 20 frames of 60 are read as 0.8 s.
        row("Motive at 60", stamp("01:00:00:00"), 30.33, stamp("01:00:30:20"), "in 0.47");
        row("Motive, an hour's drift", stamp("01:00:00:00"), 3596.4, stamp("02:00:00:00"), "in 3.60");
        row("a constant", stamp("18:00:00:00"), 30, stamp("18:00:00:00"), "in 0.00");
        row("stamps of its own", stamp("#100"), 30, stamp("#850"), "in 0.00");
    }
    void momentOfAStop()
    {
        QFETCH(QString, start);
        QFETCH(double, age);
        QFETCH(QString, stop);
        QFETCH(QString, expected);
        const QString outcome =
            outcomeOf(heardAt(2h - Seconds(age), "CaptureStart", start), heardAt(2h, "CaptureStop", stop), 14h, "25");
        if (expected.startsWith("in "))
            QCOMPARE(outcome, expected);
        else
            VERIFY_CONTAINS(outcome, expected);
    }

    void midnightAndDroppedFramesAreAllowedFor()
    {
        const auto stopAt = [](const QString& timecode) { return heardAt(1h, "CaptureStop", stamp(timecode)); };
        QCOMPARE(outcomeOf({}, stopAt("00:00:05:00"), 24h - 3s, "25"), "in 8.00");
        // 00:01:00;02 is frame 1800, and 00:10:00;00 is frame 17982.
        QCOMPARE(outcomeOf({}, stopAt("00:01:00;02"), 0s, "29.97df"), "in 60.06");
        QCOMPARE(outcomeOf({}, stopAt("00:10:00;00"), 0s, "29.97df"), "in 600.00");
        QCOMPARE(outcomeOf({}, stopAt("00:10:00:00"), 0s, "29.97"), "in 600.60");
    }
};

QTEST_GUILESS_MAIN(ScheduleTest)
#include "tst_schedule.moc"
