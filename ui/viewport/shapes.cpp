// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/viewport/shapes.h"

#include "core/base/names.h"
#include "ui/theme.h"

namespace takeline {
namespace {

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
        viewer.poseAt(index, viewer.frameOf(index), pose);
        return pose.joints.front().position;
    }
    return missingPosition;
}

} // namespace

std::vector<Vertex> floorLines(double step, const Vec3& centre, Convention shown)
{
    constexpr int reach = 12;
    std::vector<Vertex> lines;
    for (int along : {0, 2}) {
        const int across = 2 - along;
        const QColor axisColour = colours().axes[indexOf(Conversion(innerSpace, shown).axis(Axis(along)))];
        for (int line = -reach; line <= reach; ++line) {
            Vec3 middle = centre;
            middle[across] += line * step;
            const bool isAxis = std::abs(middle[across]) < step / 2;
            // It fades towards its edges.
            const QColor colour = mixed(isAxis ? axisColour : colours().line, colours().backdrop,
                                        isAxis ? 0.62 : 0.75 * std::abs(line) / reach);
            for (const int side : {-1, 1}) {
                Vec3 end = middle;
                end[along] += side * reach * step;
                lines.insert(lines.end(), {{middle, {}, toVector(colour)},
                                           {end, {}, toVector(mixed(colour, colours().backdrop, 0.75))}});
            }
        }
    }
    return lines;
}

void Shapes::study()
{
    m_anatomies.clear();
    m_spots.clear();
    for (const Subject& subject : m_viewer.clip().subjects)
        m_anatomies.append({sidesOf(namesOf(subject.layout.joints)), sidesOf(namesOf(subject.layout.markers)),
                            sticksOf(subject.layout)});
}

QColor Shapes::colourOf(const Item& item, Side side) const
{
    const QColor own = m_viewer.colourOf(item.subject);
    if (m_viewer.isStalled(item.subject))
        return mixed(colours().dimText, colours().backdrop, 0.6);
    if (m_viewer.selection().items().contains(item) && item.kind != Item::Kind::Whole)
        return 0xffc53d;
    // By lightness, which those who cannot tell hues apart can see too.
    return side == Side::Left ? mixed(own, Qt::white, 0.45) : side == Side::Right ? own.darker(135) : own;
}

void Shapes::paintCamera(Painter& painter, qsizetype subject)
{
    const Item item{Item::Kind::Joint, subject, 0};
    const Transform& at = m_pose.joints.front();
    const QColor colour = colourOf(item, Side::Middle);
    if (m_viewer.selection().isHidden(item))
        return;
    m_spots.push_back({item, at.position});
    if (m_viewer.clip().subjects[subject].layout.role == Role::CameraTarget) {
        painter.crosshair(at.position, colour);
    } else {
        painter.camera(at, colour);
        painter.dashes(at.position, targetOf(m_viewer, subject), colour.darker(130));
    }
}

void Shapes::paintJoints(Painter& painter, qsizetype subject, double dotRadius, const Extras& extras)
{
    const QList<Joint>& joints = m_viewer.clip().subjects[subject].layout.joints;
    const QList<Side>& sides = m_anatomies.at(subject).joints;
    const Conversion toInner(m_viewer.conventionOf(subject), innerSpace);
    std::vector<bool> hasChild(joints.size());
    for (JointIndex index = joints.size() - 1; index >= 0; --index) {
        const Joint& joint = joints[index];
        const Item item{Item::Kind::Joint, subject, index};
        if (joint.parent != noParent)
            hasChild[joint.parent] = true;
        if (m_viewer.selection().isHidden(item))
            continue;
        const Transform& at = m_pose.joints[index];
        const QColor colour = colourOf(item, sides[index]);
        Spot& spot = m_spots.emplace_back(Spot{item, at.position});
        double span = 1;
        if (const Item parent{Item::Kind::Joint, subject, joint.parent};
            joint.parent != noParent && !m_viewer.selection().isHidden(parent)) {
            spot.bone = {parent, m_pose.joints[joint.parent].position};
            span = glm::distance(at.position, spot.bone->second);
            painter.bone(m_pose.joints[joint.parent], at.position, colourOf(parent, sides[index]));
        }
        if (!hasChild[index] && joint.tip)
            painter.bone(at, at.position + at.rotation * toInner.position(*joint.tip), colour);
        else if (!hasChild[index] && joint.parent == noParent)
            painter.prop(at, colour);
        painter.dot(at.position, std::min(dotRadius, 0.2 * span), colour);
        if (extras.axes)
            painter.tripod(at, 4 * dotRadius);
    }
}

