// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/export.h"
#include "ui/model/preferences.h"
#include "ui/model/viewer.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;

namespace takeline {

/// Asks how to export the file that is shown, and then where. It remembers the choices.
class ExportDialog : public QDialog
{
    Q_OBJECT
public:
    ExportDialog(Viewer& viewer, Preferences& preferences, QWidget* parent);

    void accept() override;

private:
    ExportOptions options() const;

    Jobs& m_jobs;
    Preferences& m_preferences;
    const Capture m_capture;
    const Range m_range;
    QComboBox* m_format;
    QComboBox* m_subject;
    QDoubleSpinBox* m_rate;
    QComboBox* m_unit;
    QComboBox* m_up;
    QCheckBox* m_inToOut;
    QCheckBox* m_rotationsOnly;
};

} // namespace takeline
