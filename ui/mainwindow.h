// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

#include <QMainWindow>

class QMenu;

namespace takeline {

class FileDialogs;

/// Assembles the panels.
class MainWindow : public QMainWindow
{
    Q_OBJECT
public:
    MainWindow(Stage& stage, Viewer& viewer);

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    QDockWidget* addPanel(const QString& title, QWidget* panel, Qt::DockWidgetArea area);
    void fillFileMenu(Viewer& viewer, FileDialogs* dialogs);
    void addRecording(Viewer& viewer, QDockWidget* subjectsDock, QDockWidget* plotDock);
    void fillStatusBar(Viewer& viewer, FileDialogs* dialogs);

    Stage& m_stage;
    QMenu* m_fileMenu;
    QMenu* m_sourcesMenu;
    QMenu* m_recordMenu;
    QMenu* m_viewMenu;
    bool m_mayClose = false;
};

} // namespace takeline
