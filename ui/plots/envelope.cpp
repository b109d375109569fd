// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/plots/envelope.h"

#include "core/motion/geometry.h"

namespace takeline {

void Envelope::Extremes::add(double value)
{
    hasGap = hasGap || isMissing(value);
    least = value < least ? value : least;
    greatest = value > greatest ? value : greatest;
}

void Envelope::Extremes::add(const Extremes& other)
{
    hasGap = hasGap || other.hasGap;
    least = std::min(least, other.least);
    greatest = std::max(greatest, other.greatest);
}

Envelope::Envelope(const QList<double>& values) : m_blocks(values.size() / blockSize)
{
    for (qsizetype at = 0; at < std::ssize(m_blocks) * blockSize; ++at)
        m_blocks[at / blockSize].add(values[at]);
}

Envelope::Points Envelope::between(const QList<double>& times, const QList<double>& values, double from, double to,
                                   int pixels) const
{
    const qsizetype first = std::max<qsizetype>(std::ranges::lower_bound(times, from) - times.begin() - 1, 0);
    const qsizetype end = std::min<qsizetype>(std::ranges::upper_bound(times, to) - times.begin() + 1, times.size());
    const qsizetype perPixel = (end - first) / std::max(pixels, 1);
    if (perPixel < 3)
        return {times.mid(first, end - first), values.mid(first, end - first)};
    Points points;
    const auto add = [&](double time, double value) {
        points.times.append(time);
        points.values.append(value);
    };
    // On multiples of their size, so that the picture does not shimmer as it is panned.
    for (qsizetype start = first - first % perPixel; start < end; start += perPixel) {
        const qsizetype stop = std::min(start + perPixel, times.size());
        Extremes extremes;
        for (qsizetype at = start; at < stop;) {
            const bool isBlock = at % blockSize == 0 && at + blockSize <= stop && at / blockSize < std::ssize(m_blocks);
            isBlock ? extremes.add(m_blocks[at / blockSize]) : extremes.add(values[at]);
            at += isBlock ? blockSize : 1;
        }
        const bool falls = values[stop - 1] < values[start];
        if (extremes.least <= extremes.greatest) {
            add(times[start], falls ? extremes.greatest : extremes.least);
            add(times[start + (stop - start) / 2], falls ? extremes.least : extremes.greatest);
        }
        if (extremes.hasGap)
            add(times[stop - 1], missing);
    }
    return points;
}

} // namespace takeline
