// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/pose.h"

namespace takeline {
namespace {

template <typename Visit>
void forEachDof(const Joint& joint, Visit visit)
{
    Column column = joint.firstColumn;
    for (const Dof dof : joint.dofs) {
        visit(dof, column);
        column += dof == Dof::Quaternion ? 4 : 1;
    }
}

/// A streamed joint, which is worth a shorter way.
bool isFree(const Joint& joint)
{
    const Dof* dofs = joint.dofs.constData();
    return joint.dofs.size() == 4 && dofs[0] == Dof::PositionX && dofs[1] == Dof::PositionY &&
           dofs[2] == Dof::PositionZ && dofs[3] == Dof::Quaternion && !joint.turningAxes;
}

void evaluateMarkers(const Layout& layout, const Table::Row& row, const Conversion& conversion, Pose& pose)
{
    pose.markers.clear();
    for (const Marker& marker : layout.markers) {
        const Vec3 stored = row.vector(marker.firstColumn);
        pose.markers.push_back(marker.kind == PointKind::Position ? conversion.position(stored) : stored);
    }
}

} // namespace

Vec3 storedPosition(const Joint& joint, const Table::Row& row)
{
    if (isFree(joint))
        return row.vector(joint.firstColumn);
    Vec3 position = joint.offset;
    forEachDof(joint, [&](Dof dof, Column column) {
        if (isPosition(dof))
            position[indexOf(axisOf(dof))] = row[column];
    });
    return position;
}

Transform storedTransform(const Joint& joint, const Table::Row& row)
{
    if (const Column first = joint.firstColumn; isFree(joint))
        return {row.vector(first), joint.baseRotation * glm::normalize(Quat(row[first + 3], row.vector(first + 4)))};
    Transform transform{joint.offset, joint.turningAxes ? joint.baseRotation * *joint.turningAxes : joint.baseRotation};
    forEachDof(joint, [&](Dof dof, Column column) {
        if (isPosition(dof))
            transform.position[indexOf(axisOf(dof))] = row[column];
        else if (isAngle(dof))
            transform.rotation *= rotationAbout(axisOf(dof), row[column]);
        else
            transform.rotation *= glm::normalize(Quat(row[column], row.vector(column + 1)));
    });
    if (joint.turningAxes)
        transform.rotation *= glm::conjugate(*joint.turningAxes);
    return transform;
}

Quat turnOf(const Joint& joint, const Quat& rotation)
{
    const Quat turn = glm::conjugate(joint.baseRotation) * rotation;
    return joint.turningAxes ? glm::conjugate(*joint.turningAxes) * turn * *joint.turningAxes : turn;
}

Vec3 storedAngles(const Joint& joint, const Table::Row& row)
{
    Vec3 angles(0);
    forEachDof(joint, [&](Dof dof, Column column) {
        if (isAngle(dof) && !isMissing(row[column]))
            angles[indexOf(axisOf(dof))] = row[column];
    });
    return angles;
}

void storeTransform(const Joint& joint, const Transform& transform, const Table::Row& near, Table::EditableRow row)
{
    const Quat rotation = turnOf(joint, transform.rotation);
    const Vec3 angles = std::ranges::any_of(joint.dofs, isAngle)
                            ? toEuler(rotation, joint.eulerOrder(), storedAngles(joint, near))
                            : Vec3(0);
    forEachDof(joint, [&](Dof dof, Column column) {
        if (dof == Dof::Quaternion)
            row.set(column, rotation);
        else
            row.set(column, (isPosition(dof) ? transform.position : angles)[indexOf(axisOf(dof))]);
    });
}

Transform localTransform(const Layout& layout, JointIndex joint, const Table::Row& row)
{
    const Joint& own = layout.joints[joint];
    const Transform stored = storedTransform(own, row);
    if (layout.space == JointSpace::Local || own.parent == noParent)
        return stored;
    return relativeTo(storedTransform(layout.joints[own.parent], row), stored);
}

void evaluate(const Layout& layout, const Table::Row& row, const Conversion& conversion, Pose& pose)
{
    pose.joints.clear();
    for (const Joint& joint : layout.joints) {
        const Transform stored = conversion.transform(storedTransform(joint, row));
        const bool isGlobal = layout.space == JointSpace::Global || joint.parent == noParent;
        pose.joints.push_back(isGlobal ? stored : pose.joints[joint.parent] * stored);
    }
    evaluateMarkers(layout, row, conversion, pose);
}

void evaluatePlaces(const Layout& layout, const Table::Row& row, const Conversion& conversion, Pose& pose)
{
    if (layout.space == JointSpace::Local) {
        evaluate(layout, row, conversion, pose);
        return;
    }
    pose.joints.resize(layout.joints.size(), {missingPosition, missingRotation});
    for (JointIndex index = 0; index < layout.joints.size(); ++index)
        pose.joints[index].position = conversion.position(storedPosition(layout.joints[index], row));
    evaluateMarkers(layout, row, conversion, pose);
}

void evaluateRest(Layout layout, const Conversion& conversion, Pose& pose)
{
    layout.space = JointSpace::Local;
    for (Joint& joint : layout.joints)
        joint.dofs.clear();
    evaluate(layout, {}, conversion, pose);
}

void evaluateOrRest(const Subject& subject, Frame frame, const Conversion& conversion, Pose& pose)
{
    if (subject.frames() > 0)
        evaluate(subject.layout, subject.table().row(frame), conversion, pose);
    else
        evaluateRest(subject.layout, conversion, pose);
}

} // namespace takeline
