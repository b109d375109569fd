// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/vmc/avatar.h"

namespace takeline::vmc {

namespace {

// A bone that is left out of fewer frames in a row was lost on the way. After that, the model has changed.
constexpr int framesUntilGone = 30;
// Fewer than these, besides the hips, are no body.
constexpr int fewestBonesOfBody = 3;

} // namespace

Avatar::Avatar(const QString& host) : m_bones(humanoid().size()), m_wasPassedOver(humanoid().size())
{
    m_info->name = u"Avatar"_s;
    m_info->identity = u"avatar "_s + host;
    m_info->layout.space = JointSpace::Global;
}

void Avatar::setRoot(const Transform& root, const Calibration& calibration)
{
    m_root = root;
    if (std::exchange(m_calibration, calibration).scale != calibration.scale)
        listJoints();
}

void Avatar::setBone(JointIndex bone, const Transform& local)
{
    Slot& slot = m_bones[bone];
    slot.local = local;
    slot.latest = local.position;
    slot.framesAbsent = 0;
    if (slot.column)
        return;
    slot.column = m_info->layout.takeColumns(freeColumns);
    slot.offset = local.position;
    listJoints();
    if (m_wasPassedOver[bone]) {
        m_info->doubtThat(
            FACT("vmc-bone-late",
                 "%1 was not sent at first. Until it was, what hangs from it is placed as if it did not exist.")
                .arg(humanoid()[bone].name));
    }
}

void Avatar::chooseBody()
{
    int bones = 0;
    bool hasLength = false;
    // The hips' position is a place, and may be sent without a model.
    for (JointIndex bone = 1; bone < humanoid().size(); ++bone) {
        bones += isExpected(bone) ? 1 : 0;
        hasLength = hasLength || (isExpected(bone) && m_bones[bone].latest != Vec3(0));
    }
    // One bone may have no length in a real model, so only the whole body is replaced.
    const bool lacksModel = !hasLength && bones >= fewestBonesOfBody;
    // A body that loses its lengths has collapsed, and must be seen to before another stands in.
    constexpr int framesOfCollapse = 240;
    m_framesToStandard = hasLength ? framesOfCollapse : std::max(m_framesToStandard - 1, 0);
    const bool isStandard = lacksModel && m_framesToStandard == 0;
    if (std::exchange(m_hasStandardBody, isStandard) == isStandard)
        return;
    if (!isStandard)
        m_info->doubtThat(FACT("vmc-standard-body-for-a-while",
                               "for a while its bones had no lengths, and those of a standard body stood in."));
    for (Slot& slot : m_bones)
        slot.offset = slot.latest;
    listJoints();
}

Vec3 Avatar::offsetOf(JointIndex bone, JointIndex parent, const Vec3& sent) const
{
    if (!m_hasStandardBody || sent != Vec3(0))
        return sent;
    return humanoid()[bone].rest - (parent == noParent ? Vec3(0) : humanoid()[parent].rest);
}

void Avatar::listJoints()
{
    QList<Joint>& joints = m_info->layout.joints;
    joints.clear();
    std::vector<JointIndex> places(m_bones.size(), noParent);
    for (JointIndex bone = 0; bone < humanoid().size(); ++bone) {
        const Slot& slot = m_bones[bone];
        if (!slot.column)
            continue;
        const JointIndex parent = ancestorOf(bone, [&](JointIndex each) { return places[each] != noParent; });
        places[bone] = joints.size();
        joints.append({.name = humanoid()[bone].name,
                       .parent = parent == noParent ? noParent : places[parent],
                       .offset = offsetOf(bone, parent, slot.offset) / m_calibration.scale,
                       .dofs = freeDofs,
                       .firstColumn = *slot.column});
    }
}

Result<> Avatar::holdShape(const QString& name, double value)
{
    if (!m_shapes.contains(name)) {
        if (m_shapes.size() == mostShapes)
            return fail(FACT("blend-shape-limit", "the limit of %1 blend shapes is reached").arg(mostShapes));
        Layout& layout = m_info->layout;
        layout.channels.append({.name = name, .column = layout.takeColumns(1)});
        m_shapes.insert(name, {layout.channels.last().column});
    }
    m_shapes[name].held = value;
    return {};
}

void Avatar::applyShapes()
{
    for (Shape& shape : m_shapes)
        shape.applied = shape.held;
    m_hasApplied = !m_shapes.isEmpty();
}

bool Avatar::isExpected(JointIndex bone) const
{
    return m_bones[bone].column && m_bones[bone].framesAbsent < framesUntilGone;
}

bool Avatar::hasMoved() const
{
    return hasSkeleton() ? std::ranges::any_of(m_bones, [](const Slot& slot) { return slot.local.has_value(); })
                         : m_hasApplied;
}

bool Avatar::hasAllBones() const
{
    for (JointIndex bone = 0; bone < humanoid().size(); ++bone) {
        if (isExpected(bone) && !m_bones[bone].local)
            return false;
    }
    return true;
}

void Avatar::addCells(std::vector<Cell>& cells)
{
    chooseBody();
    const Transform nowhere{missingPosition, missingRotation};
    const Transform root = isAway() ? nowhere : m_root.value_or(Transform());
    std::vector<Transform> global(m_bones.size(), nowhere);
    for (JointIndex bone = 0; bone < humanoid().size(); ++bone) {
        const Slot& slot = m_bones[bone];
        if (!slot.local)
            continue;
        const JointIndex parent = ancestorOf(bone, [&](JointIndex each) {
            m_wasPassedOver[each] = m_wasPassedOver[each] || !isExpected(each);
            return isExpected(each);
        });
        const Transform local{offsetOf(bone, parent, slot.local->position), slot.local->rotation};
        global[bone] = (parent == noParent ? root : global[parent]) * local;
        takeline::addCells(cells, slot.column.value(), m_calibration.undo(global[bone]));
    }
    for (const Channel& channel : std::as_const(m_info->layout.channels))
        cells.push_back({channel.column, Table::toCell(m_shapes.value(channel.name).applied)});
}

void Avatar::endFrame()
{
    const bool hadBones = hasMoved();
    m_hasApplied = false;
    for (JointIndex bone = 0; bone < humanoid().size(); ++bone) {
        Slot& slot = m_bones[bone];
        const bool wasAbsent = hadBones && isExpected(bone) && !slot.local;
        slot.local.reset();
        if (wasAbsent && ++slot.framesAbsent == framesUntilGone) {
            m_info->doubtThat(
                FACT("vmc-bone-gone",
                     "%1 stopped being sent. From then on, what hangs from it is placed as if it did not exist.")
                    .arg(humanoid()[bone].name));
        }
    }
}

QList<OscMessage> Avatar::standingValues() const
{
    QList<OscMessage> messages;
    if (m_root)
        messages.append(rootMessageOf(*m_root, m_calibration));
    for (const Channel& channel : std::as_const(m_info->layout.channels))
        messages.append(messageOf(Kind::BlendValue, {channel.name, m_shapes.value(channel.name).applied}));
    if (!m_shapes.isEmpty())
        messages.append(messageOf(Kind::BlendApply));
    return messages;
}

} // namespace takeline::vmc
