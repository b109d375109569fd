// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/message.h"
#include "core/recording/takedatabase.h"

#include <QDateTime>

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
    /// The file must exist and be empty.
    static Result<std::unique_ptr<TakeWriter>> create(const QString& path, const Slate& slate,
                                                      const QDateTime& started);

    /// One synced commit: all of it is on the disk, or none. `sources` is the whole list so far.
    Result<> write(const QList<SourceEntry>& sources, std::span<const TakeRecord> records);
    /// Marks the take as ended and folds the log into the file.
    Result<> finish(Nanoseconds duration);

private:
    explicit TakeWriter(const QString& path) : m_database(path, TakeDatabase::Access::ReadWrite) {}
    Result<> runAll(const QStringList& statements);
    Result<> insert(const QList<SourceEntry>& sources, std::span<const TakeRecord> records);

    TakeDatabase m_database;
    QList<SourceEntry> m_writtenSources;
};

} // namespace takeline
