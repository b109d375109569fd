// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

namespace takeline {

/// The values of one selected item over time, in its source's own unit and axes. NaN is a gap.
struct Curves {
    QString title;
    QString unit;
    /// Seconds on the clip's timeline.
    QList<double> times;
    /// Three for X, Y and Z, or one for a channel.
    QList<QList<double>> values;
};

/// A joint gives its rotation against its parent, unwrapped. Where `earlier` overlaps in time, the angles carry on
/// from it, so that a scrolling plot does not jump by whole turns.
Curves curvesOf(const Clip& clip, const Selection& selection, const Curves& earlier = {});

} // namespace takeline
