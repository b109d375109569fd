// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/preferences.h"
#include "ui/model/stage.h"

#include <QDialog>

class QCheckBox;
class QComboBox;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;
class QLineEdit;

namespace takeline {

/// How a session names, exports and protects its takes, and what it has to do with the rest of the stage. The language
/// is the user's, for all sessions.
class SettingsDialog : public QDialog
{
    Q_OBJECT
public:
    SettingsDialog(Stage& stage, Preferences& preferences, QWidget* parent);

    /// Stays open, and says why, if something is wrong.
    void accept() override;

private:
    /// One dialect, to listen for or to send.
    struct LinkRow {
        const Dialect* dialect = nullptr;
        ControlUrl::Use use = ControlUrl::Use::Listen;
        QCheckBox* isOn = nullptr;
        /// "host:port", or several with commas between.
        QLineEdit* places = nullptr;
    };

    QWidget* makeTakesPage();
    QWidget* makeStagePage();
    QLayout* makeLanguageRow();
    void addLinkRow(QFormLayout& form, const Dialect& dialect, ControlUrl::Use use);
    Result<DeckSettings> deckSettings() const;
    Result<RemoteSettings> remoteSettings() const;

    Stage& m_stage;
    Preferences& m_preferences;
    QLineEdit* m_pattern;
    QDoubleSpinBox* m_preRoll;
    QDoubleSpinBox* m_unattended;
    QComboBox* m_timecode;
    QList<std::pair<QString, QCheckBox*>> m_exports;
    QCheckBox* m_hasFallback;
    QLineEdit* m_fallback;
    QList<LinkRow> m_links;
    QLineEdit* m_senders;
    QCheckBox* m_follows;
    QComboBox* m_language;
    QLabel* m_error;
};

} // namespace takeline
