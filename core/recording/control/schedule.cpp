// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/control/schedule.h"

#include <QRegularExpression>

namespace takeline {

namespace {

constexpr Seconds wholeDay = 24h;
/// A start that is stamped further back or ahead than this is not by our clock.
constexpr Seconds mostClockLag = 2s;
constexpr Seconds mostLead = 1h;
/// By how much the stamp of an ordinary stop may be ahead of its arrival.
constexpr Seconds stampTolerance = 500ms;
/// Vicon announces a scheduled stop together with its start.
constexpr Seconds announcingTime = 1s;

/// From a stop's arrival to its moment. Negative for one that is past.
struct Wait {
    Seconds time{0};
    QString doubt;
};

/// The inverse of TimecodeRate::label(). It takes "14:03:59:12", "14:03:59.400", MVN's "14 03 59", and the eight
/// numbers of Vicon and Motive, of which the first four are the same.
std::optional<Seconds> timeOfLabel(const QString& text, const TimecodeRate& rate)
{
    static const QRegularExpression form(
        uR"(^([01]?\d|2[0-3])[: ]([0-5]?\d)[: ]([0-5]?\d)(?:(\.\d{3})|[:;. ](\d{1,3})(?:\.\d+|(?: \d+){1,4})?)?$)"_s);
    const QRegularExpressionMatch match = form.match(text.simplified());
    if (!match.hasMatch())
        return std::nullopt;
    const int minutes = 60 * match.captured(1).toInt() + match.captured(2).toInt();
    const double seconds = 60 * minutes + match.captured(3).toInt() + match.captured(4).toDouble();
    const int skipped = rate.dropsFrames ? rate.frames / 15 * (minutes - minutes / 10) : 0;
    const double frames = seconds * rate.frames + std::min(match.captured(5).toInt(), rate.frames) - skipped;
    return Seconds(frames / rate.frames * (rate.isSlow ? 1.001 : 1));
}

/// The shorter way round the clock, so that midnight is nothing special.
Seconds timeBetween(Seconds from, Seconds to)
{
    return Seconds(std::remainder((to - from).count(), wholeDay.count()));
}

/// How far a cue's timecode lay ahead of ours when it came.
std::optional<Seconds> leadOf(const HeardCue& heard, const StageClock& clock)
{
    const std::optional<Seconds> named = timeOfLabel(heard.cue.timecode, clock.rate);
    return named ? std::optional(timeBetween(clock.timeOfDay - (clock.now - heard.arrival), *named)) : std::nullopt;
}

bool isByOurClock(Seconds lead)
{
    return lead >= -mostClockLag && lead <= mostLead;
}

QString clocksDiffer(const HeardCue& heard, const StageClock& clock)
{
    return Tr::tr("the sender's timecode, %1, is far from the one here, %2")
        .arg(heard.cue.timecode, clock.rate.label(clock.timeOfDay - (clock.now - heard.arrival)));
}

Result<Wait> waitForFrames(const HeardCue& stop, const std::optional<HeardCue>& start, const StageClock& clock)
{
    const Seconds length(stop.cue.frameRate > 0 ? double(stop.cue.frames) / stop.cue.frameRate : 0);
    if (length <= 0s || length > wholeDay)
        return fail(Tr::tr("its duration lacks a usable number of frames or rate"));
    if (!start)
        return Wait{length + stop.cue.delay};
    // The sender may have been disarmed since.
    if (start->arrival - stop.arrival > 1min)
        return fail(Tr::tr("it came over a minute before the start"));
    const Seconds lead = leadOf(*start, clock).value_or(0s);
    if (!isByOurClock(lead))
        return fail(clocksDiffer(*start, clock));
    return Wait{std::max<Seconds>(lead, start->cue.delay) + length - (stop.arrival - start->arrival)};
}

/// Where the start had no timecode, there is only our clock to go by.
Result<Wait> waitByOurClock(const HeardCue& stop, Seconds lead, std::optional<Seconds> sinceStart,
                            const StageClock& clock)
{
    if (lead > mostLead)
        return Wait{lead, clocksDiffer(stop, clock)};
    if (lead + sinceStart.value_or(0s) >= -mostClockLag)
        return Wait{lead};
    // No take ends before it began, so the clocks differ. One that comes in mid-take is most likely an ordinary stop.
    if (sinceStart && *sinceStart > announcingTime)
        return Wait{lead, clocksDiffer(stop, clock)};
    return fail(clocksDiffer(stop, clock));
}

Result<Wait> waitForTimecode(const HeardCue& stop, const std::optional<HeardCue>& start, const StageClock& clock)
{
    const std::optional<Seconds> lead = leadOf(stop, clock);
    const std::optional<Seconds> startLead = start ? leadOf(*start, clock) : std::nullopt;
    if (!lead) {
        // This sender stamps all its messages, in a way of its own.
        if (start && !start->cue.timecode.isEmpty() && !startLead)
            return Wait();
        return fail(Tr::tr("its timecode, %1, cannot be read").arg(stop.cue.timecode));
    }
    if (!start)
        return waitByOurClock(stop, *lead, std::nullopt, clock);
    const Seconds sinceStart = stop.arrival - start->arrival;
    if (!startLead)
        return waitByOurClock(stop, *lead, sinceStart, clock);

    // If the start was stamped with the sender's present, as Motive's is, this holds whatever its clock says. Its
    // frames may be counted at another rate than ours, and its seconds be those of 29.97.
    const Seconds bySender = timeBetween(*startLead, *lead);
    const Seconds slack = sinceStart > announcingTime ? 1s + sinceStart / 500 : stampTolerance;
    // Such as a constant that a script puts on all its messages.
    if (bySender + sinceStart <= 1ms)
        return Wait();
    if (std::chrono::abs(bySender) <= slack)
        return Wait{bySender};
    // Otherwise the start may have been scheduled too, and only a common clock tells for when.
    if (isByOurClock(*startLead))
        return Wait{std::max(bySender, *lead)};
    if (bySender < 0s)
        return Wait{bySender};
    return fail(clocksDiffer(*start, clock));
}

} // namespace

Result<StopTime> timeOfStop(const HeardCue& stop, const std::optional<HeardCue>& start, const StageClock& clock)
{
    const Cue& cue = stop.cue;
    // A take that is called off does not run its course.
    if (!cue.cancellation.isEmpty())
        return StopTime{stop.arrival + cue.shortDelay()};
    const Result<Wait> wait = cue.frames != 0          ? waitForFrames(stop, start, clock)
                              : cue.timecode.isEmpty() ? Wait()
                                                       : waitForTimecode(stop, start, clock);
    if (!wait)
        return fail(wait);
    const Nanoseconds left = std::max(std::chrono::round<Nanoseconds>(wait->time), cue.delay);
    return StopTime{stop.arrival + left, left > cue.shortDelay() + stampTolerance, wait->doubt};
}

} // namespace takeline
