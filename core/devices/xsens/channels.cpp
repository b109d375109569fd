// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/xsens/channels.h"

#include "core/motion/timecode.h"

#include <QSet>
#include <QTime>

namespace takeline::xsens {
namespace {

enum class Form { GlobalVector, GlobalRotation, SensorVector, AnatomicalAngles };

struct Quantity {
    QStringView name;
    QStringView unit;
    Form form = Form::GlobalVector;
};

constexpr Quantity linear[] = {{u"position", u"m"}, {u"velocity", u"m/s"}, {u"acceleration", u"m/s^2"}};
constexpr Quantity angular[] = {
    {u"orientation", u"", Form::GlobalRotation}, {u"angularVelocity", u"rad/s"}, {u"angularAcceleration", u"rad/s^2"}};
constexpr Quantity sensorOrientation{u"sensorOrientation", u"", Form::GlobalRotation};
constexpr Quantity freeAcceleration{u"freeAcceleration", u"m/s^2"};
constexpr Quantity magneticField{u"magneticField", u"", Form::SensorVector};
constexpr Quantity tracker[] = {sensorOrientation,
                                freeAcceleration,
                                {u"sensorAcceleration", u"m/s^2", Form::SensorVector},
                                {u"sensorAngularVelocity", u"rad/s", Form::SensorVector},
                                magneticField};
constexpr Quantity shortTracker[] = {sensorOrientation, freeAcceleration, magneticField};
constexpr Quantity jointAngles[] = {{u"", u"deg", Form::AnatomicalAngles}};

QList<Channel> channelsOf(const QString& owner, const Quantity& quantity)
{
    const QStringView components = quantity.form == Form::AnatomicalAngles ? QStringView(u"abduction rotation flexion")
                                   : quantity.form == Form::GlobalRotation ? QStringView(u"w x y z")
                                                                           : QStringView(u"x y z");
    const QString stem = quantity.name.isEmpty() ? owner : owner + u'.' + quantity.name.toString();
    QList<Channel> channels;
    // A quaternion may change its sign from one sample to the next.
    for (const QStringView component : components.split(u' ')) {
        channels.append({.name = stem + u'.' + component.toString(),
                         .unit = quantity.unit.toString(),
                         .isStepwise = quantity.form == Form::GlobalRotation});
    }
    return channels;
}

class ChannelReader
{
public:
    ChannelReader(const Packet& packet, Character& character, std::vector<Cell>& cells)
        : m_packet(packet), m_in(packet.payload), m_character(character), m_cells(cells)
    {
    }

    Result<> centreOfMass()
    {
        const qsizetype size = m_packet.payload.size();
        if (size != 12 && size != 36)
            return fail(
                FACT("xsens-centre-of-mass", "the centre of mass needs 12 or 36 bytes but there are %1").arg(size));
        return item(0, std::span(linear).first(size / 12), [] { return u"CentreOfMass"_s; });
    }

    /// Three channels, because a float cannot hold the time of day to a millisecond.
    Result<> timeCode()
    {
        const QTime time = QTime::fromString(QString::fromLatin1(m_in.text()), Qt::ISODateWithMs);
        if (!time.isValid())
            return fail(FACT("xsens-time-code", "the time code is not of the form HH:MM:SS.mmm"));
        return store(keyOf(0, 0), {double(time.hour()), double(time.minute()), time.second() + time.msec() / 1000.0},
                     [] {
                         return QList<Channel>{{.name = timecodeChannels[0], .unit = u"h"_s, .isStepwise = true},
                                               {.name = timecodeChannels[1], .unit = u"min"_s, .isStepwise = true},
                                               {.name = timecodeChannels[2], .unit = u"s"_s, .isStepwise = true}};
                     });
    }

