// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/backlog.h"
#include "core/recording/livetake.h"
#include "core/recording/reel.h"

#include <condition_variable>

namespace takeline {

/// What a take's recorder, its devices and its spooler share. The mutex is never held while waiting for a disk.
struct Spool {
    mutable std::mutex mutex;
    std::condition_variable changed;
    Backlog backlog;
    Nanoseconds start{0};
    TakeLog log;
    QList<SourceEntry> sources;
    QString fallback;
    /// Set at the stop.
    std::optional<Nanoseconds> duration;
    /// Another process began the take.
    bool isResumed = false;
    bool isImpatient = false;
    TakeProgress progress;
};

} // namespace takeline
