// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/quality.h"

#include "core/base/progress.h"
#include "core/motion/hierarchy.h"
#include "core/motion/pose.h"

#include <map>
#include <set>
#include <span>

namespace takeline {

namespace {

using Kind = Finding::Kind;
using Part = Finding::Part;

constexpr double leastJump = 0.05;
constexpr double leastFlip = 45;
constexpr double leastStretch = 0.01;
constexpr double leastStretchShare = 0.05;
// Jumps or flips of one item that are this close are one thing to check, as the way there and back is.
constexpr Seconds oneIncident = 250ms;

// A camera or prop may stand still. No measured body does: it sways by far more than this.
constexpr qsizetype jointsOfBody = 5;
constexpr qsizetype markersOfBody = 10;
constexpr double stillMetres = 1e-5;
constexpr double stillDegrees = 1e-3;
constexpr Seconds leastFreeze = 500ms;
// A sender that is faster than its tracker repeats poses for up to this long.
constexpr Seconds longestRepeat = 100ms;
constexpr double noBone = 1e-4;
// Further off than this, a position is a number that went wrong.
constexpr double furthestMetres = 1e7;

double degreesFrom(const Quat& one, const Quat& other)
{
    // From the chord, as a cosine has no digits left for small turns.
    const double chord = glm::length(glm::dot(one, other) < 0 ? one + other : one - other);
    return glm::degrees(chord < 0.1 ? 2 * chord : 4 * std::asin(std::min(chord / 2, 1.0)));
}

struct Step {
    double size = 0;
    Frame frame = 0;
};

/// The last five steps of one value. Fast motion has large steps too, but has them in a row.
class Steps
{
public:
    /// Returns the last step but two if it stands out from the two before and after it.
    std::optional<Step> add(double size, Frame frame, double least)
    {
        std::shift_left(m_steps.begin(), m_steps.end(), 1);
        m_steps.back() = {isMissing(size) ? unknown : size, frame};
        if (m_steps[2].size < least)
            return std::nullopt;
        std::array around{m_steps[0].size, m_steps[1].size, m_steps[3].size, m_steps[4].size};
        std::ranges::sort(around);
        // Not the largest, which may be the way back from the same fault, unless a gap leaves too few.
        const double usual = around[1] == unknown ? around[3] : around[2];
        return usual != unknown && m_steps[2].size > least + 3 * usual ? std::optional(m_steps[2]) : std::nullopt;
    }

private:
    static constexpr double unknown = -1;
    std::array<Step, 5> m_steps{{{unknown}, {unknown}, {unknown}, {unknown}, {unknown}}};
};

/// A joint or a marker.
struct Watched {
    Part part = Part::Joint;
    qsizetype index = 0;
    /// Its position is a path through the room, and not a bone.
    bool travels = true;
    bool hasPosition = true;
    bool hasRotation = false;

    /// Relative to its parent, in metres.
    Transform now{missingPosition, missingRotation};
    Transform last = now;
    /// Since when the subject has not moved.
    Transform held = now;
    bool isAbsent = false;
    std::optional<Frame> gapFrom;
    Steps moves;
    Steps turns;
    /// Among the notes.
    std::optional<size_t> lastJump;
    std::optional<size_t> lastFlip;
    /// Its bone's least and greatest length, and when it had them.
    Step shortest{std::numeric_limits<double>::max()};
    Step longest;
    double firstLength = missing;
};

/// A finding in frames.
struct Note {
    Kind kind = Kind::Gap;
    Part part = Part::Whole;
    qsizetype index = 0;
    Frame first = 0;
    Frame end = 0;
    double size = 0;
};

class Inspection
{
public:
    Inspection(const Subject& subject, double metres)
        : m_subject(subject), m_layout(subject.layout), m_metres(metres), m_stored(m_layout.joints.size())
    {
        const std::vector<bool> travels = whichTravel(m_layout.joints);
        for (JointIndex joint = 0; joint < m_layout.joints.size(); ++joint) {
            if (const QList<Dof>& dofs = m_layout.joints[joint].dofs; !dofs.isEmpty())
                m_items.push_back({Part::Joint, joint, travels[joint], std::ranges::any_of(dofs, isPosition),
                                   !std::ranges::all_of(dofs, isPosition)});
        }
        m_joints = std::ssize(m_items);
        for (qsizetype marker = 0; marker < m_layout.markers.size(); ++marker) {
            if (m_layout.markers[marker].kind == PointKind::Position)
                m_items.push_back({Part::Marker, marker});
        }
        m_isSkeleton = m_joints >= jointsOfBody;
        m_isBody = m_isSkeleton || std::ssize(m_items) - m_joints >= markersOfBody;
    }

