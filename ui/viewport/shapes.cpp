// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/viewport/shapes.h"

#include "ui/theme.h"

namespace takeline {
namespace {

constexpr std::array subjectColours{QColor(0x6f, 0xb7, 0xff), QColor(0x7f, 0xdc, 0x9a), QColor(0xf2, 0x8f, 0xb8),
                                    QColor(0xb9, 0x9c, 0xff), QColor(0x63, 0xd8, 0xd8), QColor(0xff, 0x9d, 0x6b)};
constexpr QColor stalledColour(0x62, 0x66, 0x6e);
constexpr double largestDot = 0.022;

/// Dots that suit a body would bury a face.
double dotRadiusFor(const Layout& layout, const Pose& pose)
{
    Vec3 lowest(std::numeric_limits<double>::max());
    Vec3 highest = -lowest;
    int seen = 0;
    const auto add = [&](const Vec3& place) {
        if (isMissing(place))
            return;
        lowest = glm::min(lowest, place);
        highest = glm::max(highest, place);
        ++seen;
    };
    for (const Transform& joint : pose.joints)
        add(joint.position);
    for (qsizetype item = 0; item < layout.markers.size(); ++item)
        add(layout.markers[item].kind == PointKind::Position ? pose.markers[item] : missingPosition);
    return seen < 2 ? largestDot : std::clamp(0.015 * glm::distance(lowest, highest), 0.002, largestDot);
}

/// Two sources may use the same names, so the target is the one nearest in the list.
Vec3 targetOf(const Viewer& viewer, qsizetype camera)
{
    const QList<Subject>& subjects = viewer.clip().subjects;
    for (qsizetype step = 1; step < 2 * subjects.size(); ++step) {
        const qsizetype index = camera + (step % 2 == 1 ? step + 1 : -step) / 2;
        if (index < 0 || index >= subjects.size() || subjects[index].layout.role != Role::CameraTarget ||
            subjects[index].layout.joints.first().name.compare(subjects[camera].layout.target, Qt::CaseInsensitive) !=
                0) {
            continue;
        }
        Pose pose;
        evaluateOrRest(subjects[index], viewer.frameOf(index), viewer.clip().toInner(), pose);
        return pose.joints.front().position;
    }
    return missingPosition;
}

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
    evaluateOrRest(subject, viewer.frameOf(index), toInner, pose);

    if (layout.role != Role::None) {
        const Transform& at = pose.joints.front();
        const QColor colour = colourOf(Selection::Kind::Joint, 0);
        if (layout.role == Role::CameraTarget) {
            painter.crosshair(at.position, colour);
        } else {
            painter.camera(at, colour);
            painter.dashes(at.position, targetOf(viewer, index), colour.darker(130));
        }
        return;
    }
    const double dotRadius = dotRadiusFor(layout, pose);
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
        painter.dot(at.position, std::min(dotRadius, 0.2 * span), colour.lighter(125));
    }
    for (const auto& [from, to] : layout.sticks)
        painter.rod(pose.markers[from], pose.markers[to], dotRadius / 3, colourOf(Selection::Kind::Marker, -1));
    for (qsizetype item = 0; item < layout.markers.size(); ++item) {
        const QColor colour = colourOf(Selection::Kind::Marker, item);
        if (layout.markers[item].kind == PointKind::Position)
            painter.dot(pose.markers[item], colour == colours::attention ? 2 * dotRadius : dotRadius,
                        colour.lighter(125));
    }
}

/// Its outline, and an arrow of a metre for each kilonewton.
void paintPlate(Painter& painter, const Viewer& viewer, const ForcePlate& plate)
{
    const Conversion toInner = viewer.clip().toInner();
    for (size_t corner = 0; corner < plate.corners.size(); ++corner)
        painter.rod(toInner.position(plate.corners[corner]), toInner.position(plate.corners[(corner + 1) % 4]), 0.006,
                    colours::dimText);
    const auto [force, centre] = viewer.clip().reactionOf(plate, viewer.time());
    const Vec3 foot = toInner.position(centre);
    // Plates differ in whether they report the push or the reaction to it.
    const Vec3 arrow = toInner.direction(force) / 1000.0;
    painter.rod(foot, foot + (arrow.y < 0 ? -arrow : arrow), 0.008, colours::axes[0]);
}

} // namespace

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
    for (const ForcePlate& plate : viewer.clip().forcePlates)
        paintPlate(painter, viewer, plate);
}

} // namespace takeline
