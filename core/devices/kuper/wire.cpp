// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/kuper/wire.h"

#include <QList>

namespace takeline::kuper {

namespace {

// In the order of TextLine::State.
constexpr QByteArrayView stateLetters("SPR");

bool isLineEnd(char byte)
{
    return byte == '\r' || byte == '\n';
}

bool isPadding(char byte)
{
    return byte == '\0' || byte == '\n';
}

std::optional<qsizetype> fixedLengthOf(Command command)
{
    switch (command) {
    case Command::FrameNumber:
        return 1 + frameNumberBytes;
    case Command::Position:
        return 1 + handleBytes + coordinates * coordinateBytes;
    case Command::Recording:
    case Command::NotRecording:
        return 1;
    default:
        return std::nullopt;
    }
}

/// One stray command byte in a text stream must not swallow all the lines after it.
std::optional<qsizetype> nextTextLine(QByteArrayView data)
{
    for (qsizetype at = 1; at < data.size(); ++at) {
        if (!isLineEnd(data[at - 1]) && data[at - 1] != '\0')
            continue;
        const QByteArrayView rest = data.sliced(at);
        const qsizetype length = std::ranges::find_if(rest, isLineEnd) - rest.begin();
        // Long enough that no coordinates spell it by chance.
        if (length >= 8 && length < rest.size() && TextLine::parse(rest.first(length + 1)))
            return at;
    }
    return std::nullopt;
}

} // namespace

quint64 fromGroups(QByteArrayView groups)
{
    quint64 value = 0;
    for (qsizetype index = 0; index < groups.size(); ++index)
        value |= quint64(groups[index]) << (7 * index);
    return value;
}

QByteArray toGroups(quint64 value, qsizetype count)
{
    QByteArray groups;
    for (; groups.size() < count; value >>= 7)
        groups.append(static_cast<char>(value & 0x7F));
    return groups;
}

QByteArray nameMessage(Handle handle, const QString& name)
{
    QByteArray ascii = name.toLatin1();
    std::ranges::replace_if(ascii, isCommand, '?');
    return static_cast<char>(Command::Name) + toGroups(static_cast<quint16>(handle), handleBytes) + ascii;
}

bool TextLine::mayBegin(QByteArrayView bytes)
{
    return !bytes.isEmpty() && stateLetters.contains(bytes.front()) &&
           std::ranges::all_of(bytes.sliced(1),
                               [](char byte) { return QByteArrayView("0123456789+-., \t").contains(byte); });
}

std::optional<TextLine> TextLine::parse(QByteArrayView bytes)
{
    const qsizetype end = std::ranges::find_if(bytes, isLineEnd) - bytes.begin();
    if (end == bytes.size() || !mayBegin(bytes.first(end)) || !std::ranges::all_of(bytes.sliced(end + 1), isPadding))
        return std::nullopt;
    QByteArrayList fields = bytes.sliced(1, end - 1).toByteArray().split(',');
    if (fields.last().trimmed().isEmpty())
        fields.removeLast();
    TextLine line{static_cast<State>(stateLetters.indexOf(bytes.front()))};
    for (const QByteArray& field : std::as_const(fields)) {
        // A sign may stand apart from its digits, in a column of its own.
        QByteArray number = field.trimmed();
        if (number.startsWith('-') || number.startsWith('+'))
            number = number.left(1) + number.mid(1).trimmed();
        bool isNumber = false;
        line.axes.push_back(number.toDouble(&isNumber));
        if (!isNumber)
            return std::nullopt;
    }
    if (line.axes.size() < 2)
        return std::nullopt;
    line.frame = line.axes.front();
    line.axes.erase(line.axes.begin());
    return line;
}

qsizetype KuperFramer::measure(QByteArrayView buffer) const
{
    buffer = buffer.first(std::min(buffer.size(), longestMessage));
    const qsizetype next = std::find_if(buffer.begin() + 1, buffer.end(), isCommand) - buffer.begin();
    const bool hasEnded = next < buffer.size() || next == longestMessage;
    const QByteArrayView message = buffer.first(next);
    if (isCommand(message.front())) {
        if (const std::optional<qsizetype> line = nextTextLine(message))
            return *line;
        return hasEnded || next == fixedLengthOf(static_cast<Command>(message.front())) ? next : 0;
    }
    // Padding that comes late stands alone, or the next line would get its arrival time.
    const auto end = isPadding(message.front()) ? message.begin() : std::ranges::find_if(message, isLineEnd);
    if (end == message.end())
        return hasEnded ? next : 0;
    return std::find_if_not(end + 1, message.end(), isPadding) - message.begin();
}

} // namespace takeline::kuper
