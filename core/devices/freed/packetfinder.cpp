// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/freed/packetfinder.h"

namespace takeline::freed {

PacketFinder::Yield PacketFinder::add(const Message& message, bool isDatagram)
{
    Yield yield;
    // A bridge from a serial line cuts anywhere, and then the start of a packet is waiting.
    const bool isWhole =
        isDatagram && Packet::begins(message.bytes) &&
        (m_bytes.isEmpty() || message.bytes.size() % Packet::size == 0 || knows(Packet::read(message.bytes).camera));
    if (isWhole) {
        yield.skipped = m_bytes.size();
        m_bytes.clear();
        m_arrivals.clear();
    }
    m_bytes += message.bytes;
    m_arrivals.insert(m_arrivals.end(), message.bytes.size(), message.arrival);

    qsizetype at = 0;
    while (at < m_bytes.size()) {
        const QByteArrayView rest = QByteArrayView(m_bytes).sliced(at);
        const bool isInPlace = isWhole && at == yield.packets.size() * Packet::size && Packet::begins(rest);
        const Reading reading = isInPlace ? Reading::Packet : judge(rest);
        if (reading == Reading::Undecided)
            break;
        if (reading == Reading::Junk) {
            m_hasSkipped = true;
            ++yield.skipped;
            ++at;
        } else {
            yield.packets.append({Packet::read(rest), m_arrivals[at], reading == Reading::Guess});
            trust(yield.packets.last().packet.camera);
            at += Packet::size;
        }
    }
    m_bytes.remove(0, at);
    m_arrivals.erase(m_arrivals.begin(), m_arrivals.begin() + at);
    return yield;
}

void PacketFinder::trust(CameraId camera)
{
    m_known.set(size_t(camera));
    m_hasSkipped = false;
}

PacketFinder::Reading PacketFinder::judge(QByteArrayView bytes) const
{
    if (bytes.front() != Packet::mark)
        return Reading::Junk;
    if (bytes.size() < Packet::size)
        return Reading::Undecided;
    if (!Packet::begins(bytes))
        return Reading::Junk;
    const Packet packet = Packet::read(bytes);
    const bool hasOtherMark = bytes.sliced(1, Packet::size - 1).contains(Packet::mark);
    const bool followsOn = !m_hasSkipped && m_known.any();
    if (knows(packet.camera) ? followsOn || !hasOtherMark : !m_hasSkipped && !hasOtherMark)
        return Reading::Packet;

    if (bytes.size() < 2 * Packet::size)
        return Reading::Undecided;
    if (!knows(packet.camera) && !Packet::begins(bytes.sliced(Packet::size)))
        return Reading::Junk;
    Reading reading = Reading::Packet;
    for (qsizetype at = 1; at < Packet::size && !followsOn; ++at) {
        if (!Packet::begins(bytes.sliced(at)))
            continue;
        const Packet rival = Packet::read(bytes.sliced(at));
        if (strangenessOf(rival) < strangenessOf(packet))
            return Reading::Junk;
        if (!knows(packet.camera))
            reading = Reading::Guess;
    }
    return reading;
}

/// Read from the wrong place, low bytes become high ones and IDs.
double PacketFinder::strangenessOf(const Packet& packet) const
{
    if (knows(packet.camera))
        return 0;
    const bool hasUsualId = packet.camera < CameraId(16) || packet.camera == CameraId(255);
    return (hasUsualId ? 1 : 3) + glm::length(packet.angles) / 180 + glm::length(packet.place) / 20;
}

} // namespace takeline::freed
