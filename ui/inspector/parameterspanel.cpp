// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/inspector/parameterspanel.h"

#include "ui/widgets.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QTreeWidget>

namespace takeline {

namespace {

void addParameters(QTreeWidget* tree, const QList<FileDetails::Entry>& entries)
{
    constexpr qsizetype mostValues = 1000;
    QHash<QString, QTreeWidgetItem*> groups;
    for (const FileDetails::Entry& entry : entries) {
        QTreeWidgetItem*& group = groups[entry.group];
        if (!group)
            group = new QTreeWidgetItem(tree, {entry.group});
        QStringList values = entry.texts.mid(0, mostValues);
        for (const double number : entry.numbers.mid(0, mostValues))
            values.append(QString::number(number, 'g', 7));
        auto* row = new QTreeWidgetItem(group, {entry.name, values.mid(0, 12).join(u", "_s)});
        for (const int column : {0, 1})
            row->setToolTip(column, asTooltip(u"%1:%2\n%3\n%4"_s.arg(entry.group, entry.name, entry.description,
                                                                     row->text(1).left(120))));
        for (qsizetype index = 0; values.size() > 1 && index < values.size(); ++index)
            new QTreeWidgetItem(row, {QString::number(index + 1), values[index]});
        if (const int more = entry.texts.size() + entry.numbers.size() - values.size())
            new QTreeWidgetItem(row, {QString(), Tr::tr("%n more", nullptr, more)});
    }
}

} // namespace

ParametersPanel::ParametersPanel(const Viewer& viewer)
{
    QLineEdit* search = searchField(u"parameterSearch"_s, Tr::tr("Search parameters"));
    auto* tree = new QTreeWidget;
    tree->setObjectName(u"parameters"_s);
    tree->setAccessibleName(Tr::tr("Parameters"));
    tree->setHeaderLabels({Tr::tr("Name"), Tr::tr("Value")});
    tree->setIndentation(10);
    tree->setUniformRowHeights(true);
    tree->header()->resizeSection(0, 150);
    showWhenEmpty(tree, Tr::tr("Open a C3D file to see its parameters."));
    stack(this, {search, tree});
    connect(search, &QLineEdit::textChanged, tree, [tree](const QString& text) { filterTree(tree, text); });
    connect(&viewer, &Viewer::shownChanged, this, [=, &viewer] {
        tree->clear();
        if (viewer.clip().details)
            addParameters(tree, viewer.clip().details->entries());
        filterTree(tree, search->text());
    });
}

} // namespace takeline
