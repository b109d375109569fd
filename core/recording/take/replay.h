// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/simulation/simulation.h"

namespace takeline {

struct ReplayOptions {
    /// Among the take's sources, from 1. Without it, all that are of the target's kind are sent.
    std::optional<int> source;
    bool loops = false;
    /// It loops until then.
    std::optional<Seconds> duration;
};

/// A take's own messages, to be sent again at the times that they arrived. They are read as they are needed.
struct Replay {
    Programme programme;
    /// As the take has them.
    QList<Source> sources;

    /// None if the file is no take, or has no source whose messages the target would read as they were meant.
    static Result<std::optional<Replay>> of(const QString& path, const Source& target, const ReplayOptions& options);
};

} // namespace takeline
