// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

#include <QWidget>

class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace takeline {

/// The tree of subjects with their joints, markers and channels, and the events of a file. A tick says that an item
/// is drawn.
class SubjectsPanel : public QWidget
{
    Q_OBJECT
public:
    explicit SubjectsPanel(Viewer& viewer);

private:
    void rebuild();
    /// Trackers go under the body that wears them.
    void addSubjects();
    QTreeWidgetItem* addSubject(qsizetype index, QTreeWidgetItem* under);
    void addEvents();
    void search();
    void takeSelection();
    void showSelection();
    void showStalls();

    Viewer& m_viewer;
    QLineEdit* m_search;
    QTreeWidget* m_tree;
    QHash<QTreeWidgetItem*, Item> m_itemOf;
    QHash<Item, QTreeWidgetItem*> m_rowOf;
    QHash<QTreeWidgetItem*, Seconds> m_timeOf;
    /// The tree is being made to match the viewer, and not changed by the user.
    bool m_isFollowing = false;
};

} // namespace takeline
