// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/take/parts.h"

#include "core/base/files.h"

#include <QDir>
#include <QRegularExpression>

namespace takeline {

namespace {

bool touch(const Part& one, const Part& other)
{
    return std::max(one.first(), other.first()) <= std::min(one.last, other.last) + 1;
}

bool holds(const Part& whole, const Part& other)
{
    return whole.first() <= other.first() && whole.last >= other.last && (whole.log.duration || !other.log.duration);
}

bool speaksFor(const Part& head, const Part& other)
{
    return head.log.lastMessage > 0 && head.log.lastMessage >= other.last;
}

bool hasRoomFor(const QString& path, qint64 moreBytes)
{
    const qint64 after = TakeFiles{{path}}.bytes() + moreBytes;
    return freeBytesAt(path).value_or(moreBytes) >= moreBytes &&
           fileSizeLimitIn(QFileInfo(path).path()).value_or(after) >= after;
}

/// Changes `to` in one transaction, in which `from` can be read as "part".
bool changeWith(const QString& from, const QString& to, const std::function<Result<>(TakeDatabase&)>& change)
{
    const auto take = TakeDatabase::open(to, TakeDatabase::Access::ReadWrite);
    return take && (*take)->run(u"ATTACH ? AS part"_s, {QFileInfo(from).absoluteFilePath()}) &&
           (*take)->transact([&] { return change(**take); });
}

const TakeDatabase::Statement copySources{u"INSERT OR REPLACE INTO main.sources SELECT * FROM part.sources"_s};

/// Gives the first of the files what only the last knows, such as the marks and the stop.
void bringUpToDate(const TakeFiles& files)
{
    if (files.describing == files.paths.first())
        return;
    const Result<Part> head = Part::at(files.paths.first());
    const Result<Part> tail = Part::at(files.describing);
    if (!head || !tail)
        return;
    TakeLog log = tail->log;
    log.firstMessage = head->first();
    log.lastMessage = tail->last;
    changeWith(tail->path, head->path, [&](TakeDatabase& take) {
        return take.runAll({copySources}).and_then([&] { return writeLog(take, log); });
    });
}

/// Gives `to` the messages that only `from` has, in one transaction.
bool pour(const Part& from, Part& to)
{
    if (holds(to, from))
        return true;
    if (!touch(to, from) || !hasRoomFor(to.path, TakeFiles{{from.path}}.bytes()))
        return false;
    const bool isLater = speaksFor(from, to) || (!speaksFor(to, from) && std::pair(from.last, from.log.duration) >
                                                                             std::pair(to.last, to.log.duration));
    Part joined{to.path, to.log, std::max(from.last, to.last)};
    if (isLater) {
        joined.log = from.log;
        joined.log.session = to.log.session;
    }
    joined.log.firstMessage = std::min(from.first(), to.first());
    joined.log.verdict.reset();

    QList<TakeDatabase::Statement> statements;
    if (isLater)
        statements.append(copySources);
    // Only the earliest part needs its lead-in, which has the ids below 0.
    if (from.first() < to.first()) {
        statements.append({u"DELETE FROM main.messages WHERE id < 0"_s});
        statements.append({u"INSERT INTO main.messages SELECT * FROM part.messages WHERE id < ?"_s, {to.first()}});
    }
    statements.append({u"INSERT INTO main.messages SELECT * FROM part.messages WHERE id > ?"_s, {to.last}});
    const bool done = changeWith(from.path, to.path, [&](TakeDatabase& take) -> Result<> {
        if (Result<> copied = take.runAll(statements); !copied)
            return copied;
        const auto count = take.run(u"SELECT count(*) FROM main.messages WHERE id > 0"_s);
        if (!count || count->value(0).toLongLong() != joined.last - joined.first() + 1)
            return fail(QString());
        return writeLog(take, joined.log);
    });
    if (done)
        to = joined;
    return done;
}

QStringList pourTogether(const QStringList& paths)
{
    if (paths.size() < 2)
        return paths;
    QList<Part> parts;
    QStringList unread;
    for (const QString& path : paths) {
        if (const Result<Part> part = Part::at(path))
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
    const bool lieTogether = std::ranges::all_of(std::as_const(parts), [&](const Part& part) {
        return QFileInfo(part.path).path() == QFileInfo(whole->path).path();
    });
    if (!std::all_of(parts.begin() + 1, parts.end(), [&](const Part& later) { return pour(later, *whole); }) &&
        !lieTogether) {
        whole = &parts.last();
        for (auto earlier = parts.rbegin() + 1; earlier != parts.rend() && pour(*earlier, *whole);)
            ++earlier;
    }
    QStringList left{whole->path};
    for (const Part& part : parts) {
        if (&part == whole)
            continue;
        if (&part == &parts.first() || !holds(*whole, part) || !QFile::remove(part.path)) {
            left.append(part.path);
            continue;
        }
        for (const QString& suffix : {u"-wal"_s, u"-shm"_s})
            QFile::remove(part.path + suffix);
    }
    return left + unread;
}

} // namespace

QString partPath(const QString& folder, const QString& name, int number)
{
    return QDir(folder).filePath(name + (number == 1 ? QString() : u".part%1"_s.arg(number)) + takeSuffix);
}

QString nameWithoutPart(const QString& path)
{
    static const QRegularExpression ending(uR"(\.part[1-9][0-9]*$)"_s);
    return QFileInfo(path).completeBaseName().remove(ending);
}

Result<Part> Part::at(const QString& path)
{
    const auto take = TakeDatabase::open(path, TakeDatabase::Access::ReadOnly);
    const Result<TakeLog> log = take ? readLog(**take) : fail(take);
    const auto last = log ? (*take)->run(u"SELECT max(id) FROM messages"_s) : fail(log);
    if (!last)
        return fail(last);
    // As far as any reader goes, and safe to count on from.
    return Part{path, *log, std::min(std::max(last->value(0).toLongLong(), log->firstMessage - 1), qint64(1) << 40)};
}

TakeFiles TakeFiles::around(const QString& path, std::optional<QStringList> names)
{
    const QFileInfo own(path);
    const QString stem = nameWithoutPart(path);
    QStringList others = names ? std::move(*names) : own.dir().entryList({u'*' + takeSuffix}, QDir::Files);
    others.removeIf([&](const QString& name) {
        return !name.startsWith(stem) || name == own.fileName() || nameWithoutPart(name) != stem;
    });
    if (others.isEmpty() || !path.endsWith(takeSuffix))
        return {{path}, path};

    QList<Part> parts;
    QStringList locked;
    for (const QString& name : QStringList{own.fileName()} + others) {
        const QString each = name == own.fileName() ? path : own.dir().filePath(name);
        if (const Result<Part> part = Part::at(each); !part && part.error().remedy == Error::Remedy::Wait)
            locked.append(each);
        else if (!part && each == path)
            return {{path}, path};
        else if (part && (parts.isEmpty() || (!part->log.id.isEmpty() && part->log.id == parts.first().log.id)))
            parts.append(*part);
    }
    // Of two that begin alike, the fuller comes first.
    std::ranges::stable_sort(parts, {}, [](const Part& part) { return std::pair(part.first(), -part.last); });
    TakeFiles files{.isRecording = !locked.isEmpty()};
    const Part* furthest = parts.data();
    for (const Part& part : std::as_const(parts)) {
        files.paths.append(part.path);
        files.lacksPart = files.lacksPart || part.first() > furthest->last + 1;
        if (std::pair(part.last, part.log.duration) > std::pair(furthest->last, furthest->log.duration))
            furthest = &part;
    }
    files.paths += locked;
    files.describing = files.isRecording                     ? locked.first()
                       : speaksFor(parts.first(), *furthest) ? parts.first().path
                                                             : furthest->path;
    files.lacksPart = !files.isRecording && (files.lacksPart || furthest->last < parts.first().log.lastMessage);
    return files;
}

qint64 TakeFiles::bytes() const
{
    qint64 sum = 0;
    for (const QString& path : paths)
        sum += QFileInfo(path).size() + QFileInfo(path + u"-wal"_s).size();
    return sum;
}

bool TakeFiles::canBeJoined() const
{
    return paths.size() > 1 && !isRecording && !lacksPart &&
           hasRoomFor(paths.first(), TakeFiles{paths.sliced(1)}.bytes());
}

QStringList joinParts(const QStringList& paths)
{
    QStringList heads;
    QStringList seen;
    for (const QString& path : pourTogether(paths)) {
        if (seen.contains(path))
            continue;
        const TakeFiles files = TakeFiles::around(path);
        if (!files.isRecording)
            bringUpToDate(files);
        heads.append(files.paths.first());
        seen += files.paths;
    }
    return heads;
}

} // namespace takeline
