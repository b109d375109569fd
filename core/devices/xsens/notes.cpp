// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/xsens/notes.h"

#include "core/base/names.h"
#include "core/devices/xsens/poses.h"

namespace takeline::xsens {
namespace {

constexpr quint32 mostSegments = 255;
constexpr qsizetype mostPointNames = 2048;
constexpr size_t mostMessages = 32;

std::optional<quint32> colourIn(QStringView text)
{
    const QStringView digits = text.startsWith(u'#') ? text.sliced(1) : text;
    bool isNumber = false;
    const quint32 colour = digits.toUInt(&isNumber, 16);
    return isNumber && digits.size() == 6 ? std::optional(colour) : std::nullopt;
}

/// Each of these fills `notes` and returns what kind of its type the message is: a later one replaces only a
/// message of the same kind.
Result<quint32> readMetadata(const Packet& packet, Notes& notes)
{
    PayloadReader in(packet.payload);
    const QByteArrayView text = in.text();
    if (in.overran())
        return fail(FACT("xsens-text-length", "the text is longer than the message"));
    for (const QByteArray& line : text.toByteArray().split('\n')) {
        const QByteArray key = line.left(line.indexOf(':') + 1).trimmed().toLower();
        const QString value = decodeName(line.mid(line.indexOf(':') + 1));
        if (key == "name:")
            notes.name = value;
        else if (key == "xmid:")
            notes.hardwareId = value;
        else if (key == "color:")
            notes.colour = colourIn(value);
    }
    return (notes.name.isEmpty() ? 0 : 1) + (notes.hardwareId.isEmpty() ? 0 : 2) + (notes.colour ? 4 : 0);
}

Result<quint32> readPropNames(const Packet& packet, Notes& notes)
{
    PayloadReader in(packet.payload);
    std::multimap<qint32, QString> byId;
    for (int item = 0; item < packet.header.items; ++item) {
        const auto id = in.number<qint32>();
        const qsizetype end = in.rest().indexOf('\0');
        if (in.overran() || end < 0)
            return fail(FACT("xsens-prop-name", "the name of prop %1 is cut off").arg(item + 1));
        byId.emplace(id, decodeName(in.bytes(end + 1)));
    }
    for (const auto& [id, name] : byId)
        notes.propNames.append(name);
    return 0;
}

Result<quint32> readScale(const Packet& packet, Notes& notes)
{
    PayloadReader in(packet.payload);
    const auto segments = in.number<quint32>();
    for (quint32 index = 0; index < std::min(segments, mostSegments) && !in.overran(); ++index)
        notes.segments.append({decodeName(in.string()), in.vector()});
    quint32 firstPoint = 0;
    // Xsens's own receiver needs no count after the segments, and ends the points at a negative ID.
    const quint32 points = segments > 0 && in.rest().isEmpty() ? 0 : in.number<quint32>();
    for (quint32 index = 0; index < points && !in.overran(); ++index) {
        const quint32 segment = in.number<quint16>();
        const auto point = in.number<qint16>();
        if (point < 0)
            break;
        const quint32 id = 256 * segment + quint32(point);
        firstPoint = index == 0 ? id : firstPoint;
        notes.pointNames.insert(id, decodeName(in.string()));
        in.bytes(16); // Flags and offset.
    }
    if (in.overran() || segments > mostSegments)
        return fail(FACT("xsens-lists-length", "the lists of segments and points do not fit the message"));
    if (std::ranges::any_of(notes.segments, isUnusable, &RestSegment::origin))
        return fail(FACT("xsens-unusable-t-pose", "the T-pose holds unusable numbers"));

    LengthUnit unit = LengthUnit::Metre;
    if (notes.segments.size() >= bodySegments)
        unit = unitByThigh(glm::distance(notes.segments[rightUpperLeg].origin, notes.segments[rightLowerLeg].origin),
                           unit);
    for (RestSegment& segment : notes.segments)
        segment.origin = Conversion({unit, Axis::Z}, innerSpace).position(segment.origin);
    return segments > 0 ? 0 : firstPoint + 1;
}

Result<quint32> readAny(const Packet& packet, Notes& notes)
{
    switch (packet.header.type) {
    case Type::Metadata:
        return readMetadata(packet, notes);
    case Type::PropNames:
        return readPropNames(packet, notes);
    case Type::Scale:
        return readScale(packet, notes);
    default:
        // The mesh scale is relative to MVN's own mesh, so it is checked and kept but moves nothing.
        return packet.itemSize().map([&](qsizetype) { return quint32(packet.header.part); });
    }
}

} // namespace

Result<Notes> Notes::read(const Packet& packet, const Message& message)
{
    Notes notes;
    const Result<quint32> kind = readAny(packet, notes);
    if (!kind)
        return fail(kind);
    notes.messages[{packet.header.type, *kind}] = message;
    return notes;
}

void Notes::update(const Notes& newer)
{
    const auto takeOver = [&](auto Notes::*field) {
        if (!(newer.*field).isEmpty())
            this->*field = newer.*field;
    };
    takeOver(&Notes::name);
    takeOver(&Notes::hardwareId);
    takeOver(&Notes::segments);
    if (newer.colour)
        colour = newer.colour;
    if (newer.messages.contains({Type::PropNames, 0}))
        propNames = newer.propNames;
    for (auto point = newer.pointNames.begin(); point != newer.pointNames.end(); ++point) {
        if (pointNames.size() < mostPointNames)
            pointNames.insert(point.key(), point.value());
    }
    for (const auto& [kind, message] : newer.messages) {
        const bool isEssential = kind.first == Type::Metadata || kind.second == 0;
        if (isEssential || messages.size() < mostMessages || messages.contains(kind))
            messages[kind] = message;
    }
}

} // namespace takeline::xsens
