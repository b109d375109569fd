// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;

namespace takeline {

/// The scene's name, the Record button, the timer, and what has reached the disk.
class RecordBar : public QWidget
{
    Q_OBJECT
public:
    RecordBar(Stage& stage, Viewer& viewer);

private:
    void toggle();
    void showState();
    void showProgress();
    void showEnding(const QString& path, const QString& error);
    void setAlarm(const QString& text);

    Stage& m_stage;
    Viewer& m_viewer;
    QLineEdit* m_scene;
    QPushButton* m_record;
    QLabel* m_clock;
    QLabel* m_alarm;
    QLabel* m_status;
    QPushButton* m_review;
    QString m_lastTake;
    QTimer m_timer;
};

} // namespace takeline
