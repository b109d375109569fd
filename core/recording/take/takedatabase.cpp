// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/take/takedatabase.h"

#include "core/base/time.h"

#include <QDeadlineTimer>
#include <QFileInfo>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>

namespace takeline {

bool hasJournal(const QString& take)
{
    return QFileInfo::exists(take + u"-wal"_s) || QFileInfo::exists(take + u"-journal"_s);
}

TakeDatabase::TakeDatabase(const QString& path, Access access)
    // Absolute, so that SQLite cannot take a name such as "file:x" for a URI.
    : m_path(QFileInfo(path).absoluteFilePath()),
      m_connection(QSqlDatabase::addDatabase(u"QSQLITE"_s, QUuid::createUuid().toString())), m_access(access)
{
    m_connection.setDatabaseName(access == Access::UnderOwnLock ? u"file://%1?vfs=unix-none"_s.arg(QString::fromLatin1(
                                                                      m_path.toUtf8().toPercentEncoding("/")))
                                                                : m_path);
    // In the order of Access.
    constexpr std::array<QStringView, 3> options{u"QSQLITE_OPEN_READONLY", u"", u"QSQLITE_OPEN_URI"};
    m_connection.setConnectOptions(u"QSQLITE_BUSY_TIMEOUT=200;"_s + options[size_t(access)].toString());
    m_connection.open();
    // As SQLite advises for a file from someone else.
    std::ignore = runAll({{u"PRAGMA trusted_schema = OFF"_s}, {u"PRAGMA cell_size_check = ON"_s}});
    // Exclusive locking also does without the shared-memory file, for which a full disk has no room.
    if (access != Access::ReadOnly)
        std::ignore = run(u"PRAGMA locking_mode = EXCLUSIVE"_s);
}

Result<std::unique_ptr<TakeDatabase>> TakeDatabase::open(const QString& path, Access access)
{
    // SQLite would create it.
    if (!QFileInfo(path).isFile())
        return fail(FACT("no-such-take", "there is no such take"));
    auto take = std::make_unique<TakeDatabase>(path, access);
    Result<> known = take->checkFormat();
    // A lock on a take with a log is a recorder's, and lasts. Any other is for a reading or an edit, and passes.
    constexpr auto patience = 60'000ms;
    const auto mayPass = [&] { return !QFileInfo::exists(path + u"-wal"_s); };
    for (const QDeadlineTimer deadline(patience); !known && take->m_wasLocked && mayPass() && !deadline.hasExpired();)
        known = take->checkFormat();
    // Only a writer can undo an edit that was cut short, or read a log on a full disk.
    if (!known && !take->m_wasLocked && access == Access::ReadOnly && hasJournal(path)) {
        take.reset();
        take = std::make_unique<TakeDatabase>(path, Access::ReadWrite);
        known = take->checkFormat();
    }
    if (!known)
        return fail(known);
    std::ignore = take->run(u"PRAGMA busy_timeout = %1"_s.arg(patience.count()));
    return take;
}

FileLock TakeDatabase::lock(const QString& path)
{
    // SQLite's file format sets these bytes aside for its locks.
    return lockBytes(path, qint64(1) << 30, 512);
}

TakeDatabase::~TakeDatabase()
{
    const QString name = m_connection.connectionName();
    m_connection = {};
    QSqlDatabase::removeDatabase(name);
}

Result<QVariantList> TakeDatabase::run(const QString& statement, const QVariantList& values)
{
    if (!m_connection.isOpen())
        return fail(causeOf(m_connection.lastError()));
    QSqlQuery query(m_connection);
    const bool prepared = query.prepare(statement);
    for (const QVariant& value : values)
        query.addBindValue(value);
    if (!prepared || !query.exec()) {
        constexpr int sqliteBusy = 5;
        m_wasLocked = (query.lastError().nativeErrorCode().toInt() & 0xFF) == sqliteBusy;
        return fail(causeOf(query.lastError()));
    }
    QVariantList row;
    for (int column = 0, columns = query.next() ? query.record().count() : 0; column < columns; ++column)
        row.append(query.value(column));
    return row;
}

Result<> TakeDatabase::runAll(const QList<Statement>& statements)
{
    for (const auto& [text, values] : statements) {
        if (const auto done = run(text, values); !done)
            return fail(done);
    }
    return {};
}

Result<> TakeDatabase::transact(const std::function<Result<>()>& work)
{
    const Result<> done =
        runAll({{u"PRAGMA synchronous = FULL"_s}, {u"BEGIN IMMEDIATE"_s}}).and_then(work).and_then([this] {
            return runAll({{u"COMMIT"_s}});
        });
    if (!done) // After some errors SQLite has already rolled back, and this fails harmlessly.
        std::ignore = run(u"ROLLBACK"_s);
    return done;
}

bool TakeDatabase::hasTable(const QString& name)
{
    const auto row = run(u"SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ? AND sql LIKE 'CREATE TABLE%' "
                         "AND NOT EXISTS (SELECT 1 FROM pragma_table_xinfo(?) WHERE hidden <> 0)"_s,
                         {name, name});
    return row && !row->isEmpty();
}

Result<> TakeDatabase::foldJournal()
{
    const Result<> folded = runAll({{u"PRAGMA journal_mode = DELETE"_s}});
    // A reader leaves this index of the log behind.
    if (folded && !QFileInfo::exists(m_path + u"-wal"_s))
        QFile::remove(m_path + u"-shm"_s);
    return folded;
}

Result<> TakeDatabase::checkFormat()
{
    // Without this, SQLite refuses a file whose end is cut off. A read-only connection stays so.
    if (m_access == Access::ReadOnly)
        std::ignore = run(u"PRAGMA writable_schema = ON"_s);
    const auto stamp = run(u"SELECT * FROM pragma_application_id, pragma_user_version"_s);
    if (!stamp && m_wasLocked)
        return Failure(Error{FACT("still-recording", "the take is still being recorded; open it once it has stopped"),
                             Error::Remedy::Wait});
    if (!stamp && QFileInfo::exists(m_path + u"-wal"_s))
        return fail(FACT("copy-with-journal",
                         "%1; copy this interrupted take and its -wal file to a folder that can be written")
                        .arg(stamp.error().message));
    if (!stamp)
        return fail(FACT("not-readable-as-take", "cannot be read as a take: %1").arg(stamp.error().message));
    if (stamp->value(0).toInt() != takeApplicationId)
        return fail(FACT("not-a-take", "this is an SQLite database but not a take"));
    if (const int version = stamp->value(1).toInt(); version > takeFormatVersion)
        return fail(FACT("newer-format", "the take has format version %1; open it with a newer Takeline").arg(version));
    if (!hasTable(u"take"_s) || !hasTable(u"sources"_s) || !hasTable(u"messages"_s))
        return fail(FACT("tables-missing", "the take is damaged: its tables are not all there"));
    // It would run when the take is rated or recovered, and could erase it or never end.
    const auto triggers = run(u"SELECT 1 FROM sqlite_master WHERE sql LIKE '%trigger%'"_s);
    if (m_access == Access::ReadWrite && triggers && !triggers->isEmpty())
        return fail(FACT("foreign-triggers", "the take holds SQL triggers from another program, so it is not changed"));
    return {};
}

QString TakeDatabase::causeOf(const QSqlError& error)
{
    return error.databaseText().isEmpty() ? error.driverText() : error.databaseText();
}

} // namespace takeline
