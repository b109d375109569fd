// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/takedatabase.h"

#include <QFileInfo>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>

namespace takeline {

TakeDatabase::TakeDatabase(const QString& path, Access access)
    : m_connection(QSqlDatabase::addDatabase(u"QSQLITE"_s, QUuid::createUuid().toString()))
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

QString TakeDatabase::causeOf(const QSqlError& error)
{
    return error.databaseText().isEmpty() ? error.driverText() : error.databaseText();
}

} // namespace takeline
