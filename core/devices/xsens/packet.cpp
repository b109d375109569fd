// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/xsens/packet.h"

#include <QDataStream>
#include <QIODevice>

namespace takeline::xsens {
namespace {

constexpr size_t mostPending = 64;
constexpr qsizetype largestJoined = 1 << 16;

template <qsizetype... sizes>
constexpr std::array<qsizetype, sizeof...(sizes)> sizeList{sizes...};

} // namespace

std::span<const qsizetype> itemSizes(Type type)
{
    switch (type) {
    case Type::EulerPose:
        return sizeList<28>;
    case Type::QuaternionPose:
    case Type::UnityPose:
        return sizeList<32>;
    case Type::Markers:
    case Type::Tags:
        return sizeList<16>;
    case Type::MeshScale:
        return sizeList<52>;
    case Type::JointAngles:
        return sizeList<20>;
    case Type::LinearKinematics:
        return sizeList<40>;
    case Type::AngularKinematics:
        return sizeList<44>;
    case Type::Trackers:
        return sizeList<68, 44>;
    default:
        return {};
    }
}

bool Header::begins(QByteArrayView bytes)
{
    const auto isDigit = [&](qsizetype at) { return bytes[at] >= '0' && bytes[at] <= '9'; };
    return bytes.size() >= signatureSize && bytes.startsWith("MXTP") && isDigit(4) && isDigit(5);
}

Header Header::read(QByteArrayView bytes)
{
    PayloadReader in(bytes.sliced(signatureSize));
    Header header{.type = static_cast<Type>((bytes[4] - '0') * 10 + bytes[5] - '0'),
                  .counter = in.number<quint32>(),
                  .part = in.number<quint8>(),
                  .items = in.number<quint8>(),
                  .milliseconds = in.number<quint32>(),
                  .character = CharacterId(in.number<quint8>()),
                  .bodySegments = in.number<quint8>(),
                  .props = in.number<quint8>(),
                  .fingerSegments = in.number<quint8>()};
    in.bytes(2);
    header.payloadSize = in.number<quint16>();
    return header;
}

QByteArray Header::toBytes() const
{
    QByteArray bytes = "MXTP" + QByteArray::number(static_cast<int>(type)).rightJustified(2, '0');
    QDataStream(&bytes, QIODevice::Append)
        << counter << part << quint8(items) << milliseconds << quint8(character) << quint8(bodySegments)
        << quint8(props) << quint8(fingerSegments) << quint16(0) << quint16(payloadSize);
    return bytes;
}

Result<Packet> Packet::parse(const QByteArray& message)
{
    if (!Header::begins(message))
        return fail(FACT("xsens-stray-bytes", "%n byte(s) that do not begin with MXTP and a type", nullptr,
                         int(message.size())));
    if (message.size() < Header::size)
        return fail(FACT("xsens-header-cut", "the header is cut off after %1 of its 24 bytes").arg(message.size()));
    const Header header = Header::read(message);
    const qsizetype present = message.size() - Header::size;
    if (header.payloadSize > present)
        return fail(FACT("xsens-data-cut", "the header announces %1 bytes of data but %2 follow")
                        .arg(header.payloadSize)
                        .arg(present));
    return Packet{header, message.sliced(Header::size, header.payloadSize == 0 ? present : header.payloadSize)};
}

Result<qsizetype> Packet::itemSize() const
{
    const std::span<const qsizetype> sizes = itemSizes(header.type);
    for (const qsizetype size : sizes) {
        if (payload.size() == header.items * size)
            return size;
    }
    return fail(FACT("xsens-items-length", "%1 items need %2 bytes but there are %3")
                    .arg(header.items)
                    .arg(header.items * sizes.front())
                    .arg(payload.size()));
}

Result<std::optional<Packet>> PartJoiner::add(const Packet& part)
{
    const Header& header = part.header;
    if (header.part == Header::lastPart)
        return part;
    const auto keyOf = [](const Header& of) { return std::tuple(of.character, of.type, of.counter); };
    auto pending = std::ranges::find(m_pending, keyOf(header), [&](const Pending& each) { return keyOf(each.header); });
    if (pending == m_pending.end()) {
        // What is never completed shows up as a lost sample.
        if (m_pending.size() == mostPending)
            m_pending.pop_front();
        pending = m_pending.insert(m_pending.end(), {header});
    }

    const int index = header.part & ~Header::lastPart;
    if (pending->parts.try_emplace(index, part).second)
        pending->bytes += part.payload.size();
    if ((header.part & Header::lastPart) != 0)
        pending->lastIndex = index;
    const std::optional<int> last = pending->lastIndex;
    if (pending->bytes > largestJoined || (last && pending->parts.rbegin()->first > *last)) {
        m_pending.erase(pending);
        return fail(FACT("xsens-parts-mismatch", "the parts of a split message do not fit together"));
    }
    if (!last || std::ssize(pending->parts) <= *last)
        return std::nullopt;

    Packet whole{header};
    whole.header.items = 0;
    for (const auto& [place, piece] : pending->parts) {
        whole.header.items += piece.header.items;
        whole.payload += piece.payload;
    }
    m_pending.erase(pending);
    return whole;
}

} // namespace takeline::xsens
