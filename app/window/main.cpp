// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/program.h"
#include "core/base/platform.h"
#include "ui/mainwindow.h"
#include "ui/theme.h"

#include <QApplication>
#include <QDir>
#include <QStandardPaths>

#include <CLI/CLI.hpp>

namespace takeline {
namespace {

const QString lastSessionKey = u"session"_s;

QString lastSession(const Preferences& preferences)
{
    const QString usual = QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + u"/Takeline"_s;
    return preferences.get(lastSessionKey, usual);
}

struct Arguments {
    std::vector<std::string> files;
    std::vector<std::string> urls;
    std::string session;
    bool demo = false;
};

/// Returns a status if the program should end now.
std::optional<ExitStatus> readArguments(int argc, char** argv, Arguments& arguments)
{
    CLI::App parser(Tr::tr("Watches, records and inspects motion capture.").toStdString(), "takeline");
    translateHelp(parser);
    parser.add_option("FILE", arguments.files, Tr::tr("Takes or capture files to open").toStdString())->type_name("");
    parser.add_option("--source", arguments.urls, Tr::tr("A source to watch; may be repeated").toStdString())
        ->type_name("URL")
        ->check(isSourceUrl())
        ->allow_extra_args(false);
    parser
        .add_option("--session", arguments.session,
                    Tr::tr("The folder for takes (default: the last one used)").toStdString())
        ->type_name("DIR");
    parser.add_flag("--demo", arguments.demo, Tr::tr("Show a simulated body, face and camera").toStdString());
    parser.footer(sourceHelp().toStdString());
    if (const std::optional<ExitStatus> early = parseArguments(parser, argc, argv))
        return early;
    if (hasDisplay())
        return std::nullopt;
    const QString cli = QFileInfo(QString::fromLocal8Bit(argv[0])).dir().filePath(u"takeline-cli"_s);
    return printError(Tr::tr("there is no display for the window. To record and convert without one, see: %1 --help")
                          .arg(QDir::cleanPath(cli)));
}

ExitStatus run(int argc, char** argv)
{
    // Qt is given no arguments, as it would take --session for its own.
    int programOnly = 1;
    Arguments arguments;
    {
        // For --help, which needs a language but no display.
        const QCoreApplication application(programOnly, argv);
        setUpProgram(Preferences().language().value_or(systemLanguage()));
        if (const std::optional<ExitStatus> early = readArguments(argc, argv, arguments))
            return *early;
    }
    const auto& [files, urls, session, demo] = arguments;
    const QApplication application(programOnly, argv);
    Preferences preferences;
    setUpProgram(preferences.language().value_or(systemLanguage()));
    QApplication::setDesktopFileName(u"takeline"_s);
    applyTheme(preferences.get<bool>(u"lightTheme"_s) ? Theme::Light : Theme::Dark);

    Stage stage;
    Viewer viewer(stage);
    MainWindow window(stage, viewer, preferences);
    QObject::connect(&stage, &Stage::sessionChanged,
                     [&] { preferences.set(lastSessionKey, stage.session().folder()); });
    // Someone who only wants to look at a file or the demo should not take a recording's ports, or roll a stage.
    const bool isAside = demo || (!files.empty() && session.empty() && urls.empty());
    const Restore restore = isAside ? Restore::NoPorts : urls.empty() ? Restore::All : Restore::AllButSources;
    stage.setSession(session.empty() ? lastSession(preferences) : QString::fromStdString(session), restore);
    for (const Source& source : toSources(urls))
        stage.addSource(source);
    if (demo)
        stage.startDemo();
    for (const std::string& file : files)
        viewer.open(QString::fromStdString(file));
    window.show();

    // exit() and not quit(), which would ask about a rolling take. The stage ends it cleanly as it goes.
    const StopSignals stopSignals;
    QObject::connect(&stopSignals, &StopSignals::raised, [] { QCoreApplication::exit(); });
    QObject::connect(&stopSignals, &StopSignals::markWanted, &stage, &Deck::mark);
    QApplication::exec();
    return ExitStatus::Done;
}

} // namespace
} // namespace takeline

int main(int argc, char** argv)
{
    return static_cast<int>(takeline::run(argc, argv));
}