    /// Looks at every `stride`th frame from `first` on.
    QList<Finding> run(Frame first = 0, Frame stride = 1)
    {
        const Frame frames = m_subject.frames();
        for (Frame frame = first; frame < frames && Progress::goesOn(); frame += stride)
            look(frame, std::min(frame + stride, frames));
        for (Watched& item : m_items) {
            closeGap(item, frames);
            noteStretch(item);
            // A step is judged by those after it too.
            item.now = {missingPosition, missingRotation};
            follow(item, frames, 1);
            follow(item, frames, 1);
        }
        for (const Quality::Span& span : std::as_const(spans)) {
            if (span.isWhole)
                noteSpell(Kind::Gap, span.first, span.end);
        }
        closeCollapse(frames);
        if (m_hasMoved || !hasMovingFace(first, stride) || movedBefore(first))
            closeFreeze();
        return findings();
    }

    QList<Quality::Span> spans;
    bool isCutShort = false;

private:
    Seconds between(Frame from, Frame to) const
    {
        return m_subject.timing().timeOf(to) - m_subject.timing().timeOf(from);
    }

    /// Returns its place among the notes.
    std::optional<size_t> note(const Note& found)
    {
        if (++m_counts[{found.kind, found.part}] > Quality::mostFindings) {
            isCutShort = true;
            return std::nullopt;
        }
        m_notes.push_back(found);
        return m_notes.size() - 1;
    }

    void noteSpell(Kind kind, Frame first, Frame end) { note({kind, Part::Whole, 0, first, end, double(end - first)}); }

    void closeGap(Watched& item, Frame end)
    {
        if (const std::optional<Frame> from = std::exchange(item.gapFrom, std::nullopt))
            note({Kind::Gap, item.part, item.index, *from, end, double(end - *from)});
    }

    void closeCollapse(Frame end)
    {
        if (const std::optional<Frame> from = std::exchange(m_collapsedFrom, std::nullopt))
            noteSpell(Kind::Collapsed, *from, end);
    }

    void closeFreeze()
    {
        constexpr int leastLooks = 4;
        if (m_isBody && m_stillLooks >= leastLooks && between(m_stillFrom, m_stillEnd) >= leastFreeze)
            noteSpell(Kind::Frozen, m_stillFrom, m_stillEnd);
        m_stillLooks = 0;
    }

    void noteStretch(const Watched& item)
    {
        const double change = item.longest.size - item.shortest.size;
        const Frame frame = (item.longest.size - item.firstLength > change / 2 ? item.longest : item.shortest).frame;
        if (change > std::max(leastStretch, leastStretchShare * item.longest.size))
            note({Kind::Stretch, item.part, item.index, frame, frame, change});
    }

    void noteStep(Kind kind, const Watched& item, const Step& step, std::optional<size_t>& last)
    {
        if (last && between(m_notes[*last].end, step.frame) <= oneIncident) {
            m_notes[*last].end = step.frame;
            m_notes[*last].size = std::max(m_notes[*last].size, step.size);
        } else {
            last = note({kind, item.part, item.index, step.frame, step.frame, step.size});
        }
    }

    /// Returns how many items are absent.
    qsizetype read(const Table::Row& row)
    {
        for (JointIndex joint = 0; joint < m_layout.joints.size(); ++joint) {
            m_stored[joint] = storedTransform(m_layout.joints[joint], row);
            m_stored[joint].position = inMetres(m_stored[joint].position);
        }
        for (const Watched& item : std::span(m_items).first(m_joints))
            m_hasRotations = m_hasRotations || (item.hasRotation && !isMissing(m_stored[item.index].rotation));
        qsizetype absent = 0;
        for (Watched& item : m_items) {
            if (item.part == Part::Marker) {
                item.now.position = inMetres(row.vector(m_layout.markers[item.index].firstColumn));
                item.isAbsent = isMissing(item.now.position);
            } else {
                const Transform& own = m_stored[item.index];
                const JointIndex parent = m_layout.joints[item.index].parent;
                const bool isRelative = m_layout.space == JointSpace::Local || parent == noParent;
                item.now = isRelative ? own : relativeTo(m_stored[parent], own);
                // Some sources give places alone.
                item.isAbsent = (item.hasPosition && isMissing(own.position)) ||
                                (item.hasRotation && (m_hasRotations || !item.hasPosition) && isMissing(own.rotation));
            }
            absent += item.isAbsent ? 1 : 0;
        }
        return absent;
    }

    Vec3 inMetres(const Vec3& stored) const
    {
        const Vec3 position = stored * m_metres;
        return glm::dot(position, position) < furthestMetres * furthestMetres ? position : missingPosition;
    }

