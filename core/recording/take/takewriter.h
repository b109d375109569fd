// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/message.h"
#include "core/recording/take/takelog.h"

#include <span>

namespace takeline {

/// The place of a source in a take's list of them.
enum class SourceId : int {};

struct SourceEntry {
    QString url;
    /// Messages that arrived but could not be kept.
    qint64 dropped = 0;

    bool operator==(const SourceEntry&) const = default;
};

struct TakeRecord {
    SourceId source{};
    bool isContext = false;
    /// Its arrival counts from the start of the take.
    Message message;
};

/// Writes a take file, as docs/take-format.md describes it. Every call waits for the disk.
class TakeWriter
{
public:
    /// The file appears whole, with its slate, or not at all. Null if the name is taken.
    static Result<std::unique_ptr<TakeWriter>> create(const QString& path, const TakeLog& log);

    const QString& path() const { return m_path; }

    /// One synced commit: all of it is on the disk, or none. `sources` is the whole list so far. The records are
    /// numbered from `first`, and `leadIn` is context for a part that does not begin the take.
    Result<> write(const TakeLog& log, const QList<SourceEntry>& sources, std::span<const TakeRecord> records,
                   MessageId first = 1, std::span<const TakeRecord> leadIn = {});
    /// How many bytes of messages one commit may have.
    qint64 largestCommit() const { return m_sizeLimit / 8; }
    /// To call after each commit. Now and then it moves the log into the file. False once the file should take no
    /// more, as it is near the largest size that its disk allows, or has refused to grow.
    bool makeRoom();
    Result<> foldJournal() { return m_database.foldJournal(); }
    /// Works even if the file has been deleted.
    Result<> copyTo(const QString& path);

private:
    TakeWriter(const QString& path, FileLock lock);
    qint64 largestJournal() const;
    Result<> insert(const QList<SourceEntry>& sources);
    Result<> insert(std::span<const TakeRecord> records, MessageId first);

    QString m_path;
    qint64 m_sizeLimit;
    FileLock m_lock;
    TakeDatabase m_database;
    std::optional<TakeLog> m_writtenLog;
    QList<SourceEntry> m_writtenSources;
};

/// A new path for a hidden file, which gets a take's name once it is whole.
QString draftIn(const QString& folder);
/// Those that a killed recorder left behind.
void removeOldDrafts(const QString& folder);

} // namespace takeline
