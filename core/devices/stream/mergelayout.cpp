// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/stream/mergelayout.h"

#include "core/base/names.h"

#include <numeric>

namespace takeline {

namespace {

/// Finds each item of `added` in `items` by name, or appends it. Returns where each is now.
template <typename Item, typename Adopt>
QList<qsizetype> mergeByName(QList<Item>& items, const QList<Item>& added, Adopt adopt)
{
    UniqueNames known;
    QHash<QString, qsizetype> indexOf;
    for (qsizetype index = 0; index < items.size(); ++index)
        indexOf.insert(known.claim(items.at(index).name), index);
    UniqueNames incoming;
    QList<qsizetype> places;
    for (const Item& item : added) {
        const qsizetype place = indexOf.value(incoming.claim(item.name), items.size());
        if (place == items.size())
            items.append(adopt(item, places));
        places.append(place);
    }
    return places;
}

} // namespace

QList<Column> mergeLayout(Layout& layout, const Layout& added)
{
    if (added.colour)
        layout.colour = added.colour;
    QList<Column> columns(added.width);
    const auto map = [&](Column from, Column to, Column count) {
        std::iota(columns.begin() + from, columns.begin() + from + count, to);
    };
    const auto joints = mergeByName(layout.joints, added.joints, [&](Joint joint, const QList<qsizetype>& places) {
        joint.parent = joint.parent == noParent ? noParent : places[joint.parent];
        joint.firstColumn = layout.takeColumns(joint.columns());
        return joint;
    });
    for (qsizetype index = 0; index < joints.size(); ++index)
        map(added.joints[index].firstColumn, layout.joints[joints[index]].firstColumn, added.joints[index].columns());
    const auto markers = mergeByName(layout.markers, added.markers, [&](Marker marker, const auto&) {
        marker.firstColumn = layout.takeColumns(3);
        return marker;
    });
    for (qsizetype index = 0; index < markers.size(); ++index)
        map(added.markers[index].firstColumn, layout.markers[markers[index]].firstColumn, 3);
    const auto channels = mergeByName(layout.channels, added.channels, [&](Channel channel, const auto&) {
        channel.column = layout.takeColumns(1);
        return channel;
    });
    for (qsizetype index = 0; index < channels.size(); ++index)
        map(added.channels[index].column, layout.channels[channels[index]].column, 1);
    return columns;
}

} // namespace takeline
