// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/upright.h"

#include "core/motion/anatomy.h"
#include "core/motion/pose.h"

namespace takeline {
namespace {

// In metres.
constexpr double nearFloor = 0.2;
constexpr double leastHeight = 1.2;
constexpr double greatestHeight = 2.3;

/// What one frame says of a direction as "up".
struct Stance {
    double lowest = std::numeric_limits<double>::max();
    double highest = -lowest;
    /// The cosine between the direction and the line from feet to trunk. Missing where names tell neither.
    double alignment = missing;

    bool isOnFloor() const { return std::abs(lowest) < nearFloor; }
    bool isBelowFloor() const { return lowest < -nearFloor; }
    bool isAsTallAsAPerson() const { return highest - lowest > leastHeight && highest - lowest < greatestHeight; }
};

class Body
{
public:
    Body(const Subject& subject, double metres)
    {
        constexpr Frame looks = 24;
        constexpr size_t fewestPoints = 8;
        const std::vector<BodyPart> parts = bodyPartsOf(subject.layout);
        Pose pose;
        for (Frame frame = 0; frame < subject.frames(); frame += subject.frames() / looks + 1) {
            evaluate(subject.layout, subject.table().row(frame), {}, pose);
            Look look;
            for (size_t index = 0; index < parts.size(); ++index) {
                const Vec3& place =
                    index < pose.joints.size() ? pose.joints[index].position : pose.markers[index - pose.joints.size()];
                if (parts[index] != Part::None && !isMissing(place) && place != Vec3(0))
                    look.emplace_back(parts[index], place * metres);
            }
            if (look.size() >= fewestPoints)
                m_looks.push_back(std::move(look));
        }
    }

    /// In three quarters of the frames.
    template <typename Test>
    bool mostly(const Vec3& up, Test test) const
    {
        const auto count = std::ranges::count_if(m_looks, [&](const Look& look) { return test(stanceOf(look, up)); });
        return count > 0 && 4 * size_t(count) >= 3 * m_looks.size();
    }

private:
    using Part = BodyPart;
    using Look = std::vector<std::pair<Part, Vec3>>;

    static Stance stanceOf(const Look& look, const Vec3& up)
    {
        Stance stance;
        glm::dvec4 feet(0);
        glm::dvec4 trunk(0);
        for (const auto& [part, place] : look) {
            stance.lowest = std::min(stance.lowest, glm::dot(place, up));
            stance.highest = std::max(stance.highest, glm::dot(place, up));
            if (part != Part::Other)
                (part == Part::Foot ? feet : trunk) += glm::dvec4(place, 1);
        }
        if (feet.w > 0 && trunk.w > 0)
            stance.alignment = glm::dot(glm::normalize(Vec3(trunk) / trunk.w - Vec3(feet) / feet.w), up);
        return stance;
    }

    std::vector<Look> m_looks;
};

Vec3 vectorOf(Up up)
{
    return glm::dmat3(up.isNegative ? -1 : 1)[indexOf(up.axis)];
}

} // namespace

bool standsAlongZAsAtRest(const Subject& subject)
{
    const std::vector<BodyPart> parts = bodyPartsOf(subject.layout);
    // From feet to trunk, or where names tell no feet, the size of all, which must speak twice as clearly.
    const auto lineOf = [&](const Pose& pose) {
        std::array<glm::dvec4, 2> sums{};
        Vec3 lowest = pose.joints.front().position;
        Vec3 highest = lowest;
        for (size_t index = 0; index < pose.joints.size(); ++index) {
            const Vec3& place = pose.joints[index].position;
            if (parts[index] != BodyPart::Other)
                sums[parts[index] == BodyPart::Trunk ? 1 : 0] += glm::dvec4(place, 1);
            lowest = glm::min(lowest, place);
            highest = glm::max(highest, place);
        }
        return sums[0].w > 0 ? Vec3(sums[1]) / sums[1].w - Vec3(sums[0]) / sums[0].w
                             : (highest - lowest) * Vec3(1, 1, 0.5);
    };
    const auto isUpright = [](const Vec3& line) { return line.z > 0 && line.z > 2 * std::abs(line.y); };
    if (subject.layout.joints.size() < 3 || std::ranges::count(parts, BodyPart::Trunk) == 0)
        return false;
    Pose pose;
    evaluateRest(subject.layout, {}, pose);
    if (!isUpright(lineOf(pose)))
        return false;
    // Many programs turn such a skeleton upright with its root.
    constexpr Frame looks = 24;
    int balance = 0;
    for (Frame frame = 0; frame < subject.frames(); frame += subject.frames() / looks + 1) {
        evaluatePlaces(subject.layout, subject.table().row(frame), {}, pose);
        const Vec3 line = lineOf(pose);
        balance += line.z > std::abs(line.y) ? 1 : -1;
    }
    return balance >= 0;
}

std::optional<Up> betterUpFor(const Clip& clip)
{
    // Plates lie level, which the reader has already gone by.
    if (!clip.longest() || !clip.forcePlates.isEmpty())
        return std::nullopt;
    const Body body(*clip.longest(), clip.convention.metres());
    const Vec3 present = vectorOf(clip.convention.signedUp());
    // Strictly above it: whoever stands at the origin is near every plane through that.
    if (body.mostly(present, [](const Stance& stance) { return stance.isOnFloor() && stance.lowest > -0.03; }))
        return std::nullopt;
    const bool sinks = body.mostly(present, std::mem_fn(&Stance::isBelowFloor));
    const auto stands = [&](const Stance& stance) {
        if (isMissing(stance.alignment))
            return stance.isOnFloor() && stance.isAsTallAsAPerson();
        return stance.alignment > 0.75 && (sinks || stance.isOnFloor());
    };
    for (const Up up : allUps) {
        if (body.mostly(vectorOf(up), stands))
            return vectorOf(up) == present ? std::nullopt : std::optional(up);
    }
    // Bent or leaning, yet head down and through the floor.
    if (sinks && body.mostly(present, [](const Stance& stance) { return stance.alignment < -0.4; }))
        return Up{clip.convention.up, !clip.convention.upIsNegative};
    return std::nullopt;
}

} // namespace takeline
