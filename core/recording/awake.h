// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/jobthread.h"

namespace takeline {

/// Keeps the machine from sleeping, by a lock from the system's login manager. It ends with the process.
class StayAwake : public QObject
{
    Q_OBJECT
public:
    StayAwake();

    void set(bool isWanted);

signals:
    /// Not raised where there is no login manager, as nothing then puts the machine to sleep.
    void refused(const QString& reason);

private:
    struct Lock;

    bool m_isWanted = false;
    std::shared_ptr<Lock> m_lock;
    JobThread m_thread{u"stay awake"_s};
};

} // namespace takeline
