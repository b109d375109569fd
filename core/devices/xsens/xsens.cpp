// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/xsens/xsens.h"

#include "core/devices/xsens/framer.h"
#include "core/devices/xsens/xsensdecoder.h"
#include "core/devices/xsens/xsenssimulator.h"

namespace takeline::xsens {

namespace {

bool isNameOrScale(const QByteArray& message)
{
    if (message.size() < Header::size || !Header::begins(message))
        return false;
    const Type type = Header::read(message).type;
    return type >= Type::MeshScale && type <= Type::Scale;
}

} // namespace

Protocol overUdp()
{
    return {
        .scheme = u"xsens"_s,
        .title = Tr::tr("Xsens MVN over UDP"),
        .defaultPlace = u"0.0.0.0"_s,
        .defaultPort = 9763,
        .settings = {{u"unit"_s,
                      Tr::tr("Unit of poses"),
                      {u"auto"_s, u"m"_s, u"cm"_s},
                      Tr::tr("auto tells metres from centimetres by the length of the thigh")},
                     {u"up"_s,
                      Tr::tr("Up axis"),
                      {u"z"_s, u"y"_s},
                      Tr::tr("y if MVN is set to send quaternion poses with Y up")},
                     {u"marker-unit"_s,
                      Tr::tr("Unit of markers"),
                      {u"cm"_s, u"m"_s},
                      Tr::tr("the unit of virtual markers and tags")}},
        .link = [](const Source&) { return Link::Udp; },
        .makeDecoder = [](const Source& source) -> std::unique_ptr<Decoder> {
            return std::make_unique<XsensDecoder>(Settings::of(source));
        },
        .makeSimulator = makeSimulator,
        .makeScript = [](int actors, double rate) -> Result<Script> { return Script::walk(actors, rate); },
        .makeRepeater = [] { return repeaterWith(isNameOrScale); },
    };
}

Protocol overTcp()
{
    static const XsensFramer framer;
    Protocol protocol = overUdp();
    protocol.scheme = u"xsens+tcp"_s;
    protocol.title = Tr::tr("Xsens MVN over TCP");
    protocol.settings.prepend(roleSetting(Link::TcpListen));
    protocol.link = linkByRole;
    protocol.framer = &framer;
    return protocol;
}

Settings Settings::of(const Source& source)
{
    return {lengthUnitNamed(source.setting(u"unit"_s)), source.setting(u"up"_s) == u"y" ? Axis::Y : Axis::Z,
            source.setting(u"marker-unit"_s) == u"m" ? LengthUnit::Metre : LengthUnit::Centimetre};
}

} // namespace takeline::xsens
