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

/// Asks for a source. Its fields come from the table of protocols.
class SourceDialog : public QDialog
{
    Q_OBJECT

public:
    /// For a new source.
    explicit SourceDialog(QWidget* parent);

    /// For a live source that is there already.
    void edit(const Source& source);
    /// For a source of a take, where only the meaning of the bytes can change.
    void correct(const Source& source);

    Result<Source> source() const;

private:
    const Protocol& protocol() const;
    /// With none of the settings that the fields hold.
    Result<Source> place() const;
    QWidget* fieldFor(const Setting& setting);
    void showSettings();
    void showUrl();
    void listSerialPorts();

    QFormLayout* m_form;
    QComboBox* m_protocol;
    QLineEdit* m_host;
    QSpinBox* m_port;
    QComboBox* m_serialPort;
    /// A line edit for a text with no suggestions, and else a combo box.
    QList<QWidget*> m_settings;
    QLabel* m_url;
    QDialogButtonBox* m_buttons;
    bool m_hasChosenSerialPort = false;
    /// The source whose place is fixed.
    std::optional<Source> m_corrected;
};

} // namespace takeline
