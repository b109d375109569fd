// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/backlog.h"
#include "core/recording/reel.h"

#include <condition_variable>

namespace takeline {

struct SpoolProgress {
    /// The file that is being written. Empty until there is one.
    QString path;
    bool isInFallback = false;
    /// How much of the take is on a disk.
    Seconds onDisk{0};
    /// Messages.
    qint64 written = 0;
    qint64 waiting = 0;
    qint64 dropped = 0;
    /// Why nothing reaches a disk at the moment. Messages wait in memory meanwhile.
    QString trouble;
};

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
    bool isImpatient = false;
    SpoolProgress progress;
};

} // namespace takeline
