// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/export.h"
#include "ui/model/viewer.h"

class QFileDialog;

namespace takeline {

/// Asks what to open, where to export and where takes go. No dialog blocks the event loop.
class FileDialogs : public QObject
{
    Q_OBJECT
public:
    FileDialogs(Stage& stage, Viewer& viewer, QWidget* window);

    void askToOpen();
    /// For the file that is shown.
    void askToExport();
    void askHowToRead();
    void askForNameMap();
    /// For a source of the take that is shown.
    void askToCorrect(qsizetype source);
    void askForSession();

signals:
    void progress(const QString& text);
    void problem(const QString& text);

private:
    void askForSkeleton(const QString& motion);
    QFileDialog* makeDialog(const QString& title, const QString& start);
    void askForTarget(const Capture& capture, const Format& format, const ExportOptions& options);
    void startExport(const Clip& clip, const QString& path, const ExportOptions& options);

    Stage& m_stage;
    Viewer& m_viewer;
    QWidget* m_window;
};

} // namespace takeline
