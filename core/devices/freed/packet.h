// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/source.h"

namespace takeline::freed {

enum class CameraId : quint8 {};

/// One camera at one instant, in the sender's own order and axes.
struct Packet {
    static constexpr qsizetype size = 29;
    static constexpr char mark = '\xD1';

    CameraId camera{};
    /// Degrees.
    Vec3 angles = Vec3(0);
    /// Metres.
    Vec3 place = Vec3(0);
    quint32 zoom = 0;
    quint32 focus = 0;
    quint16 spare = 0;

    /// Whether the bytes begin with the mark and the right checksum.
    static bool begins(QByteArrayView bytes);
    /// Whether a datagram is one packet, but for its checksum and perhaps its spare bytes.
    static bool resembles(QByteArrayView datagram);
    /// Of bytes that it begins, or that resemble it.
    static Packet read(QByteArrayView bytes);
    /// None if a value does not fit its 24 bits.
    std::optional<QByteArray> toBytes() const;
};

/// Cuts at checksums. Where those leave a choice it may be wrong, so the decoder looks across its cuts.
class FreedFramer : public Framer
{
public:
    qsizetype measure(QByteArrayView buffer) const override;
};

/// What a packet's numbers mean.
struct Settings {
    /// From the sent position to right, forward and up.
    AxisMap axes;
    /// From the sent angles to pan, tilt and roll.
    AxisMap angles;
    double lensZero = 0;
    double framesPerSecond = fallbackRate;
    bool ignoresChecksum = false;

    static QList<Setting> list();
    static Settings of(const Source& source);

    /// In the inner space.
    Transform poseOf(const Packet& packet) const;
    Packet packetFor(const Transform& pose) const;
};

} // namespace takeline::freed
