// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/take/takewriter.h"

#include <atomic>
#include <deque>

namespace takeline {

/// The bytes that may still wait in memory for a disk. All takes share one.
using BacklogRoom = std::shared_ptr<std::atomic<qint64>>;

inline BacklogRoom makeBacklogRoom(qint64 bytes = 256 << 20)
{
    return std::make_shared<std::atomic<qint64>>(bytes);
}

/// The messages of a take that are not yet on a disk, and the context that a new file would need to begin with them.
class Backlog
{
public:
    explicit Backlog(BacklogRoom room) : m_room(std::move(room)) {}
    ~Backlog() { *m_room += m_bytes; }
    Q_DISABLE_COPY_MOVE(Backlog)

    /// False if there is no room.
    bool add(TakeRecord record);
    /// From here on, that source can be decoded with this context alone.
    void addCheckpoint(SourceId source, QList<Message> context);

    /// For a source whose earlier messages another process has written.
    void addToLeadIn(SourceId source, Message context) { m_leadIns[source].append(std::move(context)); }
    /// Before any has been released: they follow that many others.
    void follow(MessageId last);

    /// Of the oldest record that waits.
    MessageId first() const { return m_first; }
    qsizetype size() const { return std::ssize(m_records); }
    /// Copies, as a record leaves only once it is on a disk.
    std::vector<TakeRecord> oldest(qint64 mostBytes) const;
    std::vector<TakeRecord> leadIn() const;
    /// Those before `end` are on a disk. Returns how many of them were new, and no context.
    qint64 release(MessageId end);

private:
    struct Checkpoint {
        MessageId before = 0;
        SourceId source{};
        QList<Message> context;
    };

    BacklogRoom m_room;
    qint64 m_bytes = 0;
    MessageId m_first = 1;
    std::deque<TakeRecord> m_records;
    std::deque<Checkpoint> m_checkpoints;
    /// For each source, its last context before `m_first` and the messages since.
    std::map<SourceId, QList<Message>> m_leadIns;
};

} // namespace takeline
