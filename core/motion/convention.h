// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/geometry.h"

#include <QStringList>

#include <array>
#include <optional>

namespace takeline {

enum class LengthUnit { Millimetre, Centimetre, Decimetre, Metre, Inch, Foot };

double metresIn(LengthUnit unit);
QString symbolOf(LengthUnit unit);
QStringList lengthUnitSymbols();
/// Accepts symbols and English names in any case: "mm", "Inches", "metres".
std::optional<LengthUnit> lengthUnitNamed(const QString& name);

struct Up {
    Axis axis = Axis::Y;
    bool isNegative = false;

    /// "Z", or "-Y".
    QString text() const;
    bool operator==(const Up&) const = default;
};

constexpr std::array<Up, 6> allUps{
    {{Axis::X}, {Axis::Y}, {Axis::Z}, {Axis::X, true}, {Axis::Y, true}, {Axis::Z, true}}};
/// In either case.
std::optional<Up> upNamed(const QString& name);

/// What the numbers of a right-handed space mean. The default is the inner space.
struct Convention {
    LengthUnit unit = LengthUnit::Metre;
    Axis up = Axis::Y;
    /// Units to one of the file's numbers, where a format scales them.
    double scale = 1;
    /// As in pictures, whose Y points down.
    bool upIsNegative = false;

    double metres() const { return metresIn(unit) * scale; }
    /// "mm", or "2.2222 in".
    QString unitText() const;

    Up signedUp() const { return {up, upIsNegative}; }
    void setUp(Up direction) { std::tie(up, upIsNegative) = std::pair(direction.axis, direction.isNegative); }
};

constexpr Convention innerSpace;

/// A unit as a user gives it: "mm", the metres in one of a file's numbers, or both, as in "2.2222 in".
std::optional<Convention> unitFromText(const QString& text);

/// The one place where units and axes change. Axes are rotated cyclically, so Z-up (x, y, z) is Y-up (y, z, x).
/// What is upside down is first given half a turn: with -Y up, about X.
class Conversion
{
public:
    /// Changes nothing.
    Conversion() = default;
    Conversion(Convention from, Convention to);

    Axis axis(Axis from) const { return static_cast<Axis>((indexOf(from) + m_shift) % 3); }
    /// For vectors that are not lengths.
    Vec3 direction(const Vec3& from) const
    {
        const Vec3 turned = from * m_signs;
        return m_shift == 0   ? turned
               : m_shift == 1 ? Vec3(turned.z, turned.x, turned.y)
                              : Vec3(turned.y, turned.z, turned.x);
    }
    Vec3 position(const Vec3& from) const { return direction(from) * m_scale; }
    Quat rotation(const Quat& from) const { return {from.w, direction(Vec3(from.x, from.y, from.z))}; }
    Transform transform(const Transform& from) const { return {position(from.position), rotation(from.rotation)}; }

private:
    double m_scale = 1;
    int m_shift = 0;
    /// For each of the axes before the change.
    Vec3 m_signs{1};
};

/// Turns a left-handed transform into a right-handed one, and back.
inline Transform mirroredInX(const Transform& from)
{
    return {Vec3(-from.position.x, from.position.y, from.position.z),
            Quat(from.rotation.w, from.rotation.x, -from.rotation.y, -from.rotation.z)};
}

} // namespace takeline
