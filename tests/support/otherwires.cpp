// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/otherwires.h"

#include "tests/support/wire.h"

#include <bit>

namespace takeline::test {

namespace {

QByteArray lowFirst(quint64 value, int count, int bits = 8)
{
    QByteArray bytes;
    for (int index = 0; index < count; ++index)
        bytes.append(char((value >> (bits * index)) & ((1 << bits) - 1)));
    return bytes;
}

QByteArray littleFloats(std::initializer_list<double> values)
{
    QByteArray bytes;
    for (const double value : values)
        bytes += lowFirst(std::bit_cast<quint32>(float(value)), 4);
    return bytes;
}

QByteArray transformBytes(const Transform& transform)
{
    const auto& [p, q] = transform;
    return littleFloats({p.x, p.y, p.z, q.x, q.y, q.z, q.w});
}

} // namespace

QByteArray zignFrame(qint64 microseconds, const ZignItems& markers, const ZignItems& bones, bool bigEndian)
{
    const auto number = [&](qint64 value, int size) {
        QByteArray bytes = lowFirst(value, size);
        if (bigEndian)
            std::reverse(bytes.begin(), bytes.end());
        return bytes;
    };
    QByteArray bytes = "ZT2S" + number(microseconds, 8) + char(markers.size()) + char(bones.size());
    for (const auto& [id, values] : markers + bones) {
        bytes += id.leftJustified(4);
        for (int axis = 0; axis < 3; ++axis)
            bytes += number(std::llround(values[axis] * 1000), 4);
    }
    return bytes + "ZTSE";
}

QByteArray kuperName(int handle, const QByteArray& name)
{
    return "\x80" + lowFirst(handle, 2, 7) + name;
}

QByteArray kuperFrame(double frame)
{
    return "\x81" + lowFirst(std::llround(frame * 3600), 5, 7);
}

QByteArray kuperPosition(int handle, const QList<double>& coordinates, bool signAndMagnitude)
{
    QByteArray bytes = "\x82" + lowFirst(handle, 2, 7);
    for (const double value : coordinates) {
        const qint64 counts = std::llround(value * 2048);
        bytes += lowFirst(signAndMagnitude && counts < 0 ? (1 << 27) | -counts : counts, 4, 7);
    }
    return bytes;
}

QByteArray little16(int value)
{
    return lowFirst(value, 2);
}

QByteArray dnpReliable(int number, const QByteArray& payload)
{
    return "\x04" + little16(number) + payload;
}

QByteArrayList dnpLong(int number, const QByteArray& payload, qsizetype partSize)
{
    QByteArrayList datagrams;
    for (qsizetype at = 0; at < payload.size(); at += partSize) {
        const char flags = char((at == 0 ? 1 : 0) + (at + partSize >= payload.size() ? 2 : 0));
        datagrams.append("\x0a" + little16(number++ % 65535) + flags + payload.mid(at, partSize));
    }
    return datagrams;
}

QByteArray dnpRecordState(int number, int status)
{
    QByteArray bytes =
        "\x05" + little16(number) + QByteArray::fromHex("0700 01 0100 01 0600 01") + char(status) + "\x01\x19";
    for (const double value : {3, 1, 0, 0})
        bytes += "\x09" + littleFloats({value});
    return bytes;
}

QByteArray dnpStatusUpdate(int status)
{
    return QByteArray::fromHex("09 01 0700 01 0000") + char(status);
}

QByteArray democapAccepted(int features)
{
    return QByteArray("\x02") + "DEMoCap-Server-0" + lowFirst(features, 4);
}

QByteArray democapLayout(int revision, const QList<WireBone>& bones, const QByteArrayList& weights, bool withFeature)
{
    QByteArray bytes = QByteArray("\x03") + char(revision) + little16(bones.size());
    for (const WireBone& bone : bones)
        bytes += char(bone.name.size()) + bone.name + little16(bone.parent) + transformBytes(bone.rest);
    if (withFeature)
        bytes += little16(weights.size());
    for (const QByteArray& name : weights)
        bytes += char(name.size()) + name;
    return bytes;
}

QByteArray democapFrame(int number, int revision, const QList<Transform>& bones, const QList<double>& weights,
                        const Transform& actor, double scale)
{
    QByteArray bytes = "\x03\x04" + little16(number) + char(revision) + transformBytes(actor) + littleFloats({scale});
    for (const Transform& bone : bones)
        bytes += transformBytes(bone);
    for (const double weight : weights)
        bytes += littleFloats({weight});
    return bytes;
}

QByteArray osc(const QByteArray& address, const QVariantList& arguments)
{
    const auto padded = [](const QByteArray& text) { return text + QByteArray(4 - text.size() % 4, '\0'); };
    QByteArray types = ",";
    QByteArray values;
    for (const QVariant& argument : arguments) {
        const int type = argument.typeId();
        types += type == QMetaType::Int ? 'i' : type == QMetaType::Double ? 'f' : 's';
        values += type == QMetaType::Int      ? integer(argument.toInt())
                  : type == QMetaType::Double ? floats({argument.toDouble()})
                                              : padded(argument.toByteArray());
    }
    return padded(address) + padded(types) + values;
}

QByteArray oscBundle(const QByteArrayList& elements)
{
    QByteArray bytes("#bundle\0\0\0\0\0\0\0\0\1", 16);
    for (const QByteArray& element : elements)
        bytes += integer(qint32(element.size())) + element;
    return bytes;
}

QByteArray freedPacket(int camera, const Vec3& degrees, const Vec3& millimetres, int zoom, int focus)
{
    QByteArray bytes = QByteArray("\xD1") + char(camera);
    for (const double value : {degrees.x * 32768, degrees.y * 32768, degrees.z * 32768, millimetres.x * 64,
                               millimetres.y * 64, millimetres.z * 64, double(zoom), double(focus)})
        bytes += integer(qint32(std::lround(value))).right(3);
    int checksum = 0x40;
    for (const char byte : std::as_const(bytes))
        checksum -= byte;
    return bytes + QByteArray(2, '\0') + char(checksum);
}

} // namespace takeline::test
