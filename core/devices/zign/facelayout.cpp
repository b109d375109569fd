// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/zign/facelayout.h"

#include <set>

namespace takeline::zign {

namespace {

// An anchor that comes or goes for fewer frames than this was occluded. For more, the sender has another rig.
constexpr int framesOfABlip = 60;

std::optional<Anchor> parentOf(Anchor anchor)
{
    return anchor == Anchor::Neck ? std::nullopt : std::optional(static_cast<Anchor>(static_cast<int>(anchor) - 1));
}

/// Something to see a leaf turn by.
Vec3 tipOf(const Feature& feature)
{
    if (feature.anchor == Anchor::Jaw)
        return Feature::of("CHIN").place - feature.place;
    return feature.anchor ? Vec3(0, 0.1, 0) : Vec3(0, 0, 0.01);
}

} // namespace

FaceLayout::FaceLayout(const Settings& settings) : m_settings(settings), m_order(settings.order)
{
    for (Axis& axis : m_order)
        axis = settings.axes.axisOf(axis);
    m_info->name = m_info->identity = u"Face"_s;
    m_info->usualRate = 30;
}

std::vector<FaceLayout::Key> FaceLayout::keysOf(const QList<Item>& items)
{
    std::vector<Key> keys;
    QHash<QByteArray, int> seen;
    for (const Item& item : items)
        keys.emplace_back(item.id, seen[item.id]++);
    return keys;
}

bool FaceLayout::isOutgrownBy(const WireFrame& frame)
{
    std::set<Anchor> present;
    std::optional<Anchor> lowestParent;
    for (const Item& item : frame.bones) {
        const auto known = m_bones.find({item.id, 0});
        const Feature feature = known == m_bones.end() ? Feature::of(item.id) : known->second.feature;
        lowestParent = std::max(lowestParent, feature.parent);
        if (!feature.anchor)
            continue;
        present.insert(*feature.anchor);
        // Its descendants would lose their place in all the frames so far.
        const auto descends = [&](const auto& bone) { return bone.second.feature.parent >= feature.anchor; };
        if (known == m_bones.end() && m_frames > framesOfABlip && std::ranges::any_of(m_bones, descends))
            return true;
    }
    ++m_frames;
    for (auto& [anchor, absence] : m_anchors) {
        absence = !present.contains(anchor) && lowestParent >= anchor ? absence + 1 : 0;
        if (absence > framesOfABlip)
            return true;
    }
    return false;
}

Result<> FaceLayout::learn(const WireFrame& frame)
{
    Layout& layout = m_info->layout;
    const size_t markersBefore = m_markers.size();
    const size_t bonesBefore = m_bones.size();
    bool isFull = false;
    const auto isWelcome = [&](const auto& known, const Key& key) {
        isFull = isFull || (known.size() == mostIds && !known.contains(key));
        return known.size() < mostIds && !known.contains(key);
    };
    for (const Key& key : keysOf(frame.markers)) {
        if (isWelcome(m_markers, key)) {
            m_markers[key] = layout.takeColumns(3);
            layout.markers.append({m_markerNames.claim(Feature::of(key.first).name), m_markers[key]});
            m_markerIds.append(key.first);
        }
    }
    if (m_markers.size() > markersBefore)
        layout.sticks = outlineOf(m_markerIds);
    for (const Key& key : keysOf(frame.bones)) {
        if (!isWelcome(m_bones, key))
            continue;
        Feature feature = Feature::of(key.first);
        feature.name = m_boneNames.claim(feature.name);
        if (feature.anchor && !m_anchors.emplace(*feature.anchor, 0).second)
            feature.anchor.reset();
        m_bones[key] = {feature, layout.takeColumns(3)};
    }
    if (m_bones.size() > bonesBefore)
        arrangeJoints();
    if (isFull)
        return fail(
            FACT("zign-id-limit", "new IDs were left out: the limit of %1 markers or bones is reached").arg(mostIds));
    return {};
}

std::optional<Anchor> FaceLayout::nearestAnchor(std::optional<Anchor> wanted) const
{
    while (wanted && !m_anchors.contains(*wanted))
        wanted = parentOf(*wanted);
    return wanted;
}

void FaceLayout::arrangeJoints()
{
    std::vector<const Bone*> bones;
    for (const auto& [key, bone] : m_bones)
        bones.push_back(&bone);
    // The anchors first, from the neck up, so that every parent comes before its children.
    std::ranges::sort(bones, {}, [](const Bone* bone) {
        return std::tuple(!bone->feature.anchor, bone->feature.anchor, bone->column);
    });
    QList<Joint>& joints = m_info->layout.joints;
    joints.clear();
    m_info->identity = m_info->name;
    for (const Bone* bone : bones) {
        const Feature& feature = bone->feature;
        const std::optional<Anchor> anchor = nearestAnchor(feature.parent);
        const JointIndex parent = anchor ? std::distance(m_anchors.begin(), m_anchors.find(*anchor)) : noParent;
        joints.append({.name = feature.name,
                       .parent = parent,
                       .offset = anchor ? (feature.place - bones[parent]->feature.place) * m_settings.scale
                                        : feature.place * m_settings.scale + m_settings.origin,
                       .tip = tipOf(feature) * m_settings.scale,
                       .dofs = {angleAbout(m_order[0]), angleAbout(m_order[1]), angleAbout(m_order[2])},
                       .firstColumn = bone->column});
        if (feature.anchor)
            m_info->identity += u' ' + feature.name;
    }
    m_info->doubtThat(FACT("zign-average-face",
                           "Zign sends only the rotations of bones; their positions are those of an average face."));
}

Vec3 FaceLayout::anglesOf(const Item& bone) const
{
    return m_settings.axes.apply(bone.values) * m_settings.axes.handedness() * m_settings.degreesPerUnit;
}

void FaceLayout::addCells(const WireFrame& frame, std::vector<Cell>& cells) const
{
    const std::vector<Key> markerKeys = keysOf(frame.markers);
    for (qsizetype index = 0; index < frame.markers.size(); ++index) {
        const auto found = m_markers.find(markerKeys[index]);
        const Vec3 sent = m_settings.axes.apply(frame.markers[index].values) * metresIn(m_settings.unit);
        const Vec3 position = sent * m_settings.scale + m_settings.origin;
        for (int axis = 0; axis < 3 && found != m_markers.end(); ++axis)
            cells.push_back({found->second + axis, Table::toCell(position[axis])});
    }

    std::vector<std::pair<const Bone*, Vec3>> bones;
    std::map<Anchor, Vec3> anchorAngles;
    const std::vector<Key> boneKeys = keysOf(frame.bones);
    for (qsizetype index = 0; index < frame.bones.size(); ++index) {
        const auto found = m_bones.find(boneKeys[index]);
        if (found == m_bones.end())
            continue;
        bones.emplace_back(&found->second, anglesOf(frame.bones[index]));
        if (const std::optional<Anchor> anchor = found->second.feature.anchor)
            anchorAngles[*anchor] = bones.back().second;
    }
    for (auto [bone, angles] : bones) {
        if (const auto parent = nearestAnchor(bone->feature.parent); parent && m_settings.rotationsAreGlobal) {
            const Quat ofParent =
                anchorAngles.contains(*parent) ? fromEuler(anchorAngles[*parent], m_order) : missingRotation;
            angles = toEuler(glm::conjugate(ofParent) * fromEuler(angles, m_order), m_order);
        }
        for (int index = 0; index < 3; ++index)
            cells.push_back({bone->column + index, Table::toCell(angles[indexOf(m_order[index])])});
    }
}

} // namespace takeline::zign
