// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/plots/curves.h"

#include "core/motion/pose.h"

namespace takeline {
namespace {

template <typename Value>
void sample(Curves& curves, const Track& track, int count, Value value)
{
    curves.values.resize(count);
    for (Frame frame = 0; frame < track.table.rows(); ++frame) {
        curves.times.append(track.timing.timeOf(frame).count());
        const Vec3 values = value(track.table.row(frame));
        for (int index = 0; index < count; ++index)
            curves.values[index].append(isMissing(values[index]) ? missing : values[index]);
    }
}

std::optional<Vec3> firstValuesFrom(const Curves& curves, Seconds time)
{
    for (qsizetype at = std::ranges::lower_bound(curves.times, time.count()) - curves.times.begin();
         curves.values.size() == 3 && at < curves.times.size(); ++at) {
        const Vec3 values(curves.values[0][at], curves.values[1][at], curves.values[2][at]);
        if (!isMissing(values))
            return values;
    }
    return std::nullopt;
}

} // namespace

Curves curvesOf(const Clip& clip, const Selection& selection, const Curves& earlier)
{
    if (selection.kind == Selection::Kind::Nothing)
        return {};
    const Subject& subject = clip.subjects[selection.subject];
    const Layout& layout = subject.layout;
    Curves curves;
    if (selection.kind == Selection::Kind::Joint) {
        const Joint& joint = layout.joints[selection.item];
        const EulerOrder order = joint.eulerOrder();
        curves = {Tr::tr("%1 · %2 · rotation, order %3").arg(subject.name, joint.name, nameOf(order)),
                  Tr::tr("degrees")};
        Vec3 previous =
            firstValuesFrom(earlier, subject.timing().start).value_or(storedAngles(joint, subject.table().row(0)));
        sample(curves, subject.tracks.first(), 3, [&](const Table::Row& row) {
            const Quat rotation = turnOf(joint, localTransform(layout, selection.item, row).rotation);
            return isMissing(rotation) ? missingPosition : previous = toEuler(rotation, order, previous);
        });
    } else if (selection.kind == Selection::Kind::Marker) {
        const Marker& marker = layout.markers[selection.item];
        curves = {u"%1 · %2"_s.arg(subject.name, marker.name),
                  marker.kind == PointKind::Position ? symbolOf(clip.convention.unit) : marker.unit};
        sample(curves, subject.tracks.first(), 3,
               [&](const Table::Row& row) { return row.vector(marker.firstColumn); });
    } else {
        const Channel& channel = layout.channels[selection.item];
        curves = {u"%1 · %2"_s.arg(subject.name, channel.name), channel.unit};
        sample(curves, subject.tracks[channel.track], 1,
               [&](const Table::Row& row) { return Vec3(row[channel.column]); });
    }
    return curves;
}

} // namespace takeline
