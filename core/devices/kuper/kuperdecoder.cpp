// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/kuper/kuperdecoder.h"

#include "core/base/names.h"

namespace takeline::kuper {

namespace {

/// Beside the commands from 0x80 on.
enum OtherType { Line, Fragment, LongPosition, Undefined };

// At a wrong baud rate, short messages turn up by chance. After this much nonsense only a long one is believed.
constexpr int nonsenseUntilSuspect = 8;
constexpr qsizetype convincingBytes = handleBytes + 3 * coordinateBytes;
constexpr qsizetype longestRemainder = 128;

SenderRoll slateIn(QByteArrayView data)
{
    return {.scene = QString::number(fromGroups(data.first(sceneBytes))),
            .take = int(fromGroups(data.sliced(sceneBytes, takeBytes))),
            .comment = decodeName(data.sliced(sceneBytes + takeBytes))};
}

QString slateLabel(QByteArrayView data)
{
    const SenderRoll roll = slateIn(data);
    const QString slate = u"Scene %1, take %2"_s.arg(roll.scene).arg(roll.take);
    return roll.comment.isEmpty() ? slate : slate + u": "_s + roll.comment;
}

QString recordingLabel(const Message& message)
{
    return static_cast<Command>(message.bytes.front()) == Command::Recording ? u"Recording"_s : u"Not recording"_s;
}

Failure wrongLength(Command command, QByteArrayView data)
{
    return fail(FACT("kuper-command-size", "command 0x%1 cannot have %n data byte(s)", nullptr, int(data.size()))
                    .arg(QString::number(static_cast<int>(command), 16)));
}

Failure amidNonsense()
{
    return fail(FACT("kuper-short-message", "a short message amid bytes that make no sense"));
}

} // namespace

Result<Decoded> KuperDecoder::decode(const Message& message, MotionSink& sink)
{
    if (message.bytes.isEmpty())
        return fail(FACT("empty-message", "an empty message"));
    if (std::exchange(m_latest, message).sender != message.sender) {
        // What an unplugging cut short is no fault of the stream.
        close();
        m_unendedLine.reset();
        m_frameNumber.reset();
        m_objects.forgetPositions();
        m_remainder = longestRemainder;
    }
    const bool hasCommand = isCommand(message.bytes.front());
    Result<Decoded> decoded = hasCommand ? decodeCommand(message, sink) : decodeData(message, sink);
    if (m_isText && message.bytes.contains('\r') && !(decoded && decoded->type == Line))
        m_rig.skip();
    return decoded;
}

Result<Decoded> KuperDecoder::decodeCommand(const Message& message, MotionSink& sink)
{
    m_remainder = 0;
    m_followsLine = false;
    const bool cutsLine = std::exchange(m_unendedLine, std::nullopt).has_value();
    if (m_settings.format == StreamFormat::Text)
        return fail(FACT("kuper-binary-in-text", "a binary command in a stream that is set to be text"));

    if (m_open && static_cast<Command>(message.bytes.front()) > Command::Units)
        distrust(*m_open, sink);
    Decoded decoded{.type = quint8(message.bytes.front()), .earlierFault = close()};
    if (cutsLine)
        decoded.earlierFault = FACT("kuper-endless-line", "a line with no end");
    const Open& open =
        m_open.emplace(Open{.message = message, .isSuspect = m_isText || m_nonsense >= nonsenseUntilSuspect});
    act(sink);
    decoded.isKnown = open.command() <= Command::Units;
    if (!decoded.isKnown)
        decoded.type = Undefined;
    else if (open.command() == Command::Position && open.data().size() > handleBytes + coordinates * coordinateBytes)
        decoded.type = LongPosition;
    return decoded;
}

Result<Decoded> KuperDecoder::decodeData(const Message& message, MotionSink& sink)
{
    const QByteArray& bytes = message.bytes;
    const bool followsLine = std::exchange(m_followsLine, false);
    if (followsLine && bytes.size() <= 2 && bytes.count('\0') + bytes.count('\n') == bytes.size()) {
        m_followsLine = bytes == "\n";
        return Decoded{Fragment};
    }
    if (m_settings.format != StreamFormat::Binary) {
        Message line = std::exchange(m_unendedLine, std::nullopt).value_or(Message{message.arrival, message.sender});
        const bool isWhole = TextLine::parse(bytes).has_value();
        line = isWhole ? message : Message{line.arrival, line.sender, line.bytes + bytes};
        if (isWhole || (!m_open && TextLine::parse(line.bytes)))
            return decodeText(line, sink);
        if (!m_open && line.bytes.size() < longestMessage && TextLine::mayBegin(line.bytes)) {
            m_unendedLine = line;
            return Decoded{Fragment};
        }
    }
    if (m_open && m_open->message.bytes.size() + bytes.size() <= longestMessage) {
        m_open->message.bytes += bytes;
        act(sink);
        return Decoded{Fragment, m_open->command() <= Command::Units};
    }
    close();
    m_followsLine = bytes.endsWith('\r');
    m_remainder -= bytes.size();
    if (m_remainder >= 0)
        return Decoded{Fragment};
    ++m_nonsense;
    return fail(FACT("kuper-stray-bytes", "%n byte(s) that follow no command and are no line of text", nullptr,
                     int(bytes.size())));
}

Result<Decoded> KuperDecoder::decodeText(const Message& message, MotionSink& sink)
{
    const Decoded decoded{.type = Line, .earlierFault = close()};
    m_followsLine = m_isText = true;
    m_remainder = 0;
    if (const Result<> added = m_rig.add(TextLine::parse(message.bytes).value(), message, sink); !added)
        return fail(added);
    return decoded;
}

/// Nonsense follows the message, so it may have been cut short or lengthened by that, or be part of it.
void KuperDecoder::distrust(Open& open, MotionSink& sink)
{
    if (open.shown && m_objects.isUnusual(open.handle(), open.data().size())) {
        open.shown.reset();
        m_objects.show(open.handle(), std::nullopt, sink);
        open.fault =
            FACT("kuper-position-length", "a position of an unusual length, followed by bytes that make no sense");
    } else if (m_nonsense > 0 && !open.shown && !open.isSuspect) {
        open.isSuspect = true;
        act(sink);
    }
}

Fact KuperDecoder::close()
{
    const std::optional<Open> open = std::exchange(m_open, std::nullopt);
    if (!open)
        return {};
    if (!open->fault.isEmpty() || open->command() > Command::Units) {
        m_nonsense = std::min(m_nonsense + 1, nonsenseUntilSuspect);
        return open->fault;
    }
    if (open->shown) {
        m_isText = false;
        m_objects.commit(open->handle(), *open->shown, open->data().size());
        m_signLooksWrong = m_signLooksWrong || open->shown->leaptOnlyBy(m_settings.sign);
    }
    if (open->shown || !open->isSuspect)
        m_nonsense = 0;
    if (open->command() == Command::Name)
        m_objects.commitName(open->handle(), open->name);
    else if (open->command() == Command::Slate)
        m_slate = open->message;
    else if (open->command() == Command::Recording || open->command() == Command::NotRecording)
        m_recording = open->message;
    else if (open->command() == Command::FrameNumber)
        m_frameNumber = open->message;
    return {};
}

void KuperDecoder::act(MotionSink& sink)
{
    Open& open = m_open.value();
    if (!open.event.isEmpty())
        sink.withdrawEvent(std::exchange(open.event, {}));
    Result<> done;
    switch (open.command()) {
    case Command::Name:
        done = actOnName(open, sink);
        break;
    case Command::FrameNumber:
        done = actOnFrameNumber(open, sink);
        break;
    case Command::Position:
        done = actOnPosition(open, sink);
        break;
    case Command::Recording:
    case Command::NotRecording:
        done = actOnRecording(open, sink);
        break;
    case Command::Slate:
        done = actOnSlate(open, sink);
        break;
    default: // The specification gives the others no data.
        break;
    }
    open.fault = done ? Fact() : done.error().message;
}

Result<> KuperDecoder::actOnPosition(Open& open, MotionSink& sink)
{
    const QByteArrayView data = open.data();
    if (data.size() < handleBytes)
        return wrongLength(open.command(), data);
    const Handle handle = open.handle();
    const bool isSound = (data.size() - handleBytes) % coordinateBytes == 0;
    if (!m_objects.contains(handle)) {
        if (!isSound || data.size() == handleBytes)
            return wrongLength(open.command(), data);
        if (open.isSuspect && data.size() < convincingBytes)
            return amidNonsense();
        if (Result<> admitted = m_objects.admit(handle); !admitted)
            return admitted;
    }
    if (!std::exchange(open.hasEntered, true))
        m_objects.enter(handle, open.message, sink);
    if (!isSound) {
        // A lost byte shifts every later field.
        if (std::exchange(open.shown, std::nullopt))
            m_objects.show(handle, std::nullopt, sink);
        return wrongLength(open.command(), data);
    }
    open.shown = m_objects.totalsOf(handle);
    open.shown->advance(data.sliced(handleBytes));
    m_objects.show(handle, open.shown, sink);
    return {};
}

Result<> KuperDecoder::actOnName(Open& open, MotionSink& sink)
{
    if (open.data().size() <= handleBytes)
        return wrongLength(open.command(), open.data());
    if (!std::exchange(open.name, {}).isEmpty())
        std::ignore = m_objects.proposeName(open.handle(), {});
    QByteArrayView text = open.data().sliced(handleBytes);
    while (!text.isEmpty() && text.back() <= ' ')
        text.chop(1);
    if (text.isEmpty() || !std::ranges::all_of(text, [](char byte) { return byte >= ' ' && byte <= '~'; }))
        return fail(FACT("kuper-bad-name", "a name that is empty or not text"));
    if (open.isSuspect && (text.size() < 4 || open.data().contains('\r')))
        return amidNonsense();
    open.name = decodeName(text);
    const QString former = m_objects.nameOf(open.handle());
    if (m_objects.formerHandleOf(open.name, open.handle()))
        announce(open, u"%1 moved to handle %2"_s.arg(open.name, QString::number(static_cast<int>(open.handle()))),
                 sink);
    else if (!former.isEmpty() && former != open.name)
        announce(open, u"%1 renamed to %2"_s.arg(former, open.name), sink);
    return m_objects.proposeName(open.handle(), open.name);
}

Result<> KuperDecoder::actOnFrameNumber(const Open& open, MotionSink& sink)
{
    const QByteArrayView data = open.data();
    // The last group has only four bits.
    const bool isSound = data.size() == frameNumberBytes && data.back() < 16 && !open.isSuspect;
    m_objects.setFrameNumber(isSound ? fromGroups(data) / countsPerFrame : missing, open.message, sink);
    if (!isSound)
        return data.size() == frameNumberBytes ? fail(FACT("kuper-frame-number", "a frame number that cannot be right"))
                                               : wrongLength(open.command(), data);
    return {};
}

Result<> KuperDecoder::actOnRecording(Open& open, MotionSink& sink)
{
    if (!open.data().isEmpty())
        return wrongLength(open.command(), open.data());
    if (open.isSuspect)
        return amidNonsense();
    if (!m_recording || m_recording->bytes != open.message.bytes)
        announce(open, recordingLabel(open.message), sink);
    m_objects.setExposing(open.command() == Command::Recording, sink);
    return {};
}

Result<> KuperDecoder::actOnSlate(Open& open, MotionSink& sink)
{
    if (open.data().size() < sceneBytes + takeBytes)
        return wrongLength(open.command(), open.data());
    if (open.isSuspect)
        return amidNonsense();
    if (!m_slate || m_slate->bytes != open.message.bytes)
        announce(open, slateLabel(open.data()), sink);
    return {};
}

void KuperDecoder::announce(Open& open, const QString& label, MotionSink& sink)
{
    open.event = label;
    sink.addEvent({open.message.arrival, label, u"Kuper"_s});
}

QList<Message> KuperDecoder::context() const
{
    QList<Message> messages = m_objects.context(m_latest);
    const std::optional<Message> open = m_open ? std::optional(m_open->message) : m_unendedLine;
    for (const std::optional<Message>& each : {m_slate, m_recording, m_frameNumber, m_rig.context(), open}) {
        // One sender for all, or they would look like several connections.
        if (each)
            messages.append({each->arrival, m_latest.sender, each->bytes});
    }
    return messages;
}

void KuperDecoder::restore(const Message& message)
{
    if (!Objects::isTotalsNote(message.bytes)) {
        Decoder::restore(message);
        m_objects.leaveOutSamples();
        return;
    }
    close();
    m_latest = message;
    m_objects.restoreTotals(message.bytes);
}

std::optional<Message> KuperDecoder::latest(const std::optional<Message>& closed,
                                            std::initializer_list<Command> commands) const
{
    const bool isOpen = m_open && m_open->fault.isEmpty() && std::ranges::count(commands, m_open->command()) > 0;
    return isOpen ? std::optional(m_open->message) : closed;
}

SenderRoll KuperDecoder::roll() const
{
    const std::optional<Message> slate = latest(m_slate, {Command::Slate});
    SenderRoll roll = slate ? slateIn(QByteArrayView(slate->bytes).sliced(1)) : SenderRoll();
    const std::optional<Message> flag = latest(m_recording, {Command::Recording, Command::NotRecording});
    roll.isRecording = m_rig.isRolling() || (flag && static_cast<Command>(flag->bytes.front()) == Command::Recording);
    return roll;
}

QList<Event> KuperDecoder::standingEvents() const
{
    QList<Event> events;
    if (const std::optional<Message> slate = latest(m_slate, {Command::Slate}))
        events.append({0s, slateLabel(QByteArrayView(slate->bytes).sliced(1)), u"Kuper"_s});
    const std::optional<Message> flag = latest(m_recording, {Command::Recording, Command::NotRecording});
    if (flag && static_cast<Command>(flag->bytes.front()) == Command::Recording)
        events.append({0s, recordingLabel(*flag), u"Kuper"_s});
    if (const std::optional<Event> state = m_rig.standingEvent())
        events.append(*state);
    return events;
}

QString KuperDecoder::nameOfType(int type) const
{
    constexpr std::array<QStringView, 4> others{u"text-line", u"fragment", u"long-position", u"undefined"};
    constexpr std::array<QStringView, 9> commands{u"name",        u"frame-number",  u"position",
                                                  u"recording",   u"not-recording", u"slate",
                                                  u"time-of-day", u"rate",          u"units"};
    const int first = static_cast<int>(Command::Name);
    return (type < first ? others[type] : commands[type - first]).toString();
}

Remarks KuperDecoder::remarks() const
{
    Remarks remarks{.whyNoMotion = Tr::tr("messages arrive but no positions: switch on streaming in Kuper"),
                    .whyGarbled = m_settings.format == StreamFormat::Either
                                      ? Tr::tr("bytes arrive but none parse: check the baud rate")
                                      : Tr::tr("bytes arrive but none parse: check the baud rate and the format")};
    if (m_rig.context())
        remarks.facts.append(Tr::tr("text stream: axes, not a camera pose"));
    for (const Event& event : standingEvents())
        remarks.facts.append(event.label);
    if (m_settings.goesByFrame) {
        remarks.whyNoMotion =
            Tr::tr("messages arrive but no positions with a frame number: shoot a frame, or set clock=arrival");
    } else if (m_objects.pace().isSlowAndUneven() || m_rig.pace().isSlowAndUneven()) {
        remarks.doubts.append(FACT("kuper-stop-motion", "Kuper: frames come slowly and unevenly, as in stop motion. "
                                                        "clock=frame would place them by their numbers."));
    }
    if (m_signLooksWrong) {
        remarks.doubts.append(FACT("kuper-sign",
                                   "Kuper: a coordinate came to tens of thousands at once, where sign=%1 would make "
                                   "it small. Check that setting.")
                                  .arg(m_settings.sign == Sign::Magnitude ? u"twos"_s : u"magnitude"_s));
    }
    return remarks;
}

} // namespace takeline::kuper
