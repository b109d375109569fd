// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/commands.h"
#include "core/recording/session.h"

#include <QFileInfo>

#include <CLI/CLI.hpp>

namespace takeline::cli {
namespace {

// The longest that a timer can wait is a little more.
constexpr double longestSeconds = 2'000'000;

/// Declares one command's options, and keeps what they are given in Takeline's own types.
class Command
{
public:
    Command(CLI::App& parser, const char* name, const QString& help)
        : m_app(parser.add_subcommand(name, help.toStdString()))
    {
    }

    /// `convert` turns the text into a value, or says what is wrong with it.
    template <typename Convert, typename Store>
    CLI::Option* option(const char* name, const char* valueName, const QString& help, Convert convert, Store store)
    {
        const auto apply = [=](const std::string& text) {
            const auto value = convert(QString::fromStdString(text));
            if (!value)
                throw CLI::ValidationError(name, value.error().message.toStdString());
            store(*value);
        };
        return m_app->add_option_function<std::string>(name, apply, help.toStdString())->type_name(valueName);
    }

    CLI::Option* text(const char* name, const char* valueName, const QString& help, QString& target)
    {
        const auto convert = [](const QString& text) -> Result<QString> {
            if (text.isEmpty())
                return fail(Tr::tr("the value is empty"));
            return text;
        };
        return option(name, valueName, help, convert, [&target](const QString& value) { target = value; });
    }

    template <typename T, typename Target>
    CLI::Option* number(const char* name, const char* valueName, const QString& help, double least, double most,
                        Target& target)
    {
        const auto convert = [=](const QString& text) -> Result<double> {
            bool isNumber = false;
            const double value = std::is_integral_v<T> ? text.toLongLong(&isNumber) : text.toDouble(&isNumber);
            if (isNumber && value >= least && value <= most)
                return value;
            return fail((std::is_integral_v<T> ? Tr::tr("\"%1\" is not a whole number from %2 to %3")
                                               : Tr::tr("\"%1\" is not a number from %2 to %3"))
                            .arg(text, QString::number(least), QString::number(most, 'f', 0)));
        };
        return option(name, valueName, help, convert, [&target](double value) { target = T(value); });
    }

    template <typename T>
    void choice(const char* name, const QStringList& choices, const QString& help,
                std::optional<T> (*lookUp)(const QString&), std::optional<T>& target)
    {
        const auto convert = [=](const QString& text) -> Result<T> {
            if (const std::optional<T> value = lookUp(text))
                return *value;
            return fail(Tr::tr("\"%1\" is not one of: %2").arg(text, choices.join(u", "_s)));
        };
        option(name, qPrintable(choices.join(u'|')), help, convert, [&target](T value) { target = value; });
    }

    void flag(const char* name, const QString& help, bool& target)
    {
        m_app->add_flag(name, target, help.toStdString());
    }

    CLI::Option* urls(const char* name, const QString& help, std::vector<std::string>& target)
    {
        m_app->footer(sourceHelp().toStdString());
        return m_app->add_option(name, target, help.toStdString())->type_name("URL")->check(isSourceUrl())->required();
    }

    void input(const char* name, Input& target)
    {
        text(name, "", Tr::tr("A take, or a file in one of: %1").arg(formatNames().join(u", "_s)), target.path)
            ->required();
        choice("--input-unit", lengthUnitSymbols(), Tr::tr("The input's unit, where it is guessed or stated wrongly"),
               lengthUnitNamed, target.unit);
        choice("--input-up", {u"x"_s, u"y"_s, u"z"_s}, Tr::tr("The input's up axis, likewise"), axisNamed, target.up);
    }

