// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/clip.h"

#include <vector>

namespace takeline {

/// Gives a subject's local transforms with nothing missing, for formats that cannot hold a gap.
/// A gap is interpolated between its neighbours, in the parent's axes so that bones keep their length. Before the
/// first value and after the last, that value is held.
class GapFiller
{
public:
    explicit GapFiller(Subject subject);

    /// Quickest when each joint's frames are asked for in order.
    Transform localAt(JointIndex joint, Frame frame);
    /// How many positions and rotations have been made up so far.
    qint64 filledValues() const { return m_filledValues; }

private:
    /// The values on either side of the gap that was last met.
    template <typename T>
    struct Bridge {
        Frame before = -1;
        Frame after = -1;
        T from{};
        T to{};
    };

    template <typename T>
    T bridged(Bridge<T>& bridge, T Transform::*part, JointIndex joint, Frame frame, const T& fallback);
    Transform filled(Transform local, JointIndex joint, Frame frame);
    Transform globalAt(JointIndex joint, Frame frame);

    Subject m_subject;
    std::vector<Bridge<Vec3>> m_positions;
    std::vector<Bridge<Quat>> m_rotations;
    qint64 m_filledValues = 0;
};

} // namespace takeline
