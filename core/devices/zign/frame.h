// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"
#include "core/devices/message.h"
#include "core/motion/geometry.h"

#include <QList>

namespace takeline::zign {

/// A marker's position or a bone's three angles, in the sender's units and axes.
struct Item {
    /// Up to four bytes, without their padding.
    QByteArray id;
    Vec3 values = Vec3(0);
};

struct WireFrame {
    static constexpr qsizetype mostItems = 255;

    std::chrono::microseconds time{0};
    QList<Item> markers;
    QList<Item> bones;

    static Result<WireFrame> read(QByteArrayView bytes, QSysInfo::Endian order);
    /// Leaves out an item that is missing or too large.
    QByteArray toBytes(QSysInfo::Endian order) const;
};

/// Tells the byte order of each frame afresh, so that another sender is read rightly from its first frame.
class ByteOrderDetector
{
public:
    /// The frame must be one that can be read.
    QSysInfo::Endian detect(QByteArrayView frame);

private:
    QByteArray m_lastTime;
    std::optional<QSysInfo::Endian> m_order;
};

/// Frames by the counts in the header, never by the end tag alone: the numbers can hold both tags.
class ZignFramer : public Framer
{
public:
    qsizetype measure(QByteArrayView buffer) const override;
    qsizetype measureAtEnd(QByteArrayView buffer) const override;
};

} // namespace takeline::zign
