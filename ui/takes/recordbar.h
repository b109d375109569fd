// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QPushButton;
class QSpinBox;

namespace takeline {

/// The scene and take number, the Record button, timecode, and what has reached the disk.
class RecordBar : public QWidget
{
    Q_OBJECT
public:
    RecordBar(Stage& stage, Viewer& viewer);

    /// For a menu.
    QList<QAction*> commands() const { return {m_toggle, m_mark}; }

    /// Where a larger one is shown, it is left out.
    void showTimer(bool isShown);

private:
    void makeCommands();
    void showSlate();
    void showState();
    void showProgress();
    void showLastTake();

    Stage& m_stage;
    Viewer& m_viewer;
    QLineEdit* m_scene;
    QSpinBox* m_take;
    QPushButton* m_record;
    QPushButton* m_markButton;
    QLabel* m_clock;
    QLabel* m_timecode;
    QLabel* m_status;
    QPushButton* m_review;
    QAction* m_toggle = nullptr;
    QAction* m_mark = nullptr;
    /// The time of day less the monotonic clock, and when to ask again.
    Seconds m_dayOffset{0};
    Nanoseconds m_nextOffset{0};
    QTimer m_timer;
};

} // namespace takeline
