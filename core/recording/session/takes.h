// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/take/takelog.h"

/// What is done to the takes of a session. All of it waits for the disk.
namespace takeline {

struct TakeEntry {
    enum class State { Recording, Checking, Done };

    QString path;
    /// For a file that cannot be read, only a verdict that says so.
    TakeLog log;
    State state = State::Done;
    bool isReadable = true;
    bool isDamaged = false;
    bool lacksPart = false;
    /// What went wrong in finishing it, beside what the verdict says.
    QStringList problems;
    /// The files beside it in which it goes on.
    QStringList laterParts;

    QStringList files() const { return QStringList{path} + laterParts; }
    QString name() const;
    /// A crash or a failed disk kept it from being judged and exported.
    bool isUnfinished() const;
};

/// The takes in a session's folder, and those of its takes that are in a fallback folder, oldest first.
QList<TakeEntry> listTakes(const QString& session, const QString& fallback = {});

/// Reads the whole file, and fails a verdict that was given before it was damaged, as by a copy that broke off.
void checkForDamage(TakeEntry& take);

/// The paths of the takes that need finishing, with the parts of each together.
QList<QStringList> unfinishedAmong(const QList<TakeEntry>& takes, bool alsoLackingExports = false);

struct FinishOptions {
    /// In place of those that the take asks for.
    std::optional<QStringList> exports;
    /// What its recorder could not write into it.
    Fact recorderError;
    /// What was changed in its log after the stop.
    QList<std::function<void(TakeLog&)>> edits;
};

/// Joins a take's parts, makes it one self-contained file, judges it, exports it and stores the verdict. Returns the
/// files that it is in, the fullest first. One that is being recorded is left alone.
QList<TakeEntry> finishTake(const QStringList& parts, const FinishOptions& options = {});

/// With its parts and exports. Returns the new path; nothing is ever replaced.
Result<QString> renameTake(const QString& path, const QString& name);
/// With its parts and exports.
Result<> trashTake(const QString& path);

} // namespace takeline
