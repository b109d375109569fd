// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/model/selection.h"

#include "core/base/names.h"

#include <QRegularExpression>

namespace takeline {

namespace {

using Names = QList<std::array<QStringList, 4>>;

const QStringList& namesOfKind(const Names& names, qsizetype subject, Item::Kind kind)
{
    return names[subject][static_cast<size_t>(kind)];
}

/// A knee if there is one, since its curve shows at a glance whether the data is alive.
QList<Item> firstWorthPlotting(const Names& names)
{
    static const QRegularExpression knee(u".*(knee|[lr]kne$|lowe?r?leg|shin).*"_s,
                                         QRegularExpression::CaseInsensitiveOption);
    for (const auto kind : {Item::Kind::Joint, Item::Kind::Marker, Item::Kind::Channel}) {
        for (qsizetype subject = 0; subject < names.size(); ++subject) {
            if (const QStringList& own = namesOfKind(names, subject, kind); !own.isEmpty())
                return {{kind, subject, std::max<qsizetype>(own.indexOf(knee), 0)}};
        }
    }
    return {};
}

/// In the subject of the same name, or else in one with the same items.
std::optional<Item> sameItemIn(const Names& now, const Names& before, Item item)
{
    const auto& old = before[item.subject];
    auto found = std::ranges::find_if(now, [&](const auto& each) { return each[0] == old[0]; });
    if (found == now.end())
        found = std::ranges::find_if(
            now, [&](const auto& each) { return std::equal(each.begin() + 1, each.end(), old.begin() + 1); });
    if (found == now.end())
        return std::nullopt;
    const QString name = namesOfKind(before, item.subject, item.kind)[item.index];
    item.subject = found - now.begin();
    if (const QStringList& names = namesOfKind(now, item.subject, item.kind);
        item.kind != Item::Kind::Whole && names.value(item.index) != name)
        item.index = names.indexOf(name);
    return item.index >= 0 ? std::optional(item) : std::nullopt;
}

} // namespace

QString Item::nameIn(const Clip& clip) const
{
    const Layout& layout = clip.subjects[subject].layout;
    return kind == Kind::Joint     ? layout.joints[index].name
           : kind == Kind::Marker  ? layout.markers[index].name
           : kind == Kind::Channel ? layout.channels[index].name
                                   : clip.subjects[subject].name;
}

QString Item::titleIn(const Clip& clip) const
{
    return clip.subjects.size() == 1 || kind == Kind::Whole
               ? nameIn(clip)
               : u"%1 · %2"_s.arg(clip.subjects[subject].name, nameIn(clip));
}

void Selection::set(const QList<Item>& items)
{
    m_wasChosen = !items.isEmpty();
    if (std::exchange(m_items, items) != items)
        emit changed();
}

void Selection::toggle(const Item& item)
{
    QList<Item> items = m_items;
    if (!items.removeOne(item))
        items.append(item);
    set(items);
}

void Selection::setHidden(const Item& item, bool isHidden)
{
    if (isHidden)
        m_hidden.insert(item);
    else
        m_hidden.remove(item);
    emit visibilityChanged();
}

bool Selection::moveTo(const Clip& clip)
{
    Names now;
    for (const Subject& subject : clip.subjects) {
        const Layout& layout = subject.layout;
        now.append(
            {QStringList{subject.name}, namesOf(layout.joints), namesOf(layout.markers), namesOf(layout.channels)});
    }
    if (now == m_names)
        return false;
    for (const Item& item : std::exchange(m_items, {})) {
        if (const std::optional<Item> same = m_wasChosen ? sameItemIn(now, m_names, item) : std::nullopt;
            same && !m_items.contains(*same))
            m_items.append(*same);
    }
    for (const Item& item : std::exchange(m_hidden, {})) {
        // Only by name: nobody should be hidden for looking like someone who was.
        if (const std::optional<Item> same = sameItemIn(now, m_names, item);
            same && now[same->subject][0] == m_names[item.subject][0])
            m_hidden.insert(*same);
    }
    m_wasChosen = !m_items.isEmpty();
    if (!m_wasChosen)
        m_items = firstWorthPlotting(now);
    m_names = now;
    return true;
}

} // namespace takeline
