// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/freed/packet.h"

#include <bitset>
#include <deque>

namespace takeline::freed {

/// Finds the packets in one sender's bytes, however those were cut.
///
/// A checksum alone is not enough. Noise passes it once in 65,536 bytes, and the repeated packet of a camera at rest
/// passes it from every 0xD1 among its values.
class PacketFinder
{
public:
    struct Found {
        Packet packet;
        /// Of its first byte.
        Nanoseconds arrival{0};
        /// The bytes could also be read from another place, and this reading is only the likelier.
        bool isGuess = false;
    };
    struct Yield {
        QList<Found> packets;
        qsizetype skipped = 0;
    };

    /// A datagram that begins with a packet is believed at once.
    Yield add(const Message& message, bool isDatagram);
    /// For a camera that was found before the take began.
    void trust(CameraId camera);
    /// What may yet become a packet.
    const QByteArray& waiting() const { return m_bytes; }

private:
    enum class Reading { Packet, Guess, Junk, Undecided };
    Reading judge(QByteArrayView bytes) const;
    double strangenessOf(const Packet& packet) const;
    bool knows(CameraId camera) const { return m_known[size_t(camera)]; }

    QByteArray m_bytes;
    /// One for each of those.
    std::deque<Nanoseconds> m_arrivals;
    std::bitset<256> m_known;
    bool m_hasSkipped = false;
};

} // namespace takeline::freed
