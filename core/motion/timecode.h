// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/text.h"
#include "core/base/time.h"

#include <QStringList>

#include <optional>

namespace takeline {

struct Subject;

/// A way to count the time of day in frames.
struct TimecodeRate {
    /// The labels in one second.
    int frames = 30;
    /// It runs at 1000/1001 of that, as 29.97 does.
    bool isSlow = false;
    /// It skips labels to keep up with the clock.
    bool dropsFrames = false;

    static QStringList names();
    static std::optional<TimecodeRate> named(const QString& name);
    /// "25", "23.976" or "29.97df".
    QString name() const;
    double perSecond() const { return isSlow ? frames / 1.001 : frames; }
    /// "14:03:59:12", with a semicolon for drop-frame. Frames count from midnight.
    QString label(Seconds timeOfDay) const;

    bool operator==(const TimecodeRate&) const = default;
};

/// The timecode of time 0 of a clip.
struct Timecode {
    Seconds timeOfDay{0};
    TimecodeRate rate;
};

/// Where a source sends its time of day, these are the channels for its hour, minute and second.
inline const QStringList timecodeChannels{u"TimeCode.hour"_s, u"TimeCode.minute"_s, u"TimeCode.second"_s};

/// The time of day at time 0 of the subject's timeline, by the sender's own timecode. It is taken from the first
/// frame that has one, or from the last.
std::optional<Seconds> senderTimeOfDay(const Subject& subject, bool fromLast = false);

} // namespace takeline
