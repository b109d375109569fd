// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/shell/layouts.h"

#include "ui/widgets.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QDockWidget>
#include <QMenu>
#include <QScreen>
#include <QToolBar>
#include <QToolButton>

namespace takeline {

namespace {

// Raised when a stored arrangement no longer fits the panels.
constexpr int stateVersion = 1;
const QString jobKey = u"layout"_s;
const QString geometryKey = u"geometry"_s;
// In the order of Job.
const QStringList jobNames{u"monitor"_s, u"record"_s, u"inspect"_s};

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
        connect(action, &QAction::triggered, this, [this, index] { choose(static_cast<Job>(index)); });
    }
}

void Layouts::add(Panel panel, const QString& title, QWidget* content)
{
    auto* dock = m_docks[panel] = new QDockWidget(title, &m_window);
    dock->setObjectName(u"panel%1"_s.arg(static_cast<int>(panel)));
    dock->setWidget(content);
}

QString Layouts::stateKey() const
{
    return jobNames[static_cast<int>(m_job)] + u"Panels"_s;
}

void Layouts::restore()
{
    if (!m_window.restoreGeometry(m_preferences.get<QByteArray>(geometryKey)))
        m_window.resize(QSize(1366, 768).boundedTo(m_window.screen()->availableSize()));
    m_job = static_cast<Job>(std::max<qsizetype>(jobNames.indexOf(m_preferences.get<QString>(jobKey)), 0));
    load();
    m_docks[Panel::Problems]->hide();
    m_window.installEventFilter(this);
}

bool Layouts::eventFilter(QObject* /*watched*/, QEvent* event)
{
    // Qt drops the sizes of panels that are restored before the window is shown.
    if (event->type() == QEvent::Show) {
        m_window.removeEventFilter(this);
        if (!m_preferences.get<QByteArray>(stateKey()).isEmpty())
            load();
    }
    return false;
}

void Layouts::load()
{
    m_jobs->actions().at(static_cast<int>(m_job))->setChecked(true);
    // The bars show and hide themselves, and problems are not put away by a change of layout.
    QList<std::pair<QWidget*, bool>> kept{{m_docks[Panel::Problems], isOpen(Panel::Problems)}};
    for (QToolBar* bar : m_window.findChildren<QToolBar*>())
        kept.append(
            {bar, bar == m_board ? m_job == Job::Record : !bar->isHidden() || bar->objectName() == u"recordBar"});
    if (!m_window.restoreState(m_preferences.get<QByteArray>(stateKey()), stateVersion))
        arrange();
    for (const auto& [widget, isShown] : kept)
        widget->setVisible(isShown);
}

void Layouts::save()
{
    m_preferences.set(stateKey(), m_window.saveState(stateVersion));
    m_preferences.set(jobKey, jobNames[static_cast<int>(m_job)]);
    m_preferences.set(geometryKey, m_window.saveGeometry());
}

void Layouts::choose(Job job)
{
    if (job == m_job)
        return;
    save();
    m_job = job;
    load();
    m_preferences.set(jobKey, jobNames[static_cast<int>(m_job)]);
}

void Layouts::arrange()
{
    for (const auto& [panel, dock] : m_docks) {
        dock->setFloating(false);
        m_window.removeDockWidget(dock);
    }
    const Arrangement arrangement = arrangementFor(m_job);
    const QSize size = m_window.size();
    for (const auto& [column, area, extent] :
         {std::tuple(arrangement.left, Qt::LeftDockWidgetArea, std::max(size.width() / 6, 300)),
          std::tuple(arrangement.right, Qt::RightDockWidgetArea, std::max(size.width() / 7, 260)),
          std::tuple(arrangement.bottom, Qt::BottomDockWidgetArea, size.height() * 3 / 10)}) {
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
}

void Layouts::reveal(Panel panel)
{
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
                       m_preferences.set(stateKey(), QByteArray());
                       load();
                   })
        ->setObjectName(u"resetLayout"_s);
    menu.addSeparator();
    for (const auto& [panel, dock] : m_docks)
        menu.addAction(dock->toggleViewAction());
}

} // namespace takeline
