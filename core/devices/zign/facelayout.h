// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/names.h"
#include "core/devices/zign/face.h"
#include "core/devices/zign/frame.h"
#include "core/devices/zign/zign.h"

#include <map>

namespace takeline::zign {

/// The markers and bones that a face has shown so far, and the columns of each.
class FaceLayout
{
public:
    /// Of markers, and of bones.
    static constexpr size_t mostIds = 512;

    explicit FaceLayout(const Settings& settings);

    const std::shared_ptr<SubjectInfo>& info() const { return m_info; }
    /// Whether the frame has another hierarchy, and so cannot be this subject's.
    bool isOutgrownBy(const WireFrame& frame);
    /// Takes in the IDs that are new. Past the limit they are left out.
    Result<> learn(const WireFrame& frame);
    void addCells(const WireFrame& frame, std::vector<Cell>& cells) const;

private:
    /// An ID, and how many before it in its list had the same.
    using Key = std::pair<QByteArray, int>;

    struct Bone {
        Feature feature;
        Column column = 0;
    };

    static std::vector<Key> keysOf(const QList<Item>& items);
    std::optional<Anchor> nearestAnchor(std::optional<Anchor> wanted) const;
    void arrangeJoints();
    Vec3 anglesOf(const Item& bone) const;

    Settings m_settings;
    /// In the inner axes.
    EulerOrder m_order;
    std::shared_ptr<SubjectInfo> m_info = std::make_shared<SubjectInfo>();
    UniqueNames m_markerNames;
    UniqueNames m_boneNames;
    std::map<Key, Column> m_markers;
    /// In the order of the layout.
    QByteArrayList m_markerIds;
    std::map<Key, Bone> m_bones;
    /// Those that are there, each with the frames in a row that have had its descendants without it.
    std::map<Anchor, int> m_anchors;
    qint64 m_frames = 0;
};

} // namespace takeline::zign
