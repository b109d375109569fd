// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/motion/size.h"

#include "core/motion/anatomy.h"
#include "core/motion/hierarchy.h"
#include "core/motion/pose.h"

#include <QRegularExpression>

#include <span>

namespace takeline {

namespace {

constexpr Frame sizeLooks = 24;

/// The units that any file may have come first. The last is that of the CMU database and all that is made from it.
constexpr std::array<Convention, 6> likelyUnits{{{LengthUnit::Centimetre},
                                                 {LengthUnit::Metre},
                                                 {LengthUnit::Millimetre},
                                                 {LengthUnit::Inch},
                                                 {LengthUnit::Decimetre},
                                                 {LengthUnit::Metre, Axis::Y, 0.0254 / 0.45}}};
constexpr std::span<const Convention> metricUnits = std::span(likelyUnits).first(3);

/// How large a kind of thing is, in metres.
struct Sizes {
    double usual = 1;
    double least = 0;
    double most = 0;
};

// Along the bones, from a hand to a foot.
constexpr Sizes ofHuman{2.2, 0.9, 3.6};
constexpr Sizes ofAnimal{1.5, 0.03, 40};
constexpr Sizes ofHandOrFace{0.3, 0.05, 1.5};
constexpr Sizes ofFewBones{0.6, 0.005, 40};
constexpr Sizes ofOneBone{0.1, 0, 1e9};
// From the middle of the feet to that of the trunk.
constexpr Sizes ofMarkedBody{1.1, 0.25, 3.5};
constexpr Sizes ofAnyMarkers{1, 0.005, 30};

double middleOf(std::vector<double> values)
{
    std::erase_if(values, [](double value) { return isMissing(value); });
    if (values.empty())
        return missing;
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

/// The median over frames from all through the subject. `measure` may give a missing value.
template <typename Measure>
double typicalOf(const Subject& subject, Measure measure)
{
    std::vector<double> values;
    for (Frame frame = 0; frame < subject.frames(); frame += subject.frames() / sizeLooks + 1)
        values.push_back(measure(frame));
    return middleOf(values);
}

/// What was measured of a subject, in the file's own numbers.
struct Measured {
    double size = 0;
    Sizes sizes;
    std::span<const Convention> units = metricUnits;
    /// How far from the origin it mostly is, where its size alone says too little.
    double distance = missing;

    Convention likeliestUnit() const
    {
        const auto misfit = [](double metres, double usual) {
            return metres > 0 ? std::pow(std::log(metres / usual), 2) : 0;
        };
        return *std::ranges::min_element(units, {}, [&](const Convention& unit) {
            // Most programs write centimetres.
            const double bias = unit.unit == LengthUnit::Centimetre && !isMissing(distance) ? 3 : 0;
            // A child in centimetres is likelier than a giant in inches.
            const bool isGiant = &unit >= likelyUnits.data() + metricUnits.size() && size * unit.metres() > sizes.usual;
            return (isGiant ? 4 : 1) * misfit(size * unit.metres(), sizes.usual) +
                   misfit(distance * unit.metres(), 1.5) - bias;
        });
    }

    bool isAbsurdIn(const Convention& unit) const
    {
        return size > 0 && (size * unit.metres() < sizes.least || size * unit.metres() > sizes.most);
    }
};

/// The longest way along the bones. Some programs leave the offsets at zero, and have bones only in their channels.
double spanOf(const Subject& subject, bool withTips)
{
    const QList<Joint>& joints = subject.layout.joints;
    const std::vector<bool> travels = whichTravel(joints);
    std::vector<double> reach(joints.size());
    double longest = 0;
    for (JointIndex index = joints.size() - 1; index >= 0; --index) {
        const Joint& joint = joints[index];
        if (withTips && joint.tip)
            longest = std::max(longest, reach[index] = std::max(reach[index], glm::length(*joint.tip)));
        const auto lengthIn = [&](Frame frame) {
            return glm::length(localTransform(subject.layout, index, subject.table().row(frame)).position);
        };
        const double length = glm::length(joint.offset) > 0 ? glm::length(joint.offset) : typicalOf(subject, lengthIn);
        // Several performers under a reference joint, or under groups, each have a place there, which is no bone.
        const Joint* parent = joint.parent == noParent ? nullptr : &joints[joint.parent];
        const bool mayBePerformer = parent && reach[index] > 0 && !isNamedAsHips(parent->name) &&
                                    (parent->dofs.isEmpty() || (parent->parent == noParent && joint.offset == Vec3(0)));
        const bool isPlace = !parent || ((travels[index] || mayBePerformer || isNamedAsHips(joint.name)) &&
                                         std::ranges::any_of(joint.dofs, isPosition));
        if (isPlace || isMissing(length))
            continue;
        longest = std::max(longest, reach[joint.parent] + reach[index] + length);
        reach[joint.parent] = std::max(reach[joint.parent], reach[index] + length);
    }
    return longest;
}

Measured measureSkeleton(const Subject& subject)
{
    const QList<Joint>& joints = subject.layout.joints;
    const auto named = [&](const QString& pattern) {
        const QRegularExpression part(pattern, QRegularExpression::CaseInsensitiveOption);
        return std::ranges::count_if(joints, [&](const Joint& each) { return each.name.contains(part); });
    };
    const bool hasLegs = named(u"foot|ankle"_s) >= 2;
    const bool hasLimbs = hasLegs || named(u"shoulder|clavicle|collar"_s) >= 2;
    if (!hasLimbs && 2 * named(u"thumb|index|middle|ring|pinky|little|finger|lip|brow|eye|cheek|jaw"_s) > joints.size())
        return {spanOf(subject, false), ofHandOrFace};
    if (named(u"(?<!pony|hair|coat|pig|twin|de)tail|(?<!s)wing|paw|hoof|claw|beak"_s) >= 2)
        return {spanOf(subject, false), ofAnimal};
    if (hasLimbs && joints.size() >= 7)
        return {spanOf(subject, false), ofHuman, likelyUnits};
    // With names that tell nothing, it is likely a human but may be anything.
    if (joints.size() >= 10)
        return {spanOf(subject, false), {ofHuman.usual, ofAnimal.least, ofAnimal.most}, likelyUnits};
    Pose pose;
    const double distance = typicalOf(subject, [&](Frame frame) {
        evaluatePlaces(subject.layout, subject.table().row(frame), {}, pose);
        return glm::length(pose.joints.back().position);
    });
    return {spanOf(subject, true), joints.size() == 1 ? ofOneBone : ofFewBones, metricUnits,
            isMissing(distance) ? 0 : distance};
}

/// Of joints and markers, with what is at the origin taken as not seen.
std::vector<Vec3> placesIn(const Subject& subject, Frame frame)
{
    Pose pose;
    evaluatePlaces(subject.layout, subject.table().row(frame), {}, pose);
    std::vector<Vec3> places;
    for (const Transform& joint : pose.joints)
        places.push_back(joint.position);
    for (qsizetype index = 0; index < subject.layout.markers.size(); ++index) {
        const bool isPlace = subject.layout.markers[index].kind == PointKind::Position;
        places.push_back(isPlace && pose.markers[index] != Vec3(0) ? pose.markers[index] : missingPosition);
    }
    return places;
}

Vec3 centreOf(const std::vector<Vec3>& places, const std::vector<BodyPart>& parts = {}, BodyPart wanted = {})
{
    glm::dvec4 sum(0);
    for (size_t index = 0; index < places.size(); ++index) {
        if (!isMissing(places[index]) && (parts.empty() || parts[index] == wanted))
            sum += glm::dvec4(places[index], 1);
    }
    return Vec3(sum) / sum.w;
}

/// Their median distance from their centre.
double spreadOf(const std::vector<Vec3>& places)
{
    const Vec3 centre = centreOf(places);
    std::vector<double> distances(places.size());
    std::ranges::transform(places, distances.begin(), [&](const Vec3& place) { return glm::distance(place, centre); });
    return middleOf(distances);
}

Measured measurePoints(const Subject& subject)
{
    const std::vector<BodyPart> parts = bodyPartsOf(subject.layout);
    const double height = typicalOf(subject, [&](Frame frame) {
        const std::vector<Vec3> places = placesIn(subject, frame);
        return glm::distance(centreOf(places, parts, BodyPart::Foot), centreOf(places, parts, BodyPart::Trunk));
    });
    if (constexpr size_t fewestOfBody = 6; height > 0 && parts.size() >= fewestOfBody)
        return {height, ofMarkedBody};
    const double width = typicalOf(subject, [&](Frame frame) { return 2 * spreadOf(placesIn(subject, frame)); });
    return {width, ofAnyMarkers};
}

Measured measureSubject(const Subject& subject)
{
    const auto hasParent = [](const Joint& joint) { return joint.parent != noParent; };
    return std::ranges::any_of(subject.layout.joints, hasParent) ? measureSkeleton(subject) : measurePoints(subject);
}

/// How far its parts move about their middle in a frame, so that travel in a vehicle does not count.
double stepOf(const Subject& subject)
{
    return typicalOf(subject, [&](Frame frame) {
        std::vector<Vec3> steps = placesIn(subject, frame + 1);
        std::ranges::transform(steps, placesIn(subject, frame), steps.begin(), std::minus());
        return spreadOf(steps);
    });
}

/// None if the subject's own is believable.
std::optional<double> likelierRate(const Subject& subject, double metres)
{
    constexpr double slowestRate = 1.5;
    constexpr double fastestRate = 5000;
    constexpr double fastestLimbs = 10;
    constexpr double usualLimbs = 0.3;
    constexpr std::array<double, 12> usualRates{24, 25, 29.97, 30, 50, 59.94, 60, 100, 120, 200, 240, 250};
    const double rate = subject.timing().rate;
    const double step = stepOf(subject) * metres;
    if (subject.frames() < 3 || isMissing(step) ||
        (rate > slowestRate && rate < fastestRate && step * rate < fastestLimbs))
        return std::nullopt;
    const auto nearestTo = [&](double wanted) {
        return *std::ranges::min_element(usualRates, {}, [&](double each) { return std::abs(each - wanted); });
    };
    // A rate that stands for a frame time or the reverse, and milliseconds for seconds.
    for (const double meant : {1 / rate, rate * 1000, rate / 1000, 1000 / rate}) {
        if (std::abs(nearestTo(meant) / meant - 1) < 0.015 && rate != 1 && std::abs(meant / rate - 1) > 0.5)
            return nearestTo(meant);
    }
    const double bySpeed = step > 0 ? nearestTo(usualLimbs / step) : 30;
    return std::abs(bySpeed / rate - 1) > 0.5 ? std::optional(bySpeed) : std::nullopt;
}

} // namespace

Convention guessUnitOfSkeleton(const Subject& subject)
{
    return measureSkeleton(subject).likeliestUnit();
}

Facts doubtsAboutUnitAndRate(const Clip& clip)
{
    const auto points = [](const Subject& each) { return each.layout.joints.size() + each.layout.markers.size(); };
    const auto largest = std::ranges::max_element(clip.subjects, {}, points);
    if (largest == clip.subjects.end() || points(*largest) == 0)
        return {};
    Facts doubts;
    Convention unit = clip.convention;
    if (const Measured measured = measureSubject(*largest); measured.isAbsurdIn(unit)) {
        unit = measured.likeliestUnit();
        if (measured.isAbsurdIn(unit))
            unit = {.scale = QString::number(measured.sizes.usual / measured.size, 'g', 2).toDouble()};
        doubts.append(Tr::tr("In %1, %2 measures %3 m where about %4 m is usual. The unit is likelier %5; see "
                             "--input-unit.")
                          .arg(clip.convention.unitText(), largest->name,
                               QString::number(measured.size * clip.convention.metres(), 'g', 3),
                               QString::number(measured.sizes.usual), unit.unitText()));
    }
    if (const std::optional<double> rate = likelierRate(*largest, unit.metres())) {
        doubts.append(Tr::tr("At %1 Hz the motion lasts %2 s. The rate is likelier %3 Hz; see --input-rate.")
                          .arg(largest->timing().rate)
                          .arg(clip.end().count(), 0, 'g', 4)
                          .arg(*rate));
    }
    return doubts;
}

} // namespace takeline
