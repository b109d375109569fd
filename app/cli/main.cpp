// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/command.h"
#include "core/base/platform.h"
#include <QDir>

namespace takeline::cli {
namespace {

// The longest that a timer can wait is a little more.
constexpr double longestSeconds = 2'000'000;

Result<const Format*> toFormat(const QString& name)
{
    if (const Format* format = outputFormatNamed(name.trimmed()))
        return format;
    return fail(Tr::tr("\"%1\" is not one of: %2").arg(name, writtenExtensions().join(u", "_s)));
}

Result<QStringList> toFormats(const QString& text)
{
    QStringList chosen;
    for (const QString& name : text.split(u',')) {
        const Result<const Format*> format = toFormat(name);
        if (!format)
            return fail(format);
        if (!chosen.contains((*format)->name))
            chosen.append((*format)->name);
    }
    return chosen;
}

/// Each declares a command, and returns what runs it once the arguments are parsed.
using Action = std::function<ExitStatus()>;

Action declareRecord(Command& command)
{
    const auto options = std::make_shared<RecordOptions>();
    DeckSettings* const deck = &options->deck;
    command.urls("--source", Tr::tr("A source to record; may be repeated"), options->sources);
    command.text("--session", "DIR", Tr::tr("The folder for the takes and their exports"), options->session)
        ->required();
    command.text("--scene", "NAME", Tr::tr("Takes are named NAME_001.take and so on (default: %1)").arg(defaultScene),
                 options->slate.scene);
    command.number<int>("--take", "N", Tr::tr("The first take's number, if that is free"), 1, 999'999,
                        options->slate.take);
    command.text("--performers", "NAMES", Tr::tr("For the slate"), options->slate.performers);
    command.text("--notes", "TEXT", Tr::tr("For the slate"), options->slate.notes);
    command.option("--name", "PATTERN", Tr::tr("Name takes by these tokens: %1").arg(NamePattern::tokens().join(u' ')),
                   NamePattern::parse, [deck](const NamePattern& pattern) { deck->pattern = pattern; });
    command.choice("--timecode", TimecodeRate::names(), Tr::tr("The rate of the timecode (default: 30)"),
                   TimecodeRate::named, deck->timecodeRate);
    command.number<Seconds>("--duration", "SECONDS", Tr::tr("End after this long"), 0.001, longestSeconds,
                            options->duration);
    command.option("--export", qPrintable(writtenExtensions().join(u',')), Tr::tr("Export each take when it ends"),
                   toFormats, [deck](const QStringList& chosen) { deck->exports = chosen; });
    command.option(
        "--fallback", "DIR|none", Tr::tr("Where a take goes on if the session's disk fails"),
        [](const QString& text) { return Result<QString>(text); },
        [deck](const QString& text) { deck->fallback = text == u"none" ? QString() : QDir(text).absolutePath(); });
    command.number<Seconds>("--pre-roll", "SECONDS", Tr::tr("Also keep this much from before each start"), 0,
                            DeckSettings::longestPreRoll.count(), deck->preRoll);
    command.controls("--trigger", Tr::tr("Wait for starts and stops at this URL, take after take"),
                     ControlUrl::Use::Listen, options->remote.triggers);
    command.flag("--follow", Tr::tr("Roll while Kuper or DEMoCap is recording, take after take"),
                 options->remote.follows);
    command.controls("--send", Tr::tr("Start and stop the recorder at this URL too"), ControlUrl::Use::Send,
                     options->remote.relays);
    const QString indent = u"\n  "_s;
    command.explainSources(u"\n\n"_s + Tr::tr("For --trigger, with ?from=SENDER,SENDER to obey only those:") + indent +
                           ControlUrl::examples(ControlUrl::Use::Listen).join(indent) + u'\n' + Tr::tr("For --send:") +
                           indent + ControlUrl::examples(ControlUrl::Use::Send).join(indent));
    return [options] { return record(*options); };
}

Action declareStop(Command& command)
{
    const auto folder = std::make_shared<QString>();
    command.text("DIR", "", Tr::tr("The session's folder"), *folder)->required();
    return [folder] { return stop(*folder); };
}

Action declareStandby(Command& command)
{
    const auto name = std::make_shared<QString>();
    command.text("NAME", "", {}, *name)->required();
    command.hide();
    return [name] { return standBy(*name); };
}

std::shared_ptr<SessionOptions> declareSession(Command& command)
{
    auto options = std::make_shared<SessionOptions>();
    command.text("DIR", "", Tr::tr("The session's folder"), options->folder)->required();
    command.text("--fallback", "DIR", Tr::tr("Also look for its takes here"), options->fallback);
    return options;
}

Action declareRecover(Command& command)
{
    const auto options = declareSession(command);
    command.option("--export", qPrintable(writtenExtensions().join(u',')),
                   Tr::tr("In place of the formats that each take was recorded with"), toFormats,
                   [options](const QStringList& chosen) { options->exports = chosen; });
    return [options] { return recover(*options); };
}

Action declareReport(Command& command)
{
    return [options = declareSession(command)] { return report(*options); };
}

Action declareMonitor(Command& command)
{
    const auto options = std::make_shared<MonitorOptions>();
    command.urls("--source", Tr::tr("A source to watch; may be repeated"), options->sources);
    command.number<Seconds>("--duration", "SECONDS", Tr::tr("Stop after this long"), 0.001, longestSeconds,
                            options->duration);
    command.json(Tr::tr("Print JSON: a line each second, or with --duration one at the end"), options->json);
    return [options] { return monitor(*options); };
}

Action declareSimulate(Command& command)
{
    const auto targets = std::make_shared<QList<Source>>();
    const auto options = std::make_shared<SimulateOptions>();
    command.urls("URL", Tr::tr("The source that should receive it"), *targets)->expected(1)->allow_extra_args(false);
    auto* from = command.text("--from", "FILE", Tr::tr("Replay this take, or send this file's motion"), options->from);
    auto* subject =
        command.text("--subject", "NAME", Tr::tr("Only this subject of the file"), options->subject)->needs(from);
    auto* rate = command.number<double>("--rate", "HZ", Tr::tr("Frames a second (default: 60, or the file's)"), 1, 2000,
                                        options->rate);
    command
        .number<int>("--source", "N", Tr::tr("Replay only this source of the take, counted from 1"), 1, 1000,
                     options->source)
        ->needs(from)
        ->excludes(subject, rate);
    command.flag("--loop", Tr::tr("Repeat the file until stopped"), options->loops);
    command.number<int>("--actors", "N", Tr::tr("How many walkers or cameras (default: 1)"), 1, 256, options->actors)
        ->excludes(from);
    command.number<Seconds>("--duration", "SECONDS", Tr::tr("Stop after this long; a file loops"), 0.001,
                            longestSeconds, options->duration);
    FaultRates& faults = options->faults;
    command.number<double>("--loss", "SHARE", Tr::tr("Leave out this share of the messages, such as 0.05"), 0, 1,
                           faults.loss);
    command.number<double>("--reorder", "SHARE", Tr::tr("Send this share after the next message"), 0, 1,
                           faults.reorder);
    command.number<double>("--junk", "SHARE", Tr::tr("Send random bytes before this share"), 0, 1, faults.junk);
    command.number<unsigned>("--seed", "N", Tr::tr("The same seed gives the same faults (default: 1)"), 0, 1e9,
                             faults.seed);
    return [targets, options] { return simulate(targets->first(), *options); };
}

Action declareInfo(Command& command)
{
    const auto input = std::make_shared<Input>();
    const auto options = std::make_shared<InfoOptions>();
    command.input("FILE", *input);
    command.flag("--parameters", Tr::tr("List a C3D's parameters too, which may hold personal details"),
                 options->parameters);
    command.json(Tr::tr("Print JSON"), options->json);
    return [input, options] { return info(*input, *options); };
}

Action declareDump(Command& command)
{
    const auto input = std::make_shared<Input>();
    const auto options = std::make_shared<DumpOptions>();
    command.input("FILE", *input);
    command.number<Frame>("--frame", "N", Tr::tr("The frame, counted from 0"), 0, 1e15, options->frame)->required();
    command.flag("--native", Tr::tr("Keep the file's own unit and axes"), options->native);
    command.json(Tr::tr("Print JSON"), options->json);
    return [input, options] { return dump(*input, *options); };
}

Action declareConvert(Command& command)
{
    const auto input = std::make_shared<Input>();
    const auto all = std::make_shared<ConvertOptions>();
    ExportOptions* const options = &all->exporting;
    command.paths("FILES",
                  Tr::tr("A take or file, and the output, whose extension names its format. With --format, "
                         "any number of files or folders, and the folder for the outputs"),
                  all->paths);
    auto* format =
        command.option("--format", qPrintable(writtenExtensions().join(u'|')), Tr::tr("Convert all inputs to this"),
                       toFormat, [all](const Format* chosen) { all->format = chosen; });
    command
        .number<int>("--jobs", "N", Tr::tr("How many files at once (default: one for each core)"), 1, 256, all->jobs)
        ->needs(format);
    command.inputOptions(*input);
    command.text("--subject", "NAME", Tr::tr("Only this subject"), options->subject);
    command.number<double>("--rate", "HZ", Tr::tr("Resample to this rate"), 0.01, 100'000, options->rate);
    command.choice("--unit", lengthUnitSymbols(), Tr::tr("The output's unit"), lengthUnitNamed, options->unit);
    command.choice("--up", {u"y"_s, u"z"_s}, Tr::tr("The output's up axis"), axisNamed, options->up);
    command.number<Seconds>("--from", "S", Tr::tr("Start this many seconds after the first frame"), 0, longestSeconds,
                            options->from);
    command.number<Seconds>("--to", "S", Tr::tr("End this many seconds after the first frame"), 0, longestSeconds,
                            options->to);
    command.flag("--rotations-only", Tr::tr("Fixed bone lengths, for retargeting (BVH and HTR)"),
                 options->rotationsOnly);
    return [=] { return convert(*input, *all); };
}

Action declareCorrect(Command& command)
{
    const auto input = std::make_shared<Input>();
    command.text("TAKE", "", Tr::tr("The take"), input->path)->required();
    command
        .corrections(Tr::tr("The right value of a setting; may be repeated. SOURCE is a scheme, or a number from 1"),
                     input->options.corrections)
        ->required();
    command.explainSources();
    return [input] { return correct(input->path, input->options.corrections); };
}

ExitStatus run(int argc, char** argv)
{
    CLI::App parser(Tr::tr("Records, inspects and converts motion capture without a window.").toStdString(),
                    "takeline-cli");
    translateHelp(parser);
    parser.require_subcommand(0, 1);
    const std::tuple<const char*, QString, Action (*)(Command&)> table[] = {
        {"record", Tr::tr("Record a take, until --duration, Ctrl+C or SIGTERM"), declareRecord},
        {"stop", Tr::tr("End the take that is rolling in a session, and wait until it is saved"), declareStop},
        {"standby", {}, declareStandby},
        {"recover", Tr::tr("Check and export a session's interrupted takes"), declareRecover},
        {"report", Tr::tr("Write a session's report, as CSV and HTML"), declareReport},
        {"monitor", Tr::tr("Show the health of live sources"), declareMonitor},
        {"simulate", Tr::tr("Send a body, a face or a camera, as the real sender would"), declareSimulate},
        {"info", Tr::tr("Describe a take or file"), declareInfo},
        {"dump", Tr::tr("Print one frame, in global metres with Y up"), declareDump},
        {"convert", Tr::tr("Export a take, or convert one file or many"), declareConvert},
        {"correct", Tr::tr("Correct a source's settings in a take; its messages stay as they are"), declareCorrect},
    };
    std::vector<std::pair<Command, Action>> commands;
    for (const auto& [name, help, declare] : table) {
        Command command(parser, name, help);
        commands.emplace_back(command, declare(command));
    }
    if (const std::optional<ExitStatus> early = parseArguments(parser, argc, argv))
        return *early;
    for (const auto& [command, action] : commands) {
        if (command.wasGiven())
            return action();
    }
    printNote(QString::fromStdString(parser.help()));
    return ExitStatus::WrongUsage;
}

} // namespace
} // namespace takeline::cli

int main(int argc, char** argv)
{
    // A library in the window may be waiting for the end of a pipe that was open when it started the standby.
    if (argc > 1 && qstrcmp(argv[1], "standby") == 0)
        takeline::closeInheritedFiles();
    // Qt is given no arguments, as it would take some for its own.
    int programOnly = 1;
    const QCoreApplication application(programOnly, argv);
    takeline::setUpProgram(takeline::systemLanguage());
    const takeline::ExitStatus status = takeline::cli::run(argc, argv);
    if (std::ferror(stdout) != 0)
        return static_cast<int>(
            takeline::printError(takeline::Tr::tr("the result could not be written to standard output")));
    return static_cast<int>(status);
}
