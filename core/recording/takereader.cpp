// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/takereader.h"

#include "core/base/names.h"
#include "core/devices/source.h"

#include <QSqlQuery>

namespace takeline {
namespace {

// Ten years in nanoseconds. A larger arrival is damage, and would overflow the arithmetic on times.
constexpr qint64 latestArrival = 315'360'000'000'000'000;

class TakeReader
{
public:
    explicit TakeReader(const QString& path) : m_path(path), m_database(path, TakeDatabase::Access::ReadOnly) {}

    Result<Capture> read(const QList<Correction>& corrections)
    {
        if (const auto known = m_database.checkFormat(); !known)
            return fail(known);
        if (const auto slate = readSlate(); !slate)
            return fail(slate);
        if (const auto sources = readSources(corrections); !sources)
            return fail(sources);
        readMessages();
        collectSubjects();
        return Capture{m_path, m_clip, m_facts};
    }

private:
    Result<> readSlate()
    {
        const auto row = m_database.run(u"SELECT scene, number, started, duration IS NOT NULL FROM take"_s);
        if (!row)
            return fail(Tr::tr("the take is damaged: %1").arg(row.error().message));
        m_facts.slate = {decodeName(row->value(0).toByteArray()), row->value(1).toInt()};
        m_facts.started = decodeName(row->value(2).toByteArray());
        m_facts.complete = row->value(3).toBool();
        if (!m_facts.complete)
            m_clip.warnings.append(Tr::tr("The recording was interrupted. This is what had reached the disk; keep the "
                                          "-wal file beside the take."));
        return {};
    }

    template <typename Visit>
    void forEachRow(const QString& statement, Visit visit)
    {
        QSqlQuery query(m_database.connection());
        query.setForwardOnly(true);
        qint64 rows = 0;
        for (const bool ran = query.exec(statement); ran && query.next(); ++rows)
            visit(query);
        if (query.lastError().isValid()) {
            markIncomplete(Tr::tr("The take is damaged and was read only as far as row %1: %2.")
                               .arg(QString::number(rows), TakeDatabase::causeOf(query.lastError())));
        }
    }

    void markIncomplete(const QString& reason)
    {
        m_facts.complete = false;
        m_clip.warnings.append(reason);
    }

    Result<> readSources(const QList<Correction>& corrections)
    {
        QList<qint64> ids;
        QStringList urls;
        forEachRow(u"SELECT id, url, dropped FROM sources ORDER BY id"_s, [&](const QSqlQuery& row) {
            ids.append(row.value(0).toLongLong());
            urls.append(row.value(1).toString());
            m_facts.sources.append({.url = urls.last(), .dropped = row.value(2).toLongLong()});
        });
        const Result<QStringList> wanted = corrected(urls, corrections);
        if (!wanted)
            return fail(wanted);
        for (qsizetype index = 0; index < ids.size(); ++index) {
            TakeSource& entry = m_facts.sources[index];
            const QString recorded = recordedUrl(m_database, ids[index]).value_or(entry.url);
            entry.url = wanted->at(index);
            entry.recordedUrl = recorded == entry.url ? QString() : recorded;
            if (entry.dropped > 0)
                markIncomplete(
                    Tr::tr("%1: %n message(s) arrived but could not be written.", nullptr, int(entry.dropped))
                        .arg(entry.url));
            if (const Result<Source> source = Source::parse(entry.url))
                m_streams.try_emplace(ids[index], index, Stream(source->protocol().makeDecoder(*source)));
            else
                m_clip.warnings.append(Tr::tr("A source was not decoded. %1.").arg(source.error().message));
        }
        return {};
    }

    void readMessages()
    {
        forEachRow(
            u"SELECT source, arrival, context, sender, bytes FROM messages ORDER BY id"_s, [&](const QSqlQuery& row) {
                const auto found = m_streams.find(row.value(0).toLongLong());
                if (found == m_streams.end())
                    return;
                const Message message{Nanoseconds(std::clamp(row.value(1).toLongLong(), -latestArrival, latestArrival)),
                                      row.value(3).toString(), row.value(4).toByteArray()};
                Stream& stream = found->second.second;
                if (row.value(2).toBool())
                    stream.feedContext(message);
                else
                    stream.feed(message);
            });
    }

    void collectSubjects()
    {
        for (auto& [id, entry] : m_streams) {
            auto& [index, stream] = entry;
            TakeSource& source = m_facts.sources[index];
            const QList<Subject> subjects = stream.finish(m_clip.warnings);
            source.counts = stream.counts();
            source.types = stream.details().types;
            if (subjects.isEmpty())
                m_clip.warnings.append(Tr::tr("%1: no motion arrived.").arg(source.url));
            for (const Subject& subject : subjects) {
                const Seconds ahead = subject.tracks.first().end() - source.counts.lastMotion.value_or(0s);
                if (m_streams.size() > 1 && ahead > 0.5s) {
                    m_clip.warnings.append(
                        Tr::tr("%1: the sender's clock ran ahead of real time, so by its end it is %2 s "
                               "late against other senders.")
                            .arg(subject.name, QString::number(ahead.count(), 'f', 1)));
                }
            }
            m_clip.subjects += subjects;
            m_clip.events += stream.events();
        }

        UniqueNames names;
        for (Subject& subject : m_clip.subjects)
            subject.name = names.claim(subject.name);
        setTimeline();
        const Seconds end = m_clip.end();
        for (const Subject& subject : std::as_const(m_clip.subjects)) {
            if (const Seconds early = end - subject.tracks.first().end(); early > 1s)
                m_clip.warnings.append(Tr::tr("%1 ends %2 s before the last subject.")
                                           .arg(subject.name, QString::number(early.count(), 'f', 1)));
        }
    }

    /// The timeline starts with the first sample and runs on the clock of the subject with the most frames, so
    /// that a take of one sender is never resampled for drift.
    void setTimeline()
    {
        const QList<Subject>& subjects = m_clip.subjects;
        if (!subjects.isEmpty()) {
            const auto startOf = [](const Subject& subject) { return subject.timing().start; };
            m_clip.retime(startOf(*std::ranges::min_element(subjects, {}, startOf)),
                          std::ranges::max_element(subjects, {}, &Subject::frames)->timing().pace);
        }
        for (Event& event : m_clip.events)
            event.time = std::max(event.time, Seconds(0));
        std::ranges::stable_sort(m_clip.events, {}, &Event::time);
    }

    QString m_path;
    TakeDatabase m_database;
    TakeFacts m_facts;
    Clip m_clip{.format = u"take"_s};
    /// By the id in the file: the place in m_facts.sources, and the stream.
    std::map<qint64, std::pair<qsizetype, Stream>> m_streams;
};

} // namespace

Result<Capture> readTake(const QString& path, const QList<Correction>& corrections)
{
    Result<Capture> capture = TakeReader(path).read(corrections);
    if (!capture)
        return failAt(path, capture);
    return capture;
}

} // namespace takeline
