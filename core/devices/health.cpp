// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/health.h"

namespace takeline {

namespace {

// Names come once a second, or less often.
constexpr Seconds quietTime = 3s;

QString reasonForNoMotion(const DeviceStatus& status, const StreamDetails& details, Nanoseconds now)
{
    if (!status.lastArrival)
        return status.whySilent;
    const std::optional<Nanoseconds> lastMotion = status.counts.lastMotion;
    if (lastMotion && (now - *status.lastArrival > quietTime || *status.lastArrival - *lastMotion < stallTime / 2))
        return Tr::tr("the sender has fallen silent: check that it is still streaming, and the cable");
    return details.isGarbled ? details.remarks.whyGarbled : details.remarks.whyNoMotion;
}

} // namespace

Health Health::judge(const DeviceStatus& status, const StreamDetails& details, Nanoseconds now)
{
    Health health{.counts = status.counts, .details = details};
    for (const QString& doubt : {status.linkDoubt, status.forwardingTrouble}) {
        if (!doubt.isEmpty())
            health.details.remarks.doubts.append(doubt);
    }
    if (!status.error.isEmpty()) {
        health.state = State::Error;
        health.reason = status.error;
    } else if (status.isDelivering(now)) {
        health.state = State::Live;
        return health;
    } else {
        health.state = status.counts.lastMotion ? State::Stalled : State::Waiting;
        health.reason = reasonForNoMotion(status, details, now);
    }
    health.details.pulse.reset();
    return health;
}

QString Health::stateText() const
{
    switch (state) {
    case State::Waiting:
        return Tr::tr("Waiting");
    case State::Live:
        return Tr::tr("Live");
    case State::Stalled:
        return Tr::tr("Stalled");
    case State::Error:
        break;
    }
    return Tr::tr("Error");
}

QString Health::pulseText() const
{
    if (!details.pulse)
        return {};
    return Tr::tr("%1 Hz, jitter %2 ms")
        .arg(QString::number(details.pulse->rate, 'f', 1), QString::number(details.pulse->jitter / 1ms, 'f', 1));
}

QString Health::typesText() const
{
    QStringList parts;
    for (const auto& [name, count] : details.types.asKeyValueRange())
        parts.append(name + u' ' + QString::number(count));
    return parts.join(u", "_s);
}

QString Health::countsText() const
{
    return Tr::tr("%1 received, %2 lost, %3 late, %4 malformed")
        .arg(counts.received)
        .arg(counts.lost)
        .arg(counts.oddities.late)
        .arg(counts.malformed);
}

} // namespace takeline
