// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/vmc/humanoid.h"

#include "core/base/text.h"

#include <QHash>

namespace takeline::vmc {

const QList<Bone>& humanoid()
{
    static const QList<Bone> bones = [] {
        QList<Bone> all;
        // Each bone with its offset from the one before. The body faces +Z, so its left is +X.
        using Links = std::initializer_list<std::pair<QStringView, Vec3>>;
        const auto chain = [&](JointIndex parent, const QString& prefix, Links links) {
            const Vec3 mirror(prefix.startsWith(u"Right") ? -1 : 1, 1, 1);
            for (const auto& [name, offset] : links) {
                all.append({prefix + name.toString(), parent, all.value(parent).rest + offset * mirror});
                parent = all.size() - 1;
            }
            return parent;
        };
        const JointIndex upperChest = chain(noParent, {},
                                            {{u"Hips", {0, 0.95, 0}},
                                             {u"Spine", {0, 0.09, 0}},
                                             {u"Chest", {0, 0.12, 0}},
                                             {u"UpperChest", {0, 0.13, 0}}});
        const JointIndex head = chain(upperChest, {}, {{u"Neck", {0, 0.16, 0}}, {u"Head", {0, 0.09, 0}}});
        for (const QString& side : {u"Left"_s, u"Right"_s})
            chain(head, side, {{u"Eye", {0.03, 0.05, 0.08}}});
        chain(head, {}, {{u"Jaw", {0, -0.01, 0.02}}});
        for (const QString& side : {u"Left"_s, u"Right"_s}) {
            const JointIndex hand = chain(upperChest, side,
                                          {{u"Shoulder", {0.04, 0.11, 0}},
                                           {u"UpperArm", {0.13, 0, 0}},
                                           {u"LowerArm", {0.28, 0, 0}},
                                           {u"Hand", {0.25, 0, 0}}});
            chain(hand, side + u"Thumb"_s,
                  {{u"Metacarpal", {0.015, -0.01, 0.015}},
                   {u"Proximal", {0.02, 0, 0.02}},
                   {u"Intermediate", {0.02, 0, 0.02}},
                   {u"Distal", {0.02, 0, 0.02}}});
            double across = 0.03;
            for (const QString& finger : {u"Index"_s, u"Middle"_s, u"Ring"_s, u"Little"_s}) {
                chain(hand, side + finger,
                      {{u"Proximal", {0.085, 0, across}}, {u"Intermediate", {0.04, 0, 0}}, {u"Distal", {0.025, 0, 0}}});
                across -= 0.02;
            }
        }
        for (const QString& side : {u"Left"_s, u"Right"_s}) {
            chain(0, side,
                  {{u"UpperLeg", {0.09, -0.05, 0}},
                   {u"LowerLeg", {0, -0.42, 0}},
                   {u"Foot", {0, -0.41, 0}},
                   {u"Toes", {0, -0.06, 0.13}}});
        }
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
