// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/freed/freed.h"

#include "core/base/platform.h"
#include "core/devices/freed/freeddecoder.h"
#include "core/devices/freed/freedsimulator.h"

namespace takeline::freed {

Protocol overUdp()
{
    return {
        .scheme = u"freed"_s,
        .title = Tr::tr("FreeD cameras (UDP)"),
        .defaultPlace = u"0.0.0.0"_s,
        .settings = Settings::list() << Setting{u"checksum"_s,
                                                Tr::tr("Checksum"),
                                                {u"verify"_s, u"ignore"_s},
                                                Tr::tr("ignore is for a sender whose checksum is wrong or left out")},
        .link = [](const Source&) { return Link::Udp; },
        .makeDecoder = [](const Source& source) -> std::unique_ptr<Decoder> {
            return std::make_unique<FreedDecoder>(Settings::of(source), source.link() == Link::Udp);
        },
        .makeSimulator = makeSimulator,
        .makeScript = zoomingCranes,
    };
}

Protocol overSerial()
{
    static const FreedFramer framer;
    Protocol protocol = overUdp();
    protocol.scheme = u"freed+serial"_s;
    protocol.title = Tr::tr("FreeD cameras (serial)");
    protocol.defaultPlace = usualSerialPort();
    protocol.settings = serialSettings(38400, Parity::Odd) + Settings::list();
    protocol.link = [](const Source&) { return Link::Serial; };
    protocol.framer = &framer;
    return protocol;
}

} // namespace takeline::freed
