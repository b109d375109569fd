// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/stream/run.h"

namespace takeline {

/// What lies between two runs of a sender that went on all the while.
struct Passage {
    Frame skipped = 0;
    /// The part of their time that the arrivals do not show, as when this machine's clock stood in a suspend.
    Seconds unseen{0};
};

/// None if the sender paused or restarted. It went on across a reconnection, a reset of its clock or a long hole.
std::optional<Passage> passageBetween(const Run& before, const Run& after, double rate);

/// Makes subjects of runs. Runs of one performer that follow one another become one subject, with the time
/// between them left missing, unless the sender states another rate. Whatever a user should know about the timing is
/// added to `warnings`.
QList<Subject> joinRuns(std::vector<const Run*> runs, Facts& warnings);

} // namespace takeline
