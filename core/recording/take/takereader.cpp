// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/take/takereader.h"

#include "core/base/names.h"
#include "core/base/progress.h"
#include "core/devices/source.h"
#include "core/recording/take/parts.h"

#include <QFileInfo>
#include <QSqlQuery>

namespace takeline {
namespace {

// Ten years in nanoseconds. A larger arrival is damage, and would overflow the arithmetic on times.
constexpr qint64 latestArrival = 315'360'000'000'000'000;

constexpr qint64 messagesInBeginning = 20'000;

enum class TakeExtent { Whole, Beginning, Outline };

class TakeReader
{
public:
    /// `database` is the file that describes the take.
    TakeReader(TakeFiles files, TakeDatabase& database, TakeExtent extent)
        : m_files(std::move(files)), m_database(database), m_extent(extent)
    {
    }

    Result<Capture> read(const QList<Correction>& corrections)
    {
        if (const auto slate = readSlate(); !slate)
            return fail(slate);
        if (const auto sources = readSources(corrections); !sources)
            return fail(sources);
        readMessages();
        collectSubjects();
        return Capture{m_files.paths.first(), m_clip, m_facts};
    }

private:
    Result<> readSlate()
    {
        const Result<TakeLog> log = readLog(m_database);
        if (!log)
            return fail(log);
        m_facts.log = *log;
        m_facts.complete = true;
        if (const QString& head = m_files.paths.first(); head != m_files.describing)
            m_facts.log.firstMessage = readLog(head).value_or(*log).firstMessage;
        if (!log->duration)
            markIncomplete(
                FACT("read-as-interrupted", "The recording was interrupted. This is what had reached the disk."));
        if (m_facts.log.firstMessage > 1)
            markIncomplete(FACT(
                "later-part", "This is a later part of a take whose disk failed; recovering the session joins them."));
        if (std::ranges::any_of(std::as_const(m_files.paths),
                                [](const QString& path) { return QFileInfo(path + u"-wal"_s).size() > 0; }))
            m_clip.warnings.append(
                FACT("keep-journal", "Keep the -wal file beside the take until its session has been recovered."));
        for (const Seconds mark : log->marks)
            m_clip.events.append({mark, u"mark"_s});
        return {};
    }

    /// `columns` follow the id. Past a damaged page it tries again, further ahead each time.
    template <typename Visit>
    void forEachRow(TakeDatabase& database, const QString& columns, const QString& table, Visit visit)
    {
        constexpr qint64 furthestId = qint64(1) << 40;
        constexpr int mostTries = 5000;
        constexpr int mostNamed = 10;
        qint64 last = -furthestId;
        qint64 skip = 0;
        int holes = 0;
        Fact cause;
        for (int tries = 0; tries < mostTries && skip < furthestId; ++tries, skip = 2 * skip + 1) {
            QSqlQuery query(database.connection());
            query.setForwardOnly(true);
            const qint64 from = last == -furthestId && skip > 0 ? skip : last + skip;
            const QString rest = tries == 0 ? QString() : u"WHERE id > %1"_s.arg(from);
            bool isInOrder = true;
            for (query.exec(u"SELECT id, %1 FROM %2 %3 ORDER BY id"_s.arg(columns, table, rest));
                 query.isActive() && query.next();) {
                const qint64 id = query.value(0).toLongLong();
                // Pages that point at one another would give the same rows without end.
                if (isInOrder = id > last && id < furthestId; !isInOrder)
                    break;
                if (std::exchange(skip, 0) > 0 && ++holes <= mostNamed)
                    noteDamage(
                        FACT("rows-unreadable", "The take is damaged: rows %1 to %2 could not be read: %3.")
                            .arg(QString::number(std::max<qint64>(last + 1, 1)), QString::number(id - 1), cause));
                last = id;
                if (!visit(query))
                    return;
            }
            if (isInOrder && !query.lastError().isValid())
                break;
            cause = isInOrder ? Fact(TakeDatabase::causeOf(query.lastError()))
                              : FACT("rows-out-of-order", "its rows are out of order");
        }
        if (skip > 0)
            noteDamage(FACT("read-only-as-far", "The take is damaged and was read only as far as row %1: %2.")
                           .arg(QString::number(std::max<qint64>(last, 0)), cause));
    }

