// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/inspector/qualitypanel.h"

#include "ui/widgets.h"

#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QSortFilterProxyModel>
#include <QTreeView>

namespace takeline {

namespace {

class FindingsModel : public QAbstractTableModel
{
public:
    enum Field { Time, FrameField, What, Where, Size, FieldCount };

    struct Entry {
        Finding finding;
        int frame = 0;
    };

    using QAbstractTableModel::QAbstractTableModel;

    void show(const Viewer& viewer)
    {
        beginResetModel();
        entries.clear();
        for (const Finding& finding : viewer.quality() ? viewer.quality()->findings : QList<Finding>())
            entries.append({finding, viewer.playhead().frameAt(finding.start)});
        endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : int(entries.size()); }
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : FieldCount; }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const Entry& entry = entries[index.row()];
        if (role == Qt::UserRole && index.column() != What && index.column() != Where)
            return index.column() == Size ? entry.finding.size : entry.finding.start.count();
        if (role != Qt::DisplayRole && role != Qt::UserRole)
            return {};
        switch (index.column()) {
        case Time:
            return clockText(entry.finding.start, 3);
        case FrameField:
            return QString::number(entry.frame);
        case Where:
            return entry.finding.whereText();
        default:
            return index.column() == What ? entry.finding.whatText() : entry.finding.sizeText();
        }
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        const QStringList headings{Tr::tr("Time"), Tr::tr("Frame"), Tr::tr("What"), Tr::tr("Where"), Tr::tr("Size")};
        return role == Qt::DisplayRole && orientation == Qt::Horizontal ? headings.value(section) : QVariant();
    }

    QList<Entry> entries;
};

} // namespace

QualityPanel::QualityPanel(Viewer& viewer)
{
    auto* model = new FindingsModel(this);
    auto* sorted = new QSortFilterProxyModel(this);
    sorted->setSourceModel(model);
    sorted->setSortRole(Qt::UserRole);
    sorted->setFilterKeyColumn(-1);
    sorted->setFilterCaseSensitivity(Qt::CaseInsensitive);
    QTreeView* table = sortedTable(sorted, u"quality"_s, Tr::tr("Quality"));
    table->sortByColumn(FindingsModel::Time, Qt::AscendingOrder);
    for (const auto& [field, width] : {std::pair(FindingsModel::Time, 85), std::pair(FindingsModel::FrameField, 65),
                                       std::pair(FindingsModel::What, 150), std::pair(FindingsModel::Where, 240)})
        table->header()->resizeSection(field, width);
    QLineEdit* search = searchField(u"qualitySearch"_s, Tr::tr("Filter by kind or name"));
    QLabel* advice = showWhenEmpty(table, {});
    QLabel* cutShort = plainLabel(Tr::tr("Only the first %1 of each subject are listed.").arg(Quality::mostFindings));
    stack(this, {search, table, cutShort});

    const auto refresh = [=, &viewer] {
        model->show(viewer);
        cutShort->setVisible(viewer.quality() && viewer.quality()->isCutShort);
        advice->setText(viewer.isLive()     ? Tr::tr("Open a take or file to look for gaps, jumps and flips in it.")
                        : !viewer.quality() ? Tr::tr("Looking…")
                        : model->entries.isEmpty()
                            ? Tr::tr("No gaps, sudden jumps or flips; nobody freezes, and no bone changes its length.")
                            : Tr::tr("Nothing matches the filter."));
    };
    const auto goTo = [=, &viewer](const QModelIndex& index) {
        if (index.isValid() && table->hasFocus())
            viewer.goTo(model->entries[sorted->mapToSource(index).row()].finding);
    };
    connect(search, &QLineEdit::textChanged, sorted, &QSortFilterProxyModel::setFilterFixedString);
    connect(table, &QTreeView::pressed, this, goTo);
    connect(table->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            [=](const QItemSelection& chosen) { goTo(chosen.indexes().value(0)); });
    connect(&viewer, &Viewer::qualityChanged, this, refresh);
    refresh();
}

} // namespace takeline
