// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/clip.h"

namespace takeline {

/// Something in a subject's motion that is missing, or that no body does.
struct Finding {
    enum class Kind { Gap, Jump, Flip, Stretch };

    Kind kind = Kind::Gap;
    qsizetype subject = 0;
    /// At most one is set; with neither, it concerns the whole subject.
    std::optional<JointIndex> joint;
    std::optional<qsizetype> marker;
    Frame frame = 0;
    /// Frames for a gap, degrees for a flip, and otherwise metres.
    double size = 0;
};

struct Quality {
    /// Frames in which all of a subject is missing, or only some of it.
    struct Span {
        Frame first = 0;
        Frame end = 0;
        bool isWhole = false;
    };

    static constexpr qsizetype mostFindings = 5000;

    /// Of each subject, no more than `mostFindings`.
    QList<Finding> findings;
    bool isCutShort = false;
    /// For each subject.
    QList<QList<Span>> gaps;

    /// Looks through one more subject. `metres` is the length of one of its units.
    void add(const Subject& subject, double metres);
};

} // namespace takeline
