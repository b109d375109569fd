// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/mainwindow.h"

#include "ui/inspector/filepanel.h"
#include "ui/inspector/parameterspanel.h"
#include "ui/inspector/qualitypanel.h"
#include "ui/inspector/subjectspanel.h"
#include "ui/inspector/valuespanel.h"
#include "ui/plots/plotpanel.h"
#include "ui/problemspanel.h"
#include "ui/shell/closeguard.h"
#include "ui/shell/filemenu.h"
#include "ui/shell/helpmenu.h"
#include "ui/shell/layouts.h"
#include "ui/shell/statusbar.h"
#include "ui/sources/sourcespanel.h"
#include "ui/takes/alarmbar.h"
#include "ui/takes/recordbar.h"
#include "ui/takes/settingsdialog.h"
#include "ui/takes/slateboard.h"
#include "ui/takes/slatepanel.h"
#include "ui/takes/takespanel.h"
#include "ui/theme.h"
#include "ui/timeline/timelinepanel.h"
#include "ui/viewarea.h"
#include "ui/viewport/viewport.h"
#include "ui/widgets.h"

#include <QFileInfo>
#include <QMenuBar>

namespace takeline {

MainWindow::MainWindow(Stage& stage, Viewer& viewer, Preferences& preferences)
    : m_stage(stage), m_viewer(viewer), m_preferences(preferences), m_area(new ViewArea(stage, viewer))
{
    viewer.subjectColours().keepIn(preferences);
    // The usual context menu could hide the Record button.
    setContextMenuPolicy(Qt::NoContextMenu);
    setCentralWidget(m_area);
    setStatusBar(new StatusBar(stage, viewer.jobs()));

    auto* files = new FileMenu(stage, viewer, preferences, this);
    setAcceptDrops(true);
    files->takeDropsOn(this);
    if (QWindow* surface = m_area->viewport()->surface())
        files->takeDropsOn(surface);
    connect(m_area, &ViewArea::fileWanted, files, &FileMenu::askToOpen);

    menuBar()->addMenu(files);
    QMenu* sources = menuBar()->addMenu(Tr::tr("S&ources"));
    addRecording(menuBar()->addMenu(Tr::tr("&Record")));
    addSources(sources);
    addInspector();
    addProblems();
    menuBar()->addMenu(Tr::tr("P&lay"))->addActions(m_area->timeline()->actions());
    menuBar()->addMenu(Tr::tr("&View"))->addActions(m_area->viewport()->actions() + m_area->actions());
    QMenu* window = menuBar()->addMenu(Tr::tr("&Window"));
    m_layouts->addCommandsTo(*window);
    addThemes(window);
    menuBar()->addMenu(new HelpMenu(this));
    menuBar()->setCornerWidget(m_layouts->makeSwitch());

    new CloseGuard(stage, this);
    connect(m_layouts, &Layouts::loading, this, &MainWindow::layoutLoading);
    m_layouts->restore();
    m_area->setFocus();
    for (const auto signal : {&Deck::sessionChanged, &Deck::recordingChanged})
        connect(&stage, signal, this, &MainWindow::showTitle);
    connect(&stage, &Deck::takeBegan, this, &MainWindow::showTitle);
    connect(&viewer, &Viewer::shownChanged, this, &MainWindow::showTitle);
    showTitle();
}

void MainWindow::showTitle()
{
    QStringList parts{QFileInfo(m_viewer.isLive() ? m_stage.session().folder() : m_viewer.file()->path).fileName(),
                      u"Takeline"_s};
    if (const LiveTake* take = m_stage.recorder())
        parts.prepend(Tr::tr("● REC") + u' ' + m_stage.nameOf(*take));
    parts.removeAll(QString());
    // Twice stands for itself; once, for Qt's sign of a changed document.
    setWindowTitle(parts.join(u" – "_s).replace(u"[*]"_s, u"[*][*]"_s));
}

bool MainWindow::returnFocusToView()
{
    const QWidget* holder = focusWidget();
    const bool isLost = !holder || !holder->isVisible() || !holder->isEnabled();
    if (isLost)
        m_area->setFocus();
    return isLost;
}

bool MainWindow::event(QEvent* event)
{
    if (event->type() == QEvent::WindowActivate)
        returnFocusToView();
    return QMainWindow::event(event);
}

bool MainWindow::focusNextPrevChild(bool next)
{
    return returnFocusToView() || QMainWindow::focusNextPrevChild(next);
}

MainWindow::~MainWindow()
{
    m_layouts->save();
}

void MainWindow::addRecording(QMenu* menu)
{
    auto* record = new RecordBar(m_stage, m_viewer);
    auto* board = new SlateBoard(m_stage, m_viewer.subjectColours());
    QToolBar* bar = addToolBar(Tr::tr("Record"));
    bar->setObjectName(u"recordBar"_s);
    bar->setMovable(false);
    bar->addWidget(record);
    for (QToolBar* row : std::initializer_list<QToolBar*>{board, new AlarmBar(m_stage)}) {
        addToolBarBreak();
        addToolBar(row);
    }
    connect(board, &QToolBar::visibilityChanged, record, [record](bool isShown) { record->showTimer(!isShown); });
    m_layouts = new Layouts(*this, board, m_preferences);

    auto* slate = new SlatePanel(m_stage);
    m_layouts->add(Panel::Slate, Tr::tr("Slate"), slate);
    m_layouts->add(Panel::Takes, Tr::tr("Takes"), new TakesPanel(m_stage, m_viewer));
    for (const QList<QAction*>& commands : {record->commands(), slate->commands()}) {
        menu->addActions(commands);
        menu->addSeparator();
    }
    menu->addAction(Tr::tr("Write the day's &report"), &m_stage.session(), &Session::writeReport)
        ->setObjectName(u"reportAction"_s);
    menu->addAction(Tr::tr("S&ettings…"), this,
                    [this] { showBeside(new SettingsDialog(m_stage, m_preferences, this)); })
        ->setObjectName(u"settingsAction"_s);
}

void MainWindow::addSources(QMenu* menu)
{
    auto* sources = new SourcesPanel(m_stage);
    m_layouts->add(Panel::Sources, Tr::tr("Sources"), sources);
    menu->addAction(Tr::tr("&Add…"), sources, &SourcesPanel::askForSource);
    menu->addAction(Tr::tr("Watch the &demo"), &m_stage, &Stage::startDemo);
    connect(m_area, &ViewArea::sourceWanted, sources, &SourcesPanel::askForSource);
    connect(&m_stage, &Stage::sourcesChanged, this, [this] {
        // The sources that a start brings back leave the layout as the user had it.
        if (m_layouts->job() == Layouts::Job::Inspect && !m_layouts->isOpen(Panel::Sources) &&
            m_viewer.files().isEmpty() && m_layouts->isRestored() && !m_stage.isRestoring())
            m_layouts->suggest(Layouts::Job::Monitor);
    });
}

void MainWindow::addInspector()
{
    m_layouts->add(Panel::Subjects, Tr::tr("Subjects"), new SubjectsPanel(m_viewer));
    m_layouts->add(Panel::Values, Tr::tr("Values"), new ValuesPanel(m_viewer));
    m_layouts->add(Panel::Curves, Tr::tr("Curves"), new PlotPanel(m_viewer));
    m_layouts->add(Panel::File, Tr::tr("File"), new FilePanel(m_viewer));
    m_layouts->add(Panel::Parameters, Tr::tr("Parameters"), new ParametersPanel(m_viewer));
    m_layouts->add(Panel::Quality, Tr::tr("Quality"), new QualityPanel(m_viewer));
    connect(m_area, &ViewArea::otherReadingWanted, this, [this] { m_layouts->reveal(Panel::File); });
    // With sources running, the operator's layout stays as it is.
    connect(&m_viewer, &Viewer::opened, this, [this] {
        if (m_stage.devices().isEmpty() && m_viewer.files().size() == 1 && !m_viewer.file()->take)
            m_layouts->suggest(Layouts::Job::Inspect);
    });
}

void MainWindow::addProblems()
{
    auto* problems = new ProblemsPanel;
    m_layouts->add(Panel::Problems, Tr::tr("Problems"), problems);
    connect(&m_stage, &Stage::problem, problems, &ProblemsPanel::report);
    connect(&m_viewer, &Viewer::problem, problems, &ProblemsPanel::report);
    connect(problems, &ProblemsPanel::reported, this, [this] { m_layouts->reveal(Panel::Problems); });
}

void MainWindow::addThemes(QMenu* menu)
{
    menu->addSeparator();
    QAction* light = makeAction(menu, u"lightTheme"_s, Tr::tr("&Light theme"));
    const auto apply = [this, light] {
        m_preferences.set(light->objectName(), light->isChecked());
        applyTheme(light->isChecked() ? Theme::Light : Theme::Dark);
    };
    light->setCheckable(true);
    light->setChecked(m_preferences.get<bool>(light->objectName()));
    connect(light, &QAction::toggled, this, apply);
}

} // namespace takeline
