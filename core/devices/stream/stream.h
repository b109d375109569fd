// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/changingports.h"
#include "core/devices/stream/assembler.h"

#include <QMap>

#include <map>

namespace takeline {

struct StreamCounts {
    /// Messages.
    qint64 received = 0;
    qint64 malformed = 0;
    qint64 unknown = 0;
    /// Samples, summed over subjects.
    qint64 lost = 0;
    Oddities oddities;
    /// When the latest sample arrived.
    std::optional<Nanoseconds> lastMotion;
    /// Its frames come whenever they are shot, so a silence is no dropout.
    bool isShotByFrame = false;
    /// Why the latest malformed message was refused.
    Fact lastFault;

    QString summary() const;
    Fact faultSummary() const;
};

/// More about a stream than its counts, and dearer to gather.
struct StreamDetails {
    std::optional<Pulse> pulse;
    /// Of the latest message.
    QString sender;
    /// Messages that could be told apart, by the name of their type.
    QMap<QString, qint64> types;
    /// Most of the latest messages were malformed or unknown.
    bool isGarbled = false;
    Remarks remarks;
};

/// One source's way from messages to motion, the same live and from a take.
class Stream
{
public:
    explicit Stream(std::unique_ptr<Decoder> decoder, std::optional<Seconds> history = std::nullopt);

    /// See Outline. Before the first message.
    void keepOnlyOutlines() { m_assembler.keepOnlyOutlines(); }

    void feed(const Message& message);
    /// For a message from before the take began: it informs the decoder, and is not counted.
    void feedContext(const Message& message);

    QList<Message> context() const { return m_decoder->context(); }
    SenderRoll roll() const { return m_decoder->roll(); }
    qint64 eventChanges() const { return m_assembler.eventChanges(); }
    StreamCounts counts() const;
    StreamDetails details() const;
    QList<LiveSubject> live() const { return m_assembler.live(); }
    /// All subjects, once the stream has ended. Their times are on the clock of the arrivals.
    QList<Subject> finish(Facts& warnings);
    /// On the same clock. Those that stood at the start come before any time.
    const QList<Event>& events() const { return m_assembler.events(); }

private:
    void decode(const Message& message);

    ChangingPorts m_ports;
    std::unique_ptr<Decoder> m_decoder;
    Assembler m_assembler;
    StreamCounts m_counts;
    std::optional<Frame> m_finalLost;
    QString m_sender;
    std::map<int, qint64> m_types;
    /// The share of the latest messages that were understood.
    double m_clarity = 1;
};

} // namespace takeline
