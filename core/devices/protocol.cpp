// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/protocol.h"

#include "core/devices/democap/democap.h"
#include "core/devices/freed/freed.h"
#include "core/devices/kuper/kuper.h"
#include "core/devices/transport/forwarder.h"
#include "core/devices/transport/interfaces.h"
#include "core/devices/vmc/vmc.h"
#include "core/devices/xsens/xsens.h"
#include "core/devices/zign/zign.h"

namespace takeline {

namespace {

// In the order of Parity.
const QStringList parityNames{u"none"_s, u"odd"_s, u"even"_s};

QList<Protocol> withCommonSettings(QList<Protocol> all)
{
    for (Protocol& protocol : all) {
        // Only plain datagrams need neither.
        if (!protocol.makeTransport && !protocol.framer)
            protocol.settings.append(interfaceSetting());
        // One side of a conversation is of no use to anyone else.
        if (!protocol.makeTransport)
            protocol.settings.append(Forwarder::setting());
        protocol.settings.append(Source::nameSetting());
    }
    return all;
}

QStringList withFirst(QStringList choices, const QString& usual)
{
    choices.removeOne(usual);
    return QStringList{usual} + choices;
}

} // namespace

const QList<Protocol>& protocols()
{
    static const QList<Protocol> table = withCommonSettings({
        xsens::overUdp(),
        xsens::overTcp(),
        zign::protocol(),
        kuper::protocol(),
        democap::protocol(),
        freed::overUdp(),
        freed::overSerial(),
        vmc::protocol(),
    });
    return table;
}

Repeater repeaterWith(bool (*introduces)(const QByteArray& context))
{
    return [introduces](const Message& message, bool isContext) {
        return !isContext || introduces(message.bytes) ? QList{message.bytes} : QList<QByteArray>();
    };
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

QList<Setting> serialSettings(int baud, Parity parity)
{
    const QStringList rates{u"38400"_s, u"57600"_s, u"115200"_s, u"230400"_s, u"460800"_s, u"921600"_s};
    return {Setting{u"baud"_s, Tr::tr("Baud rate"), withFirst(rates, QString::number(baud)),
                    Tr::tr("with 8 data bits, 1 stop bit and no flow control")}
                .orWholeNumber(50, 50'000'000)
                .ofLink(),
            Setting{u"parity"_s, Tr::tr("Parity"), withFirst(parityNames, parityNames[int(parity)]),
                    Tr::tr("as the sender has it")}
                .ofLink()};
}

Parity parityOf(const Source& source)
{
    return Parity(parityNames.indexOf(source.setting(u"parity"_s)));
}

} // namespace takeline
