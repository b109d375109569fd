// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/capture.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;

namespace takeline {

/// Asks for what a file leaves open or states wrongly: its unit, up axis and rate.
class ReadingDialog : public QDialog
{
    Q_OBJECT

public:
    ReadingDialog(const Capture& capture, QWidget* parent);

    /// Those that the file was opened with, and whatever has been changed here.
    OpenOptions options() const;

private:
    OpenOptions m_options;
    Convention m_convention;
    double m_shownRate = 0;
    QComboBox* m_unit;
    QComboBox* m_up;
    QDoubleSpinBox* m_rate;
    QCheckBox* m_zeroIsGap;
    QCheckBox* m_scalarIsLast;
};

} // namespace takeline
