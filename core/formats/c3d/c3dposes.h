// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/c3d/c3dparameters.h"
#include "core/formats/points.h"

namespace takeline::c3d {

/// The ROTATION group and its section: a matrix for each joint and frame, after all the frames.
class Poses
{
public:
    /// Those of the C3D that the job's clip came from, or else the joints among `points`, if it is a take.
    Poses(const WriteJob& job, const Points& points);

    bool isEmpty() const { return m_joints.isEmpty(); }
    void clear() { m_joints.clear(); }
    /// All but where the section begins.
    void describe(Parameters& parameters) const;
    void write(QIODevice& out) const;

private:
    const WriteJob& m_job;
    bool m_hasOriginal;
    QList<Points::Point> m_joints;
};

} // namespace takeline::c3d
