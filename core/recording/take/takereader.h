// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/stream/stream.h"
#include "core/formats/input.h"
#include "core/recording/take/correction.h"
#include "core/recording/take/takelog.h"

namespace takeline {

struct TakeSource {
    /// With the settings that it was decoded by.
    QString url;
    /// Its own name, or else the URL.
    QString label;
    StreamCounts counts;
    qint64 dropped = 0;
    /// Messages by the name of their type.
    QMap<QString, qint64> types;
    /// Empty unless `url` has been corrected.
    QString recordedUrl;
    bool hasMotion = false;
};

struct TakeFacts {
    TakeLog log;
    /// On the clip's timeline: the moment of the start, so that this much is pre-roll, and that of the stop.
    Seconds start{0};
    std::optional<Seconds> stop;
    /// At time 0: the sender's own if it gives one, and else by the recording machine's clock.
    Seconds timeOfDay{0};
    bool isDamaged = false;
    bool lacksPart = false;
    /// Only its first messages were asked for, and there are more.
    bool isOnlyBeginning = false;
    /// It was ended properly, kept every message, and can be read to its end.
    bool complete = false;
    QList<TakeSource> sources;
};

struct OpenOptions : InputOptions {
    /// For a take.
    QList<Correction> corrections;
};

/// An opened take or capture file.
struct Capture {
    QString path;
    Clip clip;
    std::optional<TakeFacts> take;
    /// What it was opened with.
    OpenOptions options;

    bool isOnlyBeginning() const { return take && take->isOnlyBeginning; }
};

/// By its first bytes. Fails if those cannot be read.
Result<bool> isTake(const QString& path);
/// From the columns of a row, whatever they hold.
Message messageIn(const QVariant& arrival, const QVariant& sender, const QVariant& bytes);

/// Decodes a take's messages with the decoders that drive the live view. The file is not changed. A take that was
/// interrupted or is damaged yields what can be read, with a warning. `corrections` hold for this reading
/// only.
Result<Capture> readTake(const QString& path, const QList<Correction>& corrections = {});
/// The same of its first messages alone, for a picture while the rest is being read.
Result<Capture> readTakeBeginning(const QString& path, const QList<Correction>& corrections);
/// The same with outlines for subjects. See Outline.
Result<Capture> readTakeOutline(const QString& path);

} // namespace takeline
