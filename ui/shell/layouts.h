// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/preferences.h"

#include <QMainWindow>

class QActionGroup;

namespace takeline {

enum class Panel { Sources, Slate, Takes, Subjects, Values, Curves, File, Parameters, Quality, Problems };

/// The window's panels, and their three arrangements. Each is remembered as the user leaves it.
class Layouts : public QObject
{
    Q_OBJECT
public:
    enum class Job { Monitor, Record, Inspect };

    /// `board` is shown only for recording.
    Layouts(QMainWindow& window, QToolBar* board, Preferences& preferences);

    void add(Panel panel, const QString& title, QWidget* content);
    /// Once all panels have been added.
    void restore();
    void save();

    void choose(Job job);
    /// Opens the panel in the present layout, and brings it to the front.
    void reveal(Panel panel);
    /// Only if it is open.
    void raise(Panel panel);
    bool isOpen(Panel panel) const;

    /// A button for each job.
    QWidget* makeSwitch() const;
    /// For a menu: the jobs, the reset, and a list of the panels.
    void addCommandsTo(QMenu& menu);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void load();
    void arrange();
    QString stateKey() const;

    QMainWindow& m_window;
    QToolBar* m_board;
    Preferences& m_preferences;
    QActionGroup* m_jobs;
    Job m_job = Job::Monitor;
    std::map<Panel, QDockWidget*> m_docks;
};

} // namespace takeline
