// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/message.h"

#include <optional>
#include <vector>

namespace takeline::kuper {

/// Every byte with its top bit set is a command, and a message runs from one to the next.
enum class Command : quint8 { Name = 0x80, FrameNumber, Position, Recording, NotRecording, Slate, Time, Rate, Units };

enum class Handle : quint16 {};

constexpr qsizetype handleBytes = 2;
constexpr qsizetype coordinateBytes = 4;
constexpr qsizetype frameNumberBytes = 5;
constexpr qsizetype sceneBytes = 3;
constexpr qsizetype takeBytes = 2;
/// X, Y, Z, pan, tilt and roll.
constexpr int coordinates = 6;
constexpr double countsPerUnit = 2048;
constexpr double countsPerFrame = 3600;
/// A coordinate has 28 bits, and rolls over after this many counts.
constexpr qint64 countsPerLap = 1 << 28;
constexpr qsizetype longestMessage = 1024;

constexpr bool isCommand(char byte)
{
    return (byte & 0x80) != 0;
}

/// Groups of seven bits, the lowest first.
quint64 fromGroups(QByteArrayView groups);
QByteArray toGroups(quint64 value, qsizetype count);

/// What is not ASCII becomes a question mark.
QByteArray nameMessage(Handle handle, const QString& name);

/// A line of the text stream, such as "R12.50,1043,-220".
struct TextLine {
    enum class State { Stopped, PreRoll, Rolling };

    State state = State::Stopped;
    double frame = 0;
    std::vector<double> axes;

    /// With its line end.
    static std::optional<TextLine> parse(QByteArrayView bytes);
    /// Whether more bytes could make it one.
    static bool mayBegin(QByteArrayView bytes);
};

/// Cuts at each command and line end, and after a message of fixed length, so that none waits longer than it must.
class KuperFramer : public Framer
{
public:
    qsizetype measure(QByteArrayView buffer) const override;
};

} // namespace takeline::kuper
