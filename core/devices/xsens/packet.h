// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"
#include "core/devices/bytes.h"
#include "core/motion/geometry.h"

#include <QtEndian>

#include <deque>
#include <map>
#include <optional>
#include <span>

namespace takeline::xsens {

enum class Type {
    EulerPose = 1,
    QuaternionPose = 2,
    Markers = 3,
    Tags = 4,
    UnityPose = 5,
    MeshScale = 10,
    PropNames = 11,
    Metadata = 12,
    Scale = 13,
    JointAngles = 20,
    LinearKinematics = 21,
    AngularKinematics = 22,
    Trackers = 23,
    CentreOfMass = 24,
    TimeCode = 25,
};

enum class CharacterId : quint8 {};

/// The sizes that an item of this type may have, today's first. Empty for a type that is not a list of equal items.
std::span<const qsizetype> itemSizes(Type type);

/// The 24 bytes that begin every message.
struct Header {
    static constexpr qsizetype size = 24;
    static constexpr qsizetype signatureSize = 6;
    static constexpr qsizetype characterAt = 16;
    static constexpr quint8 lastPart = 0x80;

    Type type{};
    quint32 counter = 0;
    quint8 part = lastPart;
    int items = 0;
    quint32 milliseconds = 0;
    CharacterId character{};
    // Senders from before 2019 leave the rest 0.
    int bodySegments = 0;
    int props = 0;
    int fingerSegments = 0;
    qsizetype payloadSize = 0;

    /// Whether the bytes begin with "MXTP" and two digits.
    static bool begins(QByteArrayView bytes);
    /// There must be `size` bytes that begin as a header.
    static Header read(QByteArrayView bytes);
    QByteArray toBytes() const;
};

struct Packet {
    Header header;
    QByteArray payload;

    static Result<Packet> parse(const QByteArray& message);
    /// Fails unless the payload is exactly the header's number of items, of a size that its type allows.
    Result<qsizetype> itemSize() const;
};

/// Reads big-endian values. Past the end it gives zeros and remembers that it overran.
class PayloadReader : public ByteReader<QSysInfo::BigEndian>
{
public:
    using ByteReader::ByteReader;

    Quat quaternion() { return Quat{double(number<float>()), vector()}; }
    /// A byte count and then that many bytes.
    QByteArrayView string() { return bytes(number<quint32>()); }

    /// A string, or from revision E all that is left. No text begins with a zero byte, and every count does.
    QByteArrayView text() { return rest().startsWith('\0') ? string() : bytes(rest().size()); }
};

/// Joins the parts of one sender's split messages, in whatever order they come.
class PartJoiner
{
public:
    /// The whole packet, once all its parts are there.
    Result<std::optional<Packet>> add(const Packet& part);

private:
    struct Pending {
        Header header;
        std::map<int, Packet> parts;
        std::optional<int> lastIndex;
        qsizetype bytes = 0;
    };

    std::deque<Pending> m_pending;
};

} // namespace takeline::xsens
