// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/inspector/subjectspanel.h"

#include "ui/theme.h"
#include "ui/widgets.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QScopedValueRollback>
#include <QTreeWidget>

namespace takeline {

SubjectsPanel::SubjectsPanel(Viewer& viewer)
    : m_viewer(viewer), m_search(searchField(u"subjectSearch"_s, Tr::tr("Search joints, markers, channels"))),
      m_tree(new QTreeWidget)
{
    m_tree->setObjectName(u"subjects"_s);
    m_tree->setAccessibleName(Tr::tr("Subjects"));
    m_tree->setHeaderHidden(true);
    m_tree->setIndentation(10);
    m_tree->setTextElideMode(Qt::ElideLeft);
    m_tree->setUniformRowHeights(true);
    m_tree->setSelectionMode(QAbstractItemView::ExtendedSelection);
    showWhenEmpty(m_tree, Tr::tr("Performers appear here once a source sends them, or a file is open."));
    stack(this, {m_search, m_tree});

    connect(m_search, &QLineEdit::textChanged, this, &SubjectsPanel::search);
    connect(m_tree, &QTreeWidget::itemSelectionChanged, this, &SubjectsPanel::takeSelection);
    connect(m_tree, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* row) {
        if (!m_isFollowing)
            m_viewer.selection().setHidden(m_itemOf.value(row), row->checkState(0) == Qt::Unchecked);
    });
    connect(&viewer, &Viewer::structureChanged, this, &SubjectsPanel::rebuild);
    connect(&viewer, &Viewer::shownChanged, this, &SubjectsPanel::rebuild);
    connect(&ThemeWatch::instance(), &ThemeWatch::changed, this, &SubjectsPanel::rebuild);
    connect(&viewer.selection(), &Selection::changed, this, &SubjectsPanel::showSelection);
    connect(&viewer, &Viewer::frameChanged, this, &SubjectsPanel::showStalls);
}

void SubjectsPanel::rebuild()
{
    {
        const QScopedValueRollback following(m_isFollowing, true);
        m_itemOf.clear();
        m_rowOf.clear();
        m_timeOf.clear();
        m_tree->clear();
        addSubjects();
        addEvents();
    }
    search();
    showStalls();
    showSelection();
}

void SubjectsPanel::addSubjects()
{
    const QList<Subject>& subjects = m_viewer.clip().subjects;
    QHash<qsizetype, QList<qsizetype>> trackersOf;
    QList<qsizetype> tops;
    for (qsizetype index = 0; index < subjects.size(); ++index) {
        const std::optional<qsizetype> wearer = wearerOf(subjects, index);
        (wearer ? trackersOf[*wearer] : tops).append(index);
    }
    for (const qsizetype index : std::as_const(tops)) {
        QTreeWidgetItem* top = addSubject(index, m_tree->invisibleRootItem());
        const QList<qsizetype> trackers = trackersOf.value(index);
        auto* group =
            trackers.isEmpty() ? nullptr : new QTreeWidgetItem(top, {Tr::tr("Trackers (%1)").arg(trackers.size())});
        for (const qsizetype tracker : trackers)
            addSubject(tracker, group);
    }
}

QTreeWidgetItem* SubjectsPanel::addSubject(qsizetype index, QTreeWidgetItem* under)
{
    const Layout& layout = m_viewer.clip().subjects[index].layout;
    const auto add = [&](QTreeWidgetItem* parent, const Item& item, bool isDrawn) {
        auto* row = new QTreeWidgetItem({item.nameIn(m_viewer.clip())});
        if (isDrawn)
            row->setCheckState(0, m_viewer.selection().hidden().contains(item) ? Qt::Unchecked : Qt::Checked);
        parent->addChild(row);
        m_itemOf.insert(row, item);
        m_rowOf.insert(item, row);
        return row;
    };
    QTreeWidgetItem* top = add(under, {Item::Kind::Whole, index}, true);
    QFont bold = font();
    bold.setBold(true);
    top->setFont(0, bold);
    top->setData(0, Qt::DecorationRole, m_viewer.colourOf(index));

    // Nesting stops where it could no longer be read, which also bounds Qt's recursion.
    constexpr int deepest = 9;
    QList<std::pair<QTreeWidgetItem*, int>> childrenGoUnder;
    for (JointIndex joint = 0; joint < layout.joints.size(); ++joint) {
        const auto [parent, depth] = childrenGoUnder.value(layout.joints[joint].parent, {top, 0});
        QTreeWidgetItem* row = add(parent, {Item::Kind::Joint, index, joint}, true);
        row->setExpanded(true);
        childrenGoUnder.append(depth < deepest ? std::pair(row, depth + 1) : std::pair(parent, depth));
    }
    const auto addGroup = [&](const QString& title, qsizetype count, Item::Kind kind) {
        auto* group = count > 0 ? new QTreeWidgetItem(top, {title.arg(count)}) : nullptr;
        for (qsizetype item = 0; item < count; ++item)
            add(group, {kind, index, item},
                kind == Item::Kind::Marker && layout.markers[item].kind == PointKind::Position);
    };
    addGroup(Tr::tr("Markers (%1)"), layout.markers.size(), Item::Kind::Marker);
    addGroup(Tr::tr("Channels (%1)"), layout.channels.size(), Item::Kind::Channel);
    return top;
}

void SubjectsPanel::addEvents()
{
    constexpr qsizetype mostListed = 10'000;
    const QList<Event>& events = m_viewer.clip().events;
    if (events.isEmpty())
        return;
    auto* top = new QTreeWidgetItem(m_tree, {Tr::tr("Events (%1)").arg(events.size())});
    for (const Event& event : events.mid(0, mostListed)) {
        auto* row = new QTreeWidgetItem(top, {clockText(event.time, 3) + u' ' + event.label});
        row->setToolTip(0, asTooltip(event.text()));
        m_timeOf.insert(row, event.time);
    }
    top->setExpanded(true);
}

void SubjectsPanel::search()
{
    filterTree(m_tree, m_search->text());
}

void SubjectsPanel::takeSelection()
{
    if (m_isFollowing)
        return;
    QList<Item> items;
    // selectedItems() would leave out what the search hides.
    for (const QModelIndex& index : m_tree->selectionModel()->selectedIndexes()) {
        QTreeWidgetItem* row = m_tree->itemFromIndex(index);
        if (m_itemOf.contains(row))
            items.append(m_itemOf[row]);
        else if (m_timeOf.contains(row))
            m_viewer.playhead().seek(m_timeOf[row]);
    }
    // An event or a heading leaves the curves as they are.
    const QScopedValueRollback following(m_isFollowing, true);
    if (!items.isEmpty() || !m_tree->selectionModel()->hasSelection())
        m_viewer.selection().set(items);
}

void SubjectsPanel::showSelection()
{
    if (m_isFollowing)
        return;
    const QScopedValueRollback following(m_isFollowing, true);
    m_tree->clearSelection();
    for (const Item& item : m_viewer.selection().items())
        m_tree->setCurrentItem(m_rowOf.value(item), 0, QItemSelectionModel::Select);
    m_tree->scrollToItem(m_tree->currentItem());
}

void SubjectsPanel::showStalls()
{
    const QScopedValueRollback following(m_isFollowing, true);
    for (qsizetype index = 0; index < m_viewer.clip().subjects.size(); ++index) {
        const QString name = m_viewer.clip().subjects[index].name;
        if (QTreeWidgetItem* row = m_rowOf.value({Item::Kind::Whole, index}))
            row->setText(0, m_viewer.isStalled(index) ? Tr::tr("%1 (no data)").arg(name) : name);
    }
}

} // namespace takeline
