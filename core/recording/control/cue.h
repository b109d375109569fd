// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/take/takelog.h"

#include <QHostAddress>

namespace takeline {

struct Endpoint {
    QHostAddress address;
    quint16 port = 0;

    bool operator==(const Endpoint&) const = default;
};

/// A word from another program to start or stop a take, or ours to it.
struct Cue {
    enum class Kind { Start, Stop };

    Kind kind = Kind::Start;
    /// The take's whole name, for programs that know no scenes and numbers. May be empty.
    QString name;
    /// An empty scene and a take of 0 leave those to the receiver.
    Slate slate;
    Nanoseconds delay{0};
    /// For a stop: why the take was called off, if it was. It goes into the take, and so is not translated.
    QString cancellation;
    /// As it was sent, if it was. It may be a stamp of the present, or a moment to come.
    QString timecode;
    /// For a stop: the length of the whole capture, and its rate. Negative where they were sent and are unusable.
    qint64 frames = 0;
    double frameRate = 0;
    /// For a stop: it only says that the sender's own capture is over, some time after the fact.
    bool isAfterword = false;

    /// As much of the delay as is notice to get ready. What goes beyond that is a schedule.
    Nanoseconds shortDelay() const { return std::min<Nanoseconds>(delay, 10s); }
};

/// What has come of a cue.
struct Receipt {
    Cue::Kind kind = Cue::Kind::Start;
    QString timecode;
    QString fileName;
};

struct Datagram {
    Endpoint peer;
    QByteArray bytes;
};

/// Understands one protocol's start and stop messages. It has no socket or clock.
class CueReader
{
public:
    struct Reading {
        QList<Cue> cues;
        QList<Datagram> answers;
        /// A controller has connected anew, and so no longer knows that its take is rolling.
        bool isGreeting = false;
        QString warning;
    };

    virtual ~CueReader() = default;
    /// A message that is sound but asks for nothing gives an empty reading.
    virtual Result<Reading> read(const Datagram& datagram) = 0;
    /// For the program that gave the cue.
    virtual QList<Datagram> confirm(const Receipt& /*receipt*/, const Endpoint& /*asker*/) const { return {}; }
    /// The messages from which another reader learns what this one has been told.
    virtual QByteArrayList context() const { return {}; }
};

/// Words one protocol's start and stop messages.
class CueWriter
{
public:
    virtual ~CueWriter() = default;
    /// `own` is where answers should come.
    virtual QByteArrayList write(const Cue& cue, const Endpoint& own) = 0;
    virtual bool expectsConfirmation() const { return false; }
    /// Whether an answer confirms such a cue. An error is the other program's refusal.
    virtual Result<bool> confirms(const QByteArray& /*answer*/, Cue::Kind /*kind*/) const { return false; }
};

} // namespace takeline
