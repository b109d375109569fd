// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/resample.h"

#include "core/motion/pose.h"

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
    QList<Column> wrapping;
    for (const Channel& channel : subject.layout.channels) {
        if (channel.isStepwise && channel.track == index)
            stepwise.append(channel.column);
        if (channel.wrapsAround && channel.track == index)
            wrapping.append(channel.column);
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
        joints.blend(from, to, share, target);
        for (const Marker& marker : layout.markers) {
            if (marker.qualityColumn)
                target.set(*marker.qualityColumn, 0.0);
        }
        for (const Column column : wrapping)
            blend(column, [&](double one, double other) { return one + std::remainder(other - one, 360) * share; });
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
