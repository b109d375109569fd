// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"
#include "core/devices/message.h"
#include "core/motion/clip.h"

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
    /// Why some of its numbers may not be what they seem, for warnings.
    Facts doubts;
    Layout layout;
    /// False where the source leaves out samples on purpose.
    bool skipsAreLoss = true;
    /// It has no counter or clock but keeps a video rate, so that its arrivals show what was lost.
    bool keepsVideoRate = false;
    /// Stands in where nothing tells the rate.
    double usualRate = fallbackRate;
    /// The sender has said that it is gone, so it is not shown as stalled.
    bool hasLeft = false;

    void doubtThat(const Fact& doubt)
    {
        constexpr qsizetype mostDoubts = 8;
        if (doubts.size() < mostDoubts && !doubts.contains(doubt))
            doubts.append(doubt);
    }
};

struct Cell {
    Column column = 0;
    float value = missing;
};

/// For a joint with freeDofs.
inline void addCells(std::vector<Cell>& cells, Column first, const Transform& transform)
{
    const auto& [at, turn] = transform;
    for (const double value : {at.x, at.y, at.z, turn.w, turn.x, turn.y, turn.z})
        cells.push_back({first++, Table::toCell(value)});
}

/// Where a sample lies in a move that is shot frame by frame, at its subject's usual rate.
struct Shot {
    /// With its fraction. Missing where the sender gave none.
    double frame = missing;
    /// The camera was recording.
    bool isExposed = false;

    /// A half is the middle of that frame's exposure.
    Frame wholeFrame() const { return Frame(std::ceil(frame - 0.5)); }
};

/// Values of one subject at one instant.
struct Sample {
    static constexpr size_t mostParts = 8;

    std::shared_ptr<const SubjectInfo> subject;
    Nanoseconds arrival{0};
    /// Subjects with the same sender share a clock.
    QString sender;
    /// Orders the samples. Without it, the time does.
    std::optional<quint32> counter;
    /// On the sender's clock. Without it, the arrival stands in.
    std::optional<Seconds> time;
    /// The smallest step that this time can show, where the protocol limits it.
    Seconds resolution{0};
    /// It came without one, and this is an earlier time plus what the arrivals show.
    bool timeIsGuessed = false;
    /// Several messages may fill one row, each a different part. Loss is counted on the lowest part that is sent.
    size_t part = 0;
    /// From 1. Where a part is sent in several forms, the highest rank is kept.
    quint8 rank = 1;
    std::span<const Cell> cells;
    /// Some of it was lost. The rest is kept, but a verdict counts it as missing.
    bool isPartial = false;
    /// Places it, whenever it arrived.
    std::optional<Shot> shot;
};

/// Takes what a decoder makes. This base class discards it.
class MotionSink
{
public:
    virtual ~MotionSink() = default;
    virtual void add(const Sample& /*sample*/) {}
    /// Its time is the arrival. Its words go into files, and so are not translated.
    virtual void addEvent(const Event& /*event*/) {}
    /// Takes back the latest event with that label, which came from a message that was not yet whole.
    virtual void withdrawEvent(const QString& /*label*/) {}
};

struct Decoded {
    /// One of a bounded set, which Decoder::nameOfType() names.
    int type = 0;
    bool isKnown = true;
    /// Why the message before this one was malformed, where only its successor shows that it has ended.
    Fact earlierFault;
};

/// What a decoder can tell the user about its stream.
struct Remarks {
    /// Such as the byte order that was detected.
    QStringList facts;
    /// Signs that a setting is wrong, each with what to do.
    Facts doubts;
    /// For when messages are understood but hold no motion.
    QString whyNoMotion;
    /// For when bytes arrive but are not understood.
    QString whyGarbled;
};

/// Whether the sender says that it is recording, and under which slate.
struct SenderRoll {
    bool isRecording = false;
    /// Empty, and 0, where it gives none.
    QString scene;
    int take = 0;
    QString comment;

    bool operator==(const SenderRoll&) const = default;
};

/// Messages in, motion out. A decoder has no socket, clock or widget, so a take decodes just as it did live.
class Decoder
{
public:
    virtual ~Decoder() = default;
    /// An error means that this message is malformed. The stream goes on.
    virtual Result<Decoded> decode(const Message& message, MotionSink& sink) = 0;
    /// No more will come, so what was waiting for the next message goes out.
    virtual void finish(MotionSink& /*sink*/) {}
    /// The earlier messages that a fresh decoder needs to understand the stream from here on.
    virtual QList<Message> context() const = 0;
    /// Takes one message of such a context.
    virtual void restore(const Message& message)
    {
        MotionSink discarded;
        std::ignore = decode(message, discarded);
    }
    /// The past events that still hold, such as a slate. A take begins with them.
    virtual QList<Event> standingEvents() const { return {}; }

    /// It changes only together with an event.
    virtual SenderRoll roll() const { return {}; }

    /// A key in JSON, and so not translated.
    virtual QString nameOfType(int type) const = 0;
    virtual Remarks remarks() const = 0;
};

} // namespace takeline
