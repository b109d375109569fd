// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/program.h"

#include "core/base/platform.h"

#include <QLocale>

#include <CLI/CLI.hpp>

namespace takeline {
namespace {

void print(std::FILE* stream, const QString& line)
{
    const QByteArray bytes = line.toUtf8() + '\n';
    std::fwrite(bytes.constData(), 1, bytes.size(), stream);
    std::fflush(stream);
}

} // namespace

void setUpProgram(Language language)
{
    QCoreApplication::setOrganizationName(u"Takeline"_s);
    QCoreApplication::setApplicationName(u"takeline"_s);
    QCoreApplication::setApplicationVersion(QStringLiteral(TAKELINE_VERSION));
    prepareProcess();
    // Numbers are shown as they stand in files, with a point.
    QLocale::setDefault(QLocale::c());
    useLanguage(language);
}

QString padded(const QString& text, qsizetype columns)
{
    const auto isWide = [](QChar each) {
        return (each >= u'\u2e80' && each <= u'\ud7a3') || (each >= u'\uff01' && each <= u'\uff60');
    };
    return text.leftJustified(columns - std::ranges::count_if(text, isWide));
}

void translateHelp(CLI::App& parser)
{
    const std::string options = Tr::tr("Options").toStdString();
    parser.set_help_flag("-h,--help", Tr::tr("Print this help").toStdString())->group(options);
    parser.option_defaults()->group(options);
    parser.group(Tr::tr("Commands").toStdString());
    for (const auto& [label, text] :
         {std::pair("Usage", Tr::tr("Usage")), std::pair("Positionals", Tr::tr("Arguments")),
          std::pair("REQUIRED", Tr::tr("REQUIRED")), std::pair("Needs", Tr::tr("Needs")),
          std::pair("Excludes", Tr::tr("Excludes"))})
        parser.get_formatter()->label(label, text.toStdString());
}

std::optional<ExitStatus> parseArguments(CLI::App& parser, int argc, char** argv)
{
    parser.set_version_flag("--version", "Takeline " TAKELINE_VERSION, Tr::tr("Print the version").toStdString())
        ->group(Tr::tr("Options").toStdString());
    for (CLI::App* command : parser.get_subcommands({}))
        command->get_help_ptr()->group(Tr::tr("Options").toStdString());
    try {
        parser.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return parser.exit(error) == 0 ? ExitStatus::Done : ExitStatus::WrongUsage;
    }
    return std::nullopt;
}

CLI::Validator isSourceUrl()
{
    const auto check = [](const std::string& text) {
        const Result<Source> source = Source::parse(QString::fromStdString(text));
        return source ? std::string() : source.error().message.text().toStdString();
    };
    return {check, ""};
}

QList<Source> toSources(const std::vector<std::string>& urls)
{
    QList<Source> sources;
    for (const std::string& url : urls)
        sources.append(Source::parse(QString::fromStdString(url)).value());
    return sources;
}

QString sourceHelp()
{
    QStringList lines{Tr::tr("Sources, with their settings as ?key=value&key=value (the first value is the default):")};
    for (const Protocol& protocol : protocols()) {
        lines.append(u"  %1%2"_s.arg(protocol.exampleUrl().leftJustified(30), protocol.title));
        for (const Setting& setting : protocol.settings) {
            const QString values = setting.isText    ? u"TEXT"_s
                                   : setting.accepts ? setting.choices.first() + u"|..."_s
                                                     : setting.choices.join(u'|');
            lines.append(u"    %1 %2"_s.arg((setting.key + u'=' + values).leftJustified(27), setting.help));
        }
    }
    return lines.join(u'\n');
}

void printResult(const QString& line)
{
    print(stdout, line);
}

void printNote(const QString& line)
{
    print(stderr, line);
}

void printWarnings(const Facts& warnings)
{
    for (const QString& warning : warnings.texts())
        printNote(Tr::tr("warning: %1").arg(warning));
}

ExitStatus printError(const QString& message)
{
    printNote(Tr::tr("error: %1").arg(message));
    return ExitStatus::Failed;
}

} // namespace takeline
