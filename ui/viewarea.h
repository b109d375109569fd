// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QStackedWidget;
class QTabBar;

namespace takeline {

class TimelinePanel;
class Viewport;

/// The middle of the window: tabs for the live sources and each file, the viewport and the timeline. With nothing
/// to show, it offers the first steps instead. Its actions are the commands for its tabs.
class ViewArea : public QWidget
{
    Q_OBJECT
public:
    ViewArea(Stage& stage, Viewer& viewer);

    Viewport* viewport() const { return m_viewport; }
    TimelinePanel* timeline() const { return m_timeline; }

signals:
    void sourceWanted();
    void fileWanted();
    /// Of the unit, up axis or rate of the file that is shown.
    void otherReadingWanted();

private:
    QWidget* makeWelcome();
    QWidget* makeTools();
    void showTabs();
    void showPage();

    Stage& m_stage;
    Viewer& m_viewer;
    QTabBar* m_tabs;
    QLabel* m_facts;
    QPushButton* m_guesses;
    QStackedWidget* m_pages;
    Viewport* m_viewport;
    TimelinePanel* m_timeline;
    QAction* m_overlays;
    QAction* m_closes;
};

} // namespace takeline
