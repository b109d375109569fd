// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/stage.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;

namespace takeline {

/// The performers and notes of the rolling or next take, and the shot list.
class SlatePanel : public QWidget
{
    Q_OBJECT
public:
    explicit SlatePanel(Stage& stage);
    ~SlatePanel() override;

    /// For a menu.
    QList<QAction*> commands() const { return actions(); }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void noteRecording();
    void notePause();
    void store();
    void storeLateNote();
    void showSlate();
    void showShots();
    void askForShots();

    Stage& m_stage;
    QLineEdit* m_performers;
    QLineEdit* m_notes;
    QComboBox* m_shots;
    QAction* m_previous;
    QAction* m_next;
    QLabel* m_notesLabel;
    /// The id of the take that the note is still about, though it has stopped.
    QString m_lateTake;
    /// The id of the take that is rolling.
    QString m_rollingTake;
    /// A take has started or stopped under the typist's fingers.
    bool m_leavesAtPause = false;
    /// Runs until a moment after the last letter.
    QTimer m_typing;
};

} // namespace takeline