    bool lacksEveryChannel(const Table::Row& row) const
    {
        const auto isOfFrame = [](const Channel& channel) { return channel.track == 0; };
        return std::ranges::any_of(m_layout.channels, isOfFrame) &&
               std::ranges::none_of(m_layout.channels, [&](const Channel& each) {
                   return isOfFrame(each) && !isMissing(row[each.column]);
               });
    }

    /// The frame stands for those up to `end`.
    void look(Frame frame, Frame end)
    {
        const Table::Row row = m_subject.table().row(frame);
        // Hours may be missing, and are passed over quickly.
        if (row.width() == 0 && !spans.isEmpty() && spans.last().isWhole && spans.last().end == frame) {
            spans.last().end = end;
            return;
        }
        const qsizetype absent = read(row);
        const bool isWhole = m_items.empty() ? lacksEveryChannel(row) : absent == std::ssize(m_items);
        if (isWhole || absent > 0) {
            if (spans.isEmpty() || spans.last().end != frame || spans.last().isWhole != isWhole)
                spans.append({frame, frame, isWhole});
            spans.last().end = end;
        }
        // What is missing with all the rest is told once, for the subject.
        for (Watched& item : isWhole ? std::span<Watched>() : m_items) {
            if (!item.isAbsent)
                closeGap(item, frame);
            else if (!item.gapFrom)
                item.gapFrom = frame;
        }
        if (!isWhole && isCollapsed()) {
            closeFreeze();
            m_collapsedFrom = m_collapsedFrom.value_or(frame);
            for (Watched& item : m_items)
                item.now = item.held = {missingPosition, missingRotation};
        } else if (!isWhole) {
            closeCollapse(frame);
            if (standsStill(frame, end) && between(m_stillFrom, frame) < longestRepeat)
                return;
        }
        // Where rows are uneven, a longer wait explains a longer step.
        const Timing& timing = m_subject.timing();
        const double share = timing.stamps.isEmpty() ? 1 : std::min(timing.period() / between(frame - 1, frame), 1.0);
        for (Watched& item : m_items)
            follow(item, frame, share);
    }

    bool isCollapsed() const
    {
        qsizetype bones = 0;
        for (const Watched& item : std::span(m_items).first(m_isSkeleton ? m_joints : 0)) {
            if (item.travels || !item.hasPosition || isMissing(item.now.position))
                continue;
            if (glm::length(item.now.position) > noBone)
                return false;
            ++bones;
        }
        return m_isSkeleton && bones >= std::max(jointsOfBody - 1, m_joints / 2);
    }

    /// Against the pose in which it last moved, as a slow sway makes tiny steps.
    bool standsStill(Frame frame, Frame end)
    {
        const auto posed = std::span(m_items).first(m_isSkeleton ? m_joints : std::ssize(m_items));
        const auto hasMoved = [](const Watched& item) {
            return glm::distance(item.now.position, item.held.position) > stillMetres ||
                   degreesFrom(item.now.rotation, item.held.rotation) > stillDegrees;
        };
        const auto canTell = [](const Watched& item) {
            return !isMissing(item.now.position + item.held.position) ||
                   !isMissing(item.now.rotation + item.held.rotation);
        };
        const bool moves = std::ranges::any_of(posed, hasMoved);
        const bool isStill = !moves && m_stillLooks > 0 && std::ranges::any_of(posed, canTell);
        if (!isStill) {
            closeFreeze();
            m_hasMoved = m_hasMoved || moves;
            m_stillFrom = frame;
            for (Watched& item : posed)
                item.held = item.now;
        }
        // What was absent until now is held from here on, or its moves would never be seen.
        for (Watched& item : posed) {
            if (isMissing(item.held.position) && isMissing(item.held.rotation))
                item.held = item.now;
        }
        ++m_stillLooks;
        m_stillEnd = end;
        return isStill;
    }

    /// In a live subject's history.
    bool movedBefore(Frame first) const
    {
        Inspection earlier(m_subject, m_metres);
        for (Frame frame = 0; first > 0 && frame <= first; frame += first / 4 + 1)
            earlier.look(frame, frame + 1);
        return earlier.m_hasMoved;
    }

    /// A face tracker sends its blend shapes, which have no unit, on a body that it never moves.
    bool hasMovingFace(Frame first, Frame stride) const
    {
        for (const Channel& channel : m_isBody ? m_layout.channels : QList<Channel>()) {
            if (channel.track != 0 || !channel.unit.isEmpty() || channel.isStepwise)
                continue;
            float before = missing;
            for (Frame frame = first; frame < m_subject.frames(); frame += stride) {
                const float value = m_subject.table().row(frame)[channel.column];
                if (std::abs(value - std::exchange(before, value)) > 0)
                    return true;
            }
        }
        return false;
    }

