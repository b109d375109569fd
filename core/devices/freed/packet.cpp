// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/freed/packet.h"

#include "core/devices/bytes.h"

#include <numeric>

namespace takeline::freed {

namespace {

constexpr double countsPerDegree = 32768;
constexpr double countsPerMetre = 64'000;
constexpr qint32 fieldValues = 1 << 24;
constexpr quint8 sumOfPacket = 0x40;
constexpr qsizetype bytesBeforeSpare = 26;
constexpr Convention stageSpace{LengthUnit::Metre, Axis::Z};
constexpr EulerOrder panTiltRoll{Axis::Y, Axis::X, Axis::Z};
// At zero it looks along the sender's Y, which is the inner X. A camera's own forward is -Z.
constexpr double headingAtZero = -90;

quint8 sumOf(QByteArrayView bytes)
{
    return quint8(std::accumulate(bytes.begin(), bytes.end(), 0));
}

} // namespace

bool Packet::begins(QByteArrayView bytes)
{
    return bytes.size() >= size && bytes.front() == mark && sumOf(bytes.first(size)) == sumOfPacket;
}

bool Packet::resembles(QByteArrayView datagram)
{
    return datagram.size() >= bytesBeforeSpare && datagram.size() < 2 * size && datagram.front() == mark;
}

Packet Packet::read(QByteArrayView bytes)
{
    // A short packet may have its checksum among the spare bytes.
    ByteReader<QSysInfo::BigEndian> in((bytes.size() < size ? bytes.first(bytesBeforeSpare) : bytes).sliced(1));
    const auto field = [&] {
        const quint32 high = in.number<quint8>();
        return high << 16 | in.number<quint16>();
    };
    constexpr qint32 signBit = fieldValues / 2;
    const auto withSign = [&] { return double(qint32(field() ^ signBit) - signBit); };
    const auto three = [&] { return Vec3{withSign(), withSign(), withSign()}; };
    return {CameraId(in.number<quint8>()), three() / countsPerDegree, three() / countsPerMetre, field(), field(),
            in.number<quint16>()};
}

std::optional<QByteArray> Packet::toBytes() const
{
    ByteWriter<QSysInfo::BigEndian> out;
    const auto field = [&](quint32 value) { out.number(quint8(value >> 16)).number(quint16(value)); };
    out.number(quint8(mark)).number(quint8(camera));
    for (const Vec3& counts : {glm::round(angles * countsPerDegree), glm::round(place * countsPerMetre)}) {
        for (const double count : {counts.x, counts.y, counts.z}) {
            if (!(std::abs(count) < fieldValues / 2.0))
                return std::nullopt;
            field(quint32(qint32(count)));
        }
    }
    field(zoom);
    field(focus);
    out.number(spare);
    return out.number(quint8(sumOfPacket - sumOf(out.written()))).written();
}

qsizetype FreedFramer::measure(QByteArrayView buffer) const
{
    constexpr qsizetype longestJunk = 4 * Packet::size;
    for (qsizetype at = 0; at + Packet::size <= buffer.size(); ++at) {
        if (at == longestJunk || Packet::begins(buffer.sliced(at)))
            return at == 0 ? Packet::size : at;
    }
    return 0;
}

QList<Setting> Settings::list()
{
    return {
        Setting{u"axes"_s,
                Tr::tr("Axes"),
                {u"x,y,z"_s, u"y,x,z"_s, u"-x,y,z"_s, u"x,-y,z"_s, u"y,z,x"_s},
                Tr::tr("the sent axes that point right, forward and up when pan is zero")}
            .orAnyOrder(),
        Setting{u"angles"_s,
                Tr::tr("Angles"),
                {u"pan,tilt,roll"_s, u"tilt,pan,roll"_s, u"-pan,tilt,roll"_s, u"pan,-tilt,roll"_s, u"pan,tilt,-roll"_s},
                Tr::tr("the sent angles that turn right, look up and roll clockwise")}
            .orAnyOrder(),
        Setting{
            u"lens-zero"_s, Tr::tr("Zero of the lens"), {u"0"_s, u"524288"_s}, Tr::tr("subtracted from zoom and focus")}
            .orWholeNumber(0, fieldValues - 1),
        Setting{u"fps"_s,
                Tr::tr("Frame rate"),
                {u"50"_s, u"59.94"_s, u"60"_s, u"25"_s, u"24"_s},
                Tr::tr("used where the arrival times do not tell the rate")}
            .orNumber(0.01, 1000)};
}

Settings Settings::of(const Source& source)
{
    return {source.axes(u"axes"_s), source.axes(u"angles"_s), source.number(u"lens-zero"_s), source.number(u"fps"_s),
            source.link() == Link::Udp && source.setting(u"checksum"_s) == u"ignore"};
}

Transform Settings::poseOf(const Packet& packet) const
{
    const Vec3 turn = angles.apply(packet.angles);
    return {Conversion(stageSpace, innerSpace).position(axes.apply(packet.place)),
            fromEuler({turn.y, headingAtZero - turn.x, -turn.z}, panTiltRoll)};
}

Packet Settings::packetFor(const Transform& pose) const
{
    const Vec3 about = toEuler(rotationAbout(Axis::Y, -headingAtZero) * pose.rotation, panTiltRoll);
    // Trackers keep the tilt within a right angle, which the nearest angles need not do.
    const Vec3 upright = std::abs(about.x) > 90 ? Vec3(180 - about.x, about.y + 180, about.z + 180) : about;
    const auto wrapped = [](double degrees) { return std::remainder(degrees, 360); };
    return {.angles = angles.undo({wrapped(-upright.y), wrapped(upright.x), wrapped(-upright.z)}),
            .place = axes.undo(Conversion(innerSpace, stageSpace).position(pose.position))};
}

} // namespace takeline::freed
