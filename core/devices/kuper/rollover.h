// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/kuper/kuper.h"
#include "core/devices/kuper/wire.h"

namespace takeline::kuper {

/// An object's six coordinates in counts, followed through their roll-overs. It follows both readings of the sign,
/// so that a take that begins with it can be decoded with either.
class Totals
{
public:
    /// Takes the first coordinates of a position message; the others keep their value.
    void advance(QByteArrayView groups);
    /// Keeps the values as they were last sent.
    void forgetLaps();

    double unitsOf(int coordinate, Sign sign) const { return m_counts[size_t(sign)][coordinate] / countsPerUnit; }
    /// Whether the latest step was wild by this reading and small by the other.
    bool leaptOnlyBy(Sign sign) const { return m_leapt[size_t(sign)]; }

    /// Twelve numbers, with a space between them.
    QByteArray toText() const;
    static std::optional<Totals> fromText(const QByteArrayList& numbers);

private:
    std::array<std::array<qint64, coordinates>, 2> m_counts{};
    std::array<bool, 2> m_leapt{};
};

/// The four groups of a coordinate, which rolls over where it does not fit.
QByteArray coordinateGroups(double units, Sign sign);

} // namespace takeline::kuper
