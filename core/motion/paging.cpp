// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/paging.h"

#include "core/base/platform.h"

#include <QStandardPaths>

namespace takeline {

namespace {

thread_local Paging* currentPaging = nullptr;
/// What has been read counts as memory until it is let go, which happens after this much.
constexpr qint64 bytesInRound = 16 << 20;

/// Not the temporary folder, which is often in memory itself.
QString pagingFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation);
}

} // namespace

struct Paging::Store {
    ScratchFile file{pagingFolder()};
    std::atomic<qint64> bytesRead = 0;
};

Paging::Page::Page(std::shared_ptr<Store> store, const float* cells, qsizetype size)
    : m_store(std::move(store)), m_cells(cells), m_size(size)
{
}

const float* Paging::Page::cells() const
{
    const qint64 round = m_store->bytesRead.load(std::memory_order_relaxed) / bytesInRound;
    if (m_lastRound.load(std::memory_order_relaxed) != round) {
        m_lastRound.store(round, std::memory_order_relaxed);
        if ((m_store->bytesRead += m_size * qint64(sizeof(float))) / bytesInRound != round)
            m_store->file.letGo();
    }
    return m_cells;
}

Paging::Paging(qint64 keptBytes) : m_room(keptBytes)
{
    currentPaging = currentPaging ? currentPaging : this;
}

Paging::~Paging()
{
    currentPaging = currentPaging == this ? nullptr : currentPaging;
}

bool Paging::hasRoomFor(qint64 bytes)
{
    return ScratchFile(pagingFolder()).hasRoomFor(bytes);
}

std::shared_ptr<const Paging::Page> Paging::offer(const QList<float>& cells)
{
    const QByteArrayView bytes(reinterpret_cast<const char*>(cells.constData()), cells.size() * qint64(sizeof(float)));
    if (!currentPaging || (currentPaging->m_room -= bytes.size()) >= 0)
        return nullptr;
    std::shared_ptr<Store>& store = currentPaging->m_store;
    if (!store)
        store = std::make_shared<Store>();
    const void* place = store->file.append(bytes);
    return place ? std::make_shared<Page>(store, static_cast<const float*>(place), cells.size()) : nullptr;
}

} // namespace takeline
