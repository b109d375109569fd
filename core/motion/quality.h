// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/clip.h"
#include "core/motion/finding.h"

namespace takeline {

/// The rules by which motion is judged: for the Quality panel, a take's verdict and the live alarm alike.
struct Quality {
    /// Frames in which all of a subject is missing, or only some of it.
    struct Span {
        Frame first = 0;
        Frame end = 0;
        bool isWhole = false;
    };

    static constexpr qsizetype mostFindings = 5000;

    /// Of each subject and kind, no more than `mostFindings`.
    QList<Finding> findings;
    bool isCutShort = false;
    /// For each subject.
    QList<QList<Span>> gaps;

    /// Looks through one more subject. `metres` is the length of one of its units.
    void add(const Subject& subject, double metres);
};

/// What would spoil a take of that live subject, and has been going on up to its newest frame. It looks at a few of the
/// latest frames only, and so is cheap. Lost samples are not among it: the stream counts those.
QList<Finding> presentFaultsOf(const Subject& subject);

} // namespace takeline
