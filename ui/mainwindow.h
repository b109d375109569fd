// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/preferences.h"
#include "ui/model/viewer.h"

#include <QMainWindow>

namespace takeline {

class FileMenu;
class Layouts;
class ViewArea;

/// Assembles the panels.
class MainWindow : public QMainWindow
{
    Q_OBJECT
public:
    MainWindow(Stage& stage, Viewer& viewer, Preferences& preferences);
    ~MainWindow() override;

signals:
    /// A stored layout is about to be used.
    void layoutLoading();

protected:
    bool event(QEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    /// If the focus has nowhere to be. Qt would put it into the next field, where the keys for the view are letters.
    bool returnFocusToView();
    void showTitle();
    void addSources(QMenu* menu);
    void addRecording(QMenu* menu);
    void addInspector();
    void addProblems();
    void addThemes(QMenu* menu);

    Stage& m_stage;
    Viewer& m_viewer;
    Preferences& m_preferences;
    ViewArea* m_area;
    Layouts* m_layouts = nullptr;
};

} // namespace takeline
