// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/session/session.h"

#include <QAbstractTableModel>

namespace takeline {

/// A session's takes as a table.
class TakesModel : public QAbstractTableModel
{
    Q_OBJECT
public:
    enum Field { Name, Timecode, Length, RatingField, VerdictField, Notes, FieldCount };
    /// What to sort by, and all of a row's words for filtering.
    enum Role { SortRole = Qt::UserRole, SearchRole };

    TakesModel(const Session& session, QObject* parent);

    const TakeEntry& take(int row) const { return m_takes[row]; }
    /// The verdict with its reasons, each subject's samples and the exports.
    static QString detailsOf(const TakeEntry& take);

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : int(m_takes.size()); }
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : FieldCount; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    /// Changes only the rows that differ, so that the selection stays.
    void refresh();

    const Session& m_session;
    QList<TakeEntry> m_takes;
};

} // namespace takeline
