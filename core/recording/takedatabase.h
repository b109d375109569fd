// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"

#include <QSqlDatabase>
#include <QSqlError>
#include <QVariant>

namespace takeline {

/// "TKLN", as SQLite's application_id.
constexpr qint32 takeApplicationId = 0x544B4C4E;
/// SQLite's user_version. Every version ever written must stay readable, and have a fixture in the tests.
constexpr int takeFormatVersion = 1;

struct Slate {
    QString scene;
    int take = 0;
};

/// One SQLite connection. It must be made, used and destroyed on one thread, and outlive its queries.
class TakeDatabase
{
public:
    enum class Access { ReadOnly, ReadWrite };

    TakeDatabase(const QString& path, Access access);
    ~TakeDatabase();
    Q_DISABLE_COPY_MOVE(TakeDatabase)

    const QSqlDatabase& connection() const { return m_connection; }
    /// Runs one statement. Returns the first row of its answer, if there is one.
    Result<QVariantList> run(const QString& statement, const QVariantList& values = {});
    /// Whether the file is a take that this release can read, and is not being recorded.
    Result<> checkFormat();

    static QString causeOf(const QSqlError& error);

private:
    QSqlDatabase m_connection;
    Access m_access;
    /// Whether the last failure was another process's lock.
    bool m_wasLocked = false;
};

} // namespace takeline
