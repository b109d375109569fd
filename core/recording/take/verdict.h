// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/stream/outline.h"

#include <QJsonObject>

namespace takeline {

struct ExportResult {
    /// What follows the take's name in the file's: ".Anna.bvh".
    QString suffix;
    /// Empty if it was written, read back and found to match the take.
    QString error;
    QStringList warnings;
    /// Its size when it was checked.
    qint64 bytes = 0;

    bool operator==(const ExportResult&) const = default;
};

/// Whether a take can be trusted, and if not, why. It is kept in the take, so its sentences are in English.
struct Verdict {
    /// From best to worst.
    enum class Outcome { Clean, HasGaps, Failed };

    Outcome outcome = Outcome::Clean;
    QStringList reasons;
    Seconds length{0};
    /// On the take's timeline: the moment of the start, from which marks count. Early verdicts lack it.
    std::optional<Seconds> start;
    /// Of the first frame.
    QString timecode;
    /// Of the in point, or else the same.
    QString exportTimecode;
    QList<Tally> subjects;
    QList<ExportResult> exports;
    /// What reading the take gave.
    QStringList warnings;

    /// Makes the outcome at least that bad.
    void note(Outcome least, const QString& reason);
    void noteDamage();
    void noteMissingPart();
    bool hasFailedExport() const;

    /// For files and JSON: "clean", "has gaps" or "failed".
    QString outcomeKey() const;
    QString outcomeText() const;
    /// The outcome and its reasons, in the user's language.
    QString summary() const;
    /// A line for each subject.
    QStringList talliesText() const;

    /// To show it, and not to store it.
    Verdict translated() const;

    QJsonObject toJson() const;
    static std::optional<Verdict> fromJson(const QJsonObject& object);
    bool operator==(const Verdict&) const = default;
};

} // namespace takeline
