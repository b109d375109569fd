// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/decoder.h"
#include "core/motion/clip.h"

#include <deque>

namespace takeline {

/// Places a sender's clock on ours. Its subjects share one, so that they line up frame for frame.
class SenderClock
{
public:
    explicit SenderClock(const Sample& first);

    /// Whether a sample carries on this clock and has not been paused, restarted or moved.
    bool agreesWith(const Sample& sample) const;
    void observe(const Sample& sample);
    Seconds toOurs(Seconds senderTime) const { return senderTime + m_offset; }

private:
    Nanoseconds m_firstArrival;
    Seconds m_offset;
    Seconds m_latestOffset;
};

/// Where a run begins or ends, on every clock there is.
struct Instant {
    Nanoseconds arrival{0};
    Seconds time{0};
    quint32 counter = 0;
};

/// Samples that were not simply the next one.
struct Oddities {
    qint64 late = 0;
    qint64 duplicates = 0;
    /// Left out: their counter fitted neither the stream nor a restart of it.
    qint64 strays = 0;
};

/// The samples of one subject under one time base. The counter gives the row, so arrival order does not matter.
class Run
{
public:
    enum class Fit { Next, Late, Known, Foreign };

    Run(const Sample& first, std::shared_ptr<SenderClock> clock);

    Fit fitOf(const Sample& sample) const;
    /// How far the sample's counter is ahead of the newest.
    qint64 stepTo(const Sample& sample) const;
    /// The sample must not be foreign.
    void add(const Sample& sample, Fit fit, Oddities& oddities);
    /// Forgets all but about the newest `history`.
    void keepOnly(Seconds history);

    /// How often the counter has moved on, plus one.
    qint64 instants() const { return m_instants; }
    Frame lost() const;
    /// Counter steps from row to row: above 1 when the sender streams slower than it captures.
    qint64 stride() const { return m_stride; }
    bool hasOwnTime() const { return m_newest.time > m_first.time; }
    bool hasCounter() const { return m_hasCounter; }
    /// How long the sender's counter and clock stood still without a word, so that the newest sample is placed that
    /// much before its arrival.
    Seconds standstill() const;
    /// Whether the sender's clock allows this many rows a second.
    bool fitsRate(double rate) const;
    const Instant& first() const { return m_first; }
    const Instant& newest() const { return m_newest; }
    const SenderClock* clock() const { return m_clock.get(); }
    const SubjectInfo& info() const { return *m_info; }

    /// Its times are on the clock of the arrivals.
    Subject toSubject() const;

private:
    struct RowFacts {
        std::array<quint8, Sample::mostParts> ranks{};
        Seconds time{missing};
    };

    struct PartFacts {
        qint64 samples = 0;
        qint64 firstTick = 0;
        qint64 lastTick = 0;
    };

    /// From the first sample to the newest, on the best clock there is, and how far that clock may be out.
    struct Span {
        double steps = 0;
        Seconds length{0};
        Seconds slack{0};
    };

    Span span() const;
    Frame rowOf(qint64 tick) const { return (tick - m_firstRowTick) / m_stride; }
    quint8 rankAt(qint64 tick, size_t part) const;
    bool holdsSameValues(qint64 tick, const Sample& sample) const;
    bool followsOn(const Sample& sample, qint64 step) const;
    void store(const Sample& sample, qint64 tick);
    void changeStride(qint64 stride);
    const PartFacts& mainPart() const;
    double ticksPerSecond() const;
    double rate() const;
    QList<Seconds> unevenStamps(Frame firstRow, Frame rows, double rate) const;

    std::shared_ptr<const SubjectInfo> m_info;
    std::shared_ptr<SenderClock> m_clock;
    bool m_hasCounter;
    Table m_table;
    std::deque<RowFacts> m_rows;
    std::array<PartFacts, Sample::mostParts> m_parts;

    // A tick is the counter, unwrapped, less that of the first sample to arrive.
    Instant m_first;
    Instant m_newest;
    qint64 m_newestTick = 0;
    qint64 m_firstRowTick = 0;
    qint64 m_commonStep = 0;
    qint64 m_stride = 1;
    qint64 m_instants = 1;
    Nanoseconds m_lastRepeat{0};
};

} // namespace takeline
