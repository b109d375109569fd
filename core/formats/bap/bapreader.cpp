// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/bap/bap.h"
#include "core/formats/bap/framereader.h"
#include "core/formats/bap/humanoid.h"

namespace takeline::bap {

namespace {

class BapReader : public FrameReader
{
public:
    using FrameReader::FrameReader;

private:
    void describe(double version) override
    {
        for (const Joint& joint : m_body.joints)
            std::ignore = addJoint(joint);
        for (const Parameter& parameter : m_body.parameters)
            layout().channels.append(
                {parameter.name, isAngle(parameter.dof) ? u"deg"_s : u"mm"_s, layout().takeColumns(1)});
        m_latest.resize(m_body.parameters.size(), missing);
        m_clip.convention = {LengthUnit::Millimetre, Axis::Y};
        m_clip.unitIsGuessed = true;
        warn(Tr::tr("BAP holds no skeleton. This one is approximate: a default H-Anim body, with assumed axes. The "
                    "channels hold the file's own parameters."));
        if (version == 3.2) {
            m_degreesPerUnit = 1 / 555.0;
            warn(Tr::tr("Version 3.2 is read as VREng reads it, at 555 units a degree."));
        }
    }

    Result<> take(std::span<const double> values) override
    {
        while (m_latest.size() < m_mask.size()) {
            m_latest.push_back(missing);
            const QString name = u"extension_%1"_s.arg(m_latest.size() - m_body.parameters.size());
            layout().channels.append({.name = name, .column = layout().takeColumns(1)});
        }
        return FrameReader::take(values);
    }

    void store(Table::EditableRow row) override
    {
        for (qsizetype index = 0; index < std::ssize(m_latest); ++index) {
            const Column column = layout().channels.at(index).column;
            if (index >= m_body.parameters.size()) {
                row.set(column, m_latest[index]);
                continue;
            }
            const auto& [name, jointIndex, dof] = m_body.parameters[index];
            const Joint& joint = layout().joints.at(jointIndex);
            const double value = m_latest[index] * (isAngle(dof) ? m_degreesPerUnit : 1);
            row.set(column, value);
            const double rest = isAngle(dof) ? 0 : joint.offset[indexOf(axisOf(dof))];
            row.set(joint.firstColumn + joint.dofs.indexOf(dof), rest + (isMissing(value) ? 0 : value));
        }
    }

    const Humanoid& m_body = Humanoid::standard();
    double m_degreesPerUnit = glm::degrees(1e-5);
};

} // namespace

bool recognises(QByteArrayView start)
{
    constexpr size_t shortestKnownMask = 100;
    return FrameReader::maskSizeOf(start) >= shortestKnownMask;
}

Result<Clip> read(const ReadJob& job)
{
    return BapReader(job.bytes).read();
}

} // namespace takeline::bap
