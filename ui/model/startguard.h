// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/platform.h"

#include <QFile>
#include <QTimer>

namespace takeline {

/// Counts the starts in a row that died while they were bringing back what was stored, so that the next can do without
/// it. The count is a mapped byte of a file: it outlasts a crash, and setting it does not wait for the disk.
class StartGuard : public QObject
{
public:
    /// The start counts as dead from now until it has settled.
    StartGuard();
    ~StartGuard() override { settle(); }

    int deadStarts() const { return m_deadStarts; }
    /// Something stored is about to be used. It has settled if the window is still there a moment later.
    void watch();
    void settle();

private:
    void store(int count);

    QFile m_file;
    /// Without it another window is running, which has the count.
    FileLock m_lock;
    uchar* m_count = nullptr;
    int m_deadStarts = 0;
    QTimer m_timer;
};

} // namespace takeline
