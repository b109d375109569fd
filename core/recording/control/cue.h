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
    };

    virtual ~CueReader() = default;
    /// A message that is sound but asks for nothing gives an empty reading.
    virtual Result<Reading> read(const Datagram& datagram) = 0;
    /// For the program that gave the cue.
    virtual QList<Datagram> confirm(const Receipt& /*receipt*/, const Endpoint& /*asker*/) const { return {}; }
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