    void follow(Watched& item, Frame frame, double share)
    {
        const Transform& now = item.now;
        const Transform last = std::exchange(item.last, now);
        if (item.hasRotation) {
            if (const auto flip = item.turns.add(share * degreesFrom(last.rotation, now.rotation), frame, leastFlip))
                noteStep(Kind::Flip, item, *flip, item.lastFlip);
        }
        if (item.travels) {
            if (const auto jump = item.moves.add(share * glm::distance(last.position, now.position), frame, leastJump))
                noteStep(Kind::Jump, item, *jump, item.lastJump);
        } else if (const double length = glm::length(now.position); !isMissing(length)) {
            item.firstLength = isMissing(item.firstLength) ? length : item.firstLength;
            item.shortest = length < item.shortest.size ? Step{length, frame} : item.shortest;
            item.longest = length > item.longest.size ? Step{length, frame} : item.longest;
        }
    }

    /// One fault shows in many items: in all that hang from a joint, and in every marker of a body that leaps.
    std::vector<Note> causes() const
    {
        std::set<std::tuple<Kind, JointIndex, Frame, Frame>> ofJoints;
        std::set<Frame> leaps;
        std::map<Frame, qsizetype> markerJumps;
        for (const Note& each : m_notes) {
            if (each.part == Part::Joint && each.kind != Kind::Stretch)
                ofJoints.emplace(each.kind, each.index, each.first, each.end);
            if (each.kind == Kind::Jump && each.part == Part::Joint)
                leaps.insert(each.first);
            else if (each.kind == Kind::Jump)
                ++markerJumps[each.first];
        }
        const qsizetype most = std::max<qsizetype>((std::ssize(m_items) - m_joints) / 2, 2);
        std::vector<Note> kept;
        for (Note each : m_notes) {
            const bool isMarkerJump = each.kind == Kind::Jump && each.part == Part::Marker;
            const bool followsParent =
                each.part == Part::Joint &&
                ofJoints.contains({each.kind, m_layout.joints[each.index].parent, each.first, each.end});
            if (followsParent || (isMarkerJump && leaps.contains(each.first)))
                continue;
            if (isMarkerJump && markerJumps[each.first] > most) {
                each.part = Part::Whole;
                leaps.insert(each.first);
            }
            kept.push_back(each);
        }
        return kept;
    }

    QList<Finding> findings() const
    {
        QList<Finding> all;
        for (const auto& [kind, part, index, first, end, size] : causes()) {
            const QString item = part == Part::Joint    ? m_layout.joints[index].name
                                 : part == Part::Marker ? m_layout.markers[index].name
                                                        : QString();
            all.append({kind, part, m_subject.name, item, index, m_subject.timing().timeOf(first),
                        m_subject.timing().timeOf(end), size});
        }
        return all;
    }

    const Subject& m_subject;
    const Layout& m_layout;
    double m_metres;
    /// Joints come first.
    std::vector<Watched> m_items;
    qsizetype m_joints = 0;
    bool m_isSkeleton = false;
    bool m_isBody = false;

    std::vector<Transform> m_stored;
    bool m_hasRotations = false;
    bool m_hasMoved = false;
    Frame m_stillFrom = 0;
    Frame m_stillEnd = 0;
    qint64 m_stillLooks = 0;
    std::optional<Frame> m_collapsedFrom;
    std::vector<Note> m_notes;
    std::map<std::pair<Kind, Part>, qsizetype> m_counts;
};

} // namespace

void Quality::add(const Subject& subject, double metres)
{
    Inspection inspection(subject, metres);
    findings += inspection.run();
    gaps.append(inspection.spans);
    isCutShort = isCutShort || inspection.isCutShort;
}

QList<Finding> presentFaultsOf(const Subject& subject)
{
    constexpr Seconds lookBack = 2s;
    constexpr Frame looks = 16;
    const Seconds newest = subject.tracks.first().end();
    const Frame first = std::clamp<Frame>(subject.frameAt(newest - lookBack), 0, subject.frames());
    QList<Finding> faults = Inspection(subject, 1).run(first, std::max<Frame>((subject.frames() - first) / looks, 1));
    faults.removeIf([&](const Finding& each) {
        const bool isLoss = each.kind == Kind::Gap && each.part == Part::Whole;
        // The newest frame may still lack parts.
        return !each.spoilsTake() || isLoss || each.end - each.start < leastFreeze || newest - each.end > oneIncident;
    });
    return faults;
}

} // namespace takeline
