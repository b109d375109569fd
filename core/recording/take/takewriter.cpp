// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/take/takewriter.h"

#include <QDir>
#include <QSqlQuery>
#include <QUuid>

namespace takeline {
namespace {

const QString draftPrefix = u".takeline-draft-"_s;
// Large, because a gloved pose of 2 KB would leave half of each usual page empty.
constexpr qint64 pageBytes = 16384;

/// Qt binds a null string as NULL.
QString notNull(const QString& text)
{
    return text.isNull() ? u""_s : text;
}

Result<> makeEmptyTake(const QString& path, const TakeLog& log)
{
    const QString when = log.started.toOffsetFromUtc(log.started.offsetFromUtc()).toString(Qt::ISODateWithMs);
    TakeDatabase take(path, TakeDatabase::Access::ReadWrite);
    if (Result<> done = take.runAll({{u"PRAGMA page_size = %1"_s.arg(pageBytes)}, {u"PRAGMA journal_mode = MEMORY"_s}});
        !done)
        return done;
    const auto fill = [&] {
        return take
            .runAll({{u"PRAGMA application_id = %1"_s.arg(takeApplicationId)},
                     {u"PRAGMA user_version = %1"_s.arg(takeFormatVersion)},
                     {u"CREATE TABLE take (scene TEXT NOT NULL, number INTEGER NOT NULL, started TEXT NOT NULL, "
                      "software TEXT NOT NULL, duration INTEGER)"_s},
                     {u"CREATE TABLE sources (id INTEGER PRIMARY KEY, url TEXT NOT NULL, dropped INTEGER NOT NULL)"_s},
                     {u"CREATE TABLE messages (id INTEGER PRIMARY KEY, source INTEGER NOT NULL REFERENCES sources, "
                      "arrival INTEGER NOT NULL, context INTEGER NOT NULL, sender TEXT NOT NULL, "
                      "bytes BLOB NOT NULL)"_s},
                     {u"INSERT INTO take VALUES (?, ?, ?, ?, NULL)"_s,
                      {notNull(log.slate.scene), log.slate.take, when, u"Takeline " TAKELINE_VERSION ""_s}}})
            .and_then([&] { return writeLog(take, log); });
    };
    // The log starts only now, so that the file itself is a take even if it is parted from its log.
    return take.transact(fill).and_then([&] { return take.runAll({{u"PRAGMA journal_mode = WAL"_s}}); });
}

} // namespace

QString draftIn(const QString& folder)
{
    return QDir(folder).filePath(draftPrefix + QUuid::createUuid().toString(QUuid::Id128));
}

void removeOldDrafts(const QString& folder)
{
    // A larger one is the copy of a deleted take, and may be the only one.
    constexpr qint64 emptyTakeBytes = 128 << 10;
    for (const QFileInfo& draft : QDir(folder).entryInfoList({draftPrefix + u'*'}, QDir::Files | QDir::Hidden)) {
        if (draft.lastModified().secsTo(QDateTime::currentDateTime()) > 60 && draft.size() <= emptyTakeBytes)
            QFile::remove(draft.filePath());
    }
}

Result<std::unique_ptr<TakeWriter>> TakeWriter::create(const QString& path, const TakeLog& log)
{
    // SQLite would take a log that was left under this name for the new file's.
    const auto isTaken = [&] { return QFileInfo::exists(path) || QFileInfo(path).isSymLink() || hasJournal(path); };
    if (isTaken())
        return nullptr;
    const QString draft = draftIn(QFileInfo(path).path());
    // Until its last message is written, a take must not look as if it had ended.
    TakeLog begun = log;
    begun.duration.reset();
    FileLock lock;
    const Result<> made = makeEmptyTake(draft, begun).and_then([&] {
        lock = TakeDatabase::lock(draft);
        return renameUnlessTaken(draft, path);
    });
    if (!made) {
        QFile::remove(draft);
        if (isTaken())
            return nullptr;
        return fail(made);
    }
    std::unique_ptr<TakeWriter> writer(new TakeWriter(path, std::move(lock)));
    // SQLite's own checkpoints would fail unseen.
    const Result<> locked =
        writer->m_database.runAll({{u"PRAGMA journal_mode = WAL"_s},
                                   {u"PRAGMA wal_autocheckpoint = 0"_s},
                                   {u"PRAGMA journal_size_limit = %1"_s.arg(writer->largestJournal())}});
    if (!locked) {
        writer.reset();
        QFile::remove(path);
        return fail(locked);
    }
    return writer;
}

TakeWriter::TakeWriter(const QString& path, FileLock lock)
    : m_path(path), m_sizeLimit(fileSizeLimitIn(QFileInfo(path).path()).value_or(std::numeric_limits<qint64>::max())),
      m_lock(std::move(lock)),
      m_database(path, m_lock ? TakeDatabase::Access::UnderOwnLock : TakeDatabase::Access::ReadWrite)
{
}

qint64 TakeWriter::largestJournal() const
{
    return std::min<qint64>(16 << 20, m_sizeLimit / 4);
}

bool TakeWriter::makeRoom()
{
    if (QFileInfo(m_path + u"-wal"_s).size() > largestJournal() && !m_database.run(u"PRAGMA wal_checkpoint"_s))
        return false;
    // For the last commit, and for the verdict.
    const qint64 reserve = std::min<qint64>(64 << 20, m_sizeLimit / 3);
    const qint64 pages = m_database.run(u"PRAGMA page_count"_s).value_or(QVariantList()).value(0).toLongLong();
    return pages * pageBytes < m_sizeLimit - reserve;
}

Result<> TakeWriter::write(const TakeLog& log, const QList<SourceEntry>& sources, std::span<const TakeRecord> records,
                           MessageId first, std::span<const TakeRecord> leadIn)
{
    if (records.empty() && sources == m_writtenSources && log == m_writtenLog)
        return {};
    const Result<> done = m_database.transact([&] {
        return insert(sources)
            .and_then([&] { return insert(leadIn, -std::ssize(leadIn)); })
            .and_then([&] { return insert(records, first); })
            .and_then([&] { return log == m_writtenLog ? Result<>() : writeLog(m_database, log); });
    });
    if (done) {
        m_writtenSources = sources;
        m_writtenLog = log;
    }
    return done;
}

Result<> TakeWriter::insert(const QList<SourceEntry>& sources)
{
    QList<TakeDatabase::Statement> statements;
    for (qsizetype id = 0; id < sources.size(); ++id) {
        if (sources[id] != m_writtenSources.value(id))
            statements.append(
                {u"INSERT OR REPLACE INTO sources VALUES (?, ?, ?)"_s, {id, sources[id].url, sources[id].dropped}});
    }
    return m_database.runAll(statements);
}

Result<> TakeWriter::insert(std::span<const TakeRecord> records, MessageId first)
{
    if (records.empty())
        return {};
    QSqlQuery query(m_database.connection());
    // A commit that was reported as failed may have reached the disk all the same.
    if (!query.prepare(u"INSERT OR IGNORE INTO messages VALUES (:id, :source, :arrival, :context, :sender, :bytes)"_s))
        return fail(TakeDatabase::causeOf(query.lastError()));
    // By name, as Qt makes up a name for each value that is bound by its place, which takes as long as the insert.
    for (const auto& [source, isContext, message] : records) {
        query.bindValue(u":id"_s, first++);
        query.bindValue(u":source"_s, static_cast<int>(source));
        query.bindValue(u":arrival"_s, qint64(message.arrival.count()));
        query.bindValue(u":context"_s, int(isContext));
        query.bindValue(u":sender"_s, notNull(message.sender));
        query.bindValue(u":bytes"_s, message.bytes.isNull() ? QByteArray("") : message.bytes);
        if (!query.exec())
            return fail(TakeDatabase::causeOf(query.lastError()));
    }
    return {};
}

Result<> TakeWriter::copyTo(const QString& path)
{
    return m_database.runAll({{u"VACUUM INTO ?"_s, {QFileInfo(path).absoluteFilePath()}}});
}

} // namespace takeline
