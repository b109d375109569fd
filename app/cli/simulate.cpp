// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/commands.h"
#include "app/stopsignals.h"
#include "core/devices/simulation/simulation.h"

#include <QEventLoop>

namespace takeline::cli {
namespace {

constexpr double defaultRate = 60;

Result<Script> scriptFor(const SimulateOptions& options)
{
    if (options.from.isEmpty())
        return Script::walk(options.actors, options.rate.value_or(defaultRate));
    const Result<Capture> capture = Input{options.from}.open();
    if (!capture)
        return fail(capture);
    Result<Script> script = Script::play(capture->clip, options.rate);
    if (!script)
        return failAt(options.from, script);
    return script;
}

} // namespace

ExitStatus simulate(const Source& source, const SimulateOptions& options)
{
    Result<Script> script = scriptFor(options);
    if (!script)
        return printError(script.error().message);
    if (options.duration)
        script->frames = std::max<Frame>(std::llround(options.duration->count() * script->rate), 1);
    const auto simulation = Simulation::create(source, *script);
    if (!simulation)
        return printError(simulation.error().message);

    QEventLoop loop;
    const StopSignals stopSignals;
    QObject::connect(&stopSignals, &StopSignals::raised, &loop, &QEventLoop::quit);
    QObject::connect(simulation->get(), &Simulation::finished, &loop, &QEventLoop::quit);
    QObject::connect(simulation->get(), &Simulation::failed, &loop, [&](const QString& reason) {
        loop.exit(static_cast<int>(printError(u"%1: %2"_s.arg(source.url(), reason))));
    });
    printNote(Tr::tr("Sending %n performer(s) at %1 Hz to %2 (Ctrl+C stops)", nullptr, script->performers.size())
                  .arg(QString::number(script->rate), source.url()));
    const auto status = static_cast<ExitStatus>(loop.exec());
    printNote(Tr::tr("Sent %n frame(s).", nullptr, int((*simulation)->framesSent())));
    return status;
}

} // namespace takeline::cli
