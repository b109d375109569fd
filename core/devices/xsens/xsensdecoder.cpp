// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/xsens/xsensdecoder.h"

#include "core/devices/xsens/channels.h"

namespace takeline::xsens {
namespace {

constexpr size_t mostSenders = 64;
constexpr qsizetype mostCharacters = 1024;
constexpr Seconds gone = 10s;

bool isPose(Type type)
{
    return type == Type::EulerPose || type == Type::QuaternionPose || type == Type::UnityPose;
}

bool isNote(Type type)
{
    return type >= Type::MeshScale && type <= Type::Scale;
}

bool isChannels(Type type)
{
    return type >= Type::JointAngles && type <= Type::TimeCode;
}

bool isKnown(const Packet& packet)
{
    // Recent versions give type 04 to a stream for Siemens Tecnomatix, which has another item size.
    const Type type = packet.header.type;
    return isPose(type) || isNote(type) || isChannels(type) || type == Type::Markers ||
           (type == Type::Tags && packet.itemSize());
}

size_t partOf(Type type)
{
    if (isChannels(type))
        return 2 + static_cast<size_t>(type) - static_cast<size_t>(Type::JointAngles);
    return isPose(type) ? 0 : 1;
}

/// MVN can send all three poses at once. The axes of the Unity pose are the least certain.
quint8 rankOf(Type type)
{
    return type == Type::QuaternionPose ? 3 : type == Type::EulerPose ? 2 : 1;
}

} // namespace

Result<Decoded> XsensDecoder::decode(const Message& message, MotionSink& sink)
{
    const Result<Packet> packet = Packet::parse(message.bytes);
    if (!packet)
        return fail(packet);
    const auto type = static_cast<int>(packet->header.type);
    if (!isKnown(*packet))
        return Decoded{type, false};
    if (const Result<> decoded = decodePacket(*packet, message, sink); !decoded)
        return failAt(FACT("xsens-type", "type %1").arg(QString::number(type).rightJustified(2, u'0')), decoded);
    return Decoded{type};
}

QString XsensDecoder::nameOfType(int type) const
{
    return u"MXTP%1"_s.arg(QString::number(type).rightJustified(2, u'0'));
}

Remarks XsensDecoder::remarks() const
{
    return {.whyNoMotion = Tr::tr("only names are arriving: switch on pose data in MVN"),
            .whyGarbled = Tr::tr("bytes arrive but none parse: check that it is MVN that sends to this port")};
}

Result<> XsensDecoder::decodePacket(const Packet& packet, const Message& message, MotionSink& sink)
{
    const CharacterId id = packet.header.character;
    const Result<Sender*> found = senderOf(message, id);
    if (!found)
        return fail(found);
    Sender& sender = **found;

    // Each part of a note stands alone: the first of a T-pose is never marked as last.
    if (isNote(packet.header.type)) {
        const Result<Notes> notes = Notes::read(packet, message);
        if (!notes)
            return fail(notes);
        sender.roster.addNotes(id, *notes);
        lendNotes(sender.host, id);
        return {};
    }

    const auto whole = sender.parts.add(packet);
    if (!whole)
        return fail(whole);
    if (const std::optional<Packet>& complete = *whole) {
        if (const auto decoded = decodeMotion(*complete, message, sender, sink); !decoded)
            return fail(decoded);
    }
    return {};
}

Result<XsensDecoder::Sender*> XsensDecoder::senderOf(const Message& message, CharacterId id)
{
    auto found = m_senders.find(message.sender);
    if (found == m_senders.end() || !found->second.roster.find(id)) {
        const auto isFull = [&] {
            qsizetype characters = 0;
            for (const auto& [address, each] : m_senders)
                characters += each.roster.size();
            return characters >= mostCharacters || (found == m_senders.end() && m_senders.size() >= mostSenders);
        };
        // Only the silent make room, so that a flood of newcomers cannot push out a performer.
        if (isFull()) {
            std::erase_if(m_senders, [&](const auto& each) {
                return each.first != message.sender && message.arrival - each.second.lastHeard > gone;
            });
        }
        if (isFull())
            return fail(FACT("xsens-character-limit", "the limit of %1 senders or %2 characters is reached")
                            .arg(mostSenders)
                            .arg(mostCharacters));
    }
    if (found == m_senders.end()) {
        const QString host = message.senderHost();
        found = m_senders.emplace(message.sender, Sender{host, Roster(host), Character(host, {}, 0)}).first;
        found->second.tags.update({.name = u"Tags"_s});
        // Only tags that have moved are sent.
        found->second.tags.info()->skipsAreLoss = false;
    }
    found->second.lastHeard = message.arrival;
    return &found->second;
}

Result<> XsensDecoder::decodeMotion(const Packet& packet, const Message& message, Sender& sender, MotionSink& sink)
{
    const Header& header = packet.header;
    Result<WirePose> pose = isPose(header.type) ? readPoseOf(sender, packet, message) : WirePose();
    if (!pose)
        return fail(pose);
    if (isPose(header.type) && pose->damaged + pose->absent == pose->shape.items())
        return fail(FACT("xsens-unusable-pose", "every segment holds unusable numbers"));
    Character& character = isPose(header.type)         ? sender.roster.forPose(header.character, header.counter, *pose)
                           : header.type == Type::Tags ? sender.tags
                                                       : sender.roster.at(header.character);
    const bool hadMotion = character.hasMotion();

    Result<> read;
    if (isPose(header.type)) {
        character.addPose(*pose, m_cells);
    } else {
        m_cells.clear();
        read = isChannels(header.type) ? readChannels(packet, character, m_cells) : readMarkers(packet, character);
    }
    if (!read || m_cells.empty())
        return read;
    if (!hadMotion)
        lendNotes(sender.host, header.character);

    sink.add({.subject = character.info(),
              .arrival = message.arrival,
              .sender = message.sender,
              .counter = header.counter,
              .time = std::chrono::milliseconds(header.milliseconds),
              .part = partOf(header.type),
              .rank = rankOf(header.type),
              .cells = m_cells});
    if (pose->damaged > 0)
        return fail(FACT("xsens-unusable-segments", "unusable numbers in %n segment(s), marked as missing", nullptr,
                         pose->damaged));
    return {};
}

Result<WirePose> XsensDecoder::readPoseOf(Sender& sender, const Packet& packet, const Message& message) const
{
    const Type type = packet.header.type;
    const auto shown = sender.unusualUnits.find(type);
    Result<WirePose> pose =
        readPose(packet, m_settings, shown == sender.unusualUnits.end() ? usualUnit(type) : shown->second.first);
    if (!pose || pose->shape.objects > 0 || m_settings.unit)
        return pose;
    if (pose->unit == usualUnit(type))
        sender.unusualUnits.erase(type);
    else
        sender.unusualUnits[type] = {pose->unit, message};
    return pose;
}

Result<> XsensDecoder::readMarkers(const Packet& packet, Character& character)
{
    if (const auto size = packet.itemSize(); !size)
        return fail(size);
    const Conversion toInner({m_settings.markerUnit, Axis::Y}, innerSpace);
    PayloadReader in(packet.payload);
    for (int item = 0; item < packet.header.items; ++item) {
        const Result<Column> column = character.markerColumn(in.number<quint32>(), packet.header.bodySegments == 0);
        if (!column)
            return fail(column);
        const Vec3 sent = in.vector();
        const Vec3 position = isUnusable(sent) ? missingPosition : toInner.position(sent);
        for (int axis = 0; axis < 3; ++axis)
            m_cells.push_back({*column + axis, static_cast<float>(position[axis])});
    }
    return {};
}

/// A machine may send names from one socket and motion from another. A port that sends only notes lends them to
/// the other ports of its machine.
void XsensDecoder::lendNotes(const QString& host, CharacterId id)
{
    std::vector<Sender*> neighbours;
    for (auto& [address, sender] : m_senders) {
        if (sender.host == host && sender.roster.find(id))
            neighbours.push_back(&sender);
    }
    std::ranges::sort(neighbours, {}, &Sender::lastHeard);
    Notes lent;
    for (Sender* sender : neighbours) {
        if (!sender->roster.hasMotion())
            lent.update(sender->roster.at(id).notes());
    }
    for (Sender* sender : neighbours) {
        if (sender->roster.hasMotion())
            sender->roster.at(id).borrow(lent);
    }
}

QList<Message> XsensDecoder::context() const
{
    QList<Message> messages;
    for (const auto& entry : m_senders) {
        const Sender& sender = entry.second;
        // In a take, a port that its machine has given up would look like one that lends names.
        const bool superseded =
            sender.roster.hasMotion() && std::ranges::any_of(m_senders, [&](const auto& other) {
                return other.second.host == sender.host && other.second.lastHeard - sender.lastHeard > gone;
            });
        if (superseded)
            continue;
        messages += sender.roster.context();
        for (const auto& [type, shown] : sender.unusualUnits)
            messages.append(shown.second);
    }
    std::ranges::stable_sort(messages, {}, &Message::arrival);
    return messages;
}

} // namespace takeline::xsens
