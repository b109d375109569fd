// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/stream/stream.h"

namespace takeline {

/// A subject or source with no data for this long counts as stalled.
constexpr Seconds stallTime = 1s;

struct DeviceStatus {
    /// Why the port is not open or the connection is down. Empty when all is well.
    QString error;
    /// What to check while nothing at all arrives.
    QString whySilent;
    QString linkDoubt;
    QString forwardingTrouble;
    StreamCounts counts;
    std::optional<Nanoseconds> lastArrival;
    /// Of all messages so far.
    qint64 bytes = 0;

    /// Whether motion is arriving. Names alone do not count: MVN sends those with no pose flowing.
    bool isDelivering(Nanoseconds now = monotonicNow()) const
    {
        return counts.lastMotion && (now - *counts.lastMotion < stallTime || (counts.isShotByFrame && error.isEmpty()));
    }
};

/// All that an operator is told about a live source.
struct Health {
    /// Waiting until the first motion, and stalled when it has stopped.
    enum class State { Waiting, Live, Stalled, Error };

    static Health judge(const DeviceStatus& status, const StreamDetails& details, Nanoseconds now);

    State state = State::Waiting;
    /// Why nothing shows, and what to do about it. Empty while live.
    QString reason;
    StreamCounts counts;
    /// Its pulse is there only while live.
    StreamDetails details;

    QString stateText() const;
    /// "240.0 Hz, jitter 0.3 ms", or empty.
    QString pulseText() const;
    QString countsText() const;
    /// "frame 120, layout 1".
    QString typesText() const;
};

} // namespace takeline
