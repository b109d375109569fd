// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/progress.h"
#include "core/formats/bvh/bvh.h"
#include "core/formats/rig.h"
#include "core/formats/textwriter.h"

namespace takeline::bvh {
namespace {

/// Positions and rotations come in full sets of three, since assimp misplaces a joint that has only some.
QList<Dof> channelsOf(const RigJoint& joint)
{
    if (joint.ownDofs && joint.ownDofs->isEmpty())
        return {};
    QList<Dof> dofs;
    const auto add = [&](Dof dof) {
        if ((joint.moves || isAngle(dof)) && !dofs.contains(dof))
            dofs.append(dof);
    };
    std::ranges::for_each(joint.ownDofs.value_or(QList<Dof>()), add);
    for (const Axis axis : {Axis::X, Axis::Y, Axis::Z})
        add(positionAlong(axis));
    for (const Axis axis : joint.order)
        add(angleAbout(axis));
    return dofs;
}

/// Importers drop or distort a bone of no length, so a leaf with no tip carries on in its own direction.
Vec3 endSiteOf(const RigJoint& joint, const Convention& target)
{
    if (joint.tip)
        return *joint.tip;
    const double length = glm::length(joint.offset);
    if (length > 1e-4)
        return joint.offset * 0.4;
    return Conversion(innerSpace, target).position(Vec3(0, 0.05, 0));
}

void writeHierarchy(TextWriter& text, const QList<RigJoint>& joints, const Convention& target)
{
    const auto line = [&](int depth) -> TextWriter& { return text << QString(std::min(depth, 64), u'\t'); };
    text << "HIERARCHY\n";
    for (JointIndex index = 0; index < joints.size(); ++index) {
        const RigJoint& joint = joints[index];
        const QList<Dof> dofs = channelsOf(joint);
        line(joint.depth) << (index == 0 ? "ROOT " : "JOINT ") << joint.name << "\n";
        line(joint.depth) << "{\n";
        line(joint.depth + 1) << "OFFSET " << joint.offset << "\n";
        line(joint.depth + 1) << "CHANNELS " << qint64(dofs.size());
        for (const Dof dof : dofs)
            text << " " << channelNames[static_cast<size_t>(dof)];
        text << "\n";
        if (!joint.isLeaf)
            continue;
        line(joint.depth + 1) << "End Site\n";
        line(joint.depth + 1) << "{\n";
        line(joint.depth + 2) << "OFFSET " << endSiteOf(joint, target) << "\n";
        const int nextDepth = index + 1 < joints.size() ? joints[index + 1].depth : 0;
        for (int depth = joint.depth + 1; depth >= nextDepth; --depth)
            line(depth) << "}\n";
    }
}

/// Position channels replace an offset, but three.js and others add the two.
Facts whatAddingReadersGet(const QList<RigJoint>& joints, const Convention& target)
{
    std::vector<Vec3> errors;
    double largest = 0;
    for (const RigJoint& joint : joints) {
        errors.push_back((joint.parent == noParent ? Vec3(0) : errors[joint.parent]) +
                         (joint.moves ? joint.offset : Vec3(0)));
        largest = std::max(largest, glm::length(errors.back()) * target.metres());
    }
    if (largest < 0.001)
        return {};
    return {FACT("bvh-positions-below-root",
                 "Joints below the root have position channels. three.js and its like add those to the offsets, and "
                 "would be out by about %1 cm; for them, export with rotations only (--rotations-only).")
                .arg(QString::number(largest * 100, 'f', largest < 0.1 ? 1 : 0))};
}

} // namespace

Result<Facts> write(const WriteJob& job, QIODevice& out)
{
    Result<Rig> rig = Rig::of(job);
    if (!rig)
        return fail(rig);
    const QList<RigJoint>& joints = rig->joints();
    TextWriter text(out, ' ');
    writeHierarchy(text, joints, job.target);
    text << "MOTION\nFrames: " << job.frames() << "\nFrame Time: " << QString::number(1 / job.rate(), 'f', 12) << "\n";

    std::vector<QList<Dof>> channels;
    std::vector<Vec3> angles;
    for (const RigJoint& joint : joints) {
        channels.push_back(channelsOf(joint));
        angles.push_back(joint.firstAngles);
    }
    for (Frame frame = 0; frame < job.frames() && Progress::goesOn(frame, job.frames()); ++frame) {
        bool isFirst = true;
        for (JointIndex index = 0; index < joints.size(); ++index) {
            const Vec3 position = rig->channelsAt(index, frame, angles[index]);
            for (const Dof dof : std::as_const(channels[index])) {
                const Vec3& values = isPosition(dof) ? position : angles[index];
                if (!std::exchange(isFirst, false))
                    text << ' ';
                text << values[indexOf(axisOf(dof))];
            }
        }
        text << "\n";
    }
    return rig->warnings() + whatAddingReadersGet(joints, job.target);
}

} // namespace takeline::bvh
