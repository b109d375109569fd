// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/shell/layouts.h"

#include "ui/widgets.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QDockWidget>
#include <QGuiApplication>
#include <QMenu>
#include <QScreen>
#include <QTimer>
#include <QToolBar>
#include <QToolButton>
#include <QWindow>

namespace takeline {

namespace {

// Raised when a stored arrangement no longer fits the panels.
constexpr int stateVersion = 1;
const QString jobKey = u"layout"_s;
const QString geometryKey = u"geometry"_s;
// In the order of Job.
const QStringList jobNames{u"monitor"_s, u"record"_s, u"inspect"_s};

QString stateKeyOf(Layouts::Job job)
{
    return jobNames[static_cast<int>(job)] + u"Panels"_s;
}

/// The panels of one side from top to bottom, each a stack of tabs.
using PanelColumn = QList<QList<Panel>>;

struct Arrangement {
    PanelColumn left;
    PanelColumn right;
    PanelColumn bottom;
};

Arrangement arrangementFor(Layouts::Job job)
{
    using enum Panel;
    switch (job) {
    case Layouts::Job::Monitor:
        return {{{Sources}}, {{Subjects}, {Values}}, {{Curves}}};
    case Layouts::Job::Record:
        return {{{Slate}, {Sources}}, {}, {{Takes, Curves, Quality}}};
    case Layouts::Job::Inspect:
        break;
    }
    return {{{File, Parameters}}, {{Subjects}, {Values}}, {{Curves, Quality, Takes}}};
}

} // namespace

Layouts::Layouts(QMainWindow& window, QToolBar* board, Preferences& preferences)
    : QObject(&window), m_window(window), m_board(board), m_preferences(preferences), m_jobs(new QActionGroup(this))
{
    window.setCorner(Qt::BottomLeftCorner, Qt::LeftDockWidgetArea);
    window.setCorner(Qt::BottomRightCorner, Qt::RightDockWidgetArea);
    window.setAnimated(false);
    const QStringList titles{Tr::tr("Monitor"), Tr::tr("Record"), Tr::tr("Inspect")};
    for (int index = 0; index < titles.size(); ++index) {
        QAction* action = m_jobs->addAction(
            makeAction(&window, jobNames[index] + u"Layout"_s, titles[index], Tr::tr("Ctrl+%1").arg(index + 1)));
        action->setCheckable(true);
        connect(action, &QAction::triggered, this, [this, index] {
            suggest(static_cast<Job>(index));
            m_preferences.set(jobKey, jobNames[index]);
        });
    }
}

void Layouts::add(Panel panel, const QString& title, QWidget* content)
{
    auto* dock = m_docks[panel] = new QDockWidget(title, &m_window);
    dock->setObjectName(u"panel%1"_s.arg(static_cast<int>(panel)));
    dock->setWidget(content);
    // There a window cannot follow the pointer, so a dragged panel would be stranded. Its button still floats it.
    if (QGuiApplication::platformName().startsWith(u"wayland"))
        dock->setFeatures(dock->features() & ~QDockWidget::DockWidgetMovable);
}

void Layouts::forget(Preferences& preferences)
{
    for (const Job job : {Job::Monitor, Job::Record, Job::Inspect})
        preferences.set(stateKeyOf(job), QByteArray());
    preferences.set(geometryKey, QByteArray());
}

void Layouts::restore()
{
    placeWindow();
    m_job = static_cast<Job>(std::max<qsizetype>(jobNames.indexOf(m_preferences.get<QString>(jobKey)), 0));
    load();
    m_docks[Panel::Problems]->hide();
    m_window.installEventFilter(this);
}

void Layouts::placeWindow()
{
    // Or the panels' own least sizes would push the status bar off a small screen.
    m_window.setMinimumSize(QSize(720, 420).boundedTo(roomOnScreen(&m_window)));
    if (!m_window.restoreGeometry(m_preferences.get<QByteArray>(geometryKey)))
        m_window.resize(1366, 768);
    const QSize room = roomOnScreen(&m_window);
    const QRect screen = m_window.screen()->availableGeometry();
    if (m_window.isMaximized() || m_window.isFullScreen())
        return;
    if (m_window.size().boundedTo(room) != m_window.size()) {
        m_window.resize(m_window.size().boundedTo(room));
        m_window.move(screen.topLeft());
        m_window.setWindowState(Qt::WindowMaximized);
    } else if (!screen.contains(m_window.geometry())) {
        m_window.move(screen.topLeft());
    }
}

bool Layouts::eventFilter(QObject* watched, QEvent* event)
{
    // Before the window is on the screen, Qt 6.4 drops the sizes of the panels, hides those that float, and for a
    // maximised window keeps pointers that the next change of layout leaves dangling.
    if (watched == &m_window && event->type() == QEvent::Show && !m_isRestored) {
        m_window.windowHandle()->installEventFilter(this);
    } else if (event->type() == QEvent::Expose && m_window.windowHandle()->isExposed()) {
        watched->removeEventFilter(this);
        QMetaObject::invokeMethod(this, &Layouts::finishRestoring, Qt::QueuedConnection);
    } else if (watched == &m_window && event->type() == QEvent::Close) {
        // While the floating panels are still open.
        save();
    }
    return false;
}

void Layouts::finishRestoring()
{
    m_isRestored = true;
    load();
    for (const Panel panel : std::exchange(m_revealed, {}))
        reveal(panel);
    // For a window that comes back after a crash.
    auto* timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, &Layouts::save);
    timer->start(3s);
}

