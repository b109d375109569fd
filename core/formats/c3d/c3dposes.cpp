// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/c3d/c3dposes.h"

#include "core/base/names.h"
#include "core/base/progress.h"
#include "core/formats/c3d/c3doriginal.h"

#include <QIODevice>

namespace takeline::c3d {

Poses::Poses(const WriteJob& job, const Points& points) : m_job(job), m_hasOriginal(job.ownFormat && job.clip.details)
{
    const QList<Subject>& subjects = job.clip.subjects;
    for (qsizetype subject = 0; m_hasOriginal && subject < subjects.size(); ++subject) {
        const QList<Joint>& joints = subjects[subject].layout.joints;
        for (JointIndex index = 0; index < joints.size(); ++index)
            m_joints.append({{.name = joints[index].name, .placeInFile = joints[index].placeInFile}, subject, index});
    }
    std::ranges::stable_sort(m_joints, {}, &Marker::placeInFile);
    for (const Points::Point& point : job.clip.format == u"take" ? points.all() : QList<Points::Point>()) {
        if (point.isJoint && !std::ranges::all_of(subjects[point.subject].layout.joints[point.index].dofs, isPosition))
            m_joints.append(point);
    }
}

void Poses::describe(Parameters& parameters) const
{
    if (isEmpty()) {
        // ezc3d refuses the group if it is not whole, even where it holds nothing.
        parameters.removeGroup("ROTATION");
        return;
    }
    QList<qsizetype> places;
    for (const Points::Point& joint : m_joints)
        places.append(m_hasOriginal ? joint.placeInFile : -1);
    parameters.setInteger("ROTATION:USED", m_joints.size());
    parameters.setInteger("ROTATION:RATIO", 1);
    if (parameters.find("ROTATION:RATE") || !m_hasOriginal)
        parameters.setReal("ROTATION:RATE", parameters.number("POINT:RATE").value_or(0));
    if (parameters.texts("ROTATION:LABELS").mid(0, m_joints.size()) != namesOf(m_joints))
        parameters.setList("ROTATION:LABELS", namesOf(m_joints));
    parameters.pick("ROTATION:DESCRIPTIONS", places, ValueType::Text);
}

void Poses::write(QIODevice& out) const
{
    const QList<Subject>& subjects = m_job.clip.subjects;
    const Conversion conversion = m_job.conversion();
    std::vector<Pose> poses(subjects.size());
    std::vector<float> values;
    for (Frame frame = 0; !isEmpty() && frame < m_job.frames() && Progress::goesOn(); ++frame) {
        for (qsizetype subject = 0; subject < subjects.size(); ++subject)
            evaluate(subjects[subject].layout, subjects[subject].table().row(frame), conversion, poses[subject]);
        values.clear();
        for (const Points::Point& joint : m_joints) {
            const auto& [position, rotation] = poses[joint.subject].joints[joint.index];
            const Subject& subject = subjects[joint.subject];
            const Column reliability = subject.layout.joints[joint.index].firstColumn + freeColumns;
            const float seen = isMissing(position) || isMissing(rotation) ? missing
                               : m_hasOriginal                            ? subject.table().row(frame)[reliability]
                                                                          : 1;
            glm::dmat4 matrix = glm::mat4_cast(rotation);
            matrix[3] = {position, 1};
            for (int index = 0; index < 16; ++index)
                values.push_back(isMissing(seen) ? missing : Table::toCell(matrix[index / 4][index % 4]));
            values.push_back(isMissing(seen) ? -1.0F : seen);
        }
        qToLittleEndian<float>(values.data(), std::ssize(values), values.data());
        out.write(reinterpret_cast<const char*>(values.data()), std::ssize(values) * qint64(sizeof(float)));
    }
    out.write(paddingAfter(m_joints.size() * poseBytes * m_job.frames()));
}

} // namespace takeline::c3d
