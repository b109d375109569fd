// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QByteArray>

#include <functional>
#include <optional>
#include <random>

namespace takeline {

/// The share of messages, from 0 to 1, that each fault befalls.
struct FaultRates {
    double loss = 0;
    /// The message comes after the next one.
    double reorder = 0;
    /// Random bytes come before the message.
    double junk = 0;
    unsigned seed = 1;
};

/// Does to a sender's messages what a bad link would. The same seed gives the same faults.
class Faults
{
public:
    using Deliver = std::function<void(const QByteArray&)>;

    struct Counts {
        qint64 lost = 0;
        qint64 reordered = 0;
        qint64 junk = 0;
    };

    explicit Faults(const FaultRates& rates = {}) : m_rates(rates), m_random(rates.seed) {}

    /// `deliver` may be called later, from another pass() or from release().
    void pass(const QByteArray& message, const Deliver& deliver);
    /// Delivers the message that is held back, if there is one.
    void release();
    const Counts& counts() const { return m_counts; }

private:
    bool befalls(double share);

    FaultRates m_rates;
    std::mt19937 m_random;
    std::optional<std::pair<QByteArray, Deliver>> m_heldBack;
    Counts m_counts;
};

} // namespace takeline
