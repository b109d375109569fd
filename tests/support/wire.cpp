// SPDX-License-Identifier: GPL-3.0-or-later
#include "tests/support/wire.h"

#include <QtEndian>

#include <bit>

namespace takeline::test {

QByteArray integer(qint32 value)
{
    QByteArray bytes(4, '\0');
    qToBigEndian(value, bytes.data());
    return bytes;
}

QByteArray floats(std::initializer_list<double> values)
{
    QByteArray bytes;
    for (const double value : values)
        bytes += integer(std::bit_cast<qint32>(static_cast<float>(value)));
    return bytes;
}

QByteArray counted(const QByteArray& text)
{
    return integer(qint32(text.size())) + text;
}

QByteArray Wire::with(const QByteArray& payload) const
{
    QByteArray bytes = "MXTP" + QByteArray::number(100 + type).mid(1) + integer(qint32(counter));
    bytes.append(char(part))
        .append(char(items))
        .append(integer(qint32(qint64(counter * 1000.0 / rate))))
        .append(char(character));
    if (revisionE)
        return bytes + QByteArray(7, '\0') + payload;
    return bytes.append(char(23)).append(char(props)).append(char(fingers)) + integer(qint32(payload.size())) + payload;
}

QByteArray poseItems(const QList<Transform>& segments, int firstId)
{
    QByteArray bytes;
    for (const auto& [p, q] : segments)
        bytes += integer(firstId++) + floats({p.x, p.y, p.z, q.w, q.x, q.y, q.z});
    return bytes;
}

QByteArray Wire::withPose(const QList<Transform>& segments) const
{
    Wire header = *this;
    header.items = int(segments.size());
    return header.with(poseItems(segments));
}

QByteArray nameMessage(const QByteArray& name, int character)
{
    return Wire{.type = 12, .items = 1, .character = character}.with(counted("color:e96417\nname:" + name + "\n"));
}

QList<Transform> standing(const Vec3& shift, double scale)
{
    QList<Vec3> origins{{0, 0, 1}, {0, 0, 1.1}, {0, 0, 1.2}, {0, 0, 1.3}, {0, 0, 1.4}, {0, 0, 1.55}, {0, 0, 1.65}};
    for (const double side : {-1, 1}) {
        for (const double out : {0.04, 0.2, 0.5, 0.75})
            origins.append({0, side * out, 1.5});
    }
    for (const double side : {-0.1, 0.1})
        origins += QList<Vec3>{{0, side, 1}, {0, side, 0.55}, {0, side, 0.1}, {0.2, side, 0.02}};
    QList<Transform> segments;
    for (const Vec3& origin : std::as_const(origins))
        segments.append({origin * scale + shift});
    return segments;
}

} // namespace takeline::test
