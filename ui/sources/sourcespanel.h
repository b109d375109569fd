// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/stage.h"

#include <QTimer>
#include <QWidget>

class QListWidget;
class QPushButton;

namespace takeline {

/// The live sources, each with its health.
class SourcesPanel : public QWidget
{
    Q_OBJECT
public:
    explicit SourcesPanel(Stage& stage);

    void askForSource();

private:
    struct FaultReport {
        qint64 malformed = 0;
        Nanoseconds time{0};
    };

    /// Null if there is none.
    Device* selected() const;
    void askForChange();
    void askToRemove();
    void rebuild();
    void refresh();

    Stage& m_stage;
    QListWidget* m_list;
    QPushButton* m_edit;
    QPushButton* m_remove;
    QHash<const Device*, FaultReport> m_faultReports;
    QTimer m_timer;
};

} // namespace takeline
