// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/timecode.h"
#include "core/recording/take/takedatabase.h"
#include "core/recording/take/verdict.h"

#include <QDateTime>

namespace takeline {

struct Slate {
    QString scene;
    int take = 0;
    QString performers;
    QString notes;

    bool operator==(const Slate&) const = default;
};

enum class Rating { None, Good, Hold, Bad };

/// For files and JSON. Empty for none.
QString keyOf(Rating rating);
QString textOf(Rating rating);

/// Counts the messages of a take from 1, through all its parts.
using MessageId = qint64;

/// All that a take holds beside its sources and messages.
struct TakeLog {
    Slate slate;
    /// The moment of the start, from which arrivals count. Pre-roll comes before it.
    QDateTime started;
    /// Set once the take has ended properly.
    std::optional<Nanoseconds> duration;
    TimecodeRate timecodeRate;
    /// Since the start.
    QList<Seconds> marks;
    Rating rating = Rating::None;
    /// What to export, on the take's timeline.
    std::optional<Seconds> in;
    std::optional<Seconds> out;
    /// The names of the formats to export to.
    QStringList exports;
    std::optional<Verdict> verdict;
    /// Why it was called off, or ended by itself. Empty if it was not.
    QString cancellation;
    /// Since the start: when another process went on with it, as the one that was recording had died.
    QList<Seconds> takeovers;

    /// The same in all parts of a take that had to change disks.
    QString id;
    MessageId firstMessage = 1;
    /// In the first of several files that could not be joined: how far they reach together.
    MessageId lastMessage = 0;
    /// The session's folder, where the file was not made there.
    QString session;
    /// Where further parts would be, also once the session has been moved.
    QString fallback;

    bool operator==(const TakeLog&) const = default;
};

/// What has no column of its own: all but the scene, the number, the start and the duration.
QJsonObject detailsOf(const TakeLog& log);
void takeDetails(const QJsonObject& details, TakeLog& log);

Result<TakeLog> readLog(TakeDatabase& take);
/// Within the caller's transaction. The start is set when a take is made, and never changes.
Result<> writeLog(TakeDatabase& take, const TakeLog& log);

Result<TakeLog> readLog(const QString& path);
/// Changes all or nothing, and returns the new log. The messages are not touched.
Result<TakeLog> editLog(const QString& path, const std::function<void(TakeLog&)>& change);

} // namespace takeline
