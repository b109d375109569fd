// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/time.h"

#include <QFont>
#include <QKeySequence>

#include <functional>

class QAbstractItemModel;
class QAbstractItemView;
class QAction;
class QDialog;
class QDialogButtonBox;
class QDoubleSpinBox;
class QLabel;
class QLineEdit;
class QPlainTextEdit;
class QToolButton;
class QTreeView;
class QTreeWidget;
class QWidget;

/// Small parts that many panels use.
namespace takeline {

/// For numbers that change, so that they do not jitter.
QFont fixedFont();

/// A label that never takes its text for markup, as names come from files and the network.
QLabel* plainLabel(const QString& text = {}, QWidget* parent = nullptr);

/// For a tooltip, which would take plain text for markup.
QString asTooltip(const QString& text);

/// An action of that widget, with the icon of the same name if there is one, and its key in its tooltip.
QAction* makeAction(QWidget* owner, const QString& name, const QString& text, const QKeySequence& key = {});
/// It has the action's name followed by "Button".
QToolButton* buttonFor(QAction* action);

/// It takes a comma for the point. An ordinary one would read "29,97" as 2997.
QDoubleSpinBox* decimalBox();

/// For several lines. An ordinary one crashes in Qt 6.4 when there is nothing to paste.
QPlainTextEdit* textBox(const QString& text);

/// As large as that content where the screen has room for it in a dialog, and else with a scroll bar.
QWidget* scrolling(QWidget* content);

/// What a window can have of its screen, less its frame.
QSize roomOnScreen(const QWidget* window);

QLineEdit* searchField(const QString& name, const QString& prompt);

/// Hides the rows that neither hold the text nor lead to one that does.
void filterTree(QTreeWidget* tree, const QString& text);

/// A flat list with columns, sorted by a click on a heading.
QTreeView* sortedTable(QAbstractItemModel* model, const QString& name, const QString& title);

/// Fills a panel with those, from top to bottom.
void stack(QWidget* panel, std::initializer_list<QWidget*> parts);

/// Gives a control its name for tests, and its description as tooltip and for screen readers.
template <typename Control>
Control* described(Control* control, const QString& name, const QString& description)
{
    control->setObjectName(name);
    control->setAccessibleName(description);
    control->setToolTip(description);
    return control;
}

/// Returns the label that a view shows while it has no rows.
QLabel* showWhenEmpty(QAbstractItemView* view, const QString& advice);

/// They accept and reject that dialog.
QDialogButtonBox* okAndCancel(QDialog* dialog);

/// Shows a dialog without locking the window, so that a take can be started and stopped meanwhile. It deletes itself.
void showBeside(QDialog* dialog);

/// The first of `suffixes` is added to a name that has none.
void askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion, const QStringList& suffixes,
                    const std::function<void(const QString&)>& save);

/// "02:05.4", with hours in front when there are any.
QString clockText(Seconds time, int decimals);

} // namespace takeline
