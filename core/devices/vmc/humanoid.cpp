// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/vmc/humanoid.h"

#include "core/base/text.h"

#include <QHash>

namespace takeline::vmc {

const QList<Bone>& humanoid()
{
    static const QList<Bone> bones = [] {
        QList<Bone> all;
        const auto chain = [&](JointIndex parent, const QString& prefix, const QString& names) {
            for (const QString& name : names.split(u' ')) {
                all.append({prefix + name, parent});
                parent = all.size() - 1;
            }
            return parent;
        };
        const JointIndex upperChest = chain(noParent, {}, u"Hips Spine Chest UpperChest"_s);
        const JointIndex head = chain(upperChest, {}, u"Neck Head"_s);
        for (const QString& name : {u"LeftEye"_s, u"RightEye"_s, u"Jaw"_s})
            chain(head, {}, name);
        for (const QString& side : {u"Left"_s, u"Right"_s}) {
            const JointIndex hand = chain(upperChest, side, u"Shoulder UpperArm LowerArm Hand"_s);
            for (const QString& finger : {u"Thumb"_s, u"Index"_s, u"Middle"_s, u"Ring"_s, u"Little"_s})
                chain(hand, side + finger, u"Proximal Intermediate Distal"_s);
        }
        for (const QString& side : {u"Left"_s, u"Right"_s})
            chain(0, side, u"UpperLeg LowerLeg Foot Toes"_s);
        return all;
    }();
    return bones;
}

std::optional<JointIndex> boneNamed(const QString& name)
{
    static const QHash<QString, JointIndex> places = [] {
        QHash<QString, JointIndex> all;
        for (const Bone& bone : humanoid())
            all.insert(bone.name.toLower(), all.size());
        return all;
    }();
    const auto found = places.constFind(name.toLower());
    return found == places.constEnd() ? std::nullopt : std::optional(*found);
}

} // namespace takeline::vmc
