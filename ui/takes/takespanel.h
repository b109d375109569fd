// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

#include <QWidget>

class QSortFilterProxyModel;
class QTreeView;

namespace takeline {

class FindingsList;
class TakesModel;

/// The session's takes: to rate, review, trim, rename and delete.
class TakesPanel : public QWidget
{
    Q_OBJECT
public:
    TakesPanel(Stage& stage, Viewer& viewer);

private:
    /// Without those that are being recorded.
    QList<TakeEntry> selected() const;
    /// Also this window's unsaved takes. With none selected, the rolling one.
    QList<TakeEntry> toRate() const;
    void select(const QString& path);
    QLayout* makeButtons();
    void rate(Rating rating);
    void askForDetails();
    void askToDelete();
    void followSelection();

    Stage& m_stage;
    Viewer& m_viewer;
    TakesModel* m_model;
    QSortFilterProxyModel* m_sorted;
    QTreeView* m_table;
    FindingsList* m_findings;
    QList<QAction*> m_ratings;
};

} // namespace takeline
