// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/quality.h"

#include "core/base/progress.h"
#include "core/motion/pose.h"

namespace takeline {

namespace {

constexpr double leastJump = 0.05;
constexpr double leastFlip = 45;
constexpr double leastStretch = 0.005;
constexpr double leastStretchShare = 0.02;

/// The last five steps of one value. Fast motion has large steps too, but has them in a row.
class Steps
{
public:
    /// Returns the step of two frames ago if it stands out from the two before and after it.
    std::optional<double> add(double step, double least)
    {
        std::shift_left(m_steps.begin(), m_steps.end(), 1);
        m_steps.back() = isMissing(step) ? 0 : step;
        if (m_steps[2] < least)
            return std::nullopt;
        // Not the largest, which may be the way back from the same fault.
        std::array around{m_steps[0], m_steps[1], m_steps[3], m_steps[4]};
        std::ranges::sort(around);
        return m_steps[2] > least + 3 * around[2] ? std::optional(m_steps[2]) : std::nullopt;
    }

private:
    std::array<double, 5> m_steps{};
};

struct Watched {
    Finding about;
    Transform last{missingPosition, Quat(missing, missing, missing, missing)};
    Steps moves;
    Steps turns;
    std::optional<Frame> gapFrom;

    /// Its bone's least and greatest length, and when it had them.
    std::pair<double, Frame> shortest{std::numeric_limits<double>::max(), 0};
    std::pair<double, Frame> longest{0, 0};
    double firstLength = missing;
};

class Inspection
{
public:
    Inspection(const Subject& subject, double metres, Quality& quality)
        : m_subject(subject), m_metres(metres), m_quality(quality), m_index(quality.gaps.size()),
          m_spans(quality.gaps.emplace_back())
    {
        for (JointIndex joint = 0; joint < subject.layout.joints.size(); ++joint)
            m_items.push_back({{.subject = m_index, .joint = joint}});
        for (qsizetype marker = 0; marker < subject.layout.markers.size(); ++marker) {
            if (subject.layout.markers[marker].kind == PointKind::Position)
                m_items.push_back({{.subject = m_index, .marker = marker}});
        }
        m_now.resize(m_items.size());
    }

    void run()
    {
        const Frame frames = m_subject.frames();
        // Two frames on, as a step is judged by those after it too.
        for (Frame frame = 0; frame < frames + 2 && !m_items.empty() && Progress::goesOn(); ++frame)
            look(frame);
        for (const Quality::Span& span : std::as_const(m_spans)) {
            if (span.isWhole)
                note({.subject = m_index}, Finding::Kind::Gap, span.first, double(span.end - span.first));
        }
        for (Watched& item : m_items) {
            closeGap(item, frames);
            const double change = item.longest.first - item.shortest.first;
            const bool grew = item.longest.first - item.firstLength > change / 2;
            if (change > std::max(leastStretch, leastStretchShare * item.longest.first))
                note(item.about, Finding::Kind::Stretch, (grew ? item.longest : item.shortest).second, change);
        }
    }

private:
    void note(Finding finding, Finding::Kind kind, Frame frame, double size)
    {
        std::tie(finding.kind, finding.frame, finding.size) = std::tuple(kind, frame, size);
        if (++m_found <= Quality::mostFindings)
            m_quality.findings.append(finding);
        else
            m_quality.isCutShort = true;
    }

    void closeGap(Watched& item, Frame end)
    {
        if (const std::optional<Frame> from = std::exchange(item.gapFrom, std::nullopt))
            note(item.about, Finding::Kind::Gap, *from, double(end - *from));
    }

    void look(Frame frame)
    {
        const Layout& layout = m_subject.layout;
        const Table::Row row = m_subject.table().row(frame);
        size_t absent = 0;
        for (size_t index = 0; index < m_items.size(); ++index) {
            const Finding& about = m_items[index].about;
            m_now[index] = about.joint ? localTransform(layout, *about.joint, row)
                                       : Transform{row.vector(layout.markers[*about.marker].firstColumn)};
            // A BVH joint keeps its offset in a frame that has no angles.
            m_now[index].position *=
                isMissing(m_now[index].rotation) && isMissing(row[firstColumnOf(about)]) ? missing : m_metres;
            absent += isMissing(m_now[index].position) ? 1 : 0;
        }
        const bool isInside = frame < m_subject.frames();
        const bool isWhole = absent == m_items.size();
        if (isInside && absent > 0) {
            if (m_spans.isEmpty() || m_spans.last().end != frame || m_spans.last().isWhole != isWhole)
                m_spans.append({frame, frame, isWhole});
            ++m_spans.last().end;
        }
        for (size_t index = 0; index < m_items.size(); ++index) {
            Watched& item = m_items[index];
            // What is missing with all the rest is told once, for the subject.
            if (!isMissing(m_now[index].position) && isInside)
                closeGap(item, frame);
            else if (!isWhole && isInside && !item.gapFrom)
                item.gapFrom = frame;
            follow(item, m_now[index], frame);
        }
    }

    Column firstColumnOf(const Finding& about) const
    {
        return about.joint ? m_subject.layout.joints[*about.joint].firstColumn
                           : m_subject.layout.markers[*about.marker].firstColumn;
    }

    void follow(Watched& item, const Transform& now, Frame frame)
    {
        const Transform last = std::exchange(item.last, now);
        if (item.about.joint) {
            const double turn =
                glm::degrees(2 * std::acos(std::min(std::abs(glm::dot(last.rotation, now.rotation)), 1.0)));
            if (const std::optional<double> flip =
                    item.turns.add(isMissing(last.rotation) || isMissing(now.rotation) ? missing : turn, leastFlip))
                note(item.about, Finding::Kind::Flip, frame - 2, *flip);
        }
        if (item.about.marker || m_subject.layout.joints[*item.about.joint].parent == noParent) {
            if (const std::optional<double> jump =
                    item.moves.add(glm::distance(last.position, now.position), leastJump))
                note(item.about, Finding::Kind::Jump, frame - 2, *jump);
        } else if (const double length = glm::length(now.position); !isMissing(length) && frame < m_subject.frames()) {
            item.firstLength = isMissing(item.firstLength) ? length : item.firstLength;
            item.shortest = length < item.shortest.first ? std::pair(length, frame) : item.shortest;
            item.longest = length > item.longest.first ? std::pair(length, frame) : item.longest;
        }
    }

    const Subject& m_subject;
    double m_metres;
    Quality& m_quality;
    qsizetype m_index;
    QList<Quality::Span>& m_spans;
    std::vector<Watched> m_items;
    std::vector<Transform> m_now;
    qsizetype m_found = 0;
};

} // namespace

void Quality::add(const Subject& subject, double metres)
{
    Inspection(subject, metres, *this).run();
}

} // namespace takeline
