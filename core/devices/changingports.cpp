// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/changingports.h"

namespace takeline {

namespace {

// The system picks ports at random, so twice can be chance.
constexpr int sightingsOfSteadyPort = 3;
constexpr Seconds oneSighting = 15ms;
// Shorter once a machine is known to change ports, as it is then the delay of the live view.
constexpr Seconds firstPatience = 500ms;
constexpr Seconds laterPatience = 150ms;
// Fewer may be a restart, or a second socket for names.
constexpr qsizetype portsOfAHabit = 3;
constexpr qsizetype portsThatMeetByChance = 8;
constexpr Seconds forgetPortAfter = 10s;
constexpr size_t mostHosts = 256;
constexpr size_t mostPortsOfHost = 1024;
constexpr qint64 mostWaitingCost = 8 << 20;

} // namespace

qsizetype ChangingPorts::Host::portsInDoubt() const
{
    return std::ranges::count_if(ports, [](const auto& each) { return each.second.standing != Standing::Steady; });
}

ChangingPorts::Host* ChangingPorts::hostOf(const Message& message)
{
    const QString name = message.senderHost();
    bool hasPort = false;
    if (name.size() < message.sender.size())
        std::ignore = QStringView(message.sender).sliced(name.size() + 1).toUShort(&hasPort);
    return hasPort && (m_hosts.size() < mostHosts || m_hosts.contains(name)) ? &m_hosts[name] : nullptr;
}

void ChangingPorts::restore(const Message& message)
{
    if (Host* host = hostOf(message); host && host->ports.size() < mostPortsOfHost)
        host->ports[message.sender] = {.standing = Standing::OnTrial, .lastHeard = message.arrival};
}

QList<Message> ChangingPorts::add(const Message& message)
{
    QList<Message> settled;
    // A context can be much older than its take, so nothing is forgotten before it has had the time to be heard.
    if (m_lastSweep = m_lastSweep.value_or(message.arrival); message.arrival - *m_lastSweep > 1s)
        sweep(message.arrival, settled);
    Host* host = hostOf(message);
    while (host && host->ports.size() >= mostPortsOfHost && !host->waiting.empty())
        settleOldest(*host, settled);
    if (!host || (host->ports.size() >= mostPortsOfHost && !host->ports.contains(message.sender)))
        return settled << message;

    host->lastHeard = message.arrival;
    const auto [place, isNew] = host->ports.try_emplace(message.sender);
    Port& port = place->second;
    if (isNew && host->sharedName.isEmpty() && host->portsInDoubt() == 1)
        port.standing = Standing::OnTrial;
    port.lastHeard = message.arrival;
    const bool followsOther = std::exchange(host->latestPort, message.sender) != message.sender;
    if (port.standing != Standing::Steady && (followsOther || message.arrival - port.lastSighting >= oneSighting)) {
        port.lastSighting = message.arrival;
        if (++port.sightings == sightingsOfSteadyPort) {
            port.standing = Standing::Steady;
            release(*host, message.sender, settled);
            if (host->sharedName == message.sender)
                host->sharedName.clear();
        }
    }
    // Among many, the port that was let through may be one of a pool, and must not overtake the others.
    const bool mayBeOfPool = port.standing == Standing::OnTrial && followsOther && host->sharedName.isEmpty() &&
                             host->portsInDoubt() >= portsThatMeetByChance;
    if (port.standing == Standing::Waiting || port.waiting > 0 || mayBeOfPool) {
        ++port.waiting;
        host->waiting.push_back(message);
        m_waitingCost += message.cost();
    } else {
        settled.append(message);
    }

    const Seconds patience = host->sharedName.isEmpty() ? firstPatience : laterPatience;
    while (!host->waiting.empty() &&
           (message.arrival - host->waiting.front().arrival > patience || m_waitingCost > mostWaitingCost))
        settleOldest(*host, settled);
    return settled;
}

void ChangingPorts::release(Host& host, const QString& port, QList<Message>& settled)
{
    host.ports.at(port).waiting = 0;
    std::erase_if(host.waiting, [&](const Message& each) {
        if (each.sender != port)
            return false;
        m_waitingCost -= each.cost();
        settled.append(each);
        return true;
    });
}

void ChangingPorts::settleOldest(Host& host, QList<Message>& settled)
{
    const QString name = host.waiting.front().sender;
    Port& port = host.ports.at(name);
    if (host.sharedName.isEmpty()) {
        if (host.portsInDoubt() < (port.sightings > 1 ? portsThatMeetByChance : portsOfAHabit)) {
            port.standing = Standing::OnTrial;
            release(host, name, settled);
            return;
        }
        // The decoder knows the sender already, by the port that was let through.
        const auto claimOf = [](const auto& each) {
            return std::tuple(each.second.standing == Standing::OnTrial, -each.second.sightings, each.second.lastHeard);
        };
        const auto first = std::ranges::max_element(host.ports, {}, claimOf);
        host.sharedName = first->second.standing == Standing::OnTrial ? first->first : name;
        // If one of these numbers comes up again, it is as new as any.
        for (auto& [number, each] : host.ports)
            each.standing = each.waiting > 0 ? Standing::Waiting : each.standing;
        std::erase_if(host.ports, [](const auto& each) { return each.second.standing == Standing::OnTrial; });
    }
    m_waitingCost -= host.waiting.front().cost();
    settled.emplace_back(std::move(host.waiting.front())).sender = host.sharedName;
    host.waiting.pop_front();
    if (--port.waiting == 0)
        host.ports.erase(name);
}

void ChangingPorts::sweep(Nanoseconds now, QList<Message>& settled)
{
    m_lastSweep = now;
    for (auto& [name, host] : m_hosts) {
        while (!host.waiting.empty() && now - host.lastHeard > forgetPortAfter)
            settleOldest(host, settled);
        std::erase_if(host.ports, [&](const auto& each) {
            return each.second.waiting == 0 && now - each.second.lastHeard > forgetPortAfter;
        });
    }
    std::erase_if(m_hosts, [](const auto& each) { return each.second.ports.empty(); });
}

QList<Message> ChangingPorts::finish()
{
    QList<Message> settled;
    for (auto& [name, host] : m_hosts) {
        while (!host.waiting.empty())
            settleOldest(host, settled);
    }
    std::ranges::stable_sort(settled, {}, &Message::arrival);
    return settled;
}

QStringList ChangingPorts::hosts() const
{
    QStringList names;
    for (const auto& [name, host] : m_hosts) {
        if (!host.sharedName.isEmpty() && !host.waiting.empty())
            names.append(name);
    }
    names.sort();
    return names;
}

} // namespace takeline
