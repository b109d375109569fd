// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/take/parts.h"

#include "core/base/files.h"

#include <QFileInfo>

namespace takeline {

namespace {

struct Part {
    QString path;
    TakeLog log;
    MessageId last = 0;

    MessageId first() const { return log.firstMessage; }
    bool touches(const Part& other) const { return std::max(first(), other.first()) <= std::min(last, other.last) + 1; }
    bool holds(const Part& other) const
    {
        return first() <= other.first() && last >= other.last && (log.duration || !other.log.duration);
    }
};

std::optional<Part> partAt(const QString& path)
{
    const auto take = TakeDatabase::open(path, TakeDatabase::Access::ReadOnly);
    const Result<TakeLog> log = take ? readLog(**take) : fail(take);
    const auto last = log ? (*take)->run(u"SELECT max(id) FROM messages"_s) : fail(log);
    if (!last)
        return std::nullopt;
    return Part{path, *log, std::max(last->value(0).toLongLong(), log->firstMessage - 1)};
}

/// Gives `to` the messages that only `from` has, in one transaction.
bool pour(const Part& from, Part& to)
{
    if (to.holds(from))
        return true;
    const qint64 size = QFileInfo(from.path).size();
    if (!to.touches(from) || freeBytesAt(to.path).value_or(size) < size)
        return false;
    const auto opened = TakeDatabase::open(to.path, TakeDatabase::Access::ReadWrite);
    if (!opened || !(*opened)->run(u"ATTACH ? AS part"_s, {QFileInfo(from.path).absoluteFilePath()}))
        return false;
    TakeDatabase& take = **opened;
    const bool isLater = std::pair(from.last, from.log.duration) > std::pair(to.last, to.log.duration);
    Part joined{to.path, to.log, std::max(from.last, to.last)};
    if (isLater) {
        joined.log = from.log;
        joined.log.session = to.log.session;
    }
    joined.log.firstMessage = std::min(from.first(), to.first());
    joined.log.verdict.reset();

    QList<TakeDatabase::Statement> statements;
    if (isLater)
        statements.append({u"INSERT OR REPLACE INTO main.sources SELECT * FROM part.sources"_s});
    // Only the earliest part needs its lead-in, which has the ids below 0.
    if (from.first() < to.first()) {
        statements.append({u"DELETE FROM main.messages WHERE id < 0"_s});
        statements.append({u"INSERT INTO main.messages SELECT * FROM part.messages WHERE id < ?"_s, {to.first()}});
    }
    statements.append({u"INSERT INTO main.messages SELECT * FROM part.messages WHERE id > ?"_s, {to.last}});
    const Result<> done = take.transact([&]() -> Result<> {
        if (Result<> copied = take.runAll(statements); !copied)
            return copied;
        const auto count = take.run(u"SELECT count(*) FROM main.messages WHERE id > 0"_s);
        if (!count || count->value(0).toLongLong() != joined.last - joined.first() + 1)
            return fail(QString());
        return writeLog(take, joined.log);
    });
    if (done)
        to = joined;
    return done.has_value();
}

} // namespace

QStringList joinParts(const QStringList& paths)
{
    if (paths.size() < 2)
        return paths;
    QList<Part> parts;
    QStringList unread;
    for (const QString& path : paths) {
        if (const std::optional<Part> part = partAt(path))
            parts.append(*part);
        else
            unread.append(path);
    }
    if (parts.isEmpty())
        return unread;
    // The file in the session stays the first, also when the last has been given all its messages.
    std::ranges::stable_sort(
        parts, {}, [](const Part& part) { return std::tuple(part.first(), !part.log.session.isEmpty(), part.last); });

    Part* whole = &parts.first();
    if (!std::all_of(parts.begin() + 1, parts.end(), [&](const Part& later) { return pour(later, *whole); })) {
        whole = &parts.last();
        for (auto earlier = parts.rbegin() + 1; earlier != parts.rend() && pour(*earlier, *whole);)
            ++earlier;
    }
    QStringList left{whole->path};
    for (const Part& part : parts) {
        if (&part == whole)
            continue;
        if (&part == &parts.first() || !whole->holds(part) || !QFile::remove(part.path)) {
            left.append(part.path);
            continue;
        }
        for (const QString& suffix : {u"-wal"_s, u"-shm"_s})
            QFile::remove(part.path + suffix);
    }
    return left + unread;
}

} // namespace takeline
