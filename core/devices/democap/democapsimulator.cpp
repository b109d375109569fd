// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/democap/democapsimulator.h"

#include "core/devices/democap/messages.h"

namespace takeline::democap {

namespace {

constexpr qsizetype largestPayload = 65'498;

class DemocapSimulator : public Simulator
{
public:
    explicit DemocapSimulator(Performer performer) : m_performer(std::move(performer))
    {
        for (const Joint& joint : std::as_const(m_performer.motion.layout.joints)) {
            const Transform rest{isMissing(joint.offset) ? Vec3(0) : joint.offset, joint.baseRotation};
            m_layout.bones.append({joint.name, int(joint.parent), mirroredInX(m_performer.toInner.transform(rest))});
        }
        for (const Channel& channel : std::as_const(m_performer.motion.layout.channels))
            m_layout.weights.append(channel.name);
    }

    QStringList cast() const override { return {m_performer.name}; }

    bool fitsADatagram() const
    {
        const CaptureFrame frame{.bones = std::vector<Transform>(m_layout.bones.size()),
                                 .weights = std::vector<float>(m_layout.weights.size())};
        return frame.toPayload().size() <= largestPayload && m_layout.weights.size() <= BoneLayout::mostWeights;
    }

    QList<QByteArray> messagesAt(Frame frame) override
    {
        QList<QByteArray> payloads;
        if (frame == 0)
            payloads.append(m_layout.toPayload());
        m_performer.poseAt(frame, m_pose);
        CaptureFrame sent{.number = static_cast<quint16>(frame), .revision = m_layout.revision};
        for (qsizetype index = 0; index < m_layout.bones.size(); ++index) {
            const Bone& bone = m_layout.bones.at(index);
            const Transform local =
                relativeTo(bone.parent < 0 ? Transform() : m_pose.joints[bone.parent], m_pose.joints[index]);
            // A gap in the script is sent as a lost frame.
            if (isMissing(local.position) || isMissing(local.rotation))
                return payloads;
            sent.bones.push_back(relativeTo(bone.rest, mirroredInX(local)));
        }
        const Subject& motion = m_performer.motion;
        for (const Channel& channel : motion.layout.channels)
            sent.weights.push_back(motion.valueAt(channel, m_performer.rowAt(frame)));
        return payloads << sent.toPayload();
    }

private:
    Performer m_performer;
    BoneLayout m_layout{.revision = 1};
    Pose m_pose;
};

} // namespace

Result<std::unique_ptr<Simulator>> makeSimulator(const Source& /*source*/, const Script& script)
{
    const Performer& performer = *std::ranges::max_element(
        script.performers, {}, [](const Performer& each) { return each.motion.layout.joints.size(); });
    if (performer.motion.layout.joints.isEmpty())
        return fail(Tr::tr("DEMoCap carries a skeleton; there are only markers"));
    auto simulator = std::make_unique<DemocapSimulator>(performer);
    if (!simulator->fitsADatagram())
        return fail(Tr::tr("%1 has more joints and channels than a DEMoCap frame holds").arg(performer.name));
    return simulator;
}

} // namespace takeline::democap
