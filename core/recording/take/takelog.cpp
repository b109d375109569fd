// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/take/takelog.h"

#include "core/base/names.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace takeline {

namespace {

// In the order of Rating.
const QStringList ratingKeys{QString(), u"good"_s, u"hold"_s, u"bad"_s};

QJsonValue numberOrNull(const std::optional<Seconds>& time)
{
    return time ? time->count() : QJsonValue();
}

std::optional<Seconds> timeIn(const QJsonValue& value)
{
    return value.isDouble() ? std::optional(Seconds(std::clamp(value.toDouble(), -1e9, 1e9))) : std::nullopt;
}

QJsonArray numbersOf(const QList<Seconds>& times)
{
    QJsonArray numbers;
    for (const Seconds time : times)
        numbers.append(time.count());
    return numbers;
}

QList<Seconds> timesIn(const QJsonValue& numbers)
{
    QList<Seconds> times;
    for (const QJsonValue number : numbers.toArray())
        times.append(timeIn(number).value_or(0s));
    return times;
}

QJsonObject storedDetails(TakeDatabase& take)
{
    const auto row = take.hasTable(u"log"_s) ? take.run(u"SELECT details FROM log"_s) : QVariantList();
    return QJsonDocument::fromJson(row.value_or(QVariantList()).value(0).toByteArray()).object();
}

} // namespace

QJsonObject detailsOf(const TakeLog& log)
{
    return {{u"performers"_s, log.slate.performers},
            {u"notes"_s, log.slate.notes},
            {u"timecodeRate"_s, log.timecodeRate.name()},
            {u"marks"_s, numbersOf(log.marks)},
            {u"rating"_s, keyOf(log.rating)},
            {u"in"_s, numberOrNull(log.in)},
            {u"out"_s, numberOrNull(log.out)},
            {u"exports"_s, QJsonArray::fromStringList(log.exports)},
            {u"verdict"_s, log.verdict ? log.verdict->toJson() : QJsonValue()},
            {u"cancellation"_s, log.cancellation},
            {u"takeovers"_s, numbersOf(log.takeovers)},
            {u"id"_s, log.id},
            {u"firstMessage"_s, log.firstMessage},
            {u"lastMessage"_s, log.lastMessage},
            {u"session"_s, log.session},
            {u"fallback"_s, log.fallback}};
}

void takeDetails(const QJsonObject& details, TakeLog& log)
{
    log.slate.performers = details[u"performers"].toString();
    log.slate.notes = details[u"notes"].toString();
    log.timecodeRate = TimecodeRate::named(details[u"timecodeRate"].toString()).value_or(TimecodeRate());
    log.marks = timesIn(details[u"marks"]);
    log.rating = static_cast<Rating>(std::max<qsizetype>(ratingKeys.indexOf(details[u"rating"].toString()), 0));
    log.in = timeIn(details[u"in"]);
    log.out = timeIn(details[u"out"]);
    log.exports = details[u"exports"].toVariant().toStringList();
    log.verdict = Verdict::fromJson(details[u"verdict"].toObject());
    log.cancellation = details[u"cancellation"].toString();
    log.takeovers = timesIn(details[u"takeovers"]);
    log.id = details[u"id"].toString();
    log.firstMessage = std::max<MessageId>(details[u"firstMessage"].toInteger(), 1);
    log.lastMessage = details[u"lastMessage"].toInteger();
    log.session = details[u"session"].toString();
    log.fallback = details[u"fallback"].toString();
}

QString keyOf(Rating rating)
{
    return ratingKeys[static_cast<int>(rating)];
}

QString textOf(Rating rating)
{
    return QStringList{QString(), Tr::tr("good"), Tr::tr("hold"), Tr::tr("bad")}.at(static_cast<int>(rating));
}

Result<TakeLog> readLog(TakeDatabase& take)
{
    const auto row = take.run(u"SELECT scene, number, started, duration FROM take"_s);
    if (!row)
        return fail(FACT("take-damaged", "the take is damaged: %1").arg(row.error().message));
    TakeLog log{.slate = {decodeName(row->value(0).toByteArray()), row->value(1).toInt()},
                .started = QDateTime::fromString(row->value(2).toString(), Qt::ISODateWithMs)};
    if (!row->value(3).isNull())
        log.duration = Nanoseconds(row->value(3).toLongLong());
    takeDetails(storedDetails(take), log);
    return log;
}

Result<> writeLog(TakeDatabase& take, const TakeLog& log)
{
    // Keys that a later release has added stay.
    QJsonObject details = storedDetails(take);
    const QJsonObject known = detailsOf(log);
    for (const QString& key : known.keys())
        details[key] = known[key];
    return take.runAll(
        {{u"CREATE TABLE IF NOT EXISTS log (details TEXT NOT NULL)"_s},
         {u"INSERT OR REPLACE INTO log (rowid, details) VALUES (1, ?)"_s,
          {QString::fromUtf8(QJsonDocument(details).toJson(QJsonDocument::Compact))}},
         {u"UPDATE take SET scene = coalesce(?, ''), number = ?, duration = ?"_s,
          {log.slate.scene, log.slate.take, log.duration ? qint64(log.duration->count()) : QVariant()}}});
}

Result<TakeLog> readLog(const QString& path)
{
    const Result<TakeLog> log = TakeDatabase::open(path, TakeDatabase::Access::ReadOnly)
                                    .and_then([](const std::unique_ptr<TakeDatabase>& take) { return readLog(*take); });
    return log ? log : failAt(path, log);
}

Result<TakeLog> editLog(const QString& path, const std::function<void(TakeLog&)>& change)
{
    const auto take = TakeDatabase::open(path, TakeDatabase::Access::ReadWrite);
    if (!take)
        return failAt(path, take);
    Result<TakeLog> log;
    const Result<> done = (*take)->transact([&]() -> Result<> {
        log = readLog(**take);
        if (!log)
            return fail(log);
        change(*log);
        return writeLog(**take, *log);
    });
    if (!done)
        return fail(Tr::tr("%1: cannot be changed: %2").arg(path, done.error().message));
    return log;
}

} // namespace takeline
