// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/geometry.h"

#include <QByteArray>
#include <QList>

/// Builds Xsens messages straight from the protocol's description, sharing no code with the decoder or simulator.
namespace takeline::test {

struct Wire {
    int type = 2;
    quint32 counter = 0;
    int items = 23;
    int part = 0x80;
    int character = 0;
    int props = 0;
    int fingers = 0;
    /// Leaves bytes 17 to 23 zero.
    bool revisionE = false;
    /// The time is the counter at this rate, cut down to whole milliseconds.
    double rate = 240;

    QByteArray with(const QByteArray& payload) const;
    /// A quaternion pose. Sets the item count.
    QByteArray withPose(const QList<Transform>& segments) const;
};

QByteArray integer(qint32 value);
QByteArray floats(std::initializer_list<double> values);
QByteArray counted(const QByteArray& text);
QByteArray poseItems(const QList<Transform>& segments, int firstId = 1);
QByteArray nameMessage(const QByteArray& name, int character = 0);

/// A T-pose in MVN's Z-up metres, moved by `shift`.
QList<Transform> standing(const Vec3& shift = Vec3(0), double scale = 1);

/// MVN's Z-up (x, y, z) is (y, z, x) with Y up.
inline Vec3 yUp(const Vec3& zUp)
{
    return {zUp.y, zUp.z, zUp.x};
}

inline Quat yUp(const Quat& zUp)
{
    return {zUp.w, zUp.y, zUp.z, zUp.x};
}

} // namespace takeline::test
