// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/take/takelog.h"

/// A recording goes on in a further file when its disk fails, its file is full, or its process dies.
namespace takeline {

inline const QString takeSuffix = u".take"_s;

/// "walk_001.take" for 1, then "walk_001.part2.take" and so on.
QString partPath(const QString& folder, const QString& name, int number);
/// "walk_001" for any of those.
QString nameWithoutPart(const QString& path);

struct Part {
    QString path;
    TakeLog log;
    MessageId last = 0;

    static Result<Part> at(const QString& path);

    MessageId first() const { return log.firstMessage; }
};

/// The parts that lie in one folder under one name, which are read as one take.
struct TakeFiles {
    /// In their order. The first stands for all.
    QStringList paths;
    /// The one whose log and sources hold: the last, until the first has been given them.
    QString describing;
    /// Then the paths go by their names alone.
    bool isRecording = false;
    bool lacksPart = false;

    /// Those that this one belongs with. `names` are the takes in its folder, if they are at hand.
    static TakeFiles around(const QString& path, std::optional<QStringList> names = std::nullopt);

    qint64 bytes() const;
    /// Whether there are several, and their disk would hold them as one.
    bool canBeJoined() const;
};

/// Makes one file of a take's parts: the first if its disk will have them, and else the last.
///
/// Returns what is left, the one that holds the most first, with one path for the parts that lie together. A part is
/// removed only once its messages are safe in another, and the first never is.
QStringList joinParts(const QStringList& paths);

} // namespace takeline
