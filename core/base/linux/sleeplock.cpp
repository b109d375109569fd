// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/platform.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusReply>
#include <QDBusUnixFileDescriptor>

namespace takeline {

Result<SleepLock> preventSleep(Lid lid, const QString& reason)
{
    constexpr int patience = 2000;
    QDBusMessage call = QDBusMessage::createMethodCall(u"org.freedesktop.login1"_s, u"/org/freedesktop/login1"_s,
                                                       u"org.freedesktop.login1.Manager"_s, u"Inhibit"_s);
    call << (lid == Lid::Held ? u"sleep:idle:handle-lid-switch"_s : u"sleep:idle"_s) << u"Takeline"_s << reason
         << u"block"_s;
    const QDBusReply<QDBusUnixFileDescriptor> reply = QDBusConnection::systemBus().call(call, QDBus::Block, patience);
    if (reply.isValid())
        return std::make_shared<QDBusUnixFileDescriptor>(reply.value());
    const QDBusError::ErrorType error = reply.error().type();
    if (error == QDBusError::Disconnected || error == QDBusError::ServiceUnknown)
        return SleepLock();
    return fail(reply.error().message());
}

} // namespace takeline