    bool wasGiven() const { return m_app->parsed(); }

private:
    CLI::App* m_app;
};

Result<QList<const Format*>> toFormats(const QString& text)
{
    QList<const Format*> chosen;
    for (const QString& name : text.split(u',')) {
        const Format* format = formatNamed(name.trimmed());
        if (!format)
            return fail(Tr::tr("\"%1\" is not one of: %2").arg(name, formatNames().join(u", "_s)));
        if (!chosen.contains(format))
            chosen.append(format);
    }
    return chosen;
}

Result<QString> toOutputPath(const QString& path)
{
    return formatOfOutput(path).map([&](const Format*) { return path; });
}

ExitStatus run(int argc, char** argv)
{
    CLI::App parser(Tr::tr("Records, inspects and converts motion capture without a window.").toStdString(),
                    "takeline-cli");
    parser.require_subcommand(0, 1);
    std::vector<std::string> urls;
    Input input;

    RecordOptions recordOptions{.scene = defaultScene};
    Command recordCommand(parser, "record", Tr::tr("Record a take, until --duration, Ctrl+C or SIGTERM"));
    recordCommand.urls("--source", Tr::tr("A source to record; may be repeated"), urls);
    recordCommand.text("--session", "DIR", Tr::tr("The folder for the take and its exports"), recordOptions.session)
        ->required();
    recordCommand.text("--scene", "NAME",
                       Tr::tr("Takes are named NAME_001.take and so on (default: %1)").arg(defaultScene),
                       recordOptions.scene);
    recordCommand.number<Seconds>("--duration", "SECONDS", Tr::tr("Stop after this long"), 0.001, longestSeconds,
                                  recordOptions.duration);
    recordCommand.option("--export", qPrintable(formatNames().join(u',')), Tr::tr("Export the take when it ends"),
                         toFormats, [&](const QList<const Format*>& chosen) { recordOptions.exports = chosen; });

    SimulateOptions simulateOptions;
    Command simulateCommand(parser, "simulate", Tr::tr("Send a walking performer, as the real sender would"));
    simulateCommand.urls("URL", Tr::tr("The source that should receive it"), urls)
        ->expected(1)
        ->allow_extra_args(false);
    auto* from =
        simulateCommand.text("--from", "FILE", Tr::tr("Send this file's skeletons instead"), simulateOptions.from);
    simulateCommand.number<double>("--rate", "HZ", Tr::tr("Frames a second (default: 60, or the file's)"), 1, 2000,
                                   simulateOptions.rate);
    simulateCommand
        .number<int>("--actors", "N", Tr::tr("How many walkers (default: 1)"), 1, 256, simulateOptions.actors)
        ->excludes(from);
    simulateCommand.number<Seconds>("--duration", "SECONDS", Tr::tr("Stop after this long; a file loops"), 0.001,
                                    longestSeconds, simulateOptions.duration);

    DumpOptions dumpOptions;
    Command infoCommand(parser, "info", Tr::tr("Describe a take or file"));
    infoCommand.input("FILE", input);
    infoCommand.flag("--json", Tr::tr("Print JSON"), dumpOptions.json);

    Command dumpCommand(parser, "dump", Tr::tr("Print one frame, in global metres with Y up"));
    dumpCommand.input("FILE", input);
    dumpCommand.number<Frame>("--frame", "N", Tr::tr("The frame, counted from 0"), 0, 1e15, dumpOptions.frame)
        ->required();
    dumpCommand.flag("--native", Tr::tr("Keep the file's own unit and axes"), dumpOptions.native);
    dumpCommand.flag("--json", Tr::tr("Print JSON"), dumpOptions.json);

    ExportOptions exportOptions;
    QString output;
    QString nameMap;
    Command convertCommand(parser, "convert", Tr::tr("Export a take, or convert a file"));
    convertCommand.input("IN", input);
    convertCommand
        .option("OUT", "", Tr::tr("Its extension names the format"), toOutputPath,
                [&](const QString& path) { output = path; })
        ->required();
    convertCommand.text("--subject", "NAME", Tr::tr("Only this subject"), exportOptions.subject);
    convertCommand.number<double>("--rate", "HZ", Tr::tr("Resample to this rate"), 0.01, 100'000, exportOptions.rate);
    convertCommand.choice("--unit", lengthUnitSymbols(), Tr::tr("The output's unit"), lengthUnitNamed,
                          exportOptions.unit);
    convertCommand.choice("--up", {u"y"_s, u"z"_s}, Tr::tr("The output's up axis"), axisNamed, exportOptions.up);
    convertCommand.number<Seconds>("--from", "S", Tr::tr("Start this many seconds after the first frame"), 0,
                                   longestSeconds, exportOptions.from);
    convertCommand.number<Seconds>("--to", "S", Tr::tr("End this many seconds after the first frame"), 0,
                                   longestSeconds, exportOptions.to);
    convertCommand.text("--names", "FILE.mnm", Tr::tr("Rename joints and markers by this map"), nameMap);
    convertCommand.flag("--rotations-only", Tr::tr("Fixed bone lengths, for retargeting (BVH and HTR)"),
                        exportOptions.rotationsOnly);

    if (const std::optional<ExitStatus> early = parseArguments(parser, argc, argv))
        return *early;
    recordOptions.sources = toSources(urls);
    if (recordCommand.wasGiven())
        return record(recordOptions);
    if (simulateCommand.wasGiven())
        return simulate(recordOptions.sources.first(), simulateOptions);
    if (infoCommand.wasGiven())
        return info(input, dumpOptions.json);
    if (dumpCommand.wasGiven())
        return dump(input, dumpOptions);
    if (convertCommand.wasGiven())
        return convert(input, output, exportOptions, nameMap);
    printNote(QString::fromStdString(parser.help()));
    return ExitStatus::WrongUsage;
}

} // namespace
} // namespace takeline::cli

int main(int argc, char** argv)
{
    // Qt is given no arguments, as it would take some for its own.
    int programOnly = 1;
    const QCoreApplication application(programOnly, argv);
    takeline::setUpProgram();
    const takeline::ExitStatus status = takeline::cli::run(argc, argv);
    if (std::ferror(stdout) != 0)
        return static_cast<int>(
            takeline::printError(takeline::Tr::tr("the result could not be written to standard output")));
    return static_cast<int>(status);
}
