// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/progress.h"
#include "core/formats/htr/htr.h"
#include "core/formats/rig.h"
#include "core/formats/textwriter.h"

namespace takeline::htr {
namespace {

/// The axis along which the tips of a file that was read lie; Y for anything else.
Axis boneAxisOf(const QList<RigJoint>& joints, bool ownFormat)
{
    for (const RigJoint& joint : joints) {
        if (ownFormat && joint.tip)
            return joint.tip->x != 0 ? Axis::X : joint.tip->y != 0 ? Axis::Y : Axis::Z;
    }
    return Axis::Y;
}

double boneLengthOf(const QList<RigJoint>& joints, JointIndex index)
{
    const RigJoint& joint = joints[index];
    if (joint.tip)
        return glm::length(*joint.tip);
    return joint.isLeaf ? glm::length(joint.offset) * 0.4 : glm::length(joints[index + 1].offset);
}

/// Some readers go by the position of the header keys, and some expect a comment under each later heading, or this one
/// before the motion.
void writeSkeleton(TextWriter& text, const WriteJob& job, const QList<RigJoint>& joints, const EulerOrder& order)
{
    text << "[Header]\nFileType\thtr\nDataType\tHTRS\nFileVersion\t1\n";
    text << "NumSegments\t" << qint64(joints.size()) << "\n";
    text << "NumFrames\t" << job.frames() << "\n";
    text << "DataFrameRate\t" << QString::number(job.rate(), 'g', 10) << "\n";
    text << "EulerRotationOrder\t" << nameOf(order) << "\n";
    text << "CalibrationUnits\t" << (job.target.unit == LengthUnit::Inch ? u"inches"_s : symbolOf(job.target.unit))
         << "\n";
    text << "RotationUnits\tDegrees\n";
    text << "GlobalAxisofGravity\t" << nameOf(job.target.up) << "\n";
    text << "BoneLengthAxis\t" << nameOf(boneAxisOf(joints, job.ownFormat)) << "\n";
    text << "ScaleFactor\t1.0\n";

    text << "[SegmentNames&Hierarchy]\n#CHILD\tPARENT\n";
    for (const RigJoint& joint : joints)
        text << joint.name << "\t" << (joint.parent == noParent ? u"GLOBAL"_s : joints[joint.parent].name) << "\n";

    text << "[BasePosition]\n#SegmentName\tTx\tTy\tTz\tRx\tRy\tRz\tBoneLength\n";
    for (JointIndex index = 0; index < joints.size(); ++index) {
        const RigJoint& joint = joints[index];
        text << joint.name << "\t" << joint.offset << "\t" << toEuler(joint.baseRotation, order) << "\t"
             << boneLengthOf(joints, index) << "\n";
    }
    text << "#Beginning of Data. Separated by tabs\n";
}

} // namespace

Result<Facts> write(const WriteJob& job, QIODevice& out)
{
    Result<Rig> rig = Rig::of(job);
    if (!rig)
        return fail(rig);
    const QList<RigJoint>& joints = rig->joints();
    // One order serves the whole file, and many readers know only ZYX.
    const EulerOrder order = job.ownFormat ? joints.first().order : orderZYX;
    TextWriter text(out, '\t');
    writeSkeleton(text, job, joints, order);

    for (JointIndex index = 0; index < joints.size(); ++index) {
        const RigJoint& joint = joints[index];
        text << "[" << joint.name << "]\n#Fr\tTx\tTy\tTz\tRx\tRy\tRz\tSF\n";
        Vec3 angles = joint.firstAngles;
        for (Frame frame = 0; frame < job.frames() && Progress::goesOn(index, joints.size()); ++frame) {
            const Transform local = rig->localAt(index, frame);
            angles = toEuler(glm::conjugate(joint.baseRotation) * local.rotation, order, angles);
            text << frame + 1 << "\t" << local.position - joint.offset << "\t" << angles << "\t1.000000\n";
        }
    }
    text << "[EndOfFile]\n";
    return rig->warnings();
}

} // namespace takeline::htr
