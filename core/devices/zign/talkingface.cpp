// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/zign/talkingface.h"

#include "core/devices/zign/face.h"
#include "core/motion/pose.h"

#include <numbers>

namespace takeline::zign {

namespace {

constexpr double loopSeconds = 10;

/// So many waves in one loop.
double swing(double share, int waves)
{
    return std::sin(2 * std::numbers::pi * share * waves);
}

/// How the skin moves on the skull, in metres.
Vec3 expressionAt(const QByteArray& id, const Vec3& place, double share)
{
    const double smile = (1 + swing(share, 2)) / 2;
    if (id.startsWith("BR"))
        return {0, 0.008 * std::pow(std::max(swing(share, 3), 0.0), 4), 0};
    if (id.startsWith("EYH"))
        return {0, -0.013 * std::pow(std::max(swing(share, 4), 0.0), 60), 0};
    if (id.startsWith("MOC") || (id.startsWith("CH") && id != "CHIN"))
        return Vec3(std::copysign(0.005, place.x), 0.005, 0) * smile;
    return Vec3(0);
}

} // namespace

Subject talkingFace(double rate)
{
    Subject face;
    Layout& layout = face.layout;
    Vec3 below(0);
    for (const char* id : {"NECK", "HEAD", "JAW"}) {
        const Feature bone = Feature::of(id);
        layout.joints.append({.name = bone.name,
                              .parent = layout.joints.size() - 1,
                              .offset = bone.place - std::exchange(below, bone.place),
                              .dofs = {Dof::Quaternion},
                              .firstColumn = layout.takeColumns(4)});
    }
    QByteArrayList ids{"NOSE", "NOBR", "CHIN"};
    for (const char* side : {"L", "R"}) {
        for (const char* id : {"EAR?", "RF?1", "RF?2", "BR?1", "BR?2", "BR?3", "PUP?", "EYH?", "EYL?", "EYC?", "NOW?",
                               "NOS?", "CH?1", "CH?2", "LU?1", "MOC?", "LL?1", "JAW?"}) {
            ids.append(QByteArray(id).replace("?", side));
        }
    }
    QList<Feature> features;
    for (const QByteArray& id : std::as_const(ids))
        layout.markers.append({features.emplace_back(Feature::of(id)).name, layout.takeColumns(3)});

    Track& track = face.tracks[0];
    track.timing.rate = rate;
    Pose rest;
    evaluateRest(layout, {}, rest);
    Pose pose;
    const Frame frames = std::max<Frame>(std::llround(loopSeconds * rate), 1);
    for (Frame frame = 0; frame < frames; ++frame) {
        const double share = double(frame) / frames;
        const std::array<Vec3, 3> angles{{{3 * swing(share, 2), 8 * swing(share, 1), 0},
                                          {6 * swing(share, 5), 16 * swing(share, 1), 5 * swing(share, 3)},
                                          {(5 + 5 * swing(share, 27)) * std::abs(swing(share, 2)), 0, 0}}};
        Table::EditableRow row = track.table.edit(frame, layout.width);
        for (JointIndex index = 0; index < layout.joints.size(); ++index)
            row.set(layout.joints.at(index).firstColumn, fromEuler(angles[index], orderZXY));
        evaluate(layout, track.table.row(frame), {}, pose);
        for (qsizetype index = 0; index < ids.size(); ++index) {
            const Feature& feature = features.at(index);
            const auto bone = static_cast<size_t>(feature.parent.value());
            const Vec3 onBone =
                feature.place + expressionAt(ids.at(index), feature.place, share) - rest.joints[bone].position;
            row.set(layout.markers.at(index).firstColumn, (pose.joints[bone] * Transform{onBone}).position);
        }
    }
    return face;
}

} // namespace takeline::zign
