// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/selection.h"

namespace takeline {

enum class Quantity { Rotation, Position, Speed };

/// The values of one item over time. NaN is a gap.
struct Curves {
    Item item;
    QString title;
    QString unit;
    /// Seconds on the clip's timeline.
    QList<double> times;
    /// Three for X, Y and Z, or one.
    QList<QList<double>> values;
    /// For files.
    QString englishTitle;
    QString englishUnit;

    /// The sample nearest to that time, unless the time lies outside them all.
    std::optional<qsizetype> sampleAt(double time) const;
    /// For a live plot: `newer` replaces what it overlaps, and no more than about `kept` seconds stay.
    void extend(const Curves& newer, double kept);
};

struct CurveOrder {
    Item item;
    /// A marker has no rotation and gives its position. A channel gives its value.
    Quantity quantity = Quantity::Rotation;
    Convention from;
    Convention to;
    /// Frames before this are left out.
    Seconds since = Seconds::min();
};

/// A rotation is against the joint's parent, and unwrapped. Where `earlier` overlaps in time, the angles carry on from
/// it, so that a scrolling plot does not jump by whole turns.
Curves curvesOf(const Clip& clip, const CurveOrder& order, const Curves& earlier = {});

/// The order of a joint's angles, in other axes.
EulerOrder orderOf(const Joint& joint, const Conversion& conversion);
/// A joint's rotation against its parent, as the angles that are nearest to `near`.
Vec3 anglesOf(const Subject& subject, JointIndex joint, Frame frame, const Conversion& conversion, const Vec3& near);

/// A row for each sample of each item.
QByteArray asCsv(const QList<Curves>& all);

} // namespace takeline
