// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"
#include "core/motion/euler.h"

#include <QStringList>

#include <functional>

namespace takeline {

class Source;

/// One choice about a source. The dialog, the URL parser and `--help` are all made from these.
struct Setting {
    QString key;
    QString label;
    /// The first is the default.
    QStringList choices;
    QString help;
    /// Set where the choices are only suggestions. `otherValues` then says what else will do.
    std::function<bool(const QString&)> accepts;
    QString otherValues;
    /// It says how to get the bytes and not what they mean, so there is no sense in changing it on a take.
    bool isOfLink = false;
    /// Its value is a list with commas, to which each mention in a URL adds.
    bool isList = false;
    /// Its value keeps its case.
    bool isText = false;
    /// For a text: what this machine has to offer at the moment.
    QStringList (*suggestions)() = nullptr;
    /// Set for one that only some addresses have a use for. The dialog hides it from the others.
    bool (*matters)(const Source& source) = nullptr;

    Result<> check(const QString& value) const;

    Setting orNumber(double least, double most) const;
    Setting orWholeNumber(int least, int most) const;
    /// Any order of the three names of the default, each with or without a minus. See AxisMap.
    Setting orAnyOrder() const;
    Setting ofLink() const;
};

/// Says which of three sent values, with which sign, becomes the first, second and third: "x,z,-y".
class AxisMap
{
public:
    /// Changes nothing.
    AxisMap() = default;
    /// `names` is the three in the order sent, such as "x,y,z".
    static std::optional<AxisMap> parse(const QString& text, const QString& names);

    Vec3 apply(const Vec3& sent) const;
    Vec3 undo(const Vec3& mapped) const;
    /// What a sent axis becomes.
    Axis axisOf(Axis sent) const;
    /// -1 if it mirrors, which also reverses the sense of every angle; otherwise 1.
    double handedness() const;

private:
    std::array<int, 3> m_from{0, 1, 2};
    Vec3 m_signs = Vec3(1);
};

} // namespace takeline
