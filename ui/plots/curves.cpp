// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/plots/curves.h"

#include "core/base/language.h"
#include "core/base/progress.h"
#include "core/formats/csv/csv.h"
#include "core/motion/pose.h"

namespace takeline {
namespace {

template <typename Value>
void sample(Curves& curves, const Track& track, Seconds since, int count, Value value)
{
    const Frame first = since > track.timing.start ? Frame(track.timing.frameAt(since)) : 0;
    curves.values.resize(count);
    for (Frame frame = first; frame < track.table.rows() && Progress::goesOn(); ++frame) {
        curves.times.append(track.timing.timeOf(frame).count());
        const Vec3 values = value(frame);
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

void sampleRotation(Curves& curves, const Subject& subject, const CurveOrder& order, const Curves& earlier)
{
    const Joint& joint = subject.layout.joints[order.item.index];
    const Conversion conversion(order.from, order.to);
    Vec3 previous = firstValuesFrom(earlier, std::max(order.since, subject.timing().start))
                        .value_or(conversion.direction(storedAngles(joint, subject.table().row(0))));
    sample(curves, subject.tracks.first(), order.since, 3, [&](Frame frame) {
        const Vec3 angles = anglesOf(subject, order.item.index, frame, conversion, previous);
        return isMissing(angles) ? angles : previous = angles;
    });
}

/// On the stage, in the table's own unit and axes.
Vec3 positionOf(const Subject& subject, const Item& item, Frame frame)
{
    const Layout& layout = subject.layout;
    const Table::Row row = subject.table().row(frame);
    if (item.kind == Item::Kind::Marker)
        return row.vector(layout.markers[item.index].firstColumn);
    Transform global = storedTransform(layout.joints[item.index], row);
    for (JointIndex above = layout.joints[item.index].parent; layout.space == JointSpace::Local && above != noParent;
         above = layout.joints[above].parent)
        global = storedTransform(layout.joints[above], row) * global;
    return global.position;
}

/// What an item gives when that is asked of it. None for values that are no motion.
std::optional<Quantity> quantityOf(const Layout& layout, const CurveOrder& order)
{
    const Item& item = order.item;
    if (item.kind == Item::Kind::Channel ||
        (item.kind == Item::Kind::Marker && layout.markers[item.index].kind != PointKind::Position))
        return std::nullopt;
    return order.quantity == Quantity::Rotation && item.kind != Item::Kind::Joint ? Quantity::Position : order.quantity;
}

std::pair<QString, QString> titleAndUnit(const Clip& clip, const CurveOrder& order)
{
    const Item& item = order.item;
    const Layout& layout = clip.subjects[item.subject].layout;
    const QString name = item.titleIn(clip);
    const std::optional<Quantity> quantity = quantityOf(layout, order);
    if (!quantity)
        return {name,
                item.kind == Item::Kind::Channel ? layout.channels[item.index].unit : layout.markers[item.index].unit};
    if (quantity == Quantity::Speed)
        return {Tr::tr("%1 · speed").arg(name), order.to.unitText() + u"/s"_s};
    if (quantity == Quantity::Position)
        return {Tr::tr("%1 · position").arg(name), order.to.unitText()};
    const EulerOrder axes = orderOf(layout.joints[item.index], Conversion(order.from, order.to));
    return {Tr::tr("%1 · rotation, order %2").arg(name, nameOf(axes)), Tr::tr("degrees")};
}

} // namespace

EulerOrder orderOf(const Joint& joint, const Conversion& conversion)
{
    EulerOrder order = joint.eulerOrder();
    for (Axis& axis : order)
        axis = conversion.axis(axis);
    return order;
}

Vec3 anglesOf(const Subject& subject, JointIndex joint, Frame frame, const Conversion& conversion, const Vec3& near)
{
    const Joint& own = subject.layout.joints[joint];
    const Quat rotation = turnOf(own, localTransform(subject.layout, joint, subject.table().row(frame)).rotation);
    return isMissing(rotation)
               ? missingPosition
               : toEuler(conversion.rotation(rotation), orderOf(own, conversion), isMissing(near) ? Vec3(0) : near);
}

std::optional<qsizetype> Curves::sampleAt(double time) const
{
    if (times.isEmpty() || time < times.first() - 0.01 || time > times.last() + 0.01)
        return std::nullopt;
    const qsizetype next = std::ranges::lower_bound(times, time) - times.begin();
    return next > 0 && (next == times.size() || time - times[next - 1] < times[next] - time) ? next - 1 : next;
}

void Curves::extend(const Curves& newer, double kept)
{
    if (newer.times.size() < 2 || newer.values.size() != values.size()) {
        *this = times.isEmpty() ? newer : *this;
        return;
    }
    const double halfStep = (newer.times[1] - newer.times[0]) / 2;
    const qsizetype end =
        std::ranges::lower_bound(std::as_const(times), newer.times.first() - halfStep) - times.cbegin();
    const qsizetype old = std::ranges::lower_bound(std::as_const(times), newer.times.last() - kept) - times.cbegin();
    // What was not seen in between is a gap, and no straight line.
    const bool skips = end > 0 && newer.times.first() - times.at(end - 1) > std::max(8 * halfStep, 0.05);
    const auto splice = [&](QList<double>& list, const QList<double>& tail, double filler) {
        list.resize(end);
        list.append(QList<double>(skips ? 1 : 0, filler) + tail);
        list.remove(0, std::min(old, end));
    };
    for (qsizetype index = 0; index < values.size(); ++index)
        splice(values[index], newer.values[index], missing);
    splice(times, newer.times, newer.times.first() - halfStep);
    title = newer.title;
    englishTitle = newer.englishTitle;
}

Curves curvesOf(const Clip& clip, const CurveOrder& order, const Curves& earlier)
{
    const Item& item = order.item;
    const Subject& subject = clip.subjects[item.subject];
    const Layout& layout = subject.layout;
    const Track& frames = subject.tracks.first();
    const Conversion conversion(order.from, order.to);
    const std::optional<Quantity> quantity = quantityOf(layout, order);
    Curves curves{item};
    std::tie(curves.title, curves.unit) = titleAndUnit(clip, order);
    std::tie(curves.englishTitle, curves.englishUnit) = inEnglish([&] { return titleAndUnit(clip, order); });
    if (item.kind == Item::Kind::Channel) {
        const Channel& channel = layout.channels[item.index];
        const Track& track = subject.tracks[channel.track];
        sample(curves, track, order.since, 1, [&](Frame row) { return Vec3(track.table.row(row)[channel.column]); });
    } else if (!quantity) {
        sample(curves, frames, order.since, 3, [&](Frame frame) { return positionOf(subject, item, frame); });
    } else if (quantity == Quantity::Speed) {
        sample(curves, frames, order.since, 1, [&](Frame frame) {
            const Frame before = std::max<Frame>(frame - 1, 0);
            const Frame after = std::min(frame + 1, subject.frames() - 1);
            const Vec3 moved =
                conversion.position(positionOf(subject, item, after) - positionOf(subject, item, before));
            const Seconds passed = frames.timing.timeOf(after) - frames.timing.timeOf(before);
            return isMissing(positionOf(subject, item, frame)) ? missingPosition
                                                               : Vec3(glm::length(moved) / passed.count());
        });
    } else if (quantity == Quantity::Rotation) {
        sampleRotation(curves, subject, order, earlier);
    } else {
        sample(curves, frames, order.since, 3,
               [&](Frame frame) { return conversion.position(positionOf(subject, item, frame)); });
    }
    return curves;
}

QByteArray asCsv(const QList<Curves>& all)
{
    QByteArray text = "curve,unit,time (s),x or value,y,z\n";
    for (const Curves& curves : all) {
        const QByteArray start =
            (csv::field(curves.englishTitle) + u',' + csv::field(curves.englishUnit) + u',').toUtf8();
        for (qsizetype at = 0; at < curves.times.size() && Progress::goesOn(double(at), double(curves.times.size()));
             ++at) {
            text += start + QByteArray::number(curves.times[at], 'f', 6);
            for (qsizetype index = 0; index < 3; ++index) {
                const double value = index < curves.values.size() ? curves.values[index][at] : missing;
                text += ',' + (isMissing(value) ? QByteArray() : QByteArray::number(value, 'g', 8));
            }
            text += '\n';
        }
    }
    return text;
}

} // namespace takeline
