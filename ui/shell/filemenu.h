// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/preferences.h"
#include "ui/model/viewer.h"

#include <QFileDialog>
#include <QMenu>

namespace takeline {

/// Opening, exporting and correcting files, and choosing the session. None of its dialogs locks the window.
class FileMenu : public QMenu
{
    Q_OBJECT
public:
    FileMenu(Stage& stage, Viewer& viewer, Preferences& preferences, QWidget* window);

    void askToOpen();
    /// Opens the files that are dropped on that widget or window.
    void takeDropsOn(QObject* target) { target->installEventFilter(this); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void ask(const QString& title, const QString& start, QFileDialog::FileMode mode, const QString& filter,
             const std::function<void(const QString&)>& use);
    void askForSkeleton(const QString& motion);
    void askForNameMap();
    void askToCorrect(qsizetype source);
    void noteOpened(const QString& path);
    void listRecent();
    void listCorrectable();

    Stage& m_stage;
    Viewer& m_viewer;
    Preferences& m_preferences;
    QMenu* m_recent = nullptr;
    QMenu* m_correctable = nullptr;
};

} // namespace takeline
