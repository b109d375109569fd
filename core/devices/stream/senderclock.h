// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/time.h"

#include <deque>
#include <optional>
#include <vector>

namespace takeline {

/// Places a sender's clock on ours by a fitted offset and drift. Its subjects share one, so that they line up frame
/// for frame. A network only ever adds delay, so the fit goes by the samples that were delayed least.
class SenderClock
{
public:
    /// More than any network jitter: clocks that part by this much have been paused or set.
    static constexpr Seconds clockBreak = 250ms;

    SenderClock(Seconds time, Seconds arrival) : m_firstTime(time) { observe(time, arrival); }

    /// Whether a sample carries on this clock and has not been paused, restarted or moved.
    bool agreesWith(Seconds time, Seconds arrival) const;
    /// Whether the clock has been running in real time, and by this sample has been set forward.
    bool hasLeapt(Seconds time, Seconds arrival) const;
    void observe(Seconds time, Seconds arrival);
    /// Keeps memory flat, at the price of a fit over the last minute only.
    void forgetOld();

    Seconds toOurs(Seconds time) const;
    /// How long the sender's clock had stood still by then, in pauses that show clearly.
    Seconds pausedBefore(Seconds time) const;

private:
    /// A moment of the stream, and the least delayed sample in it.
    struct Bucket {
        Seconds firstArrival;
        /// Between its first sample and the one before.
        Seconds boundary;
        Seconds time;
        Seconds delay;
    };

    struct Pause {
        Seconds resumedAt;
        /// With all those before it.
        Seconds total;
    };

    struct Fit {
        std::vector<Pause> pauses;
        Seconds origin{0};
        Seconds offset{0};
        double drift = 0;

        Seconds pausedBefore(Seconds time) const;
    };

    const Fit& fit() const;
    std::vector<Pause> findPauses() const;
    std::optional<Seconds> levelDelay(size_t first) const;

    std::deque<Bucket> m_buckets;
    Seconds m_firstTime;
    bool m_hasOnlyStood = false;
    Seconds m_latestTime{0};
    Seconds m_latestDelay{0};
    mutable std::optional<Fit> m_fit;
};

} // namespace takeline
