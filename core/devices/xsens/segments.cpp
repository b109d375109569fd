// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/xsens/segments.h"

namespace takeline::xsens {
namespace {

constexpr int handSegments = fingerSegments / 2;
constexpr int firstProp = bodySegments + fingerSegments;
constexpr int mostItems = 255;
constexpr int mostPropsOfMvn = 4;
constexpr int head = 6;
constexpr int rightHand = 10;
constexpr int leftHand = 14;
constexpr int rightToe = 18;
constexpr int leftToe = 22;

constexpr std::array<std::pair<QStringView, int>, bodySegments> body{{
    {u"Pelvis", -1},
    {u"L5", 0},
    {u"L3", 1},
    {u"T12", 2},
    {u"T8", 3},
    {u"Neck", 4},
    {u"Head", 5},
    {u"RightShoulder", 4},
    {u"RightUpperArm", 7},
    {u"RightForeArm", 8},
    {u"RightHand", 9},
    {u"LeftShoulder", 4},
    {u"LeftUpperArm", 11},
    {u"LeftForeArm", 12},
    {u"LeftHand", 13},
    {u"RightUpperLeg", 0},
    {u"RightLowerLeg", 15},
    {u"RightFoot", 16},
    {u"RightToe", 17},
    {u"LeftUpperLeg", 0},
    {u"LeftLowerLeg", 19},
    {u"LeftFoot", 20},
    {u"LeftToe", 21},
}};

constexpr std::array<QStringView, handSegments> hand{u"Carpus",   u"FirstMC",  u"FirstPP",  u"FirstDP",  u"SecondMC",
                                                     u"SecondPP", u"SecondMP", u"SecondDP", u"ThirdMC",  u"ThirdPP",
                                                     u"ThirdMP",  u"ThirdDP",  u"FourthMC", u"FourthPP", u"FourthMP",
                                                     u"FourthDP", u"FifthMC",  u"FifthPP",  u"FifthMP",  u"FifthDP"};

Segment fingerSegment(int index)
{
    const bool isLeft = index < bodySegments + handSegments;
    const int carpus = isLeft ? bodySegments : bodySegments + handSegments;
    const QStringView name = hand[index - carpus];
    const int parent = index == carpus ? (isLeft ? leftHand : rightHand) : name.endsWith(u"MC") ? carpus : index - 1;
    Segment segment{(isLeft ? u"Left"_s : u"Right"_s) + name.toString(), Slot(parent)};
    if (name.endsWith(u"DP"))
        segment.tip = Vec3(isLeft ? 0.02 : -0.02, 0, 0);
    return segment;
}

} // namespace

Result<Shape> Shape::of(const Header& poseHeader)
{
    const int items = poseHeader.items;
    if (items == 0 || items > mostItems)
        return fail(FACT("xsens-segment-count", "a pose cannot have %1 segments").arg(items));
    if (items < bodySegments || (poseHeader.bodySegments != 0 && poseHeader.bodySegments != bodySegments))
        return Shape{.objects = items};
    const int extras = items - bodySegments;
    // MVN has four props at most, so this many are gloves that the header does not count.
    if (const int props = extras - fingerSegments;
        poseHeader.fingerSegments == 0 && poseHeader.props != extras && props >= 0 && props <= mostPropsOfMvn)
        return Shape{.props = props, .fingers = true};
    if (poseHeader.fingerSegments == 0 || extras == 0 || extras == poseHeader.props)
        return Shape{.props = extras};
    if (poseHeader.fingerSegments == fingerSegments && extras == poseHeader.props + fingerSegments)
        return Shape{.props = poseHeader.props, .fingers = true};
    return fail(FACT("xsens-segments-mismatch", "%1 segments do not match the header's %2 props and %3 finger segments")
                    .arg(items)
                    .arg(poseHeader.props)
                    .arg(poseHeader.fingerSegments));
}

Slot Shape::slotOf(int item) const
{
    if (objects > 0 || item < bodySegments)
        return Slot(item);
    return Slot(item < bodySegments + props ? item + fingerSegments : item - props);
}

Slot propSlot(int index)
{
    return Slot(firstProp + index);
}

bool isProp(Slot slot)
{
    return static_cast<int>(slot) >= firstProp;
}

Segment bodySegment(Slot slot)
{
    const auto index = static_cast<int>(slot);
    if (isProp(slot))
        return {u"Prop%1"_s.arg(index - firstProp + 1)};
    if (index >= bodySegments)
        return fingerSegment(index);
    Segment segment{body[index].first.toString()};
    if (index > 0)
        segment.parent = Slot(body[index].second);
    if (index == head)
        segment.tip = Vec3(0, 0.18, 0);
    else if (index == leftHand || index == rightHand)
        segment.tip = Vec3(index == leftHand ? 0.16 : -0.16, 0, 0);
    else if (index == leftToe || index == rightToe)
        segment.tip = Vec3(0, 0, 0.07);
    return segment;
}

} // namespace takeline::xsens
