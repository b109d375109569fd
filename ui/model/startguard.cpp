// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/model/startguard.h"

#include "core/base/time.h"

#include <QDir>
#include <QStandardPaths>

namespace takeline {

StartGuard::StartGuard()
{
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + u"/Takeline"_s;
    QDir().mkpath(folder);
    m_file.setFileName(folder + u"/dead-starts"_s);
    if (m_file.open(QIODevice::ReadWrite | QIODevice::Unbuffered))
        m_lock = lockBytes(m_file.fileName(), 0, 1);
    char before = 0;
    // Written once in the ordinary way, which fails on a full disk where a write to the map would crash.
    if (m_lock && m_file.read(&before, 1) >= 0 && m_file.seek(0) && m_file.putChar(before))
        m_count = m_file.map(0, 1);
    m_deadStarts = uchar(before);
    store(m_deadStarts + 1);
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &StartGuard::settle);
}

void StartGuard::store(int count)
{
    if (m_count)
        *m_count = uchar(std::min(count, 100));
}

void StartGuard::watch()
{
    store(m_deadStarts + 1);
    m_timer.start(2s);
}

void StartGuard::settle()
{
    store(m_deadStarts = 0);
}

} // namespace takeline
