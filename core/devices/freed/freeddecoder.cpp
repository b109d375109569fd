// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/freed/freeddecoder.h"

namespace takeline::freed {

namespace {

enum Type { Position, Fragment };

constexpr qint64 nearMissesOfAHabit = 8;

} // namespace

Result<Decoded> FreedDecoder::decode(const Message& message, MotionSink& sink)
{
    const Result<Tracker*> tracker = m_trackers.of(message);
    if (!tracker)
        return fail(tracker);
    const bool resemblesPacket = m_getsDatagrams && Packet::resembles(message.bytes);
    if (resemblesPacket && m_settings.ignoresChecksum) {
        show(**tracker, {Packet::read(message.bytes), message.arrival}, message, sink);
        return Decoded{Position};
    }
    const PacketFinder::Yield yield = (*tracker)->finder.add(message, m_getsDatagrams);
    m_nearMisses = resemblesPacket && yield.packets.isEmpty() ? m_nearMisses + 1 : 0;
    m_hasWrongChecksums = m_hasWrongChecksums || m_nearMisses >= nearMissesOfAHabit;
    for (const PacketFinder::Found& found : yield.packets)
        show(**tracker, found, message, sink);
    // Some senders pad a datagram, or add values of their own.
    if (!yield.packets.isEmpty() && (m_getsDatagrams ? yield.skipped != Packet::size : yield.skipped == 0))
        return Decoded{Position};
    if (yield.skipped > 0 || message.bytes.isEmpty())
        return fail(FACT("freed-stray-bytes", "%n byte(s) in no D1 packet with the right checksum", nullptr,
                         int(yield.skipped)));
    return Decoded{Fragment};
}

std::shared_ptr<SubjectInfo> FreedDecoder::describe(CameraId camera, const Message& message) const
{
    auto info = std::make_shared<SubjectInfo>();
    info->name = u"Camera%1"_s.arg(int(camera));
    info->identity = info->name + u' ' + (m_getsDatagrams ? message.senderHost() : QString());
    info->keepsVideoRate = true;
    info->usualRate = m_settings.framesPerSecond;
    Layout& layout = info->layout;
    layout.role = Role::Camera;
    layout.joints = {{.name = info->name, .dofs = freeDofs, .firstColumn = layout.takeColumns(freeColumns)}};
    // The spare bytes may be flags.
    layout.channels = {{u"Zoom"_s, {}, layout.takeColumns(1)},       {u"Focus"_s, {}, layout.takeColumns(1)},
                       {u"Pan"_s, u"deg"_s, layout.takeColumns(1)},  {u"Tilt"_s, u"deg"_s, layout.takeColumns(1)},
                       {u"Roll"_s, u"deg"_s, layout.takeColumns(1)}, {u"Spare"_s, {}, layout.takeColumns(1), 0, true}};
    return info;
}

void FreedDecoder::show(Tracker& tracker, const PacketFinder::Found& found, const Message& message, MotionSink& sink)
{
    const Packet& packet = found.packet;
    Camera& camera = tracker.cameras[packet.camera];
    if (!camera.info)
        camera.info = describe(packet.camera, message);
    camera.latest = packet;
    if (found.isGuess) {
        camera.info->doubtThat(FACT("freed-two-readings",
                                    "its first bytes could be read in two ways, and the likelier was taken. If this "
                                    "subject ends when the camera moves, it was the wrong one."));
    }
    const Vec3 angles = m_settings.angles.apply(packet.angles);
    m_hasTiltedOver = m_hasTiltedOver || std::abs(angles.y) > 120;

    std::vector<Cell> cells;
    addCells(cells, 0, m_settings.poseOf(packet));
    for (const double value : {packet.zoom - m_settings.lensZero, packet.focus - m_settings.lensZero, angles.x,
                               angles.y, angles.z, double(packet.spare)})
        cells.push_back({std::ssize(cells), Table::toCell(value)});
    sink.add({.subject = camera.info, .arrival = found.arrival, .sender = message.sender, .cells = cells});
}

QList<Message> FreedDecoder::context() const
{
    QList<Message> messages;
    for (const auto& [sender, entry] : m_trackers.all()) {
        for (const auto& [id, camera] : entry.state.cameras)
            messages.append({entry.lastHeard, sender, camera.latest.toBytes().value_or(QByteArray())});
        if (const QByteArray& waiting = entry.state.finder.waiting(); !waiting.isEmpty())
            messages.append({entry.lastHeard, sender, waiting});
    }
    return messages;
}

void FreedDecoder::restore(const Message& message)
{
    const Result<Tracker*> tracker = m_trackers.of(message);
    if (tracker && message.bytes.size() == Packet::size && Packet::begins(message.bytes))
        (*tracker)->finder.trust(Packet::read(message.bytes).camera);
    else
        Decoder::restore(message);
}

QString FreedDecoder::nameOfType(int type) const
{
    return type == Position ? u"position"_s : u"fragment"_s;
}

Remarks FreedDecoder::remarks() const
{
    Remarks remarks{.whyGarbled = m_getsDatagrams
                                      ? Tr::tr("datagrams arrive but none parse: set the sender to FreeD type D1")
                                      : Tr::tr("bytes arrive but none parse: check the baud rate and the parity")};
    if (m_hasWrongChecksums) {
        remarks.whyGarbled = Tr::tr("packets arrive with a wrong checksum or none: set checksum=ignore");
        remarks.doubts.append(
            FACT("freed-wrong-checksums",
                 "FreeD: packet after packet has a wrong checksum or none. checksum=ignore would read them."));
    }
    remarks.whyNoMotion = remarks.whyGarbled;
    if (m_hasTiltedOver)
        remarks.doubts.append(FACT("freed-swapped-angles",
                                   "FreeD: a camera tilts far past the vertical, which suggests that pan and tilt "
                                   "are swapped: see the setting angles."));
    return remarks;
}

} // namespace takeline::freed
