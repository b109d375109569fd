// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/shell/helpmenu.h"

#include "core/base/text.h"
#include "ui/widgets.h"

#include <QApplication>
#include <QHeaderView>
#include <QMenuBar>
#include <QMessageBox>
#include <QTreeWidget>

namespace takeline {

namespace {

void addShortcuts(QTreeWidget* table, const QString& title, const QList<QAction*>& actions)
{
    QTreeWidgetItem* group = nullptr;
    for (const QAction* action : actions) {
        if (action->shortcuts().isEmpty())
            continue;
        if (!group)
            group = new QTreeWidgetItem(table, {title});
        new QTreeWidgetItem(
            group, {action->iconText(), QKeySequence::listToString(action->shortcuts(), QKeySequence::NativeText)});
    }
}

} // namespace

HelpMenu::HelpMenu(QWidget* window) : QMenu(Tr::tr("&Help"), window)
{
    connect(makeAction(this, u"shortcuts"_s, Tr::tr("&Keys and mouse"), Qt::Key_F1), &QAction::triggered, this,
            &HelpMenu::showShortcuts);
    addAction(Tr::tr("&About Takeline"), window, [window] {
        showBeside(new QMessageBox(QMessageBox::NoIcon, Tr::tr("About Takeline"),
                                   Tr::tr("Takeline %1\nFree software under the GNU GPL, version 3 or later.")
                                       .arg(QApplication::applicationVersion()),
                                   QMessageBox::Close, window));
    });
}

void HelpMenu::showShortcuts()
{
    auto* table = new QTreeWidget;
    table->setObjectName(u"shortcutList"_s);
    table->setHeaderLabels({Tr::tr("To"), Tr::tr("Use")});
    table->header()->resizeSection(0, 300);
    for (const QAction* heading : parentWidget()->findChild<QMenuBar*>()->actions())
        addShortcuts(table, heading->iconText(), heading->menu()->actions());
    for (const QAbstractItemView* view : parentWidget()->findChildren<QAbstractItemView*>())
        addShortcuts(table, Tr::tr("In the list of %1").arg(view->accessibleName()), view->actions());
    auto* mouse = new QTreeWidgetItem(table, {Tr::tr("Mouse")});
    for (const QStringList& row :
         {QStringList{Tr::tr("Select; select more"), Tr::tr("Click; Ctrl+click")},
          QStringList{Tr::tr("Orbit the view"), Tr::tr("Left-drag")},
          QStringList{Tr::tr("Pan the view or the curves"), Tr::tr("Middle- or right-drag")},
          QStringList{Tr::tr("Zoom the view or the curves"), Tr::tr("Wheel")},
          QStringList{Tr::tr("Move the playhead"), Tr::tr("Left-drag on the curves or the strip")},
          QStringList{Tr::tr("See the whole of the curves"), Tr::tr("Double-click")}})
        new QTreeWidgetItem(mouse, row);
    table->expandAll();
    auto* dialog = new QDialog(parentWidget());
    dialog->setWindowTitle(Tr::tr("Keys and mouse"));
    stack(dialog, {table});
    dialog->resize(580, 620);
    showBeside(dialog);
}

} // namespace takeline
