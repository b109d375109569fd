// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/source.h"

#include <QDialog>

class QComboBox;
class QDialogButtonBox;
class QFormLayout;
class QLabel;
class QLineEdit;
class QSpinBox;

namespace takeline {

/// Asks for a new source. Its fields come from the table of protocols.
class SourceDialog : public QDialog
{
    Q_OBJECT
public:
    explicit SourceDialog(QWidget* parent);

    Result<Source> source() const;

private:
    const Protocol& protocol() const;
    void showSettings();
    void showUrl();

    QFormLayout* m_form;
    QComboBox* m_protocol;
    QLineEdit* m_host;
    QSpinBox* m_port;
    QList<QComboBox*> m_settings;
    QLabel* m_url;
    QDialogButtonBox* m_buttons;
};

} // namespace takeline
