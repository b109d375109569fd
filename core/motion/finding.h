// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/text.h"
#include "core/base/time.h"

#include <optional>

class QJsonObject;

namespace takeline {

/// Something in a subject's motion that is missing, or that no body does.
struct Finding {
    /// `Collapsed` is a body whose joints all lie in one place.
    enum class Kind { Gap, Jump, Flip, Stretch, Frozen, Collapsed };
    enum class Part { Whole, Joint, Marker };

    Kind kind = Kind::Gap;
    Part part = Part::Whole;
    QString subject;
    /// The joint or marker, and its place among those, as a file may have two of one name.
    QString item;
    qsizetype index = 0;
    /// On the clip's timeline. What lasts ends at the first frame after it.
    Seconds start{0};
    Seconds end{0};
    /// Degrees for a flip, metres for a jump or a stretch, and otherwise frames.
    double size = 0;

    /// There is no motion to use. The others can be mended, or may be right, and so are things to check.
    bool spoilsTake() const;

    /// "Sudden jump".
    QString whatText() const;
    /// "Anna · LeftHand".
    QString whereText() const;
    /// "120 mm".
    QString sizeText() const;
    /// "Anna is frozen", for one that spoils a take and is going on.
    QString faultText() const;
    /// All of those and its time, as a line.
    QString text() const;

    QJsonObject toJson() const;
    static std::optional<Finding> fromJson(const QJsonObject& object);
    bool operator==(const Finding&) const = default;
};

} // namespace takeline
