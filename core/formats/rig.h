// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"
#include "core/motion/gapfiller.h"

namespace takeline {

/// A joint as BVH and HTR need it. Lengths and axes are the target's.
struct RigJoint {
    QString name;
    JointIndex parent = noParent;
    /// Where its motion comes from. A placeholder root has no source joint.
    size_t sourceSubject = 0;
    std::optional<JointIndex> sourceJoint;
    int depth = 0;
    bool isLeaf = true;
    Vec3 offset = Vec3(0);
    Quat baseRotation = noRotation;
    std::optional<Vec3> tip;
    /// Its position differs from `offset`, so it has to be written in every frame.
    bool moves = false;
    /// The source's channels and their first angles, when the job keeps its own format.
    std::optional<QList<Dof>> ownDofs;
    Vec3 firstAngles = Vec3(0);
    /// The source's order when the job keeps its format. Otherwise ZXY, unless that nears gimbal lock.
    EulerOrder order = orderZXY;
};

/// The subjects of a job as one tree in depth-first order, with unique, plain names and no gaps.
class Rig
{
public:
    static Result<Rig> of(const WriteJob& job);

    const QList<RigJoint>& joints() const { return m_joints; }
    /// What was changed or left out.
    const Facts& warnings() const { return m_warnings; }

    /// A joint relative to its parent.
    Transform localAt(JointIndex joint, Frame frame);
    /// Its position, for a format with no base rotations. `angles` go from those of the frame before to this one's.
    Vec3 channelsAt(JointIndex joint, Frame frame, Vec3& angles);

private:
    void addSubject(const Subject& subject, const QString& prefix, const WriteJob& job);
    void putUnderOneRoot();
    void makeNamesPlain();

    Conversion m_conversion;
    QList<RigJoint> m_joints;
    std::vector<GapFiller> m_fillers;
    /// For each of the fillers: its subject, if that holds the very numbers to write.
    std::vector<std::optional<Subject>> m_verbatim;
    Facts m_warnings;
};

} // namespace takeline
