// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/xsens/poses.h"

#include "core/devices/xsens/itemorder.h"
#include "core/motion/euler.h"

namespace takeline::xsens {
namespace {

// Where each body segment stands in a Unity pose.
constexpr std::array<int, bodySegments> unityPlaces{0,  9,  10, 11, 12, 21, 22, 17, 18, 19, 20, 13,
                                                    14, 15, 16, 1,  2,  3,  4,  5,  6,  7,  8};

/// A Unity pose has its own order, and all but the pelvis and props is relative to the parent.
void makeUnityBodyGlobal(WirePose& pose)
{
    const std::vector<Transform> sent = pose.segments;
    for (int item = 0; item < pose.shape.items(); ++item) {
        const Transform& own = sent[item < bodySegments ? unityPlaces[item] : item];
        const std::optional<Slot> parent = bodySegment(pose.shape.slotOf(item)).parent;
        const int parentSlot = parent ? static_cast<int>(*parent) : 0;
        const int parentItem = parentSlot < bodySegments ? parentSlot : parentSlot + pose.shape.props;
        pose.segments[item] = parent ? pose.segments[parentItem] * own : own;
    }
}

} // namespace

LengthUnit unitByThigh(double length, LengthUnit usual)
{
    for (const LengthUnit unit : {LengthUnit::Metre, LengthUnit::Centimetre}) {
        if (const double metres = length * metresIn(unit); metres > 0.15 && metres < 0.8)
            return unit;
    }
    return usual;
}

bool isUnusable(const Vec3& position)
{
    return !(glm::dot(position, position) < 1e16);
}

LengthUnit usualUnit(Type poseType)
{
    return poseType == Type::EulerPose ? LengthUnit::Centimetre : LengthUnit::Metre;
}

Result<WirePose> readPose(const Packet& packet, const Settings& settings, LengthUnit expected)
{
    const Result<qsizetype> itemSize = packet.itemSize();
    if (!itemSize)
        return fail(itemSize);
    const Result<ItemOrder> order = ItemOrder::of(packet, *itemSize);
    if (!order)
        return fail(order);
    const Shape& shape = order->shape;

    const Type type = packet.header.type;
    WirePose pose{.shape = shape, .absent = shape.items() - packet.header.items};
    pose.segments.resize(shape.items(), {missingPosition, missingRotation});
    const char* item = packet.payload.constData();
    const auto value = [&](int index) { return double(qFromBigEndian<float>(item + 4 * index)); };
    for (const int place : order->places) {
        Transform& segment = pose.segments[place];
        // The first word is the segment's id.
        const Vec3 position(value(1), value(2), value(3));
        const Quat rotation = type == Type::EulerPose ? fromEuler({value(4), value(5), value(6)}, orderZYX)
                                                      : Quat(value(4), value(5), value(6), value(7));
        item += *itemSize;
        const double size = glm::length(rotation);
        if (isUnusable(position) || !(size > 0.5 && size < 2)) {
            segment = {missingPosition, missingRotation};
            ++pose.damaged;
        } else {
            segment = {position, rotation * (1 / size)};
        }
        if (type == Type::UnityPose)
            segment = mirroredInX(segment);
    }

    Convention sent{expected, type == Type::QuaternionPose ? settings.up : Axis::Y};
    if (shape.objects == 0) {
        if (type == Type::UnityPose)
            makeUnityBodyGlobal(pose);
        const double thigh = pose.thigh();
        if (isMissing(thigh) && !settings.unit)
            return fail(FACT("xsens-unusable-thigh", "the right thigh, which tells the unit, holds unusable numbers"));
        sent.unit = unitByThigh(thigh, sent.unit);
    }
    pose.unit = settings.unit.value_or(sent.unit);
    const Conversion toInner({pose.unit, sent.up}, innerSpace);
    for (Transform& segment : pose.segments)
        segment = toInner.transform(segment);
    return pose;
}

} // namespace takeline::xsens
