// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/diskwatch.h"

#include "core/base/files.h"

#include <QLocale>

namespace takeline {

QString DiskRoom::text() const
{
    if (!time)
        return Tr::tr("%1 free on the disk").arg(QLocale().formattedDataSize(bytes, 1, QLocale::DataSizeSIFormat));
    const auto minutes = static_cast<qint64>(std::min(time->count() / 60, 1e9));
    if (minutes >= 600)
        return Tr::tr("%1 h left on the disk").arg(minutes / 60);
    if (minutes >= 60)
        return Tr::tr("%1 h %2 min left on the disk").arg(minutes / 60).arg(minutes % 60);
    return minutes >= 2 ? Tr::tr("%1 min left on the disk").arg(minutes)
                        : Tr::tr("%1 s left on the disk").arg(int(time->count()));
}

DiskWatch::DiskWatch(std::function<Use()> use) : m_use(std::move(use))
{
    connect(&m_timer, &QTimer::timeout, this, &DiskWatch::look);
    m_timer.start(1s);
}

void DiskWatch::look()
{
    constexpr qsizetype countsKept = 5;
    const Use use = m_use();
    if (!m_counts.isEmpty() && use.bytes < m_counts.last().second)
        m_counts.clear();
    m_counts = m_counts.last(std::min(m_counts.size(), countsKept)) + QList{std::pair(monotonicNow(), use.bytes)};
    const qint64 grown = use.bytes - m_counts.first().second;
    const Seconds passed = m_counts.last().first - m_counts.first().first;
    if (use.folder.isEmpty() || std::exchange(m_isAsking, true))
        return;
    m_thread.run(
        this, [use] { return freeBytesAt(use.folder); },
        [=, this](const std::optional<qint64>& bytes) {
            m_isAsking = false;
            m_room.reset();
            if (bytes)
                m_room = {*bytes, grown > 0 ? std::optional(passed * (double(*bytes) / double(grown))) : std::nullopt};
            if (m_room && m_room->isLow() && std::exchange(m_lastLow, monotonicNow()) < monotonicNow() - 1min)
                emit becameLow(Tr::tr("%1: only %2.").arg(use.folder, m_room->text()));
            emit changed();
        });
}

} // namespace takeline
