// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/vmc/vmc.h"

#include "core/devices/vmc/vmcdecoder.h"
#include "core/devices/vmc/vmcsimulator.h"

namespace takeline::vmc {

Protocol protocol()
{
    return {
        .scheme = u"vmc"_s,
        .title = Tr::tr("VMC performers"),
        .defaultPlace = u"0.0.0.0"_s,
        .defaultPort = 39539,
        .settings = {{u"clock"_s,
                      Tr::tr("Clock"),
                      {u"sender"_s, u"arrival"_s},
                      Tr::tr("sender times the frames by /VMC/Ext/T where that is sent")}},
        .link = [](const Source&) { return Link::Udp; },
        .makeDecoder = [](const Source& source) -> std::unique_ptr<Decoder> {
            return std::make_unique<VmcDecoder>(source.setting(u"clock"_s) == u"sender" ? Clock::Sender
                                                                                        : Clock::Arrival);
        },
        .makeSimulator = makeSimulator,
        .makeScript = blinkingWalker,
    };
}

} // namespace takeline::vmc
