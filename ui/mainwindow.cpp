// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/mainwindow.h"

#include "ui/filedialogs.h"
#include "ui/inspector/subjectspanel.h"
#include "ui/plots/plotpanel.h"
#include "ui/problemspanel.h"
#include "ui/sources/sourcespanel.h"
#include "ui/takes/recordbar.h"
#include "ui/theme.h"
#include "ui/viewarea.h"
#include "ui/viewport/viewport.h"

#include <QCloseEvent>
#include <QDockWidget>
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
      m_sourcesMenu(menuBar()->addMenu(Tr::tr("S&ources"))), m_viewMenu(menuBar()->addMenu(Tr::tr("&View")))
{
    setWindowTitle(u"Takeline"_s);
    resize(1280, 720);
    // The usual context menu could hide the Record button.
    setContextMenuPolicy(Qt::NoContextMenu);
    QToolBar* bar = addToolBar(Tr::tr("Record"));
    bar->setMovable(false);
    bar->addWidget(new RecordBar(stage, viewer));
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
    resizeDocks({sourcesDock, subjectsDock}, {290, 240}, Qt::Horizontal);
    resizeDocks({plotDock}, {210}, Qt::Vertical);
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
    m_fileMenu->addAction(Tr::tr("Folder for &takes…"), dialogs, &FileDialogs::askForSession);
    m_fileMenu->addSeparator();
    m_fileMenu->addAction(Tr::tr("&Quit"), QKeySequence(Tr::tr("Ctrl+Q")), this, &QWidget::close);
}

void MainWindow::fillStatusBar(Viewer& viewer, FileDialogs* dialogs)
{
    QLabel* session = plainLabel();
    statusBar()->addPermanentWidget(session);
    const auto showSession = [this, session] {
        session->setText(
            Tr::tr("Takes go to %1").arg(session->fontMetrics().elidedText(m_stage.session(), Qt::ElideLeft, 480)));
    };
    showSession();
    connect(&m_stage, &Stage::sessionChanged, this, showSession);
    connect(dialogs, &FileDialogs::progress, this, [this](const QString& text) { statusBar()->showMessage(text); });
    connect(&viewer, &Viewer::openingChanged, this, [this](const QString& path) {
        statusBar()->showMessage(path.isEmpty() ? path : Tr::tr("Opening %1…").arg(path));
    });
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    if (!m_stage.recorder())
        return;
    event->ignore();
    auto* question =
        new QMessageBox(QMessageBox::Warning, windowTitle(), Tr::tr("A take is being recorded."), {}, this);
    question->setAttribute(Qt::WA_DeleteOnClose);
    question->setDefaultButton(question->addButton(Tr::tr("Keep recording"), QMessageBox::RejectRole));
    connect(question->addButton(Tr::tr("Stop, save and quit"), QMessageBox::AcceptRole), &QPushButton::clicked, this,
            [this] {
                m_stage.stopTake();
                QTimer::singleShot(0, this, &QWidget::close);
            });
    question->open();
}

} // namespace takeline
