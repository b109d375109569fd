// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QPlainTextEdit;

namespace takeline {

/// The facts and warnings of the file that is shown. Changing its unit, up axis or rate reads it again.
class FilePanel : public QWidget
{
    Q_OBJECT
public:
    explicit FilePanel(Viewer& viewer);

private:
    void setUnit(const QString& text);
    void refresh();
    void readAgain(const std::function<void(OpenOptions&)>& change);

    Viewer& m_viewer;
    QWidget* m_reading;
    QFormLayout* m_form;
    QComboBox* m_unit;
    QComboBox* m_up;
    QDoubleSpinBox* m_rate;
    QCheckBox* m_zeroIsGap;
    QCheckBox* m_keepsUnseen;
    QCheckBox* m_scalarIsLast;
    QPlainTextEdit* m_facts;
};

} // namespace takeline
