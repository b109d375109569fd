// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/health.h"

#include <QStyledItemDelegate>

class QListWidgetItem;

namespace takeline {

/// Draws a source in a list: its kind and state, its figures, and why nothing shows.
class SourceCard : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    /// The item's text gets all the words too, for screen readers. `inFull` adds the sender and the message types.
    static void fill(QListWidgetItem& item, const QString& title, const QString& url, const Health& health,
                     bool inFull);

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    /// The item's check state says whether the source is armed.
    bool editorEvent(QEvent* event, QAbstractItemModel* model, const QStyleOptionViewItem& option,
                     const QModelIndex& index) override;
    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
};

} // namespace takeline
