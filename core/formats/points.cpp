// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/points.h"

#include "core/base/names.h"

namespace takeline {

QString labelPrefix(const Subject& subject, const WriteJob& job)
{
    return job.clip.subjects.size() > 1 && !job.clip.labelsNameSubjects
               ? QString(subject.name).replace(u':', u'_') + u':'
               : QString();
}

Facts channelsLeftOut(const Clip& clip)
{
    Facts warnings;
    for (const Subject& subject : clip.subjects) {
        if (const int count = subject.layout.channels.size())
            warnings.append(
                FACT("channels-left-out", "%1: %n channel(s) left out; C3D and CSV hold channels.", nullptr, count)
                    .arg(subject.name));
    }
    return warnings;
}

Facts eventsLeftOut(const Clip& clip)
{
    if (clip.events.isEmpty())
        return {};
    return {FACT("events-left-out", "%n event(s) left out; C3D holds events.", nullptr, clip.events.size())};
}

Points::Points(const WriteJob& job) : m_job(job), m_poses(job.clip.subjects.size())
{
    for (qsizetype subject = 0; subject < job.clip.subjects.size(); ++subject) {
        const Layout& layout = job.clip.subjects[subject].layout;
        const QString prefix = labelPrefix(job.clip.subjects[subject], job);
        // A C3D that holds a joint's rotation may hold its place as a point too.
        const QStringList stored = job.clip.details ? namesOf(layout.markers) : QStringList();
        for (JointIndex index = 0; index < layout.joints.size(); ++index) {
            if (!stored.contains(layout.joints[index].name))
                m_points.append({{.name = prefix + layout.joints[index].name}, subject, index, true});
        }
        for (qsizetype index = 0; index < layout.markers.size(); ++index) {
            m_points.append({layout.markers[index], subject, index});
            m_points.last().name.prepend(prefix);
        }
    }
    if (job.ownFormat)
        std::ranges::stable_sort(m_points, {}, &Marker::placeInFile);
}

int Points::keepOnlyPositions()
{
    return int(m_points.removeIf([](const Point& point) { return point.kind != PointKind::Position; }));
}

void Points::leaveOutJoints()
{
    m_points.removeIf([](const Point& point) { return point.isJoint; });
}

Facts Points::makeNamesUnique(qsizetype longest)
{
    UniqueNames names;
    int renamed = 0;
    // Where a marker and a joint have one name, the marker keeps it: that is the one that was measured.
    for (const bool joints : {false, true}) {
        for (Point& point : m_points) {
            if (point.isJoint != joints)
                continue;
            const QString name = names.claim(cutToBytes(point.name.isEmpty() ? u"Unnamed"_s : point.name, longest));
            renamed += std::exchange(point.name, name) != name ? 1 : 0;
        }
    }
    if (renamed == 0)
        return {};
    return {FACT("labels-changed", "%n label(s) changed to be unique and short enough.", nullptr, renamed)};
}

Facts Points::replaceSpaces()
{
    int renamed = 0;
    for (Point& point : m_points) {
        const QString name = point.name.simplified().replace(u' ', u'_');
        renamed += std::exchange(point.name, name) != name ? 1 : 0;
    }
    if (renamed == 0)
        return {};
    return {FACT("spaces-replaced", "Spaces in %n name(s) became underscores, as some programs split names there.",
                 nullptr, renamed)};
}

Facts Points::rotationsLeftOut() const
{
    if (std::ranges::none_of(m_points, &Point::isJoint))
        return {};
    return {FACT("joints-as-points", "Joints are written as points; BVH, HTR and CSV hold their rotations.")};
}

const std::vector<Vec3>& Points::at(Frame frame)
{
    const Conversion conversion = m_job.conversion();
    for (size_t index = 0; index < m_poses.size(); ++index) {
        const Subject& subject = m_job.clip.subjects[index];
        evaluatePlaces(subject.layout, subject.table().row(frame), conversion, m_poses[index]);
    }
    m_positions.resize(m_points.size());
    for (auto position = m_positions.begin(); const Point& point : std::as_const(m_points)) {
        const Pose& pose = m_poses[point.subject];
        *position++ = point.isJoint ? pose.joints[point.index].position : pose.markers[point.index];
    }
    return m_positions;
}

} // namespace takeline
