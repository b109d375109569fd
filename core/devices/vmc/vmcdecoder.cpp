// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/vmc/vmcdecoder.h"

namespace takeline::vmc {

namespace {

/// A bundle counts as the first of these that it holds.
enum Type { Body, Shapes, Tracking, Status, Other, Foreign };

Type typeOf(const OscMessage& message, std::optional<Kind> kind)
{
    if (!kind)
        return message.address.startsWith(u"/VMC/") ? Other : Foreign;
    if (kind == Kind::Root || kind == Kind::Bone)
        return Body;
    if (kind == Kind::BlendValue || kind == Kind::BlendApply)
        return Shapes;
    return kind == Kind::Status || kind == Kind::Time ? Status : Tracking;
}

/// A time belongs to the poses of its own datagram, and only they show whether that begins a frame.
void putTimeLast(QList<OscMessage>& messages)
{
    const auto isTime = [](const OscMessage& message) { return kindOf(message) == Kind::Time; };
    const auto time = std::ranges::find_if(messages, isTime);
    if (time != messages.end() && std::none_of(time + 1, messages.end(), isTime))
        std::rotate(time, time + 1, messages.end());
}

} // namespace

Result<Decoded> VmcDecoder::decode(const Message& message, MotionSink& sink)
{
    Result<QList<OscMessage>> parsed = OscMessage::parse(message.bytes);
    if (!parsed)
        return fail(parsed);
    const Result<Sender*> sender = m_senders.of(message, message.sender, m_clock);
    if (!sender)
        return fail(sender);
    putTimeLast(*parsed);
    Type type = parsed->isEmpty() ? Other : Foreign;
    Result<> outcome;
    for (const OscMessage& each : *parsed) {
        const std::optional<Kind> kind = kindOf(each);
        type = std::min(type, typeOf(each, kind));
        if (Result<> added = kind ? (*sender)->add(*kind, each, message, sink) : Result<>(); !added)
            outcome = added;
    }
    (*sender)->endDatagram(message, sink);
    return outcome.map([type] { return Decoded{type, type != Foreign}; });
}

void VmcDecoder::finish(MotionSink& sink)
{
    for (auto& [name, entry] : m_senders.all())
        entry.state.finish(sink);
}

QList<Message> VmcDecoder::context() const
{
    Nanoseconds latest = Nanoseconds::min();
    for (const auto& [name, entry] : m_senders.all())
        latest = std::max(latest, entry.lastHeard);
    QList<Message> messages;
    for (const auto& [name, entry] : m_senders.all()) {
        if (latest - entry.lastHeard < 2s)
            messages += entry.state.context();
    }
    return messages;
}

void VmcDecoder::restore(const Message& message)
{
    const Result<Sender*> sender = m_senders.of(message, message.sender, m_clock);
    if (!sender)
        return;
    if (!(*sender)->restoreNote(message.bytes))
        Decoder::restore(message);
    (*sender)->leaveOutFrame();
}

QString VmcDecoder::nameOfType(int type) const
{
    // In the order of Type.
    constexpr std::array<QStringView, 6> names{u"pose", u"blend-shapes", u"devices", u"status", u"other", u"unknown"};
    return names[type].toString();
}

Remarks VmcDecoder::remarks() const
{
    Remarks remarks{.whyNoMotion = Tr::tr("messages arrive with no bones, blend shapes or trackers: start tracking"),
                    .whyGarbled = Tr::tr("datagrams arrive but none are VMC: check what the sender is set to send")};
    for (const auto& [name, entry] : m_senders.all()) {
        const Sender& sender = entry.state;
        if (sender.hasNoModel())
            remarks.whyNoMotion = Tr::tr("the sender has no model: load an avatar there");
        remarks.facts.append(sender.usesOwnClock() ? Tr::tr("timed by its clock") : Tr::tr("timed by arrival"));
        if (sender.hasLostTracking())
            remarks.doubts.append(FACT("vmc-tracking-lost", "VMC: the sender says that it has lost tracking."));
        if (sender.hasStandardBody()) {
            remarks.doubts.append(FACT("vmc-standard-body",
                                       "VMC: the bones have no lengths, so those of a standard body stand in. Load a "
                                       "model in the sender."));
        }
        if (!sender.strangeBones().isEmpty()) {
            remarks.doubts.append(
                FACT("vmc-foreign-bones", "VMC: bones that are not of Unity's humanoid are left out, such as %1.")
                    .arg(sender.strangeBones().join(u", "_s)));
        }
    }
    remarks.facts.removeDuplicates();
    remarks.doubts.removeDuplicates();
    return remarks;
}

} // namespace takeline::vmc
