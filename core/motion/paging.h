// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QList>

#include <memory>

namespace takeline {

/// While one is in scope, tables that grow on its thread keep about `keptBytes` in memory between them, and move their
/// older chunks to a nameless file. If that cannot be written, they stay in memory. Of nested scopes the outer holds.
class Paging
{
    struct Store;

public:
    /// The cells of a chunk, in the file. Any thread may read them.
    class Page
    {
    public:
        Page(std::shared_ptr<Store> store, const float* cells, qsizetype size);

        const float* cells() const;
        qsizetype size() const { return m_size; }

    private:
        std::shared_ptr<Store> m_store;
        const float* m_cells;
        qsizetype m_size;
        mutable std::atomic<qint64> m_lastRound = -1;
    };

    explicit Paging(qint64 keptBytes);
    ~Paging();
    Q_DISABLE_COPY_MOVE(Paging)

    /// Whether the disk has room for so much, and plenty to spare.
    static bool hasRoomFor(qint64 bytes);
    /// Null if the cells are to stay in memory.
    static std::shared_ptr<const Page> offer(const QList<float>& cells);

private:
    qint64 m_room;
    std::shared_ptr<Store> m_store;
};

} // namespace takeline
