// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/convention.h"

#include "core/motion/euler.h"

#include <array>

namespace takeline {
namespace {

struct UnitFacts {
    double metres;
    QStringView symbol;
    QStringView names;
};

// In the order of LengthUnit.
constexpr std::array<UnitFacts, 6> units{{
    {0.001, u"mm", u"millimetre millimeter"},
    {0.01, u"cm", u"centimetre centimeter"},
    {0.1, u"dm", u"decimetre decimeter"},
    {1, u"m", u"metre meter"},
    {0.0254, u"in", u"inch inches"},
    {0.3048, u"ft", u"foot feet"},
}};

} // namespace

double metresIn(LengthUnit unit)
{
    return units[static_cast<size_t>(unit)].metres;
}

QString symbolOf(LengthUnit unit)
{
    return units[static_cast<size_t>(unit)].symbol.toString();
}

QStringList lengthUnitSymbols()
{
    QStringList symbols;
    for (const UnitFacts& unit : units)
        symbols.append(unit.symbol.toString());
    return symbols;
}

std::optional<LengthUnit> lengthUnitNamed(const QString& name)
{
    const QString wanted = name.trimmed().toLower();
    for (size_t index = 0; index < units.size(); ++index) {
        for (const QStringView spelling : units[index].names.split(u' ')) {
            if (wanted == units[index].symbol || wanted == spelling || wanted == spelling.toString() + u's')
                return static_cast<LengthUnit>(index);
        }
    }
    return std::nullopt;
}

QString Convention::unitText() const
{
    return scale == 1 ? symbolOf(unit) : QString::number(scale, 'g', 5) + u' ' + symbolOf(unit);
}

std::optional<Convention> unitFromText(const QString& text)
{
    if (const std::optional<LengthUnit> named = lengthUnitNamed(text))
        return Convention{*named};
    const QString plain = text.simplified();
    const QString name = plain.section(u' ', 1);
    const std::optional<LengthUnit> unit = name.isEmpty() ? LengthUnit::Metre : lengthUnitNamed(name);
    const double scale = plain.section(u' ', 0, 0).replace(u',', u'.').toDouble();
    if (!unit || !(scale >= 1e-9 && scale <= 1e6))
        return std::nullopt;
    const auto* same = std::ranges::find(units, metresIn(*unit) * scale, &UnitFacts::metres);
    return same == units.end() ? Convention{.unit = *unit, .scale = scale}
                               : Convention{static_cast<LengthUnit>(same - units.begin())};
}

QString Up::text() const
{
    return isNegative ? u'-' + nameOf(axis) : nameOf(axis);
}

std::optional<Up> upNamed(const QString& name)
{
    const auto* found = std::ranges::find(allUps, name.toUpper(), &Up::text);
    return found == allUps.end() ? std::nullopt : std::optional(*found);
}

Conversion::Conversion(Convention from, Convention to)
    : m_scale(from.metres() / to.metres()), m_shift((indexOf(to.up) - indexOf(from.up) + 3) % 3)
{
    if (from.upIsNegative != to.upIsNegative)
        m_signs[indexOf(from.up)] = m_signs[(indexOf(from.up) + 1) % 3] = -1;
}

} // namespace takeline
