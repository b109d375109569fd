// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/jobthread.h"
#include "core/base/platform.h"

namespace takeline {

/// Keeps the machine from sleeping, without waiting for the system.
class StayAwake : public QObject
{
    Q_OBJECT
public:
    void set(bool isWanted);

signals:
    void refused(const QString& reason);

private:
    bool m_isWanted = false;
    /// Used only on the job thread.
    std::shared_ptr<SleepLock> m_lock = std::make_shared<SleepLock>();
    JobThread m_thread{u"stay awake"_s};
};

} // namespace takeline
