// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/simulation/script.h"

#include "core/devices/simulation/walk.h"
#include "core/motion/resample.h"

#include <numbers>

namespace takeline {

void Performer::poseAt(Frame frame, Pose& pose) const
{
    evaluate(motion.layout, motion.table().row(rowAt(frame)), toInner, pose);
    for (Transform& joint : pose.joints)
        joint.position += place;
    for (Vec3& marker : pose.markers)
        marker += place;
}

void Performer::addWave(const QString& channel, int times, double peak)
{
    const Column column = motion.layout.takeColumns(1);
    motion.layout.channels.append({.name = channel, .column = column});
    for (Frame frame = 0; frame < motion.frames(); ++frame) {
        const double phase = std::numbers::pi * times * frame / motion.frames();
        motion.tracks[0].table.edit(frame, motion.layout.width).set(column, peak * std::pow(std::sin(phase), 2));
    }
}

Script Script::walk(int actors, double rate)
{
    constexpr double spacing = 4.5;
    const Subject motion = walkInACircle(rate);
    const auto perRow = static_cast<int>(std::ceil(std::sqrt(actors)));
    Script script{.rate = rate};
    for (int actor = 0; actor < actors; ++actor) {
        const int row = actor / perRow;
        script.performers.append({.name = actor == 0 ? u"Walker"_s : u"Walker%1"_s.arg(actor + 1),
                                  .motion = motion,
                                  .headStart = motion.frames() * actor / actors,
                                  .place = Vec3(actor % perRow, 0, -row) * spacing});
    }
    return script;
}

Result<Script> Script::play(const Clip& clip, std::optional<double> rate)
{
    Script script;
    for (const Subject& subject : clip.subjects) {
        if ((subject.layout.joints.isEmpty() && subject.layout.markers.isEmpty()) || subject.frames() == 0)
            continue;
        if (!script.frames) {
            script.rate = rate.value_or(subject.timing().rate);
            script.frames = static_cast<Frame>(clip.end().count() * script.rate + 1e-4) + 1;
        }
        script.performers.append({subject.name, resampled(subject, {0s, script.rate, *script.frames}), clip.toInner()});
    }
    if (script.performers.isEmpty())
        return fail(Tr::tr("there are no moving joints or markers to send"));
    return script;
}

} // namespace takeline
