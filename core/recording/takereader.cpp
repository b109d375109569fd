// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/takereader.h"

#include "core/base/names.h"
#include "core/devices/source.h"

#include <QFileInfo>
#include <QSqlQuery>

namespace takeline {
namespace {

// Ten years in nanoseconds. A larger arrival is damage, and would overflow the arithmetic on times.
constexpr qint64 latestArrival = 315'360'000'000'000'000;

class TakeReader
{
public:
    explicit TakeReader(const QString& path) : m_path(path), m_database(path, TakeDatabase::Access::ReadOnly) {}

    Result<Capture> read()
    {
        if (const auto known = checkFormat(); !known)
            return fail(known);
        if (const auto slate = readSlate(); !slate)
            return fail(slate);
        readSources();
        readMessages();
        collectSubjects();
        return Capture{m_path, m_clip, m_facts};
    }

private:
    Result<> checkFormat()
    {
        // Without this, SQLite refuses a file whose end is cut off. The connection still cannot write.
        std::ignore = m_database.run(u"PRAGMA writable_schema = ON"_s);
        const auto stamp = m_database.run(u"SELECT * FROM pragma_application_id, pragma_user_version"_s);
        if (!stamp && m_database.wasLocked())
            return fail(Tr::tr("the take is still being recorded; open it once it has stopped"));
        if (!stamp && QFileInfo::exists(m_path + u"-wal"_s))
            return fail(Tr::tr("%1; copy this interrupted take and its -wal file to a folder that can be written")
                            .arg(stamp.error().message));
        if (!stamp)
            return fail(Tr::tr("cannot be read as a take: %1").arg(stamp.error().message));
        if (stamp->value(0).toInt() != takeApplicationId)
            return fail(Tr::tr("this is an SQLite database but not a take"));
        if (const int version = stamp->value(1).toInt(); version > takeFormatVersion)
            return fail(Tr::tr("the take has format version %1; open it with a newer Takeline").arg(version));
        // A view in place of a table could compute for ever.
        const auto tables = m_database.run(
            u"SELECT count(*) FROM sqlite_master WHERE type = 'table' AND name IN ('take', 'sources', 'messages')"_s);
        if (!tables || tables->value(0).toInt() != 3)
            return fail(Tr::tr("the take is damaged: its tables are not all there"));
        return {};
    }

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

    void readSources()
    {
        forEachRow(u"SELECT id, url, dropped FROM sources ORDER BY id"_s, [&](const QSqlQuery& row) {
            const TakeSource entry{.url = row.value(1).toString(), .dropped = row.value(2).toLongLong()};
            if (entry.dropped > 0)
                markIncomplete(
                    Tr::tr("%1: %n message(s) arrived but could not be written.", nullptr, int(entry.dropped))
                        .arg(entry.url));
            if (const Result<Source> source = Source::parse(entry.url))
                m_streams.try_emplace(row.value(0).toLongLong(), m_facts.sources.size(),
                                      Stream(source->protocol().makeDecoder(*source)));
            else
                m_clip.warnings.append(Tr::tr("A source was not decoded. %1.").arg(source.error().message));
            m_facts.sources.append(entry);
        });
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
            if (subjects.isEmpty())
                m_clip.warnings.append(Tr::tr("%1: no motion arrived.").arg(source.url));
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

Result<Capture> readTake(const QString& path)
{
    Result<Capture> capture = TakeReader(path).read();
    if (!capture)
        return failAt(path, capture);
    return capture;
}

} // namespace takeline
