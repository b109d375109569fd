// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/viewport/shapes.h"

#include "ui/theme.h"

namespace takeline {
namespace {

constexpr std::array subjectColours{QColor(0x6f, 0xb7, 0xff), QColor(0x7f, 0xdc, 0x9a), QColor(0xf2, 0x8f, 0xb8),
                                    QColor(0xb9, 0x9c, 0xff), QColor(0x63, 0xd8, 0xd8), QColor(0xff, 0x9d, 0x6b)};
constexpr QColor stalledColour(0x62, 0x66, 0x6e);
constexpr double markerRadius = 0.022;

glm::vec3 toVector(const QColor& colour)
{
    return {colour.redF(), colour.greenF(), colour.blueF()};
}

class Painter
{
public:
    explicit Painter(std::vector<Vertex>& triangles) : m_triangles(triangles) {}

    /// An eight-sided bone that twists with the joint it starts from.
    void bone(const Transform& from, const Vec3& to, const QColor& colour)
    {
        const Vec3 along = to - from.position;
        const double length = glm::length(along);
        if (!(length > 1e-4))
            return;
        const Quat rotation = isMissing(from.rotation) ? noRotation : from.rotation;
        const Vec3 own = glm::conjugate(rotation) * along / length;
        const Vec3 side =
            rotation * glm::normalize(glm::cross(own, std::abs(own.z) < 0.8 ? Vec3(0, 0, 1) : Vec3(1, 0, 0)));
        const double radius = std::min(0.22 * length, 0.02 + 0.07 * std::min(length, 0.5));
        spindle(from.position, to, from.position + along * 0.2, side * radius,
                glm::cross(along / length, side) * radius, colour);
    }

    void dot(const Vec3& centre, double radius, const QColor& colour)
    {
        const Vec3 up(0, radius, 0);
        spindle(centre - up, centre + up, centre, {0, 0, radius}, {radius, 0, 0}, colour);
    }

    /// For a joint with no bones, whose rotation would not show otherwise.
    void tripod(const Transform& at)
    {
        for (int axis = 0; axis < 3; ++axis)
            bone(at, at.position + glm::mat3_cast(at.rotation)[axis] * 0.12, colours::axes[axis]);
    }

private:
    void spindle(const Vec3& start, const Vec3& end, const Vec3& waist, const Vec3& one, const Vec3& other,
                 const QColor& colour)
    {
        if (!(glm::length(start) + glm::length(end) < 1e6))
            return;
        const std::array ring{waist + one, waist + other, waist - one, waist - other};
        const glm::vec3 shade = toVector(colour);
        for (size_t corner = 0; corner < ring.size(); ++corner) {
            const Vec3& next = ring[(corner + 1) % ring.size()];
            triangle(ring[corner], next, end, shade);
            triangle(next, ring[corner], start, shade);
        }
    }

    void triangle(const Vec3& first, const Vec3& second, const Vec3& third, const glm::vec3& shade)
    {
        const glm::vec3 normal = glm::normalize(glm::cross(second - first, third - first));
        for (const Vec3& corner : {first, second, third})
            m_triangles.push_back({corner, normal, shade});
    }

    std::vector<Vertex>& m_triangles;
};

void paintSubject(Painter& painter, const Viewer& viewer, qsizetype index, Pose& pose)
{
    const Subject& subject = viewer.clip().subjects[index];
    const Layout& layout = subject.layout;
    const Conversion toInner = viewer.clip().toInner();
    const bool isStalled = viewer.isStalled(index);
    const auto colourOf = [&](Selection::Kind kind, qsizetype item) {
        if (isStalled)
            return stalledColour;
        return viewer.selection() == Selection{kind, index, item} ? colours::attention
                                                                  : subjectColours[index % subjectColours.size()];
    };
    evaluateShown(subject, viewer.frameOf(index), toInner, pose);

    std::vector<bool> hasChild(layout.joints.size());
    for (JointIndex item = layout.joints.size() - 1; item >= 0; --item) {
        const Joint& joint = layout.joints[item];
        const Transform& at = pose.joints[item];
        const QColor colour = colourOf(Selection::Kind::Joint, item);
        if (joint.parent != noParent) {
            hasChild[joint.parent] = true;
            painter.bone(pose.joints[joint.parent], at.position, colourOf(Selection::Kind::Joint, joint.parent));
        }
        if (!hasChild[item] && joint.tip)
            painter.bone(at, at.position + at.rotation * toInner.position(*joint.tip), colour);
        else if (!hasChild[item] && joint.parent == noParent && !isStalled)
            painter.tripod(at);
        const double span =
            joint.parent == noParent ? 1 : glm::distance(at.position, pose.joints[joint.parent].position);
        painter.dot(at.position, std::min(0.022, 0.2 * span), colour.lighter(125));
    }
    for (qsizetype item = 0; item < layout.markers.size(); ++item) {
        const QColor colour = colourOf(Selection::Kind::Marker, item);
        if (layout.markers[item].kind == PointKind::Position)
            painter.dot(pose.markers[item], colour == colours::attention ? 2 * markerRadius : markerRadius,
                        colour.lighter(125));
    }
}

} // namespace

void evaluateShown(const Subject& subject, Frame frame, const Conversion& toInner, Pose& pose)
{
    if (subject.frames() > 0)
        evaluate(subject.layout, subject.table().row(frame), toInner, pose);
    else
        evaluateRest(subject.layout, toInner, pose);
}

std::vector<Vertex> floorLines()
{
    constexpr int reach = 10;
    std::vector<Vertex> lines;
    for (int metre = -reach; metre <= reach; ++metre) {
        const glm::vec3 alongX = toVector(metre == 0 ? colours::axes[0].darker(220) : colours::line);
        const glm::vec3 alongZ = toVector(metre == 0 ? colours::axes[2].darker(220) : colours::line);
        lines.insert(lines.end(), {{{-reach, 0, metre}, {}, alongX},
                                   {{reach, 0, metre}, {}, alongX},
                                   {{metre, 0, -reach}, {}, alongZ},
                                   {{metre, 0, reach}, {}, alongZ}});
    }
    return lines;
}

void addSubjects(const Viewer& viewer, std::vector<Vertex>& triangles)
{
    Painter painter(triangles);
    Pose pose;
    for (qsizetype index = 0; index < viewer.clip().subjects.size(); ++index)
        paintSubject(painter, viewer, index, pose);
}

} // namespace takeline
