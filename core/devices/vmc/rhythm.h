// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/time.h"

#include <QHash>
#include <QSet>

namespace takeline::vmc {

/// Tells where a sender's frames begin, which the protocol does not mark.
///
/// A frame is over when one of its poses comes again. By that alone, a receiver that joins in mid-frame, or loses one
/// datagram, would pair halves of different frames for ever after. So a frame also ends at the leader: the item that
/// most often follows the sender's pause between frames. Senders differ in which that is.
class Rhythm
{
public:
    /// Names a bone, a device or a kind of message. The set of them must be bounded.
    using Item = int;

    enum class Step {
        GoesOn,
        Begins,
        /// It begins a frame, and what came before was the end of one whose beginning was missed.
        Restarts,
        /// It belongs to a frame whose beginning was missed.
        Skips,
    };

    /// Any shorter wait is the time that a sender takes over one frame.
    static constexpr Seconds shortestPause = 2ms;

    /// Only a pose is sure to come no more than once in a frame.
    Step add(Item item, bool isPose, Nanoseconds arrival);
    /// Whatever comes next begins a frame.
    void endFrame() { m_isOver = true; }

private:
    void vote();

    QSet<Item> m_poses;
    std::optional<Item> m_leader;
    QHash<Item, int> m_votes;
    Nanoseconds m_latest{0};
    /// In this frame: the longest before each item that had one.
    QHash<Item, Nanoseconds> m_pauses;
    bool m_beganAtPause = false;
    bool m_hasPausedAmongPoses = false;
    bool m_isFirstFrame = true;
    bool m_isSkipping = false;
    bool m_isOver = false;
};

} // namespace takeline::vmc
