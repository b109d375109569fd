// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/commands.h"
#include "core/base/platform.h"
#include "core/recording/take/replay.h"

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

/// Until it ends or is stopped. `summary` says how much was sent.
ExitStatus runToEnd(Simulation& simulation, const Source& source, const QString& intent,
                    const std::function<QString(int beats)>& summary)
{
    QEventLoop loop;
    const StopSignals stopSignals;
    QObject::connect(&stopSignals, &StopSignals::raised, &loop, &QEventLoop::quit);
    QObject::connect(&simulation, &Simulation::finished, &loop, &QEventLoop::quit);
    QObject::connect(&simulation, &Simulation::failed, &loop, [&](const QString& reason) {
        loop.exit(static_cast<int>(printError(u"%1: %2"_s.arg(source.url(), reason))));
    });
    QObject::connect(&simulation, &Simulation::waiting, [] { printNote(Tr::tr("Waiting for a receiver.")); });
    printNote(intent);
    const auto status = static_cast<ExitStatus>(loop.exec());
    printNote(summary(int(simulation.beatsSent())));
    if (const Faults::Counts& faults = simulation.faults(); faults.lost + faults.reordered + faults.junk > 0) {
        printNote(Tr::tr("Of the messages, %1 were left out, %2 sent late and %3 preceded by junk.")
                      .arg(faults.lost)
                      .arg(faults.reordered)
                      .arg(faults.junk));
    }
    return status;
}

ExitStatus sendAgain(const Source& target, const Replay& replay, const FaultRates& faults)
{
    QStringList urls;
    for (const Source& recorded : replay.sources) {
        urls.append(recorded.url());
        for (const QString& key : recorded.ownSettings()) {
            if (target.setting(key) != recorded.setting(key))
                printWarnings({Tr::tr("The messages are sent as they are, so the receiver needs %1=%2 as the take has.")
                                   .arg(key, recorded.setting(key))});
        }
    }
    Simulation simulation(target, faults, replay.programme);
    return runToEnd(
        simulation, target,
        Tr::tr("Sending the take's messages from %1 to %2 (Ctrl+C stops)").arg(urls.join(u", "_s), target.url()),
        [](int beats) { return Tr::tr("Sent %n message(s).", nullptr, beats); });
}

ExitStatus perform(const Source& source, const SimulateOptions& options)
{
    Result<Script> script = scriptFor(source, options);
    if (!script)
        return printError(script.error().message);
    if (options.duration)
        script->frames = std::max<Frame>(std::llround(options.duration->count() * script->rate), 1);
    else if (options.loops)
        script->frames.reset();
    script->faults = options.faults;
    const auto simulation = Simulation::create(source, *script);
    if (!simulation)
        return printError(simulation.error().message);
    const QStringList& cast = (*simulation)->cast();
    for (const Performer& performer : std::as_const(script->performers)) {
        if (!cast.contains(performer.name))
            printWarnings({Tr::tr("%1 is left out: this kind of source cannot carry it as well.").arg(performer.name)});
    }
    return runToEnd(**simulation, source,
                    Tr::tr("Sending %n subject(s) at %1 Hz to %2 (Ctrl+C stops)", nullptr, cast.size())
                        .arg(QString::number(script->rate), source.url()),
                    [](int beats) { return Tr::tr("Sent %n frame(s).", nullptr, beats); });
}

} // namespace

ExitStatus simulate(const Source& source, const SimulateOptions& options)
{
    if (options.from.isEmpty() || options.rate || !options.subject.isEmpty())
        return perform(source, options);
    const auto replay = Replay::of(options.from, source, {options.source, options.loops, options.duration});
    if (!replay)
        return printError(replay.error().message);
    return *replay ? sendAgain(source, **replay, options.faults) : perform(source, options);
}

} // namespace takeline::cli
