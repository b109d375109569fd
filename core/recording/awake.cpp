// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/awake.h"

namespace takeline {

void StayAwake::set(bool isWanted)
{
    if (std::exchange(m_isWanted, isWanted) == isWanted)
        return;
    if (!isWanted) {
        m_thread.run([lock = m_lock] { lock->reset(); });
        return;
    }
    m_thread.run(
        this,
        [lock = m_lock] {
            return preventSleep(Tr::tr("A take is being recorded")).map([&](const SleepLock& held) { *lock = held; });
        },
        [this](const Result<>& held) {
            if (!held)
                emit refused(Tr::tr("The machine cannot be kept from sleeping: %1").arg(held.error().message));
        });
}

} // namespace takeline
