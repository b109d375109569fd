// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"
#include "core/devices/message.h"
#include "core/motion/layout.h"

#include <memory>
#include <span>

namespace takeline {

/// What a decoder knows about a subject, in the inner space. The decoder keeps it up to date: names may change and
/// columns may be added, but a column never changes its meaning.
struct SubjectInfo {
    QString name;
    /// Subjects with the same identity that follow one another in a take are one performer, and are joined.
    QString identity;
    /// The identity that it would have if its name had not arrived.
    QString identityIfUnnamed;
    /// Why some of its motion may not be its own, for a warning.
    QString doubt;
    Layout layout;
    /// False where the source leaves out samples on purpose.
    bool skipsAreLoss = true;
};

struct Cell {
    Column column = 0;
    float value = missing;
};

/// Values of one subject at one instant.
struct Sample {
    static constexpr size_t mostParts = 8;

    std::shared_ptr<const SubjectInfo> subject;
    Nanoseconds arrival{0};
    /// Subjects with the same sender share a clock.
    QString sender;
    /// Orders the samples. Without it, each sample is a new row, placed by its time.
    std::optional<quint32> counter;
    /// On the sender's clock. Without it, the arrival stands in.
    std::optional<Seconds> time;
    /// Several messages may fill one row, each a different part. Loss is counted on the lowest part that is sent.
    size_t part = 0;
    /// From 1. Where a part is sent in several forms, the highest rank is kept.
    quint8 rank = 1;
    std::span<const Cell> cells;
};

class MotionSink
{
public:
    virtual ~MotionSink() = default;
    virtual void add(const Sample& sample) = 0;
};

enum class Decoded { Understood, UnknownType };

/// Messages in, motion out. A decoder has no socket, clock or widget, so a take decodes just as it did live.
class Decoder
{
public:
    virtual ~Decoder() = default;
    /// An error means that this message is malformed. The stream goes on.
    virtual Result<Decoded> decode(const Message& message, MotionSink& sink) = 0;
    /// The earlier messages that a fresh decoder needs to understand the stream from here on.
    virtual QList<Message> context() const = 0;
};

} // namespace takeline
