// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/resample.h"

#include "core/motion/pose.h"

#include <numbers>

namespace takeline {
namespace {

// An instant this near to a row, in rows, is that row: rounding must not blend in a missing neighbour.
constexpr double sameRow = 1e-4;

/// A sample stands for the half step on either side of it, and so does a missing one. So a gap keeps its length, and
/// nothing is blended into it.
template <typename T, typename Blend>
T blendBesideGaps(const T& from, const T& to, double share, Blend blend)
{
    if (isMissing(from) || isMissing(to))
        return share < 0.5 - sameRow ? from : to;
    return blend(from, to);
}

/// Rotations cannot be blended column by column, so this writes the joints again.
class JointBlender
{
public:
    explicit JointBlender(const Layout& layout) : m_layout(layout), m_globals(layout.joints.size()) {}

    void blend(const Table::Row& from, const Table::Row& to, double share, Table::EditableRow target)
    {
        for (JointIndex index = 0; index < m_layout.joints.size(); ++index) {
            const Joint& joint = m_layout.joints[index];
            // One or two angles cannot express an arbitrary rotation; their columns are right as blended.
            const auto angles = std::ranges::count_if(joint.dofs, isAngle);
            if (angles == 1 || angles == 2)
                continue;
            const Transform earlier = storedTransform(joint, from);
            Transform blended = mix(earlier, storedTransform(joint, to), share);
            if (m_layout.space == JointSpace::Global && joint.parent != noParent) {
                // Along the chord between two global positions, a turning bone would shrink.
                const Transform local =
                    mix(localTransform(m_layout, index, from), localTransform(m_layout, index, to), share);
                const Vec3 onArc = (m_globals[joint.parent] * local).position;
                if (!isMissing(onArc))
                    blended.position = onArc;
            }
            m_globals[index] = blended;
            storeTransform(joint, blended, isMissing(earlier.rotation) ? to : from, target);
        }
    }

private:
    static Transform mix(const Transform& from, const Transform& to, double share)
    {
        const auto between = [share](const auto& one, const auto& other) { return interpolate(one, other, share); };
        return {blendBesideGaps(from.position, to.position, share, between),
                blendBesideGaps(from.rotation, to.rotation, share, between)};
    }

