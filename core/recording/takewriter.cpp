// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/takewriter.h"

#include <QSqlQuery>

namespace takeline {
namespace {

/// Qt binds a null string as NULL.
QString notNull(const QString& text)
{
    return text.isNull() ? u""_s : text;
}

} // namespace

Result<std::unique_ptr<TakeWriter>> TakeWriter::create(const QString& path, const Slate& slate,
                                                       const QDateTime& started)
{
    std::unique_ptr<TakeWriter> writer(new TakeWriter(path));
    // Large pages, because a gloved pose of 2 KB would leave half of each usual page empty.
    Result<> done = writer->runAll({
        u"PRAGMA page_size = 16384"_s,
        u"PRAGMA locking_mode = EXCLUSIVE"_s,
        u"PRAGMA synchronous = FULL"_s,
        u"BEGIN"_s,
        u"PRAGMA application_id = %1"_s.arg(takeApplicationId),
        u"PRAGMA user_version = %1"_s.arg(takeFormatVersion),
        u"CREATE TABLE take (scene TEXT NOT NULL, number INTEGER NOT NULL, started TEXT NOT NULL, "
        "software TEXT NOT NULL, duration INTEGER)"_s,
        u"CREATE TABLE sources (id INTEGER PRIMARY KEY, url TEXT NOT NULL, dropped INTEGER NOT NULL)"_s,
        u"CREATE TABLE messages (id INTEGER PRIMARY KEY, source INTEGER NOT NULL REFERENCES sources, "
        "arrival INTEGER NOT NULL, context INTEGER NOT NULL, sender TEXT NOT NULL, bytes BLOB NOT NULL)"_s,
    });
    if (!done)
        return fail(done);
    const QString when = started.toOffsetFromUtc(started.offsetFromUtc()).toString(Qt::ISODateWithMs);
    const auto slated =
        writer->m_database.run(u"INSERT INTO take VALUES (?, ?, ?, ?, NULL)"_s,
                               {notNull(slate.scene), slate.take, when, u"Takeline " TAKELINE_VERSION ""_s});
    if (!slated)
        return fail(slated);
    // The log starts only now, so that the file itself is a take even if it is parted from its log.
    done = writer->runAll({u"COMMIT"_s, u"PRAGMA journal_mode = WAL"_s});
    if (!done)
        return fail(done);
    return writer;
}

Result<> TakeWriter::runAll(const QStringList& statements)
{
    for (const QString& statement : statements) {
        if (const auto done = m_database.run(statement); !done)
            return fail(done);
    }
    return {};
}

Result<> TakeWriter::write(const QList<SourceEntry>& sources, std::span<const TakeRecord> records)
{
    if (records.empty() && sources == m_writtenSources)
        return {};
    Result<> done = runAll({u"BEGIN"_s});
    if (done)
        done = insert(sources, records);
    if (done)
        done = runAll({u"COMMIT"_s});
    if (done)
        m_writtenSources = sources;
    else // After some errors SQLite has already rolled back, and this fails harmlessly.
        std::ignore = m_database.run(u"ROLLBACK"_s);
    return done;
}

Result<> TakeWriter::insert(const QList<SourceEntry>& sources, std::span<const TakeRecord> records)
{
    for (qsizetype id = 0; id < sources.size(); ++id) {
        if (sources[id] == m_writtenSources.value(id))
            continue;
        const auto done = m_database.run(u"INSERT OR REPLACE INTO sources VALUES (?, ?, ?)"_s,
                                         {id, sources[id].url, sources[id].dropped});
        if (!done)
            return fail(done);
    }
    QSqlQuery query(m_database.connection());
    if (!query.prepare(u"INSERT INTO messages VALUES (NULL, ?, ?, ?, ?, ?)"_s))
        return fail(TakeDatabase::causeOf(query.lastError()));
    for (const auto& [source, isContext, message] : records) {
        query.bindValue(0, static_cast<int>(source));
        query.bindValue(1, qint64(message.arrival.count()));
        query.bindValue(2, int(isContext));
        query.bindValue(3, notNull(message.sender));
        query.bindValue(4, message.bytes.isNull() ? QByteArray("") : message.bytes);
        if (!query.exec())
            return fail(TakeDatabase::causeOf(query.lastError()));
    }
    return {};
}

Result<> TakeWriter::finish(Nanoseconds duration)
{
    if (const auto ended = m_database.run(u"UPDATE take SET duration = ?"_s, {qint64(duration.count())}); !ended)
        return fail(ended);
    return runAll({u"PRAGMA journal_mode = DELETE"_s});
}

} // namespace takeline
