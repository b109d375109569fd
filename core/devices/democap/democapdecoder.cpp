// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/democap/democapdecoder.h"

namespace takeline::democap {

namespace {

enum Type {
    Handshake,
    Closing,
    Ack,
    Accepted,
    LayoutMessage,
    Motion,
    FrameWithoutLayout,
    EmptyFrame,
    State,
    StateUpdate,
    Part,
    Unknown,
};

constexpr QByteArrayView nextNumberNote("next ");

QString labelOf(RecordState::Status status)
{
    // In the order of RecordState::Status.
    constexpr std::array<QStringView, 5> labels{u"Idle", u"Countdown", u"Recording", u"Playing", u"Paused"};
    const auto index = static_cast<size_t>(status);
    return index < labels.size() ? labels[index].toString() : u"Status %1"_s.arg(index);
}

} // namespace

Result<Decoded> DemocapDecoder::decode(const Message& message, MotionSink& sink)
{
    if (message.sender != m_connection.sender)
        m_connection = {.sender = message.sender};
    m_lastArrival = message.arrival;
    const std::optional<Command> command = commandOf(message.bytes);
    if (!command)
        return fail(FACT("empty-datagram", "an empty datagram"));
    if (isReliable(*command))
        return takeDeliveries(m_connection.inbox.receive(message), message, sink);
    switch (*command) {
    case Command::Message:
        return takePayload(QByteArrayView(message.bytes).sliced(1), {message}, sink);
    case Command::LinkUpdate:
        return takeUpdate(message, sink);
    case Command::ConnectionAck:
        return Decoded{Handshake};
    case Command::Close:
        return Decoded{Closing};
    case Command::ReliableAck:
        return Decoded{Ack};
    default:
        return Decoded{Unknown, false};
    }
}

Result<Decoded> DemocapDecoder::takeDeliveries(const Inbox::Receipt& receipt, const Message& message, MotionSink& sink)
{
    Result<Decoded> outcome = Decoded{Part};
    for (const Delivery& delivery : receipt.deliveries) {
        Result<Decoded> own = Decoded{Unknown, false};
        if (!delivery.link) {
            own = takePayload(delivery.payload, delivery.datagrams, sink);
        } else if (const std::optional<RecordState> state = RecordState::link(delivery)) {
            m_connection.state = state;
            m_connection.stateDatagrams = delivery.datagrams;
            m_connection.updates.clear();
            noteStatus(message.arrival, sink);
            m_statusSince.reset();
            own = Decoded{State};
        }
        if (outcome)
            outcome = own;
    }
    return receipt.fault.isEmpty() ? outcome : fail(receipt.fault);
}

Result<Decoded> DemocapDecoder::takePayload(QByteArrayView payload, const QList<Message>& datagrams, MotionSink& sink)
{
    const std::optional<Code> code = codeOf(payload);
    if (!code)
        return fail(FACT("democap-empty-message", "a message with nothing in it"));
    if (code == Code::Frame)
        return takeFrame(payload, datagrams.last(), sink);
    // The others are sent reliably. One that is not is noise, and must not replace a good layout.
    if (commandOf(datagrams.first().bytes) == Command::Message)
        return Decoded{Unknown, false};
    if (code == Code::ConnectAccepted) {
        const Result<quint32> features = readConnectAccepted(payload);
        if (!features)
            return fail(features);
        m_connection.features = *features;
        m_connection.acceptance = datagrams;
        return Decoded{Accepted};
    }
    if (code != Code::Layout || !m_connection.features)
        return Decoded{Unknown, false};
    m_connection.layoutDatagrams = datagrams;
    const Result<> taken = takeLayout(payload);
    m_connection.layoutFault = taken ? Fact() : taken.error().message;
    return taken.map([] { return Decoded{LayoutMessage}; });
}

Result<> DemocapDecoder::takeLayout(QByteArrayView payload)
{
    m_connection.layout.reset();
    const bool hadActor = std::exchange(m_connection.hasActor, false);
    const Result<BoneLayout> layout = BoneLayout::read(payload, m_connection.features.value_or(0));
    Result<Actor> actor = layout.and_then(Actor::of);
    if (!actor)
        return fail(actor);
    m_connection.layout = *layout;
    m_connection.hasActor = actor->info()->layout.width > 0;
    // DEMoCap sends the same layout again for many reasons.
    if (hadActor && m_actor->info()->identity == actor->info()->identity)
        return {};
    if (m_actor)
        m_actor->info()->hasLeft = true;
    m_actor = std::move(*actor);
    return {};
}

Result<Decoded> DemocapDecoder::takeFrame(QByteArrayView payload, const Message& message, MotionSink& sink)
{
    const Result<CaptureFrame> frame = CaptureFrame::read(payload, m_connection.layout.value_or(BoneLayout()));
    if (!frame)
        return fail(frame);
    m_largestFrame = std::max(m_largestFrame, message.bytes.size());
    // Frames overtake a layout that has to be sent again.
    if (!m_connection.layout || frame->revision != m_connection.layout->revision) {
        ++m_framesWithoutLayout;
        return Decoded{FrameWithoutLayout};
    }
    if (!m_connection.hasActor)
        return Decoded{EmptyFrame};
    m_connection.hasHadFrames = true;
    return m_actor->add(*frame, message, sink).map([] { return Decoded{Motion}; });
}

Result<Decoded> DemocapDecoder::takeUpdate(const Message& message, MotionSink& sink)
{
    using Values = QList<RecordState::Value>;
    const Result<Values> set = m_connection.state ? m_connection.state->update(message.bytes) : Values();
    if (!set)
        return fail(set);
    if (set->isEmpty())
        return Decoded{Unknown, false};
    for (auto& update : m_connection.updates)
        update.second.removeIf([&](RecordState::Value value) { return set->contains(value); });
    m_connection.updates.removeIf([](const auto& update) { return update.second.isEmpty(); });
    m_connection.updates.append({message, *set});
    noteStatus(message.arrival, sink);
    return Decoded{StateUpdate};
}

void DemocapDecoder::noteStatus(Nanoseconds arrival, MotionSink& sink)
{
    const RecordState::Status status = m_connection.state.value().status();
    if (std::exchange(m_status, status) == status)
        return;
    m_statusSince = arrival;
    sink.addEvent({arrival, labelOf(status), u"DEMoCap"_s});
}

QList<Message> DemocapDecoder::context() const
{
    const Connection& now = m_connection;
    if (now.sender.isEmpty())
        return {};
    QList<Message> messages = now.acceptance + now.layoutDatagrams + now.stateDatagrams;
    for (const auto& update : now.updates)
        messages.append(update.first);
    messages += now.inbox.unfinished();
    messages.append(
        {m_lastArrival, now.sender, nextNumberNote.toByteArray() + QByteArray::number(now.inbox.expected())});
    return messages + now.inbox.heldBack();
}

void DemocapDecoder::restore(const Message& message)
{
    m_connection.sender = message.sender;
    MotionSink discarded;
    const std::optional<Command> command = commandOf(message.bytes);
    if (message.bytes.startsWith(nextNumberNote)) {
        m_connection.inbox.expect(message.bytes.mid(nextNumberNote.size()).toUShort());
        m_hasRestoredOrder = true;
    } else if (command && isReliable(*command) && !m_hasRestoredOrder) {
        std::ignore = takeDeliveries(m_connection.inbox.takeOutOfTurn(message), message, discarded);
    } else {
        std::ignore = decode(message, discarded);
    }
}

QList<Event> DemocapDecoder::standingEvents() const
{
    if (m_status == RecordState::Status::Idle)
        return {};
    return {{0s, labelOf(m_status), u"DEMoCap"_s}};
}

SenderRoll DemocapDecoder::roll() const
{
    return {m_status == RecordState::Status::Recording};
}

QString DemocapDecoder::nameOfType(int type) const
{
    // In the order of Type.
    constexpr std::array<QStringView, 12> names{
        u"handshake",   u"close", u"ack",          u"accepted", u"layout", u"frame", u"frame-without-layout",
        u"empty-frame", u"state", u"state-update", u"part",     u"unknown"};
    return names[type].toString();
}

QString DemocapDecoder::whyNoMotion() const
{
    // What an Ethernet packet holds after the headers of IPv6 and UDP.
    constexpr qsizetype largestUnfragmented = 1452;
    if (!m_connection.layoutFault.isEmpty())
        return Tr::tr("DEMoCap's character cannot be used: it sent %1").arg(m_connection.layoutFault);
    if (!m_connection.layout)
        return Tr::tr("connected; waiting for DEMoCap to send its character");
    if (!m_connection.hasActor)
        return Tr::tr("connected, but there is no actor: choose a character in DEMoCap and calibrate");
    if (m_largestFrame <= largestUnfragmented && m_connection.layout->frameBytes() > largestUnfragmented) {
        return Tr::tr("connected, but no frames arrive: they are large, so check that the network lets "
                      "IP fragments through");
    }
    return m_connection.hasHadFrames
               ? Tr::tr("connected, but the frames have stopped: check that DEMoCap is running and shows its actor")
               : Tr::tr("connected, but no frames arrive: check that DEMoCap is running and shows its actor");
}

QString DemocapDecoder::statusText(const RecordState& state) const
{
    const auto tenths = [](double seconds) { return QString::number(seconds, 'f', 1); };
    const auto ofPlayback = [&](const QString& text) {
        return text.arg(tenths(state.value(RecordState::PlayPosition)), tenths(state.value(RecordState::PlayTime)),
                        QString::number(state.value(RecordState::PlaySpeed), 'g', 3));
    };
    // DEMoCap sends the length of its countdown, and not what is left of it.
    const Seconds countdown(state.value(RecordState::PrepareTime));
    switch (state.status()) {
    case RecordState::Status::Idle:
        return Tr::tr("Idle");
    case RecordState::Status::Countdown:
        if (!m_statusSince)
            return Tr::tr("Countdown of %1 s").arg(tenths(countdown.count()));
        return Tr::tr("Countdown, %1 of %2 s left")
            .arg(tenths(std::max<Seconds>(countdown - (m_lastArrival - *m_statusSince), 0s).count()),
                 tenths(countdown.count()));
    case RecordState::Status::Recording:
        return Tr::tr("Recording");
    case RecordState::Status::Playing:
        return ofPlayback(Tr::tr("Playing, at %1 of %2 s, speed %3"));
    case RecordState::Status::Paused:
        return ofPlayback(Tr::tr("Paused, at %1 of %2 s, speed %3"));
    }
    return labelOf(state.status());
}

Remarks DemocapDecoder::remarks() const
{
    Remarks remarks{.whyNoMotion = whyNoMotion(),
                    .whyGarbled = Tr::tr("datagrams arrive but none parse: check that this port is DEMoCap's")};
    if (m_framesWithoutLayout > 0) {
        remarks.doubts.append(FACT("democap-frames-left-out",
                                   "DEMoCap: %n frame(s) left out, for coming ahead of their layout or after the next.",
                                   nullptr, int(m_framesWithoutLayout)));
    }
    if (const std::optional<RecordState>& state = m_connection.state) {
        remarks.facts = {statusText(*state),
                         Tr::tr("DEMoCap's own recordings are at %1 Hz").arg(state->value(RecordState::FrameRate))};
    }
    return remarks;
}

} // namespace takeline::democap
