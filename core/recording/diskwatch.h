// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/jobthread.h"
#include "core/base/time.h"

#include <QTimer>

namespace takeline {

struct DiskRoom {
    qint64 bytes = 0;
    /// At the rate at which the sources are sending. None while they are silent.
    std::optional<Seconds> time;

    bool isLow() const { return bytes < (100 << 20) || time.value_or(Seconds::max()) < 15min; }
    /// "3 h 20 min left on the disk", or its bytes.
    QString text() const;
};

/// Works out, once a second, how long a disk can still be recorded to.
class DiskWatch : public QObject
{
    Q_OBJECT
public:
    struct Use {
        QString folder;
        /// What would have been written so far. It may fall when a source is removed.
        qint64 bytes = 0;
    };

    explicit DiskWatch(std::function<Use()> use);
    ~DiskWatch() override { m_thread.abandon(); }

    /// None until the disk has answered.
    const std::optional<DiskRoom>& room() const { return m_room; }

    /// Without waiting for the next second.
    void look();

signals:
    void changed();
    /// Once, until there has been room again.
    void becameLow(const QString& warning);

private:
    std::function<Use()> m_use;
    std::optional<DiskRoom> m_room;
    /// The latest counts, and when they were taken.
    QList<std::pair<Nanoseconds, qint64>> m_counts;
    bool m_isAsking = false;
    Nanoseconds m_lastLow = Nanoseconds::min();
    QTimer m_timer;
    JobThread m_thread{u"disk watch"_s};
};

} // namespace takeline
