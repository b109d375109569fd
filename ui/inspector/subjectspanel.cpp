// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/inspector/subjectspanel.h"

#include "ui/theme.h"

#include <QHeaderView>
#include <QScrollBar>

namespace takeline {

SubjectsPanel::SubjectsPanel(Viewer& viewer) : m_viewer(viewer)
{
    setObjectName(u"subjects"_s);
    setAccessibleName(Tr::tr("Subjects"));
    setHeaderHidden(true);
    setIndentation(11);
    setTextElideMode(Qt::ElideLeft);
    setUniformRowHeights(true);
    connect(this, &QTreeWidget::currentItemChanged, this, [this](QTreeWidgetItem* item) {
        if (m_selectionOf.contains(item))
            m_viewer.select(m_selectionOf.value(item));
        else if (m_timeOf.contains(item))
            m_viewer.seek(m_timeOf.value(item));
    });
    connect(&viewer, &Viewer::structureChanged, this, &SubjectsPanel::rebuild);
    connect(&viewer, &Viewer::shownChanged, this, [this] {
        rebuild();
        showSelection();
    });
    connect(&viewer, &Viewer::selectionChanged, this, &SubjectsPanel::showSelection);
    connect(&viewer, &Viewer::frameChanged, this, &SubjectsPanel::showStalls);
}

void SubjectsPanel::rebuild()
{
    m_selectionOf.clear();
    m_timeOf.clear();
    clear();
    for (qsizetype index = 0; index < m_viewer.clip().subjects.size(); ++index)
        addSubject(index);
    addEvents();
    showStalls();
}

void SubjectsPanel::addSubject(qsizetype index)
{
    const Layout& layout = m_viewer.clip().subjects[index].layout;
    auto* top = new QTreeWidgetItem(this);
    QFont bold = font();
    bold.setBold(true);
    top->setFont(0, bold);
    const auto add = [&](QTreeWidgetItem* parent, const QString& name, Selection::Kind kind, qsizetype item) {
        auto* row = new QTreeWidgetItem(parent, {name});
        m_selectionOf.insert(row, {kind, index, item});
        return row;
    };

    // Nesting stops where it could no longer be read, which also bounds Qt's recursion.
    constexpr int deepest = 16;
    QList<std::pair<QTreeWidgetItem*, int>> childrenGoUnder;
    for (JointIndex item = 0; item < layout.joints.size(); ++item) {
        const auto [parent, depth] = childrenGoUnder.value(layout.joints[item].parent, {top, 0});
        QTreeWidgetItem* row = add(parent, layout.joints[item].name, Selection::Kind::Joint, item);
        row->setExpanded(true);
        childrenGoUnder.append(depth < deepest ? std::pair(row, depth + 1) : std::pair(parent, depth));
    }
    const auto addGroup = [&](const QString& title, const auto& items, Selection::Kind kind) {
        if (items.isEmpty())
            return;
        auto* group = new QTreeWidgetItem(top, {title.arg(items.size())});
        for (qsizetype item = 0; item < items.size(); ++item)
            add(group, items[item].name, kind, item);
    };
    addGroup(Tr::tr("Markers (%1)"), layout.markers, Selection::Kind::Marker);
    addGroup(Tr::tr("Channels (%1)"), layout.channels, Selection::Kind::Channel);
}

void SubjectsPanel::addEvents()
{
    constexpr qsizetype mostListed = 10'000;
    const QList<Event>& events = m_viewer.clip().events;
    if (events.isEmpty())
        return;
    auto* top = new QTreeWidgetItem(this, {Tr::tr("Events (%1)").arg(events.size())});
    for (const Event& event : events.mid(0, mostListed)) {
        auto* row = new QTreeWidgetItem(top, {clockText(event.time, 1) + u' ' + event.label});
        // Marked as rich text, so that the escapes are resolved and the label is never taken for markup.
        row->setToolTip(0, u"<p>%1</p>"_s.arg((event.context + u' ' + event.label).toHtmlEscaped()));
        m_timeOf.insert(row, event.time);
    }
    top->setExpanded(true);
}

void SubjectsPanel::showSelection()
{
    setCurrentItem(m_selectionOf.key(m_viewer.selection()));
    scrollToItem(currentItem());
}

void SubjectsPanel::showStalls()
{
    for (int index = 0; index < std::min<qsizetype>(topLevelItemCount(), m_viewer.clip().subjects.size()); ++index) {
        const QString name = m_viewer.clip().subjects[index].name;
        topLevelItem(index)->setText(0, m_viewer.isStalled(index) ? Tr::tr("%1 (no data)").arg(name) : name);
    }
}

} // namespace takeline
