// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/program.h"
#include "core/base/platform.h"
#include "core/recording/standby/guest.h"
#include "core/recording/standby/keeper.h"
#include "ui/mainwindow.h"
#include "ui/model/startguard.h"
#include "ui/shell/layouts.h"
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

/// What a start asks of the session's window, be that its own or one that is running.
struct Request {
    QStringList files;
    QStringList urls;
    bool demo = false;
    /// Someone who only wants to look at a file or the demo should not take a recording's ports, or roll a stage.
    bool isAside = false;

    static Request of(const Arguments& arguments)
    {
        const auto& [files, urls, session, demo] = arguments;
        Request request{.demo = demo, .isAside = demo || (!files.empty() && session.empty() && urls.empty())};
        for (const std::string& file : files)
            request.files.append(QFileInfo(QString::fromStdString(file)).absoluteFilePath());
        for (const Source& source : toSources(urls))
            request.urls.append(source.url());
        return request;
    }

    Restore restore() const
    {
        return isAside ? Restore::NoPorts : urls.isEmpty() ? Restore::All : Restore::AllButSources;
    }

    void carryOut(Stage& stage, Viewer& viewer) const
    {
        for (const QString& url : urls) {
            const auto hasUrl = [&](const Device* device) { return device->source().url() == url; };
            if (const Result<Source> source = Source::parse(url);
                source && std::ranges::none_of(stage.devices(), hasUrl))
                stage.addSource(*source);
        }
        // Its figures would join the take.
        if (demo && !stage.recorder())
            stage.startDemo();
        for (const QString& file : files)
            viewer.open(file);
    }
};

/// None if the session has no window.
std::optional<ExitStatus> handOver(const Request& request, const SessionAddress& address, const QString& session)
{
    const std::unique_ptr<Line> line = Line::dial(address.ofWindow());
    if (!line)
        return std::nullopt;
    line->say(Word::Show, request.files, request.urls, request.demo, request.isAside);
    const QDeadlineTimer deadline(20s);
    if (line->wait(deadline)) {
        printNote(Tr::tr("%1 is open in a window already, which has been told.").arg(session));
        return ExitStatus::Done;
    }
    if (deadline.hasExpired())
        return printError(
            Tr::tr("the window of %1 does not answer. If you kill it, a rolling take goes on").arg(session));
    return std::nullopt;
}

void answerLaterStarts(Stage& stage, Viewer& viewer, QWidget& window, bool isAside)
{
    QObject::connect(&stage.door(), &Door::heard, &window, [&, isAside](Line* line, const Said& said) mutable {
        Request later;
        if (said.word != Word::Show || !said.read(later.files, later.urls, later.demo, later.isAside))
            return;
        line->say(Word::Shown);
        if (!later.isAside && !stage.recorder() && std::exchange(isAside, false))
            stage.setSession(stage.session().folder(), later.restore());
        later.carryOut(stage, viewer);
        window.setWindowState(window.windowState() & ~Qt::WindowMinimized);
        window.raise();
        window.activateWindow();
    });
}

ExitStatus runWindow(Request request, const QString& session, const SessionAddress& address, Preferences& preferences)
{
    StartGuard guard;
    // Then it is not the layout, but perhaps a source or a take.
    const bool leavesSessionAlone = guard.deadStarts() >= 3;
    Stage stage(leavesSessionAlone ? Session::Care::LeaveAlone : Session::Care::JudgeAll);
    if (!stage.door().open(address.ofWindow())) {
        guard.settle();
        if (const std::optional<ExitStatus> status = handOver(request, address, session))
            return *status;
        stage.door().open(address.ofWindow());
    }
    const StopSignals stopSignals;
    request.isAside = request.isAside || leavesSessionAlone;
    if (guard.deadStarts() > 0)
        Layouts::forget(preferences);
    applyTheme(preferences.get<bool>(u"lightTheme"_s) ? Theme::Light : Theme::Dark);
    // Before the panels, so that the standby has heard of a start by the time that one of them could crash over it.
    const StandbyKeeper keeper(stage.crew(), QCoreApplication::applicationDirPath() + u"/takeline-cli"_s);
    Viewer viewer(stage);
    MainWindow window(stage, viewer, preferences);
    if (guard.deadStarts() > 0)
        emit stage.problem(Tr::tr("Takeline died while it was starting, so the layouts have been reset."));
    if (leavesSessionAlone)
        emit stage.problem(Tr::tr("It has died several times, so this start leaves the session's sources, triggers "
                                  "and unfinished takes alone. The next will try them again."));
    QObject::connect(&stage, &Stage::sessionChanged, &window,
                     [&] { preferences.set(lastSessionKey, stage.session().folder()); });

    const std::unique_ptr<StandbyGuest> guest = StandbyGuest::join(address, stage.crew());
    stage.setSession(guest ? guest->session() : session, guest ? Restore::NoPorts : request.restore());
    if (guest)
        guest->begin();
    request.carryOut(stage, viewer);
    answerLaterStarts(stage, viewer, window, request.isAside && !guest);
    QObject::connect(&window, &MainWindow::layoutLoading, &guard, &StartGuard::watch);
    if (!guest)
        QObject::connect(&stage, &Deck::takeBegan, &guard, &StartGuard::settle);
    window.show();

    // exit() and not quit(), which would ask about a rolling take.
    QObject::connect(&stopSignals, &StopSignals::raised, [] { QCoreApplication::exit(); });
    QObject::connect(&stopSignals, &StopSignals::markWanted, &stage, &Deck::mark);
    QApplication::exec();
    guard.settle();
    stage.door().close();
    // While the keeper is there to tell the standby.
    stage.close();
    return ExitStatus::Done;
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
    letGoOnCrash();
    const QApplication application(programOnly, argv);
    Preferences preferences;
    setUpProgram(preferences.language().value_or(systemLanguage()));
    QApplication::setDesktopFileName(u"takeline"_s);
    const QString session =
        arguments.session.empty() ? lastSession(preferences) : QString::fromStdString(arguments.session);
    return runWindow(Request::of(arguments), session, SessionAddress(session), preferences);
}

} // namespace
} // namespace takeline

int main(int argc, char** argv)
{
    return static_cast<int>(takeline::run(argc, argv));
}
