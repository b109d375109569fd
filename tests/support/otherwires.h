// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/geometry.h"

#include <QByteArray>
#include <QVariant>

/// Builds the messages of all but Xsens straight from their descriptions, sharing no code with the decoders or
/// simulators.
namespace takeline::test {

using ZignItems = QList<std::pair<QByteArray, Vec3>>;
QByteArray zignFrame(qint64 microseconds, const ZignItems& markers, const ZignItems& bones = {},
                     bool bigEndian = false);

QByteArray kuperName(int handle, const QByteArray& name);
QByteArray kuperFrame(double frame);
QByteArray kuperPosition(int handle, const QList<double>& coordinates, bool signAndMagnitude = false);

struct WireBone {
    QByteArray name;
    int parent = -1;
    Transform rest;
};

QByteArray little16(int value);
QByteArray dnpReliable(int number, const QByteArray& payload);
/// The datagrams of a long message, numbered from `number` on.
QByteArrayList dnpLong(int number, const QByteArray& payload, qsizetype partSize = 1357);
/// The record state, as link 7.
QByteArray dnpRecordState(int number, int status);
QByteArray dnpStatusUpdate(int status);
QByteArray democapAccepted(int features = 1);
/// Payloads. With no weights given, the count of them is still there unless `withFeature` is off.
QByteArray democapLayout(int revision, const QList<WireBone>& bones, const QByteArrayList& weights = {},
                         bool withFeature = true);
/// A whole datagram.
QByteArray democapFrame(int number, int revision, const QList<Transform>& bones, const QList<double>& weights = {},
                        const Transform& actor = {}, double scale = 1);

/// Without liblo.
QByteArray osc(const QByteArray& address, const QVariantList& arguments = {});
QByteArray oscBundle(const QByteArrayList& elements);

QByteArray freedPacket(int camera, const Vec3& degrees, const Vec3& millimetres, int zoom = 0, int focus = 0);

} // namespace takeline::test
