// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/backlog.h"

namespace takeline {

bool Backlog::add(TakeRecord record)
{
    const qint64 cost = record.message.cost();
    if ((*m_room -= cost) < 0) {
        *m_room += cost;
        return false;
    }
    m_bytes += cost;
    m_records.push_back(std::move(record));
    return true;
}

void Backlog::addCheckpoint(SourceId source, QList<Message> context)
{
    // Leaving one out only makes a lead-in longer.
    constexpr size_t mostCheckpoints = 1000;
    if (m_checkpoints.size() < mostCheckpoints)
        m_checkpoints.push_back({m_first + size(), source, std::move(context)});
}

void Backlog::follow(MessageId last)
{
    m_first += last;
    for (Checkpoint& checkpoint : m_checkpoints)
        checkpoint.before += last;
}

std::vector<TakeRecord> Backlog::oldest(qint64 mostBytes) const
{
    std::vector<TakeRecord> records;
    for (auto next = m_records.begin(); next != m_records.end() && mostBytes > 0; ++next) {
        records.push_back(*next);
        mostBytes -= next->message.cost();
    }
    return records;
}

std::vector<TakeRecord> Backlog::leadIn() const
{
    std::vector<TakeRecord> records;
    for (const auto& [source, messages] : m_leadIns) {
        for (const Message& message : messages)
            records.push_back({source, true, message});
    }
    return records;
}

qint64 Backlog::release(MessageId end)
{
    qint64 count = 0;
    for (; m_first < end; ++m_first) {
        for (; !m_checkpoints.empty() && m_checkpoints.front().before <= m_first; m_checkpoints.pop_front())
            m_leadIns[m_checkpoints.front().source] = std::move(m_checkpoints.front().context);
        TakeRecord& record = m_records.front();
        count += record.isContext ? 0 : 1;
        m_bytes -= record.message.cost();
        *m_room += record.message.cost();
        m_leadIns[record.source].append(std::move(record.message));
        m_records.pop_front();
    }
    return count;
}

} // namespace takeline
