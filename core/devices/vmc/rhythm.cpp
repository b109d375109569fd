// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/devices/vmc/rhythm.h"

namespace takeline::vmc {

namespace {

// So that a sender that changes its order is followed within a second or two.
constexpr int mostVotes = 64;

} // namespace

Rhythm::Step Rhythm::add(Item item, bool isPose, Nanoseconds arrival)
{
    if (!m_leader) {
        m_leader = item;
        m_latest = arrival;
    }
    const Nanoseconds pause = arrival - std::exchange(m_latest, arrival);
    const bool hasPaused = pause >= shortestPause;
    if (hasPaused)
        m_pauses[item] = std::max(m_pauses.value(item), pause);
    const bool repeats = isPose && m_poses.contains(item);
    // Right after another that followed a pause, the leader has only been overtaken.
    const bool leads = item == m_leader && !m_poses.isEmpty() && (hasPaused || (isPose && !m_beganAtPause));
    Step step = m_isSkipping ? Step::Skips : Step::GoesOn;
    if (std::exchange(m_isOver, false) || repeats || leads) {
        const std::optional<Item> before = m_leader;
        vote();
        const bool wasMixed = std::exchange(m_isFirstFrame, false) && m_hasPausedAmongPoses && m_leader != before;
        const bool wasPartial = std::exchange(m_isSkipping, wasMixed && m_leader != item) || wasMixed;
        step = m_isSkipping ? Step::Skips : wasPartial ? Step::Restarts : Step::Begins;
        m_beganAtPause = hasPaused;
        m_poses.clear();
        m_pauses.clear();
    } else if (hasPaused && !m_poses.isEmpty()) {
        m_hasPausedAmongPoses = true;
    } else if (hasPaused && !m_isSkipping) {
        step = Step::Restarts;
    }
    if (isPose)
        m_poses.insert(item);
    return step;
}

void Rhythm::vote()
{
    // A sender that spreads its messages evenly tells nothing.
    const auto longest = std::ranges::max_element(m_pauses);
    if (std::ranges::count_if(m_pauses, [&](Nanoseconds pause) { return 2 * pause > *longest; }) != 1)
        return;
    const int votes = ++m_votes[longest.key()];
    if (votes > m_votes.value(m_leader.value()))
        m_leader = longest.key();
    if (votes == mostVotes) {
        for (int& each : m_votes)
            each /= 2;
    }
}

} // namespace takeline::vmc
