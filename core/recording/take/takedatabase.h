// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/platform.h"

#include <QSqlDatabase>
#include <QSqlError>
#include <QVariant>

#include <functional>
#include <memory>

namespace takeline {

/// "TKLN", as SQLite's application_id.
constexpr qint32 takeApplicationId = 0x544B4C4E;
/// SQLite's user_version. Every version ever written must stay readable, and have a fixture in the tests.
constexpr int takeFormatVersion = 1;

/// Whether SQLite has left a file beside the take that holds part of it.
bool hasJournal(const QString& take);

/// One SQLite connection. It must be made, used and destroyed on one thread, and outlive its queries.
class TakeDatabase
{
public:
    /// One that writes keeps the file to itself until it is closed: by SQLite's lock, or by the caller's from lock().
    enum class Access { ReadOnly, ReadWrite, UnderOwnLock };

    struct Statement {
        QString text;
        QVariantList values;
    };

    TakeDatabase(const QString& path, Access access);
    ~TakeDatabase();
    Q_DISABLE_COPY_MOVE(TakeDatabase)

    /// Fails unless the file is a take that this release can read, and is not being recorded.
    static Result<std::unique_ptr<TakeDatabase>> open(const QString& path, Access access);

    /// Keeps every SQLite out, as its own lock would. That one is lost when any part of the process opens and closes
    /// the file, as a file dialog does. Empty where the disk has no such locks.
    static FileLock lock(const QString& path);

    const QSqlDatabase& connection() const { return m_connection; }
    /// Runs one statement. Returns the first row of its answer, if there is one.
    Result<QVariantList> run(const QString& statement, const QVariantList& values = {});
    /// Up to the first that fails.
    Result<> runAll(const QList<Statement>& statements);
    /// All that `work` does reaches the disk, or none of it.
    Result<> transact(const std::function<Result<>()>& work);
    /// A view, or a table with computed columns, does not count: it could compute for ever.
    bool hasTable(const QString& name);
    /// Leaves one self-contained file.
    Result<> foldJournal();

    static QString causeOf(const QSqlError& error);

private:
    Result<> checkFormat();

    QString m_path;
    QSqlDatabase m_connection;
    Access m_access;
    /// Whether the last failure was another connection's lock.
    bool m_wasLocked = false;
};

} // namespace takeline
