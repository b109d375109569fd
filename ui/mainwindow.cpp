// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/mainwindow.h"

#include "ui/filedialogs.h"
#include "ui/inspector/subjectspanel.h"
#include "ui/plots/plotpanel.h"
#include "ui/problemspanel.h"
#include "ui/sources/sourcespanel.h"
#include "ui/takes/alarmbar.h"
#include "ui/takes/recordbar.h"
#include "ui/takes/settingsdialog.h"
#include "ui/takes/slatepanel.h"
#include "ui/takes/takespanel.h"
#include "ui/theme.h"
#include "ui/viewarea.h"
#include "ui/viewport/viewport.h"

#include <QCloseEvent>
#include <QDockWidget>
#include <QFileInfo>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QPushButton>
#include <QStatusBar>
#include <QToolBar>

namespace takeline {

namespace {

void listCorrectableSources(QMenu& menu, const Viewer& viewer, FileDialogs* dialogs)
{
    menu.clear();
    const std::optional<qsizetype> shown = viewer.shownFile();
    const QList<TakeSource> sources =
        shown ? viewer.files()[*shown].take.value_or(TakeFacts()).sources : QList<TakeSource>();
    for (qsizetype index = 0; index < sources.size(); ++index) {
        const Result<Source> source = Source::parse(sources[index].url);
        if (source && !std::ranges::all_of(source->protocol().settings, &Setting::isOfLink))
            menu.addAction(source->url().replace(u'&', u"&&"_s), dialogs, [=] { dialogs->askToCorrect(index); });
    }
    menu.setEnabled(!menu.isEmpty());
}

} // namespace

MainWindow::MainWindow(Stage& stage, Viewer& viewer)
    : m_stage(stage), m_fileMenu(menuBar()->addMenu(Tr::tr("&File"))),
      m_sourcesMenu(menuBar()->addMenu(Tr::tr("S&ources"))), m_recordMenu(menuBar()->addMenu(Tr::tr("&Record"))),
      m_viewMenu(menuBar()->addMenu(Tr::tr("&View")))
{
    setWindowTitle(u"Takeline"_s);
    resize(1280, 720);
    // The usual context menu could hide the Record button.
    setContextMenuPolicy(Qt::NoContextMenu);
    auto* area = new ViewArea(stage, viewer);
    setCentralWidget(area);
    m_viewMenu->addAction(Tr::tr("&Frame everything"), QKeySequence(Tr::tr("F")), area->viewport(),
                          &Viewport::frameAll);
    m_viewMenu->addSeparator();

    auto* sources = new SourcesPanel(stage);
    auto* problems = new ProblemsPanel;
    setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    QDockWidget* sourcesDock = addPanel(Tr::tr("Sources"), sources, Qt::LeftDockWidgetArea);
    QDockWidget* problemsDock = addPanel(Tr::tr("Problems"), problems, Qt::LeftDockWidgetArea);
    QDockWidget* subjectsDock = addPanel(Tr::tr("Subjects"), new SubjectsPanel(viewer), Qt::RightDockWidgetArea);
    QDockWidget* plotDock = addPanel(Tr::tr("Curves"), new PlotPanel(viewer), Qt::BottomDockWidgetArea);
    addRecording(viewer, subjectsDock, plotDock);
    resizeDocks({sourcesDock, subjectsDock}, {290, 240}, Qt::Horizontal);
    resizeDocks({plotDock}, {230}, Qt::Vertical);
    problemsDock->hide();

    auto* dialogs = new FileDialogs(stage, viewer, this);
    fillFileMenu(viewer, dialogs);
    fillStatusBar(viewer, dialogs);
    m_sourcesMenu->addAction(Tr::tr("&Add…"), sources, &SourcesPanel::askForSource);
    m_sourcesMenu->addAction(Tr::tr("Watch the &demo"), &stage, &Stage::startDemo);
    connect(area, &ViewArea::sourceWanted, sources, &SourcesPanel::askForSource);
    connect(area, &ViewArea::otherReadingWanted, dialogs, &FileDialogs::askHowToRead);
    connect(area, &ViewArea::fileWanted, dialogs, &FileDialogs::askToOpen);

    const auto report = [problems, problemsDock](const QString& text) {
        problems->report(text);
        problemsDock->show();
    };
    connect(&stage, &Stage::problem, this, report);
    connect(&viewer, &Viewer::problem, this, report);
    connect(sources, &SourcesPanel::problem, this, report);
    connect(dialogs, &FileDialogs::problem, this, report);
}

QDockWidget* MainWindow::addPanel(const QString& title, QWidget* panel, Qt::DockWidgetArea area)
{
    auto* dock = new QDockWidget(title, this);
    dock->setFeatures(QDockWidget::DockWidgetClosable | QDockWidget::DockWidgetMovable);
    dock->setWidget(panel);
    addDockWidget(area, dock);
    m_viewMenu->addAction(dock->toggleViewAction());
    return dock;
}

void MainWindow::addRecording(Viewer& viewer, QDockWidget* subjectsDock, QDockWidget* plotDock)
{
    auto* record = new RecordBar(m_stage, viewer);
    QToolBar* bar = addToolBar(Tr::tr("Record"));
    bar->setMovable(false);
    bar->addWidget(record);
    addToolBarBreak();
    addToolBar(new AlarmBar(m_stage));

    auto* slate = new SlatePanel(m_stage);
    auto* takes = new TakesPanel(m_stage, viewer);
    splitDockWidget(addPanel(Tr::tr("Slate"), slate, Qt::RightDockWidgetArea), subjectsDock, Qt::Vertical);
    QDockWidget* takesDock = addPanel(Tr::tr("Takes"), takes, Qt::BottomDockWidgetArea);
    tabifyDockWidget(plotDock, takesDock);
    plotDock->raise();
    connect(&m_stage, &Deck::takeSaved, takesDock, &QWidget::raise);

    for (const QList<QAction*>& commands : {record->commands(), slate->commands(), takes->rangeCommands()}) {
        m_recordMenu->addActions(commands);
        m_recordMenu->addSeparator();
    }
    m_recordMenu->addAction(Tr::tr("Write the day's &report"), &m_stage.session(), &Session::writeReport)
        ->setObjectName(u"reportAction"_s);
    m_recordMenu->addAction(Tr::tr("S&ettings…"), this, [this] { showBeside(new SettingsDialog(m_stage, this)); })
        ->setObjectName(u"settingsAction"_s);
    connect(&m_stage.session(), &Session::reportWritten, this, [this](const QStringList& paths) {
        statusBar()->showMessage(
            Tr::tr("Wrote %1 and %2").arg(QFileInfo(paths.first()).fileName(), QFileInfo(paths.last()).fileName()));
    });
}

void MainWindow::fillFileMenu(Viewer& viewer, FileDialogs* dialogs)
{
    m_fileMenu->addAction(Tr::tr("&Open…"), QKeySequence::Open, dialogs, &FileDialogs::askToOpen);
    QAction* exporting =
        m_fileMenu->addAction(Tr::tr("&Export…"), QKeySequence(Tr::tr("Ctrl+E")), dialogs, &FileDialogs::askToExport);
    exporting->setObjectName(u"exportAction"_s);
    QAction* reading = m_fileMenu->addAction(Tr::tr("&Unit, up axis and rate…"), dialogs, &FileDialogs::askHowToRead);
    QAction* renaming = m_fileMenu->addAction(Tr::tr("&Rename by a name map…"), dialogs, &FileDialogs::askForNameMap);
    renaming->setObjectName(u"renameAction"_s);
    for (QAction* action : {exporting, reading, renaming}) {
        action->setEnabled(false);
        connect(&viewer, &Viewer::shownChanged, action, [action, &viewer] { action->setEnabled(!viewer.isLive()); });
    }
    QMenu* correcting = m_fileMenu->addMenu(Tr::tr("&Correct a source's settings"));
    correcting->setObjectName(u"correctMenu"_s);
    correcting->setEnabled(false);
    connect(&viewer, &Viewer::shownChanged, correcting,
            [correcting, &viewer, dialogs] { listCorrectableSources(*correcting, viewer, dialogs); });
    m_fileMenu->addAction(Tr::tr("Open or start a &session…"), dialogs, &FileDialogs::askForSession);
    m_fileMenu->addSeparator();
    m_fileMenu->addAction(Tr::tr("&Quit"), QKeySequence(Tr::tr("Ctrl+Q")), this, &QWidget::close);
}

void MainWindow::fillStatusBar(Viewer& viewer, FileDialogs* dialogs)
{
    QLabel* session = plainLabel();
    session->setObjectName(u"sessionFacts"_s);
    statusBar()->addPermanentWidget(session);
    const auto showSession = [this, session] {
        QStringList facts;
        if (m_stage.remote().settings().startsTakes())
            facts.append(m_stage.remote().isReady() ? Tr::tr("Obeys remote starts")
                                                    : Tr::tr("A remote port is NOT open"));
        facts.append(Tr::tr("Takes go to %1")
                         .arg(session->fontMetrics().elidedText(m_stage.session().folder(), Qt::ElideLeft, 360)));
        if (const std::optional<DiskRoom>& room = m_stage.disk().room())
            facts.append(room->text());
        session->setText(facts.join(u" · "_s));
    };
    showSession();
    connect(&m_stage, &Stage::sessionChanged, this, showSession);
    connect(&m_stage.disk(), &DiskWatch::changed, this, showSession);
    connect(&m_stage.remote(), &Remote::readyChanged, this, showSession);
    connect(dialogs, &FileDialogs::progress, this, [this](const QString& text) { statusBar()->showMessage(text); });
    connect(&viewer, &Viewer::openingChanged, this, [this](const QString& path) {
        statusBar()->showMessage(path.isEmpty() ? path : Tr::tr("Opening %1…").arg(path));
    });
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    const bool isStuck = std::ranges::any_of(m_stage.unsaved(),
                                             [](const Recorder* each) { return !each->progress().trouble.isEmpty(); });
    if (m_mayClose || (!m_stage.recorder() && !isStuck))
        return;
    event->ignore();
    auto* question = new QMessageBox(
        QMessageBox::Warning, windowTitle(),
        isStuck ? Tr::tr("Part of a take is only in memory, as no disk will take it. Quitting loses that part.")
                : Tr::tr("A take is being recorded."),
        {}, this);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setDefaultButton(
        question->addButton(isStuck ? Tr::tr("Keep trying") : Tr::tr("Keep recording"), QMessageBox::RejectRole));
    connect(question->addButton(isStuck ? Tr::tr("Quit and lose it") : Tr::tr("Stop, save and quit"),
                                QMessageBox::AcceptRole),
            &QPushButton::clicked, this, [this] {
                m_mayClose = true;
                m_stage.stopTake();
                QTimer::singleShot(0, this, &QWidget::close);
            });
    question->open();
}

} // namespace takeline