void Shapes::paintMarkers(Painter& painter, qsizetype subject, double dotRadius, const Extras& extras)
{
    const QList<Marker>& markers = m_viewer.clip().subjects[subject].layout.markers;
    const Anatomy& anatomy = m_anatomies.at(subject);
    const auto isDrawn = [&](qsizetype index) {
        return markers[index].kind == PointKind::Position &&
               !m_viewer.selection().isHidden({Item::Kind::Marker, subject, index});
    };
    for (const auto& [from, to] : anatomy.sticks) {
        const Side side = anatomy.markers[from] == anatomy.markers[to] ? anatomy.markers[from] : Side::Middle;
        if (extras.sticks && isDrawn(from) && isDrawn(to))
            painter.rod(m_pose.markers[from], m_pose.markers[to], dotRadius / 4,
                        colourOf({Item::Kind::Whole, subject}, side));
    }
    for (qsizetype index = 0; index < markers.size(); ++index) {
        const Item item{Item::Kind::Marker, subject, index};
        if (!isDrawn(index))
            continue;
        m_spots.push_back({item, m_pose.markers[index]});
        painter.dot(m_pose.markers[index], m_viewer.selection().items().contains(item) ? 1.8 * dotRadius : dotRadius,
                    colourOf(item, anatomy.markers[index]));
    }
}

/// The last second, and on a file the next one, fainter.
void Shapes::paintTrail(Painter& painter, const Item& item, double radius) const
{
    constexpr Frame steps = 40;
    const Subject& subject = m_viewer.clip().subjects[item.subject];
    const Frame now = m_viewer.frameOf(item.subject);
    const Frame stride = std::max<Frame>(std::llround(subject.timing().rate / steps), 1);
    const Frame reach = std::min<Frame>(std::llround(subject.timing().rate) / stride, 2 * steps);
    Pose pose;
    Vec3 last = missingPosition;
    for (Frame step = -reach; step <= reach && subject.frames() > 0; ++step) {
        m_viewer.poseAt(item.subject, now + step * stride, pose);
        const Vec3 place = item.kind == Item::Kind::Joint ? pose.joints[item.index].position : pose.markers[item.index];
        painter.rod(std::exchange(last, place), place, radius,
                    mixed(colours().attention, colours().backdrop, step > 0 ? 0.55 : 0));
    }
}

/// Its outline, and an arrow of a metre for each kilonewton.
void Shapes::paintPlate(Painter& painter, const ForcePlate& plate) const
{
    const Conversion toInner = m_viewer.clip().toInner();
    for (size_t corner = 0; corner < plate.corners.size(); ++corner)
        painter.rod(toInner.position(plate.corners[corner]), toInner.position(plate.corners[(corner + 1) % 4]), 0.006,
                    colours().dimText);
    const auto [force, centre] = m_viewer.file()->clip.reactionOf(plate, m_viewer.playhead().time());
    const Vec3 foot = toInner.position(centre);
    // Plates differ in whether they report the push or the reaction to it.
    const Vec3 arrow = toInner.direction(force) / 1000.0;
    painter.rod(foot, foot + (arrow.y < 0 ? -arrow : arrow), 0.008, colours().axes[0]);
}

void Shapes::paint(const Extras& extras, std::vector<Vertex>& triangles)
{
    constexpr qsizetype mostTrails = 16;
    Painter painter(triangles);
    m_spots.clear();
    const QList<Item>& selected = m_viewer.selection().items();
    for (qsizetype subject = 0; subject < m_anatomies.size(); ++subject) {
        const Layout& layout = m_viewer.clip().subjects[subject].layout;
        if (subject == extras.unseen)
            continue;
        m_viewer.poseAt(subject, m_viewer.frameOf(subject), m_pose);
        const double dotRadius = dotRadiusFor(layout, m_pose);
        if (layout.role != Role::None) {
            paintCamera(painter, subject);
        } else {
            paintJoints(painter, subject, dotRadius, extras);
            paintMarkers(painter, subject, std::clamp(2.6 * extras.pixel, dotRadius, 3 * dotRadius), extras);
        }
        for (const Item& item : extras.trails ? selected.last(std::min(selected.size(), mostTrails)) : QList<Item>()) {
            const bool isPlace =
                item.kind == Item::Kind::Joint || (item.kind == Item::Kind::Marker && item.subject == subject &&
                                                   layout.markers[item.index].kind == PointKind::Position);
            if (item.subject == subject && isPlace && !m_viewer.selection().isHidden(item))
                paintTrail(painter, item, dotRadius / 5);
        }
    }
    for (const ForcePlate& plate : m_viewer.clip().forcePlates)
        paintPlate(painter, plate);
}

} // namespace takeline