    /// An angle is named after its two segments. The ergonomic angles against the vertical have no parent of their
    /// own: they come as a segment paired with itself, or as the second use of a pair.
    Result<> angles()
    {
        QSet<quint32> seen;
        for (int index = 0; index < m_packet.header.items; ++index) {
            const auto parent = static_cast<quint8>(m_in.number<quint32>() / 256);
            const auto child = static_cast<quint8>(m_in.number<quint32>() / 256);
            const quint32 pair = parent * 256U + child;
            const bool toVertical = parent == child || seen.contains(pair);
            seen.insert(pair);
            const auto name = [&] { return (toVertical ? u"Vertical"_s : segment(parent)) + u'_' + segment(child); };
            if (auto read = item(toVertical ? child : pair, jointAngles, name); !read)
                return read;
        }
        return {};
    }

    Result<> perSegment(std::span<const Quantity> quantities)
    {
        const Header& header = m_packet.header;
        for (int index = 0; index < header.items; ++index) {
            const auto id = m_in.number<qint32>();
            // When a prop is added, the IDs of the fingers move up. Their channels must stay theirs.
            const Shape shape{.props = header.props, .fingers = header.fingerSegments > 0};
            const bool hasSlot = id > bodySegments && id <= shape.items();
            const quint32 owner = hasSlot ? 0x80000000U + static_cast<quint32>(shape.slotOf(id - 1)) : quint32(id);
            if (auto read = item(owner, quantities, [&] { return segment(id); }); !read)
                return read;
        }
        return {};
    }

private:
    QString segment(qint32 id) const { return m_character.segmentName(id, m_packet.header); }

    quint64 keyOf(quint32 owner, quint8 quantity) const
    {
        return quint64(m_packet.header.type) << 40 | quint64(quantity) << 32 | owner;
    }

    template <typename Name>
    Result<> item(quint32 owner, std::span<const Quantity> quantities, Name ownerName)
    {
        const Conversion toInner({LengthUnit::Metre, Axis::Z}, innerSpace);
        for (size_t index = 0; index < quantities.size(); ++index) {
            const Quantity& quantity = quantities[index];
            // Both sizes of tracker item end with the magnetic field.
            const quint64 key = keyOf(owner, quantity.name == magneticField.name ? std::size(tracker) - 1 : index);
            const auto describe = [&] { return channelsOf(ownerName(), quantity); };
            Result<> stored;
            if (quantity.form == Form::GlobalRotation) {
                const Quat rotation = toInner.rotation(m_in.quaternion());
                stored = store(key, {rotation.w, rotation.x, rotation.y, rotation.z}, describe);
            } else {
                const Vec3 vector =
                    quantity.form == Form::GlobalVector ? toInner.direction(m_in.vector()) : m_in.vector();
                stored = store(key, {vector.x, vector.y, vector.z}, describe);
            }
            if (!stored)
                return stored;
        }
        return {};
    }

    Result<> store(quint64 key, std::initializer_list<double> values, const std::function<QList<Channel>()>& describe)
    {
        Result<Column> column = m_character.channelColumns(key, describe);
        if (!column)
            return fail(column);
        for (const double value : values)
            m_cells.push_back({(*column)++, Table::toCell(value)});
        return {};
    }

    const Packet& m_packet;
    PayloadReader m_in;
    Character& m_character;
    std::vector<Cell>& m_cells;
};

} // namespace

Result<> readChannels(const Packet& packet, Character& character, std::vector<Cell>& cells)
{
    ChannelReader reader(packet, character, cells);
    const Type type = packet.header.type;
    if (type == Type::CentreOfMass)
        return reader.centreOfMass();
    if (type == Type::TimeCode)
        return reader.timeCode();
    const Result<qsizetype> size = packet.itemSize();
    if (!size)
        return fail(size);
    if (type == Type::JointAngles)
        return reader.angles();
    if (type == Type::Trackers)
        return *size == itemSizes(type).front() ? reader.perSegment(tracker) : reader.perSegment(shortTracker);
    return reader.perSegment(type == Type::LinearKinematics ? linear : angular);
}

} // namespace takeline::xsens
