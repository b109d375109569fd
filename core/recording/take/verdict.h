// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/stream/outline.h"
#include "core/motion/finding.h"

#include <QJsonObject>

namespace takeline {

struct ExportResult {
    /// What follows the take's name in the file's: ".Anna.bvh".
    QString suffix;
    /// Empty if it was written, read back and found to match the take.
    Fact error;
    Facts warnings;
    /// Its size when it was checked.
    qint64 bytes = 0;

    bool operator==(const ExportResult&) const = default;
};

/// Whether a take can be trusted, and if not, why. It is kept in the take.
struct Verdict {
    /// From best to worst.
    enum class Outcome { Clean, HasGaps, Failed };

    /// Every list of takes reads them, and the Quality panel has the rest.
    static constexpr qsizetype mostFindings = 1000;

    Outcome outcome = Outcome::Clean;
    Facts reasons;
    /// In order of time. If there are too many, those that spoil the take are kept first.
    QList<Finding> findings;
    /// How many findings leave the outcome alone, kept or not.
    int toCheck = 0;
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
    Facts warnings;

    /// Makes the outcome at least that bad.
    void note(Outcome least, const Fact& reason);
    void noteDamage();
    void noteMissingPart();
    bool hasFailedExport() const;

    /// For files and JSON: "clean", "has gaps" or "failed".
    QString outcomeKey() const;
    QString outcomeText() const;
    /// "2 things to check", or empty.
    QString toCheckText() const;
    /// "clean, 2 things to check".
    QString headline() const;
    /// That, and the reasons.
    QString summary() const;
    /// A line for each of the first things to check, and one that counts the rest.
    QStringList checksText(int most) const;
    /// A line for each subject.
    QStringList talliesText() const;
    /// The warnings that say more than the reasons and tallies do, each once. Those of exports name their files, which
    /// begin with `stem`.
    Facts furtherWarnings(const QString& stem) const;

    QJsonObject toJson() const;
    static std::optional<Verdict> fromJson(const QJsonObject& object);
    bool operator==(const Verdict&) const = default;
};

} // namespace takeline
