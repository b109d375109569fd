// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/jobthread.h"

#include <QFile>

#include <list>

namespace takeline {

/// Keeps a rolling take's earlier files open, as a file that is deleted can be read for as long as it is.
class HeldParts
{
public:
    ~HeldParts() { m_thread.abandon(); }

    /// With its log. Never waits for the disk.
    void hold(const QString& part);
    /// Puts back those that are gone, and lets go of all. It does not wait long for a disk that hangs.
    void putBack();

private:
    /// Used only on the thread.
    std::shared_ptr<std::list<QFile>> m_files = std::make_shared<std::list<QFile>>();
    JobThread m_thread{u"earlier parts"_s};
};

} // namespace takeline