    const Layout& m_layout;
    std::vector<Transform> m_globals;
};

/// A full turn in that unit; 0 if it is no angle.
double turnIn(const QString& unit)
{
    const QString name = unit.trimmed().toLower();
    if (name == u"deg" || name == u"°" || name == u"degree" || name == u"degrees")
        return 360;
    return name == u"rad" || name == u"radian" || name == u"radians" ? glm::radians(360.0) : 0;
}

/// The columns of a track that hold angles, each with its full turn.
QList<std::pair<Column, double>> anglesIn(const Layout& layout, qsizetype track)
{
    QList<std::pair<Column, double>> angles;
    for (const Channel& channel : layout.channels) {
        if (channel.track == track && turnIn(channel.unit) > 0)
            angles.append({channel.column, turnIn(channel.unit)});
    }
    for (const Marker& marker : track == 0 ? layout.markers : QList<Marker>()) {
        for (Column axis = 0; marker.kind == PointKind::Angle && axis < 3; ++axis)
            angles.append({marker.firstColumn + axis, turnIn(marker.unit) > 0 ? turnIn(marker.unit) : 360});
    }
    for (const Joint& joint : track == 0 ? layout.joints : QList<Joint>()) {
        // Three are blended as a rotation.
        for (qsizetype dof = 0; dof < joint.dofs.size() && std::ranges::count_if(joint.dofs, isAngle) < 3; ++dof) {
            if (isAngle(joint.dofs[dof]))
                angles.append({joint.firstColumn + dof, 360});
        }
    }
    return angles;
}

/// Finds what lies between the samples of a signal with a windowed sinc. A straight line between them would weaken
/// whatever is fast, as muscle activity is.
class SignalFilter
{
public:
    /// Writes the columns that have no gap within reach. `share` is above 0 and below 1.
    void interpolate(const Table& table, Frame before, double share, Column width, Table::EditableRow target)
    {
        m_sums.assign(width, 0);
        double weights = 0;
        const Frame last = table.rows() - 1;
        for (Frame tap = 1 - reach; tap <= reach; ++tap) {
            const double angle = std::numbers::pi * (double(tap) - share);
            const double window = 0.42 + 0.5 * std::cos(angle / reach) + 0.08 * std::cos(2 * angle / reach);
            const double weight = std::sin(angle) / angle * window;
            weights += weight;
            // Beyond either end the signal is turned about its last sample, which keeps its slope.
            const Frame end = std::clamp<Frame>(before + tap, 0, last);
            const Table::Row edge = table.row(end);
            const Table::Row turned = table.row(std::clamp<Frame>(2 * end - before - tap, 0, last));
            for (Column column = 0; column < width; ++column)
                m_sums[column] += weight * (2.0 * edge[column] - turned[column]);
        }
        for (Column column = 0; column < width; ++column) {
            if (!isMissing(m_sums[column]))
                target.set(column, m_sums[column] / weights);
        }
    }

private:
    static constexpr Frame reach = 32;
    std::vector<double> m_sums;
};

Track resampledTrack(const Subject& subject, qsizetype index, const Grid& grid, Seconds overhang = 0s)
{
    const Track& track = subject.tracks[index];
    Track result{.timing = {.start = grid.start, .rate = grid.rate, .pace = grid.pace}};
    const double first = track.timing.frameAt(grid.start);
    const double slip = std::abs(result.timing.period() / track.timing.period() - 1) * grid.frames;
    if (track.timing.stamps.isEmpty() && slip < sameRow && std::abs(first - std::round(first)) < sameRow) {
        result.table = track.table.slice(std::llround(first), grid.frames);
        return result;
    }

    const Layout layout = index == 0 ? subject.layout : Layout();
    JointBlender joints(layout);
    QList<Column> stepwise;
    const QList<std::pair<Column, double>> angles = anglesIn(subject.layout, index);
    SignalFilter filter;
    for (const Channel& channel : subject.layout.channels) {
        if (channel.isStepwise && channel.track == index)
            stepwise.append(channel.column);
    }
    for (Frame frame = 0; frame < grid.frames; ++frame) {
        double at = track.timing.frameAt(result.timing.timeOf(frame));
        // The channels of the last frame may reach a little past their last sample.
        if (index > 0 && grid.start + (frame - 1) * result.timing.period() <= subject.tracks[0].end() + overhang)
            at = std::min<double>(at, track.table.rows() - 1);
        const auto before = static_cast<Frame>(std::floor(at + sameRow));
        const double share = at - before;
        const Table::Row from = track.table.row(before);
        const Table::Row to = track.table.row(before + 1);
        if (share < sameRow) {
            if (from.width() > 0)
                result.table.setRow(frame, from);
            continue;
        }
        const Column width = std::max(from.width(), to.width());
        if (width == 0 || before < 0 || before + 1 >= track.table.rows())
            continue;
        Table::EditableRow target = result.table.edit(frame, std::max(width, layout.width));
        const auto blend = [&](Column column, auto between) {
            target.set(column, blendBesideGaps<double>(from[column], to[column], share, between));
        };
        for (Column column = 0; column < width; ++column)
            blend(column, [&](double one, double other) { return one + (other - one) * share; });
        if (index > 0 && track.timing.stamps.isEmpty())
            filter.interpolate(track.table, before, share, width, target);
        joints.blend(from, to, share, target);
        for (const Marker& marker : layout.markers) {
            if (marker.qualityColumn)
                target.set(*marker.qualityColumn, 0.0);
        }
        for (const std::pair<Column, double>& angle : angles) {
            // From the nearer one, so that the result stays within the range that the file uses.
            blend(angle.first, [&](double one, double other) {
                const double step = std::remainder(other - one, angle.second);
                return share <= 0.5 + sameRow ? one + step * share : other - step * (1 - share);
            });
        }
        for (const Column column : stepwise)
            blend(column, [](double one, double /*other*/) { return one; });
    }
    result.table = result.table.slice(0, grid.frames);
    return result;
}

} // namespace

Subject resampled(const Subject& subject, const Grid& grid)
{
    Subject result = subject;
    result.tracks[0] = resampledTrack(subject, 0, grid);
    for (qsizetype index = 1; index < subject.tracks.size(); ++index) {
        const Track& track = subject.tracks[index];
        const auto perFrame = std::max<Frame>(1, static_cast<Frame>(std::ceil(track.timing.rate / grid.rate - 1e-6)));
        result.tracks[index] =
            resampledTrack(subject, index, {grid.start, grid.rate * perFrame, grid.frames * perFrame, grid.pace},
                           Seconds(grid.pace / grid.rate));
    }
    return result;
}

} // namespace takeline
