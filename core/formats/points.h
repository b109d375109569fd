// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"
#include "core/motion/pose.h"

namespace takeline {

/// What a subject's names begin with in a file that holds several: "Anna:". Empty where none is needed.
QString labelPrefix(const Subject& subject, const WriteJob& job);

/// Warnings for a format that cannot hold these.
Facts channelsLeftOut(const Clip& clip);
Facts eventsLeftOut(const Clip& clip);

/// The joints and markers of a job as one list of points, for formats that hold no skeleton.
class Points
{
public:
    struct Point : Marker {
        qsizetype subject = 0;
        /// Among the subject's joints, or else its markers.
        qsizetype index = 0;
        bool isJoint = false;
    };

    /// A clip that goes back to its own format keeps the order of its file.
    explicit Points(const WriteJob& job);

    const QList<Point>& all() const { return m_points; }
    /// Returns how many that leaves out.
    int keepOnlyPositions();
    void leaveOutJoints();
    /// And no longer than so many bytes. Returns a warning if any had to change.
    Facts makeNamesUnique(qsizetype longest = 1000);
    /// By underscores. Returns a warning if there were any.
    Facts replaceSpaces();
    /// A warning if any is a joint.
    Facts rotationsLeftOut() const;

    /// In the target's unit and axes.
    const std::vector<Vec3>& at(Frame frame);

private:
    const WriteJob& m_job;
    QList<Point> m_points;
    std::vector<Pose> m_poses;
    std::vector<Vec3> m_positions;
};

} // namespace takeline
