// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/kuper/rollover.h"

namespace takeline::kuper {

namespace {

constexpr qint64 signBit = countsPerLap / 2;

/// Into the range from -signBit up to signBit.
qint64 wrapped(qint64 counts)
{
    return ((counts + signBit) & (countsPerLap - 1)) - signBit;
}

} // namespace

void Totals::advance(QByteArrayView groups)
{
    m_leapt = {};
    for (int coordinate = 0; coordinate < std::min<qsizetype>(coordinates, groups.size() / coordinateBytes);
         ++coordinate) {
        const auto word = static_cast<qint64>(fromGroups(groups.sliced(coordinate * coordinateBytes, coordinateBytes)));
        // In the order of Sign.
        const std::array readings{wrapped(word), word < signBit ? word : signBit - word};
        std::array<qint64, 2> steps{};
        for (size_t sign = 0; sign < steps.size(); ++sign) {
            steps[sign] = wrapped(readings[sign] - m_counts[sign][coordinate]);
            m_counts[sign][coordinate] += steps[sign];
        }
        for (size_t sign = 0; sign < steps.size(); ++sign)
            m_leapt[sign] |= std::abs(steps[sign]) > signBit / 2 && std::abs(steps[1 - sign]) < signBit / 16;
    }
}

void Totals::forgetLaps()
{
    for (auto& reading : m_counts)
        std::ranges::transform(reading, reading.begin(), wrapped);
}

QByteArray Totals::toText() const
{
    QByteArrayList numbers;
    for (const auto& reading : m_counts) {
        for (const qint64 counts : reading)
            numbers.append(QByteArray::number(counts));
    }
    return numbers.join(' ');
}

std::optional<Totals> Totals::fromText(const QByteArrayList& numbers)
{
    // Far more than any rig travels, and far from overflowing.
    constexpr qint64 largest = qint64(1) << 56;
    if (numbers.size() != 2 * coordinates)
        return std::nullopt;
    Totals totals;
    for (int index = 0; index < numbers.size(); ++index)
        totals.m_counts[index / coordinates][index % coordinates] =
            std::clamp(numbers[index].toLongLong(), -largest, largest);
    return totals;
}

QByteArray coordinateGroups(double units, Sign sign)
{
    const qint64 counts = wrapped(std::llround(std::fmod(units * countsPerUnit, countsPerLap)));
    const qint64 word = sign == Sign::Magnitude && counts < 0 ? signBit + std::min(-counts, signBit - 1) : counts;
    return toGroups(static_cast<quint64>(word), coordinateBytes);
}

} // namespace takeline::kuper
