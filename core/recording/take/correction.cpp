// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/take/correction.h"

#include "core/devices/source.h"
#include "core/recording/take/parts.h"

#include <QSqlQuery>

namespace takeline {

namespace {

Result<qsizetype> sourceMeantBy(const Correction& correction, const QStringList& urls)
{
    QList<qsizetype> named;
    QList<qsizetype> withSetting;
    QStringList listed;
    for (qsizetype index = 0; index < urls.size(); ++index) {
        const QString number = QString::number(index + 1);
        listed.append(u"%1 (%2)"_s.arg(number, urls[index]));
        const Result<Source> source = Source::parse(urls[index]);
        if (!source || !QStringList{{}, number, source->protocol().scheme}.contains(correction.source))
            continue;
        named.append(index);
        if (source->protocol().setting(correction.key))
            withSetting.append(index);
    }
    if (withSetting.size() == 1 || named.size() == 1)
        return withSetting.value(0, named.first());
    const QString sources = listed.join(u", "_s);
    if (named.isEmpty())
        return fail(Tr::tr("there is no source \"%1\"; the sources are: %2").arg(correction.source, sources));
    if (withSetting.isEmpty())
        return fail(Tr::tr("no source has a setting \"%1\"; the sources are: %2").arg(correction.key, sources));
    return fail(Tr::tr("several sources have the setting \"%1\"; choose one, as in %2:%1=%3. The sources are: %4")
                    .arg(correction.key, QString::number(withSetting.last() + 1), correction.value, sources));
}

Result<QStringList> store(TakeDatabase& take, const QList<Correction>& corrections)
{
    QVariantList ids;
    QStringList urls;
    for (QSqlQuery row(u"SELECT id, url FROM sources ORDER BY id"_s, take.connection()); row.next();) {
        ids.append(row.value(0));
        urls.append(row.value(1).toString());
    }
    const Result<QStringList> wanted = corrected(urls, corrections);
    if (!wanted)
        return fail(wanted);
    QList<TakeDatabase::Statement> statements{
        {u"CREATE TABLE IF NOT EXISTS corrections (source INTEGER PRIMARY KEY REFERENCES sources, "
         "recorded_url TEXT NOT NULL)"_s,
         {}}};
    for (qsizetype index = 0; index < urls.size(); ++index) {
        if (wanted->at(index) == urls[index])
            continue;
        statements.append({u"INSERT OR IGNORE INTO corrections VALUES (?, ?)"_s, {ids[index], urls[index]}});
        statements.append({u"UPDATE sources SET url = ? WHERE id = ?"_s, {wanted->at(index), ids[index]}});
    }
    Result<TakeLog> log = take.runAll(statements).and_then([&] { return readLog(take); });
    if (!log)
        return fail(log);
    // Its exports no longer match it, so it is unfinished again.
    log->verdict.reset();
    if (const Result<> written = writeLog(take, *log); !written)
        return fail(written);
    return wanted;
}

} // namespace

Result<Correction> Correction::parse(const QString& text)
{
    const qsizetype equals = text.indexOf(u'=');
    const QString name = text.left(equals).toLower();
    const qsizetype colon = name.lastIndexOf(u':');
    const Correction correction{name.left(std::max<qsizetype>(colon, 0)), name.mid(colon + 1), text.mid(equals + 1)};
    if (equals < 0 || correction.key.isEmpty() || correction.value.isEmpty())
        return fail(Tr::tr("\"%1\" is not of the form unit=cm or kuper:unit=cm").arg(text));
    return correction;
}

Result<QStringList> corrected(QStringList urls, const QList<Correction>& corrections)
{
    for (const Correction& correction : corrections) {
        const Result<qsizetype> index = sourceMeantBy(correction, urls);
        if (!index)
            return fail(index);
        const Result<Source> source = Source::parse(urls[*index]).value().with(correction.key, correction.value);
        if (!source)
            return failAt(urls[*index], source);
        if (source->protocol().setting(correction.key)->isOfLink)
            return fail(
                Tr::tr("%1 says how the bytes were received, which cannot be changed afterwards").arg(correction.key));
        urls[*index] = source->url();
    }
    return urls;
}

Result<QStringList> correctTake(const QString& path, const QList<Correction>& corrections)
{
    const auto take = TakeDatabase::open(TakeFiles::around(path).describing, TakeDatabase::Access::ReadWrite);
    if (!take)
        return failAt(path, take);
    Result<QStringList> urls;
    const Result<> done = (*take)->transact([&] {
        urls = store(**take, corrections);
        return urls.map([](const QStringList&) {});
    });
    if (!urls)
        return failAt(path, urls);
    return done ? urls : fail(Tr::tr("%1: cannot be changed: %2").arg(path, done.error().message));
}

std::optional<QString> recordedUrl(TakeDatabase& take, qint64 sourceId)
{
    if (!take.hasTable(u"corrections"_s))
        return std::nullopt;
    const auto row = take.run(u"SELECT recorded_url FROM corrections WHERE source = ?"_s, {sourceId});
    return row && !row->isEmpty() ? std::optional(row->first().toString()) : std::nullopt;
}

} // namespace takeline
