// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/stage.h"

#include <QTimer>
#include <QWidget>

class QListWidget;
class QPushButton;

namespace takeline {

/// The live sources, each with its state and counts.
class SourcesPanel : public QWidget
{
    Q_OBJECT
public:
    explicit SourcesPanel(Stage& stage);

    void askForSource();

signals:
    void problem(const QString& text);

private:
    void rebuild();
    void refresh();

    Stage& m_stage;
    QListWidget* m_list;
    QPushButton* m_remove;
    QHash<const Device*, QString> m_reportedFaults;
    QTimer m_timer;
};

} // namespace takeline
