// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/stage.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace takeline {

/// The performers and notes of the rolling or next take, and the shot list.
class SlatePanel : public QWidget
{
    Q_OBJECT
public:
    explicit SlatePanel(Stage& stage);

    /// For a menu.
    QList<QAction*> commands() const { return actions(); }

private:
    void store();
    void showSlate();
    void showShots();
    void askForShots();

    Stage& m_stage;
    QLineEdit* m_performers;
    QLineEdit* m_notes;
    QComboBox* m_shots;
    QAction* m_previous;
    QAction* m_next;
};

} // namespace takeline
