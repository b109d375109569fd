// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/reel.h"

#include "core/base/language.h"
#include "core/base/platform.h"

#include <QDir>

#include <numeric>

namespace takeline {

namespace {

/// For a disk whose files are small. At least one record stays.
void shorten(Reel::Commit& commit, qint64 mostBytes)
{
    // Only a part that is read alone needs it.
    const auto addCost = [](qint64 sum, const TakeRecord& record) { return sum + record.message.cost(); };
    if (std::accumulate(commit.leadIn.begin(), commit.leadIn.end(), qint64(0), addCost) > mostBytes)
        commit.leadIn.clear();
    size_t count = 0;
    for (; count < commit.records.size() && mostBytes > 0; ++count)
        mostBytes -= commit.records[count].message.cost();
    if (count == commit.records.size())
        return;
    commit.records.resize(count);
    commit.reach = commit.records.back().message.arrival;
    commit.isAll = false;
    commit.log.duration.reset();
}

} // namespace

/// Used only on the reel's thread.
struct Reel::File {
    QString folder;
    TakeName name;
    std::unique_ptr<TakeWriter> writer;
    int takeNumber = 0;
    MessageId firstMessage = 1;

    QString sessionSeenFrom(const QString& place) const
    {
        return place == name.session ? QString() : QDir(name.session).absolutePath();
    }

    TakeLog own(TakeLog log) const
    {
        log.slate.take = takeNumber;
        log.firstMessage = firstMessage;
        log.session = sessionSeenFrom(folder);
        return log;
    }

    Result<> create(const Commit& commit)
    {
        if (!QDir().mkpath(folder))
            return fail(FACT("folder-not-created", "%1: the folder cannot be created").arg(folder));
        const TakeLog& log = commit.log;
        const bool isNamed = !name.settled.isEmpty();
        const auto nextFree = [&] {
            return std::max({takeNumber, name.lastNumber, name.pattern.lastNumberIn(folder, log.slate.scene)}) + 1;
        };
        firstMessage = commit.first;
        takeNumber = log.slate.take > 0 ? log.slate.take : nextFree();
        for (int copy = 1; !writer; ++copy) {
            const QString path = isNamed ? partPath(folder, name.settled, copy)
                                         : partPath(folder, name.pattern.nameFor(own(log).slate, log.started), 1);
            // Nor is the name free of a part that has vanished, or of a deleted take whose exports are still there.
            const bool isFree = isNamed ? !name.earlierParts.contains(path) : exportsOf(path).isEmpty();
            auto created = isFree ? TakeWriter::create(path, own(log)) : nullptr;
            if (!created)
                return fail(FACT("cannot-be-written", "%1: cannot be written: %2").arg(path, created.error().message));
            writer = std::move(*created);
            takeNumber = writer || isNamed ? takeNumber : nextFree();
        }
        return {};
    }

    Receipt write(Commit commit)
    {
        if (const Result<> made = writer ? Result<>() : create(commit); !made)
            return {.error = made.error().message};
        const QString& path = writer->path();
        shorten(commit, writer->largestCommit());
        const Result<> written =
            writer->write(own(commit.log), commit.sources, commit.records, commit.first, commit.leadIn);
        // Writing to a file that was deleted goes on without an error.
        if (!QFileInfo::exists(path))
            return {.error = FACT("file-disappeared",
                                  "%1: the file has disappeared. The whole take will be put back there; if its "
                                  "folder was moved, what went along is only the beginning")
                                 .arg(path),
                    .hasVanished = true};
        if (!written)
            return {.error = FACT("cannot-be-written", "%1: cannot be written: %2").arg(path, written.error().message)};
        // So does writing to a log that was, but a crash would then cost all that it holds.
        const bool hasLostJournal = !hasJournal(path);
        return {.path = path,
                .takeNumber = takeNumber,
                .end = commit.first + std::ssize(commit.records),
                .reach = commit.reach,
                .isAll = commit.isAll,
                .endsTake = commit.log.duration.has_value(),
                .isSpent = !writer->makeRoom() || hasLostJournal,
                .hasLostJournal = hasLostJournal};
    }

    QString close(const QString& refuge)
    {
        const QString path = writer->path();
        if (!QFileInfo::exists(path))
            return rescue(path, refuge);
        // If there is no room for that, the log stays beside the take and is folded in later.
        std::ignore = std::exchange(writer, nullptr)->foldJournal();
        return path;
    }

    /// A deleted file can still be read for as long as it is open.
    QString rescue(const QString& lost, const QString& refuge)
    {
        for (const QString& place : {folder, refuge}) {
            const QString saved = draftIn(place);
            if (!QDir().mkpath(place) || !writer->copyTo(saved)) {
                QFile::remove(saved);
                continue;
            }
            writer.reset();
            QFile::remove(lost + u"-wal"_s);
            if (place != folder)
                std::ignore = editLog(saved, [&](TakeLog& log) { log.session = sessionSeenFrom(place); });
            for (int copy = 1; copy < 1000; ++copy) {
                const QString path = partPath(place, QFileInfo(lost).completeBaseName(), copy);
                if (!hasJournal(path) && renameUnlessTaken(saved, path))
                    return path;
            }
            return saved;
        }
        writer.reset();
        return {};
    }

    void discard()
    {
        if (!writer)
            return;
        const QString path = std::exchange(writer, nullptr)->path();
        QFile::remove(path);
        QFile::remove(path + u"-wal"_s);
    }
};

Reel::Reel(QString folder, TakeName name)
    : m_folder(std::move(folder)), m_file(std::make_shared<File>(File{m_folder, std::move(name)}))
{
}

Reel::~Reel()
{
    m_thread.run([file = m_file] { file->writer.reset(); });
    m_thread.abandon();
}

void Reel::submit(Commit commit)
{
    m_pending = m_thread.run(
        [file = m_file, commit = std::move(commit)] { return inEnglish([&] { return file->write(commit); }); });
}

std::optional<Reel::Receipt> Reel::receipt(Nanoseconds wait)
{
    return isBusy() && m_pending.wait_for(wait) == std::future_status::ready ? std::optional(m_pending.get())
                                                                             : std::nullopt;
}

std::future<QString> Reel::close(const QString& refuge)
{
    return m_thread.run([file = m_file, refuge] { return file->close(refuge); });
}

std::future<QString> Reel::discard()
{
    return m_thread.run([file = m_file] {
        file->discard();
        return QString();
    });
}

} // namespace takeline
