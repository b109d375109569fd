// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

#include <QTreeWidget>

namespace takeline {

/// The tree of subjects with their joints, markers and channels, and the events of a file.
class SubjectsPanel : public QTreeWidget
{
    Q_OBJECT
public:
    explicit SubjectsPanel(Viewer& viewer);

private:
    void rebuild();
    void addSubject(qsizetype index);
    void addEvents();
    void showSelection();
    void showStalls();

    Viewer& m_viewer;
    QHash<QTreeWidgetItem*, Selection> m_selectionOf;
    QHash<QTreeWidgetItem*, Seconds> m_timeOf;
};

} // namespace takeline
