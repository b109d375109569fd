// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/decoder.h"
#include "core/devices/vmc/addresses.h"
#include "core/devices/vmc/humanoid.h"

#include <QHash>

namespace takeline::vmc {

/// A sender's humanoid and blend shapes as one subject. Its joints are stored in global space, so that a bone can
/// turn up between two others without changing what their columns mean.
class Avatar
{
public:
    static constexpr qsizetype mostShapes = 1024;

    explicit Avatar(const QString& host);
    const std::shared_ptr<SubjectInfo>& info() const { return m_info; }

    void setRoot(const Transform& root, const Calibration& calibration);
    void setBone(JointIndex bone, const Transform& local);
    Result<> holdShape(const QString& name, double value);
    void applyShapes();

    bool hasSkeleton() const { return !m_info->layout.joints.isEmpty(); }
    /// Whether this frame has a bone, or where there are none, has applied its shapes.
    bool hasMoved() const;
    bool hasAllBones() const;
    /// Its root says that the performer is not there.
    bool isAway() const { return m_root && isPutAway(*m_root); }
    /// Its bones come with rotations alone.
    bool hasStandardBody() const { return m_hasStandardBody; }
    const Calibration& calibration() const { return m_calibration; }
    void addCells(std::vector<Cell>& cells);
    void endFrame();
    /// Messages that give the values which hold until they are sent again.
    QList<OscMessage> standingValues() const;

private:
    struct Slot {
        /// Once it has been sent.
        std::optional<Column> column;
        /// As it was first sent for this body, and last.
        Vec3 offset = missingPosition;
        Vec3 latest = missingPosition;
        /// In this frame.
        std::optional<Transform> local;
        int framesAbsent = 0;
    };
    struct Shape {
        Column column = 0;
        double held = missing;
        double applied = missing;
    };

    bool isExpected(JointIndex bone) const;
    void chooseBody();
    /// The position that was sent, or the standard body's in its place.
    Vec3 offsetOf(JointIndex bone, JointIndex parent, const Vec3& sent) const;
    void listJoints();

    std::shared_ptr<SubjectInfo> m_info = std::make_shared<SubjectInfo>();
    std::vector<Slot> m_bones;
    std::optional<Transform> m_root;
    Calibration m_calibration;
    bool m_hasStandardBody = false;
    int m_framesToStandard = 0;
    QHash<QString, Shape> m_shapes;
    bool m_hasApplied = false;
    /// For each bone: a sample placed something below it while it was not expected.
    std::vector<bool> m_wasPassedOver;
};

} // namespace takeline::vmc
