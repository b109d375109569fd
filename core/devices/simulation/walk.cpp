// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/simulation/walk.h"

#include "core/base/text.h"
#include "core/motion/pose.h"

#include <numbers>
#include <span>

namespace takeline {
namespace {

// The walker faces +Z with its left at +X. Lengths are metres, and a phase counts strides from a left heel strike.
// The timings and heights are chosen together, so that the knee follows the two humps of a normal gait.
constexpr double fullTurn = 2 * std::numbers::pi;
constexpr double lapSeconds = 10;
constexpr double stridesPerLap = 9;
constexpr double strideLength = 1.32;
constexpr double radius = stridesPerLap * strideLength / fullTurn;

constexpr double thigh = 0.43;
constexpr double shin = 0.42;
constexpr double ankleHeight = 0.08;
const Vec3 ankleToBall(0, -0.06, 0.15);
const Vec3 ankleToHeel(0, -ankleHeight, -0.05);

// When in its stride a foot lies flat, lifts its heel and leaves the floor.
constexpr double footFlat = 0.1;
constexpr double heelOff = 0.314;
constexpr double toeOff = 0.58;

enum : JointIndex { Pelvis, Spine, Chest = 4, Neck, Head, RightArm, LeftArm = 11, RightLeg = 15, LeftLeg = 19 };

Layout skeleton()
{
    Layout layout;
    const auto chain = [&](JointIndex parent, const QString& side, double sign,
                           std::initializer_list<std::pair<QStringView, Vec3>> links) {
        for (const auto& [name, offset] : links) {
            layout.joints.append({.name = side + name.toString(),
                                  .parent = std::exchange(parent, layout.joints.size()),
                                  .offset = offset * Vec3(sign, 1, 1),
                                  .dofs = freeDofs,
                                  .firstColumn = layout.takeColumns(freeColumns)});
        }
    };
    chain(noParent, {}, 1,
          {{u"Pelvis", {0, thigh + shin + ankleHeight, 0}},
           {u"L5", {0, 0.1, -0.01}},
           {u"L3", {0, 0.11, 0}},
           {u"T12", {0, 0.1, 0}},
           {u"T8", {0, 0.1, 0}},
           {u"Neck", {0, 0.14, 0}},
           {u"Head", {0, 0.095, 0}}});
    const std::pair<QString, double> sides[] = {{u"Right"_s, -1}, {u"Left"_s, 1}};
    for (const auto& [side, sign] : sides) {
        chain(Chest, side, sign,
              {{u"Shoulder", {0.03, 0.08, 0}},
               {u"UpperArm", {0.15, 0, 0}},
               {u"ForeArm", {0.3, 0, 0}},
               {u"Hand", {0.25, 0, 0}}});
    }
    for (const auto& [side, sign] : sides) {
        chain(Pelvis, side, sign,
              {{u"UpperLeg", {0.085, 0, 0}},
               {u"LowerLeg", {0, -thigh, 0}},
               {u"Foot", {0, -shin, 0}},
               {u"Toe", ankleToBall}});
    }
    return layout;
}

/// The place on the floor after that many strides, facing along the path.
Transform pathAt(double strides)
{
    const Quat heading = rotationAbout(Axis::Y, 360 * strides / stridesPerLap);
    return {heading * Vec3(-radius, 0, 0), heading};
}

double wave(double phase)
{
    return std::cos(fullTurn * phase);
}

/// Degrees with the toe down: the foot lands on its heel, lies flat, rolls over its ball and swings through.
double footPitch(double phase)
{
    constexpr double atStrike = -16;
    constexpr double atPeak = 52;
    constexpr double peak = toeOff + 0.063;
    if (phase < heelOff)
        return atStrike * (1 - glm::smoothstep(0.0, footFlat, phase));
    if (phase < peak)
        return atPeak * std::pow(glm::smoothstep(heelOff, peak, phase), 2.3);
    return glm::mix(atPeak, atStrike, glm::smoothstep(peak, 1.0, phase));
}

/// The foot's place is fixed on the floor while it stands, so it never slides.
Transform footAt(double strides, double side)
{
    const double lag = side > 0 ? 0 : 0.5;
    const double phase = glm::fract(strides - lag);
    const double swing = std::max(phase - toeOff, 0.0) / (1 - toeOff);
    const double underHip = 0.233;
    const Transform ground = pathAt(strides - phase + underHip + glm::smoothstep(0.0, 1.0, std::pow(swing, 0.8)));

    const double pitch = footPitch(phase);
    const Quat rotation = rotationAbout(Axis::X, pitch);
    const Vec3 pivot = pitch > 0 ? ankleToBall : ankleToHeel;
    const double lift = 0.043 * std::sin(std::numbers::pi * std::pow(swing, 1.3));
    return ground * Transform{Vec3(0.07 * side, ankleHeight + lift, 0) + pivot - rotation * pivot, rotation};
}

/// Bends the knee so that the ankle reaches the foot's place.
void poseLeg(std::span<Transform> leg, const Transform& pelvis, double strides, double side)
{
    const Transform foot = footAt(strides, side);
    const Vec3 toHip = (pelvis * leg[0]).position - foot.position;
    const double reach = std::min(glm::length(toHip), (thigh + shin) * 0.9995);
    const auto angleOpposite = [](double far, double one, double other) {
        return glm::degrees(std::acos((one * one + other * other - far * far) / (2 * one * other)));
    };
    const Vec3 up = glm::normalize(toHip);
    const Vec3 forward = glm::normalize(glm::cross(foot.rotation * Vec3(1, 0, 0), up));
    const Quat straight = glm::quat_cast(glm::dmat3(glm::cross(up, forward), up, forward));
    const Quat upper = straight * rotationAbout(Axis::X, -angleOpposite(shin, thigh, reach));

    leg[0].rotation = glm::conjugate(pelvis.rotation) * upper;
    leg[1].rotation = rotationAbout(Axis::X, 180 - angleOpposite(reach, thigh, shin));
    leg[2].rotation = glm::conjugate(upper * leg[1].rotation) * foot.rotation;
    const double phase = glm::fract(strides - (side > 0 ? 0 : 0.5));
    const double toeOnFloor = 1 - glm::smoothstep(toeOff, toeOff + 0.2, phase);
    leg[3].rotation = rotationAbout(Axis::X, -std::max(footPitch(phase), 0.0) * toeOnFloor);
}

/// Each arm swings against the leg on its side, and the elbow follows a little later.
void poseArm(std::span<Transform> arm, double strides, double side)
{
    arm[0].rotation = rotationAbout(Axis::Z, -5 * side);
    arm[1].rotation = rotationAbout(Axis::X, 5 + 17 * side * wave(strides)) * rotationAbout(Axis::Z, -76 * side);
    arm[2].rotation = rotationAbout(Axis::Y, -side * (24 - 12 * side * wave(strides - 0.06)));
    arm[3].rotation = rotationAbout(Axis::Z, -side * (8 + 3 * wave(strides - 0.15)));
}

void poseBody(std::span<Transform> joints, double strides)
{
    const double overLeftFoot = wave(strides - 0.3);
    const Vec3 sway(3, -5 * wave(strides), 2.5 * wave(strides - 0.15));
    joints[Pelvis] = pathAt(strides) * Transform{{0.02 * overLeftFoot, 0.907 + 0.018 * wave(2 * (strides - 0.247)), 0},
                                                 fromEuler(sway, orderZXY)};
    // The spine undoes the sway of the pelvis and more, so that the shoulders turn against the hips.
    for (JointIndex link = Spine; link <= Chest; ++link)
        joints[link].rotation = fromEuler(sway * Vec3(0, -0.45, -0.28), orderZXY);
    joints[Neck].rotation = fromEuler({6, 4 + 0.8 * sway.y, 0}, orderZXY);
    joints[Head].rotation = fromEuler({-6 + wave(2 * strides), 6, 0}, orderZXY);
    poseArm(joints.subspan(LeftArm), strides, 1);
    poseArm(joints.subspan(RightArm), strides, -1);
    poseLeg(joints.subspan(LeftLeg), joints[Pelvis], strides, 1);
    poseLeg(joints.subspan(RightLeg), joints[Pelvis], strides, -1);
}

} // namespace

Subject walkInACircle(double rate)
{
    Subject walker{.layout = skeleton()};
    const Layout& layout = walker.layout;
    Track& track = walker.tracks[0];
    track.timing.rate = rate;
    std::vector<Transform> locals;
    for (const Joint& joint : layout.joints)
        locals.push_back({joint.offset});
    const Frame frames = std::max<Frame>(std::llround(lapSeconds * rate), 1);
    for (Frame frame = 0; frame < frames; ++frame) {
        poseBody(locals, stridesPerLap * frame / frames);
        const Table::EditableRow row = track.table.edit(frame, layout.width);
        for (JointIndex index = 0; index < layout.joints.size(); ++index)
            storeTransform(layout.joints[index], locals[index], {}, row);
    }
    return walker;
}

} // namespace takeline
