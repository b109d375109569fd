// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/decoder.h"
#include "core/devices/stream/senderclock.h"
#include "core/devices/stream/spacing.h"

#include <deque>

namespace takeline {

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

/// How samples have been coming lately.
struct Pulse {
    /// Samples a second, lost ones included where a counter shows them.
    double rate = 0;
    /// The standard deviation of the arrivals from the sender's clock, or else from even spacing.
    Seconds jitter{0};
};

/// The samples of one subject under one time base. The counter gives the row, so arrival order does not matter.
/// With no counter, rows are in the order of their times.
class Run
{
public:
    enum class Fit { Next, Late, Known, Foreign };

    /// A run on the clock of the arrivals.
    struct Placed {
        Subject subject;
        Spacing spacing;
        const Run* run = nullptr;
    };

    Run(const Sample& first, std::shared_ptr<SenderClock> clock);

    Fit fitOf(const Sample& sample) const;
    /// How far the sample's counter is ahead of the newest.
    qint64 stepTo(const Sample& sample) const;
    /// How far the sample is from being the next, to compare two runs that it fits.
    double distanceTo(const Sample& sample) const;
    /// The sample must not be foreign.
    void add(const Sample& sample, Fit fit, Oddities& oddities);
    /// Forgets all but about the newest `history`, or as much of it as `mostRows` hold.
    void keepOnly(Seconds history, Frame mostRows);

    /// How often the counter has moved on, plus one.
    qint64 instants() const { return m_instants; }
    Frame lost() const;
    /// Counter steps from row to row: above 1 when the sender streams slower than it captures.
    qint64 stride() const { return m_stride; }
    /// With both a counter and a clock.
    bool tellsItsRate() const { return m_hasCounter && m_hasClock; }
    bool hasCounter() const { return m_hasCounter; }
    /// Its clock ran for long enough to tell the rate better than the arrivals do.
    bool isPacedByClock() const;
    Seconds resolution() const { return m_resolution; }
    /// How long the sender's counter and clock stood still without a word, so that the newest sample is placed that
    /// much before its arrival.
    Seconds standstill() const;
    /// Whether the sender's clock allows this many rows a second.
    bool fitsRate(double rate) const { return cadence().fits(rate); }
    std::optional<Pulse> pulse() const;
    const Instant& first() const { return m_first; }
    const Instant& newest() const { return m_newest; }
    bool sharesClockWith(const Run& other) const { return m_clock == other.m_clock; }
    bool runsOn(const SenderClock* clock) const { return m_clock.get() == clock; }
    const SubjectInfo& info() const { return *m_info; }

    /// With a `history`, what came before a longer silence is left out.
    Placed place(std::optional<Seconds> history = std::nullopt) const;

private:
    struct RowFacts {
        qint64 tick = 0;
        std::array<quint8, Sample::mostParts> ranks{};
        Seconds time{missing};
        Seconds arrival{missing};
    };

    struct PartFacts {
        qint64 samples = 0;
        qint64 firstTick = 0;
        qint64 lastTick = 0;
    };

    /// The first sample to show a time.
    struct ClockEdge {
        qint64 tick = 0;
        Seconds time{0};
        Nanoseconds arrival{0};
    };

    struct Silence {
        Nanoseconds end{0};
        Seconds length{0};
        /// With all those before it.
        Seconds total{0};
    };

    using Rows = std::deque<RowFacts>;

    bool hasOwnTime() const { return m_hasClock && m_ranTo.time > m_ranFrom.time; }
    /// So many, as when only every second sample has its own, that the arrivals tell more.
    bool timesAreGuessed() const { return 5 * m_guessedTimes > 2 * m_instants; }
    /// From the first sample to the newest, on the best clock there is.
    Cadence cadence() const;
    Frame rowOf(qint64 tick) const { return (tick - m_firstRowTick) / m_stride; }
    /// The first that is not before the tick.
    Rows::const_iterator factsFrom(qint64 tick) const;
    quint8 rankAt(qint64 tick, size_t part) const;
    bool holdsSameValues(qint64 tick, const Sample& sample) const;
    /// The most time that can have passed from the newest sample to this one.
    Seconds waitFor(const Sample& sample) const;
    bool followsOn(const Sample& sample, qint64 step) const;
    Fit fitByTime(const Sample& sample) const;
    /// Whether the clock is so coarse that two samples can have the same time.
    bool timesRepeat() const;
    /// The first row whose time is after the sample's.
    Frame rowByTime(const Sample& sample) const;
    void insertByTime(const Sample& sample);
    void followClock(const Sample& sample, qint64 tick);
    void store(const Sample& sample, qint64 tick);
    void changeStride(qint64 stride);
    const PartFacts& mainPart() const;
    double ticksPerSecond() const;
    RowTimes timesOf(Frame firstRow, Frame endRow, Seconds RowFacts::*clock) const;
    Spacing spaceByCounter(RowTimes& times, Frame firstRow) const;
    std::optional<Spacing> spaceByOwnClock(RowTimes& times, Frame firstRow) const;
    Spacing space(RowTimes& times, Frame firstRow, Frame endRow) const;
    Frame skippedBefore(Frame row) const;

    std::shared_ptr<const SubjectInfo> m_info;
    std::shared_ptr<SenderClock> m_clock;
    bool m_hasCounter;
    bool m_hasClock;
    Table m_table;
    /// Only of rows that hold a sample, so that a hole takes no memory. With no counter, that is all of them.
    Rows m_rows;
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
    Silence m_silence;
    // The clock ran between these. Before and after, it may have stood while the samples went on.
    ClockEdge m_ranFrom;
    ClockEdge m_ranTo;
    Seconds m_resolution;
    // For a run with a clock and no counter.
    Seconds m_shortestStep = Seconds::max();
    qint64 m_repeatedTimes = 0;
    qint64 m_guessedTimes = 0;
    bool m_clockHasStood = false;
    Frame m_skippedInForgotten = 0;
};

} // namespace takeline
