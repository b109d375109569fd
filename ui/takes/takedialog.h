// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/stage.h"

#include <QDialog>

class QDoubleSpinBox;
class QLineEdit;
class QPlainTextEdit;
class QSpinBox;

namespace takeline {

/// One take's name, slate, and in and out points, with its whole verdict.
class TakeDialog : public QDialog
{
    Q_OBJECT
public:
    TakeDialog(const TakeEntry& take, Stage& stage, QWidget* parent);

    void accept() override;

private:
    TakeEntry m_take;
    Stage& m_stage;
    QLineEdit* m_name;
    QLineEdit* m_scene;
    QSpinBox* m_number;
    QLineEdit* m_performers;
    QPlainTextEdit* m_notes;
    QDoubleSpinBox* m_in;
    QDoubleSpinBox* m_out;
    /// As the boxes first showed them, rounded.
    std::pair<double, double> m_shownRange;
};

} // namespace takeline
