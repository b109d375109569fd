// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/geometry.h"

#include <QList>
#include <QString>

#include <optional>

namespace takeline::zign {

/// The bones that others hang from, each the child of the one before.
enum class Anchor { Neck, Head, Jaw };

/// What an ID means.
struct Feature {
    /// "LeftCheek2" for CHL2. An ID that is not known keeps its own letters.
    QString name;
    /// None for the neck.
    std::optional<Anchor> parent;
    /// Set if it is an anchor itself.
    std::optional<Anchor> anchor;
    /// Metres from the neck, on an average face that looks along +Z. Bones have no position on the wire.
    Vec3 place = Vec3(0);
    /// For the left one of a pair that is about as far apart on every face: the ID of the right one.
    QByteArray partner;

    static Feature of(const QByteArray& id);
};

/// The lines of a face, as pairs of places in `markerIds`: brows, eyes, nose, lips and jaw, as far as they are there.
QList<std::pair<qsizetype, qsizetype>> outlineOf(const QByteArrayList& markerIds);

/// The ID that has this readable name, if there is one.
std::optional<QByteArray> idNamed(const QString& name);

} // namespace takeline::zign