    void noteDamage(const Fact& what)
    {
        if (!std::exchange(m_facts.isDamaged, true) && m_facts.log.verdict)
            m_facts.log.verdict->noteDamage();
        markIncomplete(what);
    }

    void markIncomplete(const Fact& reason)
    {
        m_facts.complete = false;
        m_clip.warnings.append(reason);
    }

    Stream streamFor(const Source& source) const
    {
        Stream stream(source.protocol().makeDecoder(source));
        if (m_extent == TakeExtent::Outline)
            stream.keepOnlyOutlines();
        return stream;
    }

    Result<> readSources(const QList<Correction>& corrections)
    {
        QList<qint64> ids;
        QStringList urls;
        forEachRow(m_database, u"url, dropped"_s, u"sources"_s, [&](const QSqlQuery& row) {
            ids.append(row.value(0).toLongLong());
            urls.append(row.value(1).toString());
            m_facts.sources.append({.url = urls.last(), .dropped = row.value(2).toLongLong()});
            return true;
        });
        const Result<QStringList> wanted = corrected(urls, corrections);
        if (!wanted)
            return fail(wanted);
        for (qsizetype index = 0; index < ids.size(); ++index) {
            TakeSource& entry = m_facts.sources[index];
            const QString recorded = recordedUrl(m_database, ids[index]).value_or(entry.url);
            entry.url = wanted->at(index);
            entry.recordedUrl = recorded == entry.url ? QString() : recorded;
            const Result<Source> source = Source::parse(entry.url);
            entry.label = source ? source->label() : entry.url;
            if (entry.dropped > 0)
                markIncomplete(FACT("messages-not-written", "%1: %n message(s) arrived but could not be written.",
                                    nullptr, int(entry.dropped))
                                   .arg(entry.label));
            if (source)
                m_streams.try_emplace(ids[index], index, streamFor(*source));
            else
                m_clip.warnings.append(
                    FACT("source-not-decoded", "A source was not decoded. %1.").arg(source.error().message));
        }
        return {};
    }

    void readMessages()
    {
        const MessageId all =
            std::max(m_facts.log.lastMessage,
                     m_database.run(u"SELECT max(id) FROM messages"_s).value_or(QVariantList()).value(0).toLongLong());
        for (const QString& path : std::as_const(m_files.paths)) {
            if (m_facts.isOnlyBeginning)
                return;
            if (path == m_files.describing)
                readMessagesOf(m_database, all);
            else if (const auto part = TakeDatabase::open(path, TakeDatabase::Access::ReadOnly))
                readMessagesOf(**part, all);
            else
                noteDamage(part.error().message.at(path));
        }
        m_facts.lacksPart = m_files.lacksPart || (m_files.paths.size() == 1 && m_reach < all && !m_facts.isDamaged &&
                                                  !m_facts.isOnlyBeginning && m_facts.log.lastMessage > 0);
        if (!m_facts.lacksPart)
            return;
        markIncomplete(FACT("part-file-missing",
                            "The take is in several files, and one is missing. Keep its .part files beside it."));
        if (m_facts.log.verdict)
            m_facts.log.verdict->noteMissingPart();
    }

