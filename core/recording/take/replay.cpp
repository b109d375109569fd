// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/take/replay.h"

#include "core/recording/take/parts.h"
#include "core/recording/take/takereader.h"

#include <QSqlQuery>

#include <deque>

namespace takeline {

namespace {

/// The kind is the same, and the target asks for no other meaning of the bytes.
bool suits(const Source& recorded, const Source& target)
{
    return recorded.protocol().family() == target.protocol().family() &&
           std::ranges::all_of(target.ownSettings(),
                               [&](const QString& key) { return target.setting(key) == recorded.setting(key); });
}

class Player
{
public:
    Player(QStringList parts, std::map<qint64, Source> sources, ReplayOptions options)
        : m_parts(std::move(parts)), m_sources(std::move(sources)), m_options(options)
    {
    }

    Result<std::optional<Beat>> next()
    {
        while (m_beats.empty()) {
            const Result<bool> hasRead = readSome();
            if (!hasRead)
                return failAt(m_parts[m_lap.part], hasRead);
            if (*hasRead)
                continue;
            m_take.reset();
            if (++m_lap.part < m_parts.size())
                continue;
            if (!m_lap.firstArrival)
                return fail(Tr::tr("%1: the take has no message of that source").arg(m_parts.first()));
            if (!m_options.loops && !m_options.duration)
                return std::nullopt;
            m_lap = {.start = m_lap.latest + pauseBetweenLaps()};
        }
        const Beat beat = m_beats.front();
        m_beats.pop_front();
        return m_options.duration && beat.due >= *m_options.duration ? std::nullopt : std::optional(beat);
    }

private:
    struct Lap {
        Seconds start{0};
        Seconds latest = start;
        std::optional<Seconds> firstArrival;
        qsizetype part = 0;
        qint64 lastId = std::numeric_limits<qint64>::min();
        std::map<qint64, Repeater> repeaters;
        /// Between the latest messages.
        std::deque<Seconds> pauses;
    };

    /// About a frame, which may be a burst of many messages.
    Seconds pauseBetweenLaps() const
    {
        const Seconds longest = m_lap.pauses.empty() ? 0s : std::ranges::max(m_lap.pauses);
        Seconds sum{0};
        int count = 0;
        for (const Seconds pause : m_lap.pauses) {
            sum += pause > longest / 4 ? pause : 0s;
            count += pause > longest / 4 ? 1 : 0;
        }
        return count == 0 ? 100ms : std::clamp<Seconds>(sum / count, 1ms, 100ms);
    }

    /// A few at a time, so that the take is not locked against a rating for as long as it plays. False at the end
    /// of a part.
    Result<bool> readSome()
    {
        if (!m_take) {
            auto take = TakeDatabase::open(m_parts[m_lap.part], TakeDatabase::Access::ReadOnly);
            if (!take)
                return fail(take);
            m_take = std::move(*take);
        }
        QSqlQuery row(m_take->connection());
        row.setForwardOnly(true);
        const qint64 before = m_lap.lastId;
        row.exec(
            u"SELECT id, source, arrival, context, sender, bytes FROM messages WHERE id > %1 ORDER BY id LIMIT 256"_s
                .arg(before));
        while (row.isActive() && row.next() && row.value(0).toLongLong() > m_lap.lastId) {
            m_lap.lastId = row.value(0).toLongLong();
            if (const qint64 source = row.value(1).toLongLong(); m_sources.contains(source))
                add(source, messageIn(row.value(2), row.value(4), row.value(5)), row.value(3).toBool());
        }
        if (m_lap.lastId == before && row.lastError().isValid())
            return fail(Tr::tr("the take is damaged after message %1: %2")
                            .arg(QString::number(std::max<qint64>(before, 0)), TakeDatabase::causeOf(row.lastError())));
        return m_lap.lastId != before;
    }

    void add(qint64 source, const Message& message, bool isContext)
    {
        Repeater& repeater = m_lap.repeaters[source];
        if (!repeater)
            repeater = m_sources.at(source).protocol().makeRepeater();
        const QList<QByteArray> messages = repeater(message, isContext);
        if (messages.isEmpty())
            return;
        if (!isContext) {
            m_lap.firstArrival = m_lap.firstArrival.value_or(message.arrival);
            const Seconds due = std::max<Seconds>(m_lap.latest, m_lap.start + (message.arrival - *m_lap.firstArrival));
            m_lap.pauses.push_back(due - std::exchange(m_lap.latest, due));
            if (m_lap.pauses.size() > 1000)
                m_lap.pauses.pop_front();
        }
        m_beats.push_back({m_lap.latest, messages, QString::number(source) + u' ' + message.sender});
    }

    QStringList m_parts;
    std::unique_ptr<TakeDatabase> m_take;
    std::map<qint64, Source> m_sources;
    ReplayOptions m_options;
    Lap m_lap;
    std::deque<Beat> m_beats;
};

} // namespace

Result<std::optional<Replay>> Replay::of(const QString& path, const Source& target, const ReplayOptions& options)
{
    const Result<bool> isOne = isTake(path);
    if (!isOne)
        return fail(isOne);
    if (!*isOne && options.source)
        return fail(Tr::tr("%1: only a take has sources").arg(path));
    if (!*isOne)
        return std::nullopt;
    const TakeFiles files = TakeFiles::around(path);
    const auto take = TakeDatabase::open(files.describing, TakeDatabase::Access::ReadOnly);
    if (!take)
        return failAt(path, take);

    Replay replay;
    std::map<qint64, Source> sources;
    QStringList listed;
    for (QSqlQuery row(u"SELECT id, url FROM sources ORDER BY id LIMIT 1000"_s, (*take)->connection()); row.next();) {
        listed.append(u"%1 (%2)"_s.arg(QString::number(listed.size() + 1), row.value(1).toString()));
        const Result<Source> source = Source::parse(row.value(1).toString());
        if (source && suits(*source, target) && (!options.source || *options.source == listed.size())) {
            sources.emplace(row.value(0).toLongLong(), *source);
            replay.sources.append(*source);
        }
    }
    if (sources.empty() && options.source) {
        return fail(Tr::tr("%1: there is no source %2 of the kind and settings of %3; the sources are: %4")
                        .arg(path, QString::number(*options.source), target.url(), listed.join(u", "_s)));
    }
    if (sources.empty())
        return std::nullopt;
    replay.programme = [player = std::make_shared<Player>(files.paths, sources, options)] { return player->next(); };
    return replay;
}

} // namespace takeline