void Layouts::load()
{
    m_jobs->actions().at(static_cast<int>(m_job))->setChecked(true);
    // The bars show and hide themselves, and problems are not put away by a change of layout.
    QList<std::pair<QWidget*, bool>> kept{{m_docks[Panel::Problems], isOpen(Panel::Problems)}};
    for (QToolBar* bar : m_window.findChildren<QToolBar*>(Qt::FindDirectChildrenOnly))
        kept.append(
            {bar, bar == m_board ? m_job == Job::Record : !bar->isHidden() || bar->objectName() == u"recordBar"});
    if (m_isRestored)
        emit loading();
    if (!m_isRestored || !m_window.restoreState(m_preferences.get<QByteArray>(stateKeyOf(m_job)), stateVersion))
        arrange();
    for (const auto& [widget, isShown] : kept)
        widget->setVisible(isShown);
}

void Layouts::save()
{
    if (!m_isRestored || !m_window.isVisible())
        return;
    m_preferences.set(stateKeyOf(m_job), m_window.saveState(stateVersion));
    m_preferences.set(geometryKey, m_window.saveGeometry());
}

void Layouts::suggest(Job job)
{
    if (job == m_job)
        return;
    save();
    m_job = job;
    load();
}

void Layouts::arrange()
{
    for (const auto& [panel, dock] : m_docks) {
        dock->setFloating(false);
        m_window.removeDockWidget(dock);
    }
    const Arrangement arrangement = arrangementFor(m_job);
    const QSize size = m_window.size();
    const int bottomHeight = size.height() * 3 / 10;
    for (const auto& [column, area, extent] :
         {std::tuple(arrangement.left, Qt::LeftDockWidgetArea,
                     std::max(size.width() / 6, std::min(size.width() / 4 + 20, 300))),
          std::tuple(arrangement.right, Qt::RightDockWidgetArea, std::max(size.width() / 7, 260)),
          std::tuple(arrangement.bottom, Qt::BottomDockWidgetArea, bottomHeight)}) {
        for (const QList<Panel>& tabs : column) {
            QDockWidget* front = m_docks[tabs.first()];
            m_window.addDockWidget(area, front, Qt::Vertical);
            for (const Panel panel : tabs) {
                if (m_docks[panel] != front)
                    m_window.tabifyDockWidget(front, m_docks[panel]);
                m_docks[panel]->show();
            }
            front->raise();
            m_window.resizeDocks({front}, {extent}, area == Qt::BottomDockWidgetArea ? Qt::Vertical : Qt::Horizontal);
        }
    }
    for (const auto& [panel, dock] : m_docks) {
        if (m_window.dockWidgetArea(dock) == Qt::NoDockWidgetArea) {
            const bool isWide = panel == Panel::Takes || panel == Panel::Quality;
            m_window.addDockWidget(isWide                     ? Qt::BottomDockWidgetArea
                                   : panel == Panel::Problems ? Qt::LeftDockWidgetArea
                                                              : Qt::RightDockWidgetArea,
                                   dock);
            dock->hide();
        }
    }
    // Again, as adding a panel to an area makes Qt forget that area's size.
    m_window.resizeDocks({m_docks[arrangement.bottom.first().first()]}, {bottomHeight}, Qt::Vertical);
}

void Layouts::reveal(Panel panel)
{
    if (!m_isRestored)
        m_revealed.append(panel);
    m_docks[panel]->show();
    raise(panel);
}

void Layouts::raise(Panel panel)
{
    m_docks[panel]->raise();
}

bool Layouts::isOpen(Panel panel) const
{
    return !m_docks.at(panel)->isHidden();
}

QWidget* Layouts::makeSwitch() const
{
    auto* buttons = new QWidget;
    buttons->setObjectName(u"layoutSwitch"_s);
    auto* row = new QHBoxLayout(buttons);
    row->setContentsMargins(0, 0, 4, 0);
    row->setSpacing(0);
    for (QAction* action : m_jobs->actions())
        row->addWidget(buttonFor(action));
    return buttons;
}

void Layouts::addCommandsTo(QMenu& menu)
{
    menu.addActions(m_jobs->actions());
    menu.addAction(Tr::tr("&Reset this layout"), this,
                   [this] {
                       m_preferences.set(stateKeyOf(m_job), QByteArray());
                       load();
                   })
        ->setObjectName(u"resetLayout"_s);
    menu.addSeparator();
    for (const auto& [panel, dock] : m_docks)
        menu.addAction(dock->toggleViewAction());
}

} // namespace takeline