    void readMessagesOf(TakeDatabase& part, MessageId all)
    {
        // A part that follows on needs none of the context that it begins with.
        const bool followsOn = readLog(part).value_or(TakeLog()).firstMessage <= m_reach + 1;
        forEachRow(part, u"source, arrival, context, sender, bytes"_s, u"messages"_s, [&](const QSqlQuery& row) {
            m_facts.isOnlyBeginning = m_extent == TakeExtent::Beginning && m_messagesRead == messagesInBeginning;
            if (m_facts.isOnlyBeginning || !Progress::goesOn(double(++m_messagesRead), double(all)))
                return false;
            const MessageId id = row.value(0).toLongLong();
            if (followsOn && id <= m_reach)
                return true;
            m_reach = std::max(m_reach, id);
            const auto found = m_streams.find(row.value(1).toLongLong());
            if (found == m_streams.end())
                return true;
            const Message message = messageIn(row.value(2), row.value(4), row.value(5));
            Stream& stream = found->second.second;
            if (row.value(3).toLongLong() != 0)
                stream.feedContext(message);
            else
                stream.feed(message);
            return true;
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
            source.hasMotion = !subjects.isEmpty() && source.counts.lastMotion;
            if (subjects.isEmpty())
                m_clip.warnings.append(FACT("source-without-motion", "%1: no motion arrived.").arg(source.label));
            for (const Subject& subject : subjects) {
                const Seconds ahead = subject.tracks.first().end() - source.counts.lastMotion.value_or(0s);
                if (m_streams.size() > 1 && ahead > 0.5s && !subject.isShotByFrame) {
                    m_clip.warnings.append(
                        FACT("clock-ahead", "%1: the sender's clock ran ahead of real time, so by its end it is %2 s "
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
        // Sources of one kind have the same doubts.
        m_clip.warnings.removeDuplicates();
        Seconds end{0};
        for (const Subject& subject : std::as_const(m_clip.subjects))
            end = std::max(end, subject.isShotByFrame ? 0s : subject.tracks.first().end());
        for (const Subject& subject : std::as_const(m_clip.subjects)) {
            if (const Seconds early = end - subject.tracks.first().end(); early > 1s && !subject.isShotByFrame)
                m_clip.warnings.append(FACT("ends-before-others", "%1 ends %2 s before the last subject.")
                                           .arg(subject.name, QString::number(early.count(), 'f', 1)));
        }
    }

    /// The timeline starts with the first sample and runs on the clock of the subject with the most frames, so
    /// that a take of one sender is never resampled for drift.
    void setTimeline()
    {
        const QList<Subject>& subjects = m_clip.subjects;
        const auto startOf = [](const Subject& subject) { return subject.timing().start; };
        const Seconds origin = subjects.isEmpty() ? 0s : startOf(*std::ranges::min_element(subjects, {}, startOf));
        const double pace =
            subjects.isEmpty() ? 1 : std::ranges::max_element(subjects, {}, &Subject::frames)->timing().pace;
        m_clip.retime(origin, pace);
        m_facts.start = -origin / pace;
        if (m_facts.log.duration)
            m_facts.stop = (*m_facts.log.duration - origin) / pace;
        std::optional<Seconds> sent;
        for (auto subject = subjects.begin(); !sent && subject != subjects.end(); ++subject)
            sent = senderTimeOfDay(*subject);
        m_facts.timeOfDay = sent.value_or(Seconds(m_facts.log.started.time().msecsSinceStartOfDay() / 1000.0) + origin);
        m_clip.timecode = {m_facts.timeOfDay, m_facts.log.timecodeRate};
        for (Event& event : m_clip.events)
            event.time = std::max(event.time, Seconds(0));
        std::ranges::stable_sort(m_clip.events, {}, &Event::time);
    }

    TakeFiles m_files;
    TakeDatabase& m_database;
    TakeExtent m_extent;
    TakeFacts m_facts;
    qint64 m_messagesRead = 0;
    /// Of the last message that was read.
    MessageId m_reach = std::numeric_limits<MessageId>::min();
    Clip m_clip{.format = u"take"_s};
    /// By the id in the file: the place in m_facts.sources, and the stream.
    std::map<qint64, std::pair<qsizetype, Stream>> m_streams;
};

Result<Capture> readTakeAs(const QString& path, const QList<Correction>& corrections, TakeExtent extent)
{
    const Paging paging(extent == TakeExtent::Whole ? keptOfInput : keptOfCopy);
    const TakeFiles files = TakeFiles::around(path);
    const auto take = TakeDatabase::open(files.describing, TakeDatabase::Access::ReadOnly);
    Result<Capture> capture = take ? TakeReader(files, **take, extent).read(corrections) : fail(take);
    if (!capture)
        return failAt(path, capture);
    return capture;
}

} // namespace

Result<bool> isTake(const QString& path)
{
    return readBytes(path, 16).map([](const QByteArray& start) { return start.startsWith("SQLite format 3"); });
}

Message messageIn(const QVariant& arrival, const QVariant& sender, const QVariant& bytes)
{
    return {Nanoseconds(std::clamp(arrival.toLongLong(), -latestArrival, latestArrival)), sender.toString(),
            bytes.toByteArray()};
}

Result<Capture> readTake(const QString& path, const QList<Correction>& corrections)
{
    return readTakeAs(path, corrections, TakeExtent::Whole);
}

Result<Capture> readTakeBeginning(const QString& path, const QList<Correction>& corrections)
{
    return readTakeAs(path, corrections, TakeExtent::Beginning);
}

Result<Capture> readTakeOutline(const QString& path)
{
    return readTakeAs(path, {}, TakeExtent::Outline);
}

} // namespace takeline
