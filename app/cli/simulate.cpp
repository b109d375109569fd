// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/commands.h"
#include "app/stopsignals.h"
#include "core/devices/simulation/simulation.h"

#include <QEventLoop>

namespace takeline::cli {
namespace {

constexpr double defaultRate = 60;

Result<Script> scriptFor(const Source& source, const SimulateOptions& options)
{
    if (options.from.isEmpty())
        return source.protocol().makeScript(options.actors, options.rate.value_or(defaultRate));
    Result<Capture> capture = Input{options.from}.open();
    if (!capture)
        return fail(capture);
    const Result<QList<Subject>> subjects = capture->clip.subjectsNamed(options.subject);
    if (!subjects)
        return failAt(options.from, subjects);
    capture->clip.subjects = *subjects;
    Result<Script> script = Script::play(capture->clip, options.rate);
    if (!script)
        return failAt(options.from, script);
    return script;
}

} // namespace

ExitStatus simulate(const Source& source, const SimulateOptions& options)
{
    Result<Script> script = scriptFor(source, options);
    if (!script)
        return printError(script.error().message);
    if (options.duration)
        script->frames = std::max<Frame>(std::llround(options.duration->count() * script->rate), 1);
    script->faults = options.faults;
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
    QObject::connect(simulation->get(), &Simulation::waiting, [] { printNote(Tr::tr("Waiting for a receiver.")); });
    for (const Performer& performer : std::as_const(script->performers)) {
        if (!(*simulation)->cast().contains(performer.name))
            printWarnings({Tr::tr("%1 is left out: this kind of source cannot carry it as well.").arg(performer.name)});
    }
    printNote(Tr::tr("Sending %n subject(s) at %1 Hz to %2 (Ctrl+C stops)", nullptr, (*simulation)->cast().size())
                  .arg(QString::number(script->rate), source.url()));
    const auto status = static_cast<ExitStatus>(loop.exec());
    printNote(Tr::tr("Sent %n frame(s).", nullptr, int((*simulation)->framesSent())));
    if (const Faults::Counts& faults = (*simulation)->faults(); faults.lost + faults.reordered + faults.junk > 0) {
        printNote(Tr::tr("Of the messages, %1 were left out, %2 sent late and %3 preceded by junk.")
                      .arg(faults.lost)
                      .arg(faults.reordered)
                      .arg(faults.junk));
    }
    return status;
}

} // namespace takeline::cli
