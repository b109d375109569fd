// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/vmc/vmcsimulator.h"

#include "core/base/names.h"
#include "core/devices/vmc/addresses.h"
#include "core/devices/vmc/humanoid.h"

namespace takeline::vmc {

namespace {

// So that a bundle fits an Ethernet packet.
constexpr qsizetype messagesInBundle = 12;
constexpr double fieldOfView = 60;

/// Also by the names that Xsens and most BVH files use.
std::optional<JointIndex> boneFor(const QString& jointName)
{
    static const QHash<QString, QString> others{
        {u"pelvis"_s, u"Hips"_s},   {u"l5"_s, u"Spine"_s},         {u"t12"_s, u"Chest"_s},
        {u"t8"_s, u"UpperChest"_s}, {u"spine1"_s, u"Chest"_s},     {u"spine2"_s, u"UpperChest"_s},
        {u"arm"_s, u"UpperArm"_s},  {u"forearm"_s, u"LowerArm"_s}, {u"upleg"_s, u"UpperLeg"_s},
        {u"leg"_s, u"LowerLeg"_s},  {u"toe"_s, u"Toes"_s},         {u"toebase"_s, u"Toes"_s}};
    const QString name = jointName.section(u':', -1).toLower();
    const QString side = name.startsWith(u"left") ? u"left"_s : name.startsWith(u"right") ? u"right"_s : QString();
    return boneNamed(side + others.value(name.mid(side.size()), name.mid(side.size())));
}

/// For each bone of the humanoid, the layout's joint or noParent.
QList<JointIndex> jointsOfBones(const Layout& layout)
{
    QList<JointIndex> joints(humanoid().size(), noParent);
    for (JointIndex joint = layout.joints.size() - 1; joint >= 0; --joint) {
        if (const std::optional<JointIndex> bone = boneFor(layout.joints[joint].name))
            joints[*bone] = joint;
    }
    return joints;
}

class VmcSimulator : public Simulator
{
public:
    VmcSimulator(QList<Performer> performers, double rate) : m_performers(std::move(performers)), m_rate(rate) {}

    QStringList cast() const override { return namesOf(m_performers); }

    QList<QByteArray> messagesAt(Frame frame) override
    {
        QList<OscMessage> messages;
        for (const Performer& performer : std::as_const(m_performers)) {
            performer.poseAt(frame, m_pose);
            const Transform& first = m_pose.joints.front();
            if (m_pose.joints.size() > 1) {
                addAvatar(performer, frame, messages);
            } else if (isMissing(first.position)) {
                continue;
            } else if (performer.motion.layout.role == Role::Camera) {
                messages.append(messageOf(Kind::Camera, performer.name, turnedAround(first)));
                messages.last().arguments.append(fieldOfView);
            } else {
                messages.append(messageOf(Kind::Tracker, performer.name, first));
            }
        }
        messages << messageOf(Kind::Status, {1}) << messageOf(Kind::Time, {frame / m_rate});
        QList<QByteArray> bundles;
        for (qsizetype from = 0; from < messages.size(); from += messagesInBundle)
            bundles.append(OscMessage::bundle(messages.mid(from, messagesInBundle)));
        return bundles;
    }

private:
    void addAvatar(const Performer& performer, Frame frame, QList<OscMessage>& messages)
    {
        const Subject& motion = performer.motion;
        if (m_joints.isEmpty())
            m_joints = jointsOfBones(motion.layout);
        messages.append(messageOf(Kind::Root, u"root"_s, {}));
        const auto isThere = [&](JointIndex bone) { return m_joints.at(bone) != noParent; };
        for (JointIndex bone = 0; bone < humanoid().size(); ++bone) {
            if (!isThere(bone))
                continue;
            const JointIndex parent = ancestorOf(bone, isThere);
            const Transform local = relativeTo(parent == noParent ? Transform() : m_pose.joints[m_joints.at(parent)],
                                               m_pose.joints[m_joints.at(bone)]);
            if (!isMissing(local.position) && !isMissing(local.rotation))
                messages.append(messageOf(Kind::Bone, humanoid()[bone].name, local));
        }
        for (const Channel& channel : motion.layout.channels) {
            if (const double value = motion.valueAt(channel, performer.rowAt(frame)); !isMissing(value))
                messages.append(messageOf(Kind::BlendValue, {channel.name, value}));
        }
        messages.append(messageOf(Kind::BlendApply));
    }

    QList<Performer> m_performers;
    double m_rate;
    /// Of the one avatar.
    QList<JointIndex> m_joints;
    Pose m_pose;
};

} // namespace

Result<std::unique_ptr<Simulator>> makeSimulator(const Source& /*source*/, const Script& script)
{
    QList<Performer> performers;
    bool hasAvatar = false;
    for (const Performer& performer : script.performers) {
        const Layout& layout = performer.motion.layout;
        const bool isHumanoid = layout.joints.size() > 1 && jointsOfBones(layout).first() != noParent;
        if (layout.joints.size() == 1 || (isHumanoid && !std::exchange(hasAvatar, true)))
            performers.append(performer);
    }
    if (performers.isEmpty())
        return fail(Tr::tr("VMC carries a skeleton with a joint Hips or Pelvis, cameras and objects; there are none"));
    return std::make_unique<VmcSimulator>(performers, script.rate);
}

Result<Script> blinkingWalker(int actors, double rate)
{
    if (actors > 1)
        return fail(Tr::tr("a VMC sender carries one avatar"));
    Script script = Script::walk(1, rate);
    script.performers.first().addWave(u"Blink"_s, 4, 1);
    script.performers.first().addWave(u"A"_s, 9, 1);
    return script;
}

} // namespace takeline::vmc
