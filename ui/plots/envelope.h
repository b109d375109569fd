// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QList>

namespace takeline {

/// Thins a curve to what a plot of some width can show, without losing a peak or a gap.
class Envelope
{
public:
    struct Points {
        QList<double> times;
        QList<double> values;
    };

    Envelope() = default;
    /// Looks through the values once, so that a long stretch of them need not be looked through again.
    explicit Envelope(const QList<double>& values);

    /// From just before `from` to just after `to`: every sample if they are few, and else the least and the greatest
    /// in each pixel. An empty envelope does it without help.
    Points between(const QList<double>& times, const QList<double>& values, double from, double to, int pixels) const;

private:
    struct Extremes {
        double least = std::numeric_limits<double>::infinity();
        double greatest = -least;
        bool hasGap = false;

        void add(double value);
        void add(const Extremes& other);
    };

    static constexpr qsizetype blockSize = 64;
    std::vector<Extremes> m_blocks;
};

} // namespace takeline
