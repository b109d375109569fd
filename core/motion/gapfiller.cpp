// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/gapfiller.h"

#include "core/motion/pose.h"

namespace takeline {

GapFiller::GapFiller(Subject subject)
    : m_subject(std::move(subject)), m_positions(m_subject.layout.joints.size()), m_rotations(m_positions.size())
{
}

template <typename T>
T GapFiller::bridged(Bridge<T>& bridge, T Transform::*part, JointIndex joint, Frame frame, const T& fallback)
{
    ++m_filledValues;
    const Frame frames = m_subject.frames();
    if (frame <= bridge.before || frame >= bridge.after) {
        const auto search = [&](Frame step, T& value) {
            Frame at = frame + step;
            for (; at >= 0 && at < frames; at += step) {
                value = localTransform(m_subject.layout, joint, m_subject.table().row(at)).*part;
                if (!isMissing(value))
                    break;
            }
            return at;
        };
        bridge.before = search(-1, bridge.from);
        bridge.after = search(1, bridge.to);
    }
    if (bridge.before < 0)
        return bridge.after < frames ? bridge.to : fallback;
    if (bridge.after >= frames)
        return bridge.from;
    return interpolate(bridge.from, bridge.to, double(frame - bridge.before) / double(bridge.after - bridge.before));
}

Transform GapFiller::filled(Transform local, JointIndex joint, Frame frame)
{
    const Joint& own = m_subject.layout.joints.at(joint);
    if (isMissing(local.position)) {
        const Vec3 rest = isMissing(own.offset) ? Vec3(0) : own.offset;
        local.position = bridged(m_positions[joint], &Transform::position, joint, frame, rest);
    }
    if (isMissing(local.rotation))
        local.rotation = bridged(m_rotations[joint], &Transform::rotation, joint, frame, own.baseRotation);
    return local;
}

Transform GapFiller::globalAt(JointIndex joint, Frame frame)
{
    if (joint == noParent)
        return {};
    const Joint& own = m_subject.layout.joints.at(joint);
    const Transform stored = storedTransform(own, m_subject.table().row(frame));
    if (!isMissing(stored.position) && !isMissing(stored.rotation))
        return stored;
    const Transform parent = globalAt(own.parent, frame);
    return parent * filled(relativeTo(parent, stored), joint, frame);
}

Transform GapFiller::localAt(JointIndex joint, Frame frame)
{
    const Joint& own = m_subject.layout.joints.at(joint);
    Transform local = storedTransform(own, m_subject.table().row(frame));
    // Measured against its filled parent, a joint that was seen stays exactly where it was seen.
    if (m_subject.layout.space == JointSpace::Global && !(isMissing(local.position) && isMissing(local.rotation)))
        local = relativeTo(globalAt(own.parent, frame), local);
    return filled(local, joint, frame);
}

} // namespace takeline
