// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/problemspanel.h"

#include "core/base/text.h"
#include "ui/widgets.h"

#include <QAction>
#include <QStyledItemDelegate>

namespace takeline {
namespace {

constexpr int mostProblems = 200;
constexpr int textRole = Qt::UserRole;
constexpr int countRole = Qt::UserRole + 1;

/// In place of the list's own spacing, which narrows a text after its lines have been counted.
class SpacedEntry : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        return QStyledItemDelegate::sizeHint(option, index) + QSize(0, 6);
    }
};

} // namespace

ProblemsPanel::ProblemsPanel()
{
    setObjectName(u"problems"_s);
    setAccessibleName(Tr::tr("Problems"));
    setWordWrap(true);
    setItemDelegate(new SpacedEntry(this));
    // Heights are worked out before the bar would appear, and the last line would then be cut off.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setResizeMode(Adjust);
    setTextElideMode(Qt::ElideNone);
    setVerticalScrollMode(ScrollPerPixel);
    showWhenEmpty(this, Tr::tr("Errors and warnings are listed here. There are none."));
    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(addAction(Tr::tr("Clear")), &QAction::triggered, this, &QListWidget::clear);
}

void ProblemsPanel::report(const QString& text)
{
    int times = 1;
    for (int row = count() - 1; row >= 0; --row) {
        const bool isSame = item(row)->data(textRole) == text;
        times += isSame ? item(row)->data(countRole).toInt() : 0;
        if (isSame || row >= mostProblems)
            delete takeItem(row);
    }
    auto* entry = new QListWidgetItem(times == 1 ? text : Tr::tr("%1 (%2 times)").arg(text, QString::number(times)));
    entry->setData(textRole, text);
    entry->setData(countRole, times);
    insertItem(0, entry);
    scrollToTop();
    emit reported();
}

} // namespace takeline
