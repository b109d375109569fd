// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/protocol.h"

#include "core/devices/democap/democap.h"
#include "core/devices/kuper/kuper.h"
#include "core/devices/xsens/xsens.h"
#include "core/devices/zign/zign.h"

namespace takeline {

const QList<Protocol>& protocols()
{
    static const QList<Protocol> table{
        xsens::overUdp(), xsens::overTcp(), zign::protocol(), kuper::protocol(), democap::protocol(),
    };
    return table;
}

QString Protocol::exampleUrl() const
{
    const QString url = scheme + u"://"_s + defaultPlace;
    return isSerial() ? url : url + u':' + (defaultPort == 0 ? u"PORT"_s : QString::number(defaultPort));
}

const Setting* Protocol::setting(const QString& key) const
{
    const auto found = std::ranges::find(settings, key, &Setting::key);
    return found == settings.end() ? nullptr : &*found;
}

Setting roleSetting(Link usual)
{
    QStringList roles{u"listen"_s, u"connect"_s};
    if (usual == Link::TcpConnect)
        std::ranges::reverse(roles);
    return Setting{u"role"_s, Tr::tr("Role"), roles, Tr::tr("connect to the address, or listen on it for the sender")}
        .ofLink();
}

Link linkByRole(const Source& source)
{
    return source.setting(u"role"_s) == u"connect" ? Link::TcpConnect : Link::TcpListen;
}

Setting baudSetting()
{
    return Setting{u"baud"_s,
                   Tr::tr("Baud rate"),
                   {u"115200"_s, u"38400"_s, u"57600"_s, u"230400"_s, u"460800"_s, u"921600"_s},
                   Tr::tr("with 8 data bits, no parity, 1 stop bit and no flow control")}
        .orWholeNumber(50, 50'000'000)
        .ofLink();
}

} // namespace takeline
