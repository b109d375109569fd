// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/viewport/framing.h"

namespace takeline {

namespace {

/// A live performer is about to move, most likely around the origin of the stage.
void addRoomToMove(std::vector<Vec3>& places)
{
    constexpr double stageRadius = 3;
    for (const Vec3& place : std::vector(places)) {
        for (int turn = 60; turn < 360 && std::hypot(place.x, place.z) < stageRadius; turn += 60)
            places.push_back(rotationAbout(Axis::Y, turn) * place);
    }
}

/// A stray point far from all the rest would shrink them to a speck.
void dropStrays(std::vector<Vec3>& places)
{
    constexpr size_t fewest = 20;
    if (places.size() < fewest)
        return;
    const auto quantile = [&](double share, auto value) {
        std::vector<double> values(places.size());
        std::ranges::transform(places, values.begin(), value);
        const auto wanted = values.begin() + qsizetype(share * double(values.size()));
        std::ranges::nth_element(values, wanted);
        return *wanted;
    };
    Vec3 middle;
    for (int axis = 0; axis < 3; ++axis)
        middle[axis] = quantile(0.5, [&](const Vec3& place) { return place[axis]; });
    const auto distance = [&](const Vec3& place) { return glm::distance(place, middle); };
    const double reach = 3 * quantile(0.8, distance);
    std::erase_if(places, [&](const Vec3& place) { return reach > 0 && distance(place) > reach; });
}

} // namespace

std::vector<Vec3> placesOf(const Viewer& viewer, qsizetype subject, Frame frame)
{
    const Layout& layout = viewer.clip().subjects[subject].layout;
    Pose pose;
    viewer.poseAt(subject, frame, pose);
    std::vector<Vec3> places;
    for (JointIndex index = 0; index < layout.joints.size(); ++index) {
        if (viewer.selection().isHidden({Item::Kind::Joint, subject, index}))
            continue;
        const Transform& at = pose.joints[index];
        places.push_back(at.position);
        if (const std::optional<Vec3>& tip = layout.joints[index].tip)
            places.push_back(at.position +
                             at.rotation * Conversion(viewer.conventionOf(subject), innerSpace).position(*tip));
    }
    for (qsizetype index = 0; index < layout.markers.size(); ++index) {
        if (layout.markers[index].kind == PointKind::Position &&
            !viewer.selection().isHidden({Item::Kind::Marker, subject, index}))
            places.push_back(pose.markers[index]);
    }
    std::erase_if(places, [](const Vec3& place) { return isMissing(place); });
    return places;
}

std::vector<Vec3> placesOfAll(const Viewer& viewer)
{
    constexpr Frame looks = 40;
    const Clip& clip = viewer.clip();
    std::vector<Vec3> places;
    for (qsizetype subject = 0; subject < clip.subjects.size(); ++subject) {
        const Frame frames = std::max<Frame>(clip.subjects[subject].frames(), 1);
        std::vector<Vec3> own;
        for (Frame frame = 0; frame < frames; frame += frames / looks + 1) {
            std::vector<Vec3> now = placesOf(viewer, subject, frame);
            dropStrays(now);
            own.insert(own.end(), now.begin(), now.end());
        }
        places.insert(places.end(), own.begin(), own.end());
    }
    for (const ForcePlate& plate : clip.forcePlates) {
        for (const Vec3& corner : plate.corners)
            places.push_back(clip.toInner().position(corner));
    }
    if (viewer.isLive())
        addRoomToMove(places);
    return places;
}

std::vector<Vec3> placesOfSelection(const Viewer& viewer)
{
    const QList<Item>& items = viewer.selection().items();
    std::vector<Vec3> places;
    Pose pose;
    for (const Item& item : items) {
        const Frame frame = viewer.frameOf(item.subject);
        if (items.size() == 1 || item.kind == Item::Kind::Whole || item.kind == Item::Kind::Channel) {
            std::vector<Vec3> own = placesOf(viewer, item.subject, frame);
            dropStrays(own);
            places.insert(places.end(), own.begin(), own.end());
        } else {
            viewer.poseAt(item.subject, frame, pose);
            places.push_back(item.kind == Item::Kind::Joint ? pose.joints[item.index].position
                                                            : pose.markers[item.index]);
        }
    }
    return places;
}

} // namespace takeline
