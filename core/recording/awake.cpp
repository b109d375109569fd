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
        [lock = m_lock]() -> Result<> {
            const QString reason = Tr::tr("A take is being recorded or waited for");
            const Result<SleepLock> whole = preventSleep(Lid::Held, reason);
            const Result<SleepLock> held = whole ? whole : preventSleep(Lid::LeftAlone, reason);
            *lock = held.value_or(SleepLock());
            if (!held)
                return fail(Tr::tr("The machine cannot be kept from sleeping: %1").arg(held.error().message));
            if (!whole)
                return fail(Tr::tr("Closing the lid would put the machine to sleep: %1").arg(whole.error().message));
            return {};
        },
        [this](const Result<>& held) {
            if (!held)
                emit refused(held.error().message);
        });
}

} // namespace takeline
