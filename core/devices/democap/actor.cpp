// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/democap/actor.h"

#include "core/base/names.h"
#include "core/motion/hierarchy.h"

#include <QCryptographicHash>

namespace takeline::democap {

namespace {

constexpr int harmlessStep = 8;
constexpr double fastestFrames = 500;

/// The nearer way round. The specification's window of 180 frames would lock up after a longer dropout.
int stepBetween(quint16 from, quint16 to)
{
    return static_cast<qint16>(to - from);
}

/// A quaternion of no length becomes missing.
Transform toInner(const Transform& sent)
{
    const double length = glm::length(sent.rotation);
    return mirroredInX({sent.position, length > 1e-6 ? sent.rotation / length : missingRotation});
}

bool isUsable(const Transform& transform)
{
    return !isMissing(transform.position) && !isMissing(transform.rotation);
}

Result<QList<JointIndex>> orderOf(const QList<Bone>& bones)
{
    QList<JointIndex> parents;
    for (const Bone& bone : bones) {
        if (bone.parent >= bones.size() || bone.parent < noParent)
            return fail(FACT("democap-no-parent", "a layout in which the parent of %1 does not exist").arg(bone.name));
        parents.append(bone.parent);
    }
    return parentsFirst(parents).map_error([&](JointIndex bone) {
        return Error{FACT("democap-own-ancestor", "a layout in which %1 is its own ancestor").arg(bones[bone].name)};
    });
}

/// Layouts with the same content are the same character.
QString identityOf(BoneLayout layout)
{
    layout.revision = 0;
    return QString::fromLatin1(QCryptographicHash::hash(layout.toPayload(), QCryptographicHash::Sha256).toHex());
}

} // namespace

Result<Actor> Actor::of(const BoneLayout& layout)
{
    const auto order = orderOf(layout.bones);
    if (!order)
        return fail(order);
    Actor actor;
    SubjectInfo& info = *actor.m_info;
    info.name = u"Actor"_s;
    info.identity = identityOf(layout);
    std::vector<JointIndex> jointOf(layout.bones.size());
    UniqueNames jointNames;
    for (const qsizetype index : *order) {
        const Bone& bone = layout.bones[index];
        Transform rest = toInner(bone.rest);
        if (!isUsable(rest)) {
            info.doubtThat(
                FACT("democap-rest-pose", "the rest pose of %1 is unusable, and is taken as that of its parent.")
                    .arg(bone.name));
            rest = {};
        }
        jointOf[index] = info.layout.joints.size();
        actor.m_bones.emplace_back(index, rest);
        info.layout.joints.append({.name = jointNames.claim(bone.name.isEmpty() ? u"Bone"_s : bone.name),
                                   .parent = bone.parent < 0 ? noParent : jointOf[bone.parent],
                                   .baseRotation = rest.rotation,
                                   .dofs = freeDofs,
                                   .firstColumn = info.layout.takeColumns(freeColumns)});
    }
    UniqueNames channelNames;
    for (const QString& name : layout.weights) {
        info.layout.channels.append(
            {.name = channelNames.claim(name.isEmpty() ? u"Weight"_s : name), .column = info.layout.takeColumns(1)});
    }
    return actor;
}

void Actor::setScale(double scale)
{
    if (isMissing(scale) || std::exchange(m_scale, scale) == scale)
        return;
    for (size_t index = 0; index < m_bones.size(); ++index)
        m_info->layout.joints[index].offset = m_bones[index].second.position * scale;
}

Result<> Actor::add(const CaptureFrame& frame, const Message& message, MotionSink& sink)
{
    Result<> earlier;
    if (const auto leap = std::exchange(m_leap, std::nullopt)) {
        const bool follows = std::abs(stepBetween(leap->first.number, frame.number)) <
                             std::abs(stepBetween(m_number.value_or(0), frame.number));
        earlier =
            follows
                ? addRow(leap->first, leap->second, sink)
                : fail(FACT("democap-out-of-sequence", "frame number %1 was out of sequence").arg(leap->first.number));
    }
    const int step = stepBetween(m_number.value_or(frame.number), frame.number);
    if (step > harmlessStep + Seconds(message.arrival - m_arrival).count() * fastestFrames) {
        m_leap.emplace(frame, message);
        return earlier;
    }
    const Result<> added = addRow(frame, message, sink);
    return earlier ? added : earlier;
}

Result<> Actor::addRow(const CaptureFrame& frame, const Message& message, MotionSink& sink)
{
    const double scale = frame.scale > 0 ? frame.scale : missing;
    setScale(scale);
    const Transform actor = toInner(frame.actor);
    int unusable = 0;
    m_cells.clear();
    const auto add = [&](double value) { m_cells.push_back({std::ssize(m_cells), Table::toCell(value)}); };
    for (size_t index = 0; index < m_bones.size(); ++index) {
        const auto& [bone, rest] = m_bones[index];
        Transform local = rest * toInner(frame.bones[bone]);
        local.position *= scale;
        if (m_info->layout.joints.at(index).parent == noParent)
            local = actor * local;
        unusable += isUsable(local) ? 0 : 1;
        const Quat turn = glm::conjugate(rest.rotation) * local.rotation;
        for (const double value :
             {local.position.x, local.position.y, local.position.z, turn.w, turn.x, turn.y, turn.z})
            add(value);
    }
    std::ranges::for_each(frame.weights, add);

    m_counter += stepBetween(m_number.value_or(frame.number), frame.number);
    m_arrival = message.arrival;
    m_number = frame.number;
    sink.add({.subject = m_info,
              .arrival = message.arrival,
              .sender = message.sender,
              .counter = m_counter,
              .cells = m_cells});
    if (unusable > 0)
        return fail(
            FACT("democap-unusable-bones", "unusable numbers in %n bone(s), marked as missing", nullptr, unusable));
    return {};
}

} // namespace takeline::democap
