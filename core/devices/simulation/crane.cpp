// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/simulation/crane.h"

#include <numbers>

namespace takeline {

namespace {

constexpr double craneLapSeconds = 20;

Vec3 targetAt(double laps)
{
    return rotationAbout(Axis::Y, 720 * laps) * Vec3(0.5, 1.1, 0);
}

Transform cameraAt(double laps)
{
    const double swing = std::sin(4 * std::numbers::pi * laps);
    const Vec3 eye = rotationAbout(Axis::Y, -360 * laps) * Vec3(0, 1.7 + 0.5 * swing, 2.7);
    return {eye,
            glm::quatLookAt(glm::normalize(targetAt(laps) - eye), Vec3(0, 1, 0)) * rotationAbout(Axis::Z, 4 * swing)};
}

Subject objectOf(Role role, double rate)
{
    Subject object{.layout = {.role = role}};
    const Joint joint{.dofs = freeDofs, .firstColumn = object.layout.takeColumns(freeColumns)};
    object.layout.joints = {joint};
    Track& track = object.tracks[0];
    track.timing.rate = rate;
    const Frame frames = std::max<Frame>(std::llround(craneLapSeconds * rate), 1);
    for (Frame frame = 0; frame < frames; ++frame) {
        const double laps = double(frame) / frames;
        storeTransform(joint, role == Role::Camera ? cameraAt(laps) : Transform{targetAt(laps)}, {},
                       track.table.edit(frame, freeColumns));
    }
    return object;
}

} // namespace

Script cranes(int count, double rate)
{
    const Subject camera = objectOf(Role::Camera, rate);
    const Subject target = objectOf(Role::CameraTarget, rate);
    Script script{.rate = rate};
    for (int index = 0; index < count; ++index) {
        const QString number = QString::number(index + 1).rightJustified(3, u'0');
        const Frame headStart = camera.frames() * index / count;
        script.performers.append({.name = u"CAMERA"_s + number, .motion = camera, .headStart = headStart});
        script.performers.append({.name = u"CAMTARGET"_s + number, .motion = target, .headStart = headStart});
    }
    return script;
}

} // namespace takeline
