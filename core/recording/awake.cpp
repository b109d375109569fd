// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/awake.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusReply>
#include <QDBusUnixFileDescriptor>

namespace takeline {

/// Used only on the job thread.
struct StayAwake::Lock {
    QDBusUnixFileDescriptor held;

    /// Returns why not.
    QString take()
    {
        constexpr int patience = 2000;
        QDBusMessage call = QDBusMessage::createMethodCall(u"org.freedesktop.login1"_s, u"/org/freedesktop/login1"_s,
                                                           u"org.freedesktop.login1.Manager"_s, u"Inhibit"_s);
        call << u"sleep:idle"_s << u"Takeline"_s << Tr::tr("A take is being recorded") << u"block"_s;
        const QDBusReply<QDBusUnixFileDescriptor> reply =
            QDBusConnection::systemBus().call(call, QDBus::Block, patience);
        held = reply.value();
        const QDBusError::ErrorType error = reply.error().type();
        return error == QDBusError::Disconnected || error == QDBusError::ServiceUnknown ? QString()
                                                                                        : reply.error().message();
    }
};

StayAwake::StayAwake() : m_lock(std::make_shared<Lock>()) {}

void StayAwake::set(bool isWanted)
{
    if (std::exchange(m_isWanted, isWanted) == isWanted)
        return;
    if (!isWanted) {
        m_thread.run([lock = m_lock] { lock->held = {}; });
        return;
    }
    m_thread.run(
        this, [lock = m_lock] { return lock->take(); },
        [this](const QString& reason) {
            if (!reason.isEmpty())
                emit refused(Tr::tr("The machine cannot be kept from sleeping: %1").arg(reason));
        });
}

} // namespace takeline
