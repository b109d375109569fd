// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/control/cue.h"

/// Works out which moment a stop means.
namespace takeline {

struct HeardCue {
    /// The URL of its trigger.
    QString origin;
    Cue cue;
    Nanoseconds arrival{0};
};

/// The timecode that the operator sees, at one moment.
struct StageClock {
    Nanoseconds now{0};
    Seconds timeOfDay{0};
    TimecodeRate rate;
};

struct StopTime {
    /// Never before the stop came.
    Nanoseconds moment{0};
    /// It came ahead of its moment, by more than a usual delay or a clock that is a little fast would explain.
    bool isScheduled = false;
    /// Why the sender may have meant another moment.
    QString doubt;
};

/// `start` is the one that the same trigger gave for that take. An error says why the moment cannot be told: a guess
/// could cut the take short.
Result<StopTime> timeOfStop(const HeardCue& stop, const std::optional<HeardCue>& start, const StageClock& clock);

} // namespace takeline
