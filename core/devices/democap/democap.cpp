// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/democap/democap.h"

#include "core/devices/democap/client.h"
#include "core/devices/democap/democapdecoder.h"
#include "core/devices/democap/democapsimulator.h"
#include "core/devices/democap/repeater.h"
#include "core/devices/democap/server.h"

namespace takeline::democap {

namespace {

/// With a vertex position set, so that there is one to see.
Result<Script> breathingWalker(int actors, double rate)
{
    if (actors > 1)
        return fail(Tr::tr("DEMoCap carries one actor"));
    Script script = Script::walk(1, rate);
    script.performers.first().addWave(u"breath"_s, 3, 1);
    return script;
}

} // namespace

Protocol protocol()
{
    return {
        .scheme = u"democap"_s,
        .title = Tr::tr("DEMoCap"),
        .defaultPlace = u"localhost"_s,
        .defaultPort = 3413,
        .link = [](const Source&) { return Link::Own; },
        .makeTransport = [](const Source& source) -> std::unique_ptr<Transport> {
            return std::make_unique<Client>(source);
        },
        .makeOutlet = [](const Source& source) -> std::unique_ptr<Outlet> { return std::make_unique<Server>(source); },
        .makeDecoder = [](const Source&) -> std::unique_ptr<Decoder> { return std::make_unique<DemocapDecoder>(); },
        .makeSimulator = makeSimulator,
        .makeScript = breathingWalker,
        .makeRepeater = makeRepeater,
    };
}

} // namespace takeline::democap
