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
    /// Once all panels have been added. The stored arrangement follows when the window is on the screen.
    void restore();
    bool isRestored() const { return m_isRestored; }
    void save();
    /// Before there is a window: the next has the usual size and arrangements.
    static void forget(Preferences& preferences);

    Job job() const { return m_job; }
    /// On the program's own account, and so not for the next start.
    void suggest(Job job);
    /// Opens the panel in the present layout, and brings it to the front.
    void reveal(Panel panel);
    /// Only if it is open.
    void raise(Panel panel);
    bool isOpen(Panel panel) const;

    /// A button for each job.
    QWidget* makeSwitch() const;
    /// For a menu: the jobs, the reset, and a list of the panels.
    void addCommandsTo(QMenu& menu);

signals:
    /// A stored arrangement is about to be used.
    void loading();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void placeWindow();
    void finishRestoring();
    void load();
    void arrange();

    QMainWindow& m_window;
    QToolBar* m_board;
    Preferences& m_preferences;
    QActionGroup* m_jobs;
    Job m_job = Job::Monitor;
    bool m_isRestored = false;
    /// Asked for before that.
    QList<Panel> m_revealed;
    std::map<Panel, QDockWidget*> m_docks;
};

} // namespace takeline
