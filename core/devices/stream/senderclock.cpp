// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/stream/senderclock.h"

#include "core/base/statistics.h"

namespace takeline {

namespace {

constexpr Seconds bucketLength = 250ms;
constexpr size_t bucketsKeptLive = 240;
// A step in the delay is a pause, and no stall of the network, if the delay is level for a second on either side.
constexpr size_t levelBuckets = 4;
constexpr Seconds levelWithin = 50ms;
// Over less time than this, jitter outweighs any drift.
constexpr size_t bucketsToFitDrift = 20;
// No crystal is out by more. Such a sender is not running in real time, and only its first second places it.
constexpr double largestDrift = 1e-3;
// The same, where there is too little to fit a drift.
constexpr double largestSlopeOfJitter = 0.05;

} // namespace

bool SenderClock::agreesWith(Seconds time, Seconds arrival) const
{
    return std::chrono::abs(arrival - time - m_latestDelay) < clockBreak;
}

bool SenderClock::hasLeapt(Seconds time, Seconds arrival) const
{
    const std::optional<Seconds> level =
        m_buckets.size() >= levelBuckets ? levelDelay(m_buckets.size() - levelBuckets) : std::nullopt;
    return level && arrival - time < *level - clockBreak - (time - m_latestTime) * largestDrift;
}

void SenderClock::observe(Seconds time, Seconds arrival)
{
    const Seconds delay = arrival - time;
    if (!m_buckets.empty() && time == m_latestTime) {
        m_latestDelay = delay;
        m_hasOnlyStood = time == m_firstTime && m_buckets.size() == 1;
        return;
    }
    // A clock that had not yet started showed nothing of its offset.
    if (std::exchange(m_hasOnlyStood, false))
        m_buckets.clear();
    const bool leapt = delay - std::exchange(m_latestDelay, delay) > clockBreak / 2;
    const Seconds boundary = (std::exchange(m_latestTime, time) + time) / 2;
    if (m_buckets.empty() || leapt || arrival - m_buckets.back().firstArrival >= bucketLength) {
        m_buckets.push_back({arrival, boundary, time, delay});
    } else if (delay < m_buckets.back().delay) {
        m_buckets.back().time = time;
        m_buckets.back().delay = delay;
    } else {
        return;
    }
    m_fit.reset();
}

void SenderClock::forgetOld()
{
    while (m_buckets.size() > bucketsKeptLive)
        m_buckets.pop_front();
}

Seconds SenderClock::Fit::pausedBefore(Seconds time) const
{
    const auto later = std::ranges::upper_bound(pauses, time, {}, &Pause::resumedAt);
    return later == pauses.begin() ? 0s : std::prev(later)->total;
}

Seconds SenderClock::pausedBefore(Seconds time) const
{
    return fit().pausedBefore(time);
}

Seconds SenderClock::toOurs(Seconds time) const
{
    const Fit& line = fit();
    return time + line.pausedBefore(time) + line.offset + (time - line.origin) * line.drift;
}

std::optional<Seconds> SenderClock::levelDelay(size_t first) const
{
    const auto begin = m_buckets.begin() + first;
    const auto [least, most] = std::ranges::minmax_element(begin, begin + levelBuckets, {}, &Bucket::delay);
    return most->delay - least->delay < levelWithin ? std::optional(least->delay) : std::nullopt;
}

std::vector<SenderClock::Pause> SenderClock::findPauses() const
{
    std::vector<Pause> pauses;
    Seconds total{0};
    for (size_t index = levelBuckets; index + levelBuckets <= m_buckets.size(); ++index) {
        const Seconds drifted =
            std::max(m_buckets[index].time - m_buckets[index - 1].time - 1s, Seconds(0)) * largestDrift;
        if (m_buckets[index].delay - m_buckets[index - 1].delay < clockBreak + drifted)
            continue;
        const std::optional<Seconds> before = levelDelay(index - levelBuckets);
        const std::optional<Seconds> after = levelDelay(index);
        if (before && after)
            pauses.push_back({m_buckets[index].boundary, total += *after - *before});
    }
    return pauses;
}

const SenderClock::Fit& SenderClock::fit() const
{
    if (m_fit)
        return *m_fit;
    Fit& line = m_fit.emplace(Fit{.pauses = findPauses(), .origin = m_buckets.front().time});
    std::vector<Seconds> delays;
    for (const Bucket& bucket : m_buckets)
        delays.push_back(bucket.delay - line.pausedBefore(bucket.time));

    // The median slope between buckets half the stream apart: a stall or a busy minute does not move it.
    std::vector<double> slopes;
    const size_t half = delays.size() / 2;
    for (size_t index = 0; index < half; ++index) {
        if (const Seconds apart = m_buckets[index + half].time - m_buckets[index].time; apart > 0s)
            slopes.push_back((delays[index + half] - delays[index]) / apart);
    }
    const double slope = slopes.empty() ? 0 : medianOf(slopes);
    const bool isLong = delays.size() >= bucketsToFitDrift;
    if (std::abs(slope) > (isLong ? largestDrift : largestSlopeOfJitter))
        delays.resize(std::min(delays.size(), levelBuckets));
    else if (isLong)
        line.drift = slope;
    for (size_t index = 0; index < delays.size(); ++index)
        delays[index] -= (m_buckets[index].time - line.origin) * line.drift;
    // Not the very least, which one wrong stamp could set.
    line.offset = quantileOf(delays, 0.05);
    return line;
}

} // namespace takeline
