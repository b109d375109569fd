// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/takedatabase.h"

#include <QFileInfo>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>

namespace takeline {

TakeDatabase::TakeDatabase(const QString& path, Access access)
    : m_connection(QSqlDatabase::addDatabase(u"QSQLITE"_s, QUuid::createUuid().toString())), m_access(access)
{
    // Absolute, so that SQLite cannot take a name such as "file:x" for a URI.
    m_connection.setDatabaseName(QFileInfo(path).absoluteFilePath());
    m_connection.setConnectOptions(access == Access::ReadOnly ? u"QSQLITE_BUSY_TIMEOUT=200;QSQLITE_OPEN_READONLY"_s
                                                              : QString());
    m_connection.open();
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

Result<> TakeDatabase::checkFormat()
{
    // Without this, SQLite refuses a file whose end is cut off. A read-only connection stays so.
    if (m_access == Access::ReadOnly)
        std::ignore = run(u"PRAGMA writable_schema = ON"_s);
    const auto stamp = run(u"SELECT * FROM pragma_application_id, pragma_user_version"_s);
    if (!stamp && m_wasLocked)
        return fail(Tr::tr("the take is still being recorded; open it once it has stopped"));
    if (!stamp && QFileInfo::exists(m_connection.databaseName() + u"-wal"_s))
        return fail(Tr::tr("%1; copy this interrupted take and its -wal file to a folder that can be written")
                        .arg(stamp.error().message));
    if (!stamp)
        return fail(Tr::tr("cannot be read as a take: %1").arg(stamp.error().message));
    if (stamp->value(0).toInt() != takeApplicationId)
        return fail(Tr::tr("this is an SQLite database but not a take"));
    if (const int version = stamp->value(1).toInt(); version > takeFormatVersion)
        return fail(Tr::tr("the take has format version %1; open it with a newer Takeline").arg(version));
    // A view in place of a table could compute for ever.
    const auto tables =
        run(u"SELECT count(*) FROM sqlite_master WHERE type = 'table' AND name IN ('take', 'sources', 'messages')"_s);
    if (!tables || tables->value(0).toInt() != 3)
        return fail(Tr::tr("the take is damaged: its tables are not all there"));
    return {};
}

QString TakeDatabase::causeOf(const QSqlError& error)
{
    return error.databaseText().isEmpty() ? error.driverText() : error.databaseText();
}

} // namespace takeline
