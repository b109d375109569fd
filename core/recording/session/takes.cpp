// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/session/takes.h"

#include "core/base/language.h"
#include "core/base/names.h"
#include "core/base/platform.h"
#include "core/recording/session/judge.h"
#include "core/recording/session/naming.h"
#include "core/recording/session/report.h"
#include "core/recording/take/parts.h"
#include "core/recording/take/takewriter.h"

#include <QDir>
#include <QStandardPaths>

namespace takeline {

namespace {

/// `probe` is a statement that fails, or gives something other than `sound`, in a damaged take.
void probeForDamage(TakeEntry& take, const QString& probe, const QVariant& sound)
{
    for (const QString& path : take.isReadable&& take.log.verdict ? take.files() : QStringList()) {
        const auto file = TakeDatabase::open(path, TakeDatabase::Access::ReadOnly);
        if (file && (*file)->run(probe).value_or(QVariantList()).value(0) != sound) {
            take.isDamaged = true;
            take.log.verdict->noteDamage();
        }
    }
}

TakeEntry entryFor(const TakeFiles& files)
{
    TakeEntry entry{.path = files.paths.first(), .laterParts = files.paths.sliced(1)};
    const Result<TakeLog> log = readLog(entry.path);
    if (files.isRecording || (!log && log.error().remedy == Error::Remedy::Wait)) {
        entry.state = TakeEntry::State::Recording;
    } else if (log) {
        entry.log = *log;
        entry.lacksPart = files.lacksPart || (entry.laterParts.isEmpty() && log->lastMessage > 0 &&
                                              Part::at(entry.path).value_or(Part()).last < log->lastMessage);
        if (entry.lacksPart && entry.log.verdict)
            entry.log.verdict->noteMissingPart();
    } else {
        entry.isReadable = false;
        entry.log.verdict.emplace().note(Verdict::Outcome::Failed, log.error().message);
    }
    return entry;
}

QList<TakeEntry> takesIn(const QDir& folder)
{
    QList<TakeEntry> takes;
    QSet<QString> seen;
    const QStringList names = folder.entryList({u'*' + takeSuffix}, QDir::Files, QDir::Name);
    for (const QString& name : names) {
        if (seen.contains(folder.filePath(name)))
            continue;
        const TakeFiles files = TakeFiles::around(folder.filePath(name), names);
        seen.unite({files.paths.begin(), files.paths.end()});
        // The last message is what a file that was cut short lacks.
        probeForDamage(takes.emplace_back(entryFor(files)),
                       u"SELECT count(*) < 2 FROM (SELECT length(hex(bytes)) FROM messages ORDER BY id DESC LIMIT 1)"_s,
                       1);
    }
    return takes;
}

/// Fails while it is being recorded.
Result<TakeFiles> filesAtRest(const QString& path)
{
    const TakeFiles files = TakeFiles::around(path);
    const Result<TakeLog> log = readLog(files.describing);
    if (!log && log.error().remedy == Error::Remedy::Wait)
        return fail(log);
    return files;
}

Result<> foldJournalOf(const QString& path)
{
    if (!hasJournal(path))
        return {};
    const auto take = TakeDatabase::open(path, TakeDatabase::Access::ReadWrite);
    const Result<> folded = take ? (*take)->foldJournal() : fail(take);
    if (!folded)
        return fail(Tr::tr("%1: its -wal file cannot be folded into it, so keep the two together: %2")
                        .arg(path, folded.error().message));
    return {};
}

/// `whole` is the file that holds more of the take, if this is not it.
TakeEntry finishFile(const QString& path, const QString& whole, const FinishOptions& options)
{
    TakeEntry entry = entryFor(TakeFiles::around(path));
    if (entry.state == TakeEntry::State::Recording || !entry.isReadable)
        return entry;
    for (const QString& part : entry.files()) {
        if (const Result<> folded = foldJournalOf(part); !folded)
            entry.problems.append(folded.error().message);
    }
    const QStringList formats = options.exports.value_or(entry.log.exports);
    Verdict known;
    if (!options.recorderError.isEmpty())
        known.note(Verdict::Outcome::Failed, options.recorderError);
    if (!whole.isEmpty())
        known.note(Verdict::Outcome::HasGaps,
                   FACT("goes-on-elsewhere", "its disk failed; the take goes on in %1").arg(whole));
    // What the system says, and names that a decoder makes up, are kept as words.
    const Verdict verdict =
        inEnglish([&] { return judgeTake(path, whole.isEmpty() ? formats : QStringList(), known); });
    const Result<TakeLog> stored = editLog(path, [&](TakeLog& log) {
        for (const auto& change : options.edits)
            change(log);
        log.verdict = verdict;
        log.exports = formats;
    });
    if (!stored)
        entry.problems.append(stored.error().message);
    entry.log = stored.value_or(entry.log);
    entry.log.verdict = verdict;
    return entry;
}

} // namespace

QString TakeEntry::name() const
{
    return QFileInfo(path).completeBaseName();
}

bool TakeEntry::isUnfinished() const
{
    return state == State::Done && isReadable && !isDamaged &&
           (std::ranges::any_of(files(), hasJournal) || (!log.verdict && (!log.duration || !log.exports.isEmpty())));
}

QList<TakeEntry> listTakes(const QString& session, const QString& fallback)
{
    const QDir folder(session);
    QList<TakeEntry> takes = takesIn(folder);
    QStringList fallbacks{fallback, usualFallbackFor(session)};
    QSet<QString> ids;
    for (const TakeEntry& take : std::as_const(takes)) {
        fallbacks.append(take.log.fallback);
        ids.insert(take.log.id);
    }
    fallbacks.removeDuplicates();
    ids.remove({});
    QList<QDir> seen{folder};
    for (const QString& other : std::as_const(fallbacks)) {
        if (other.isEmpty() || seen.contains(QDir(other)))
            continue;
        for (const TakeEntry& take : takesIn(seen.emplace_back(other))) {
            if (ids.contains(take.log.id) || (!take.log.session.isEmpty() && QDir(take.log.session) == folder))
                takes.append(take);
        }
    }
    std::ranges::stable_sort(takes, {}, [](const TakeEntry& take) {
        return take.log.started.isValid() ? take.log.started.toMSecsSinceEpoch() : std::numeric_limits<qint64>::max();
    });
    return takes;
}

void checkForDamage(TakeEntry& take)
{
    probeForDamage(take, u"PRAGMA quick_check(1)"_s, u"ok"_s);
}

QList<QStringList> unfinishedAmong(const QList<TakeEntry>& takes, bool alsoLackingExports)
{
    QList<QStringList> groups;
    QSet<QString> grouped;
    for (const TakeEntry& take : takes) {
        // A copy that the user made has the same id, and is no part.
        const auto isOtherPart = [&](const TakeEntry& other) {
            return !take.log.id.isEmpty() && other.log.id == take.log.id &&
                   (other.log.firstMessage != take.log.firstMessage || other.log.session != take.log.session);
        };
        if (grouped.contains(take.path))
            continue;
        QStringList parts = take.files();
        for (const TakeEntry& other : takes) {
            if (isOtherPart(other) && !grouped.contains(other.path))
                parts += other.files();
        }
        const auto isLacking = [&](const ExportResult& file) {
            return !file.error.isEmpty() || !QFileInfo::exists(stemOf(take.path) + file.suffix);
        };
        const bool lacksExport = alsoLackingExports && !take.isDamaged &&
                                 std::ranges::any_of(take.log.verdict.value_or(Verdict()).exports, isLacking);
        const bool canBeJoined = !take.laterParts.isEmpty() && TakeFiles::around(take.path).canBeJoined();
        if (parts != take.files() || canBeJoined || take.isUnfinished() || lacksExport) {
            groups.append(parts);
            grouped.unite({parts.begin(), parts.end()});
        }
    }
    return groups;
}

QList<TakeEntry> finishTake(const QStringList& parts, const FinishOptions& options)
{
    QHash<QString, QStringList> exportsBefore;
    for (const QString& part : parts)
        exportsBefore.insert(part, parts.size() > 1 ? exportsOf(part) : QStringList());
    const QStringList files = joinParts(parts);
    QList<TakeEntry> entries;
    for (const QString& file : files) {
        removeOldDrafts(QFileInfo(file).path());
        entries.append(file == files.first() ? finishFile(file, {}, options) : finishFile(file, files.first(), {}));
    }
    // A part that has gone into another leaves no exports behind, once that one has its own.
    const std::optional<Verdict> verdict = entries.value(0).log.verdict;
    for (const QString& part : parts) {
        if (!files.contains(part) && verdict && !verdict->exports.isEmpty() && !verdict->hasFailedExport()) {
            for (const QString& file : exportsBefore.value(part))
                QFile::remove(file);
        }
    }
    return entries;
}

Result<QString> renameTake(const QString& path, const QString& name)
{
    const QString stem = QFileInfo(path).dir().filePath(fileNameFrom(name));
    const QString target = stem + takeSuffix;
    if (target == path)
        return path;
    if (const Result<TakeLog> log = readLog(path); !log)
        return fail(log);
    const Result<TakeFiles> files = filesAtRest(path);
    if (!files)
        return fail(files);
    QList<std::pair<QString, QString>> moves;
    for (const QString& part : files->paths) {
        if (const Result<> folded = foldJournalOf(part); !folded)
            return fail(folded);
        moves.append({part, partPath(QFileInfo(path).path(), fileNameFrom(name), int(moves.size()) + 1)});
    }
    const QStringList own = exportsOf(path);
    const bool isTaken =
        std::ranges::any_of(
            std::as_const(moves),
            [](const auto& move) { return QFileInfo::exists(move.second) || hasJournal(move.second); }) ||
        fileNameFrom(name) == reportName || nameWithoutPart(target) != fileNameFrom(name) ||
        std::ranges::any_of(exportsOf(target), [&](const QString& file) { return !own.contains(file); });
    if (isTaken)
        return fail(Tr::tr("%1: that name is taken").arg(target));
    for (const QString& file : own)
        moves.append({file, stem + file.sliced(stemOf(path).size())});
    for (const auto& [from, to] : std::as_const(moves)) {
        if (const Result<> done = renameUnlessTaken(from, to); !done)
            return fail(Tr::tr("%1: cannot be renamed: %2").arg(from, done.error().message));
    }
    return target;
}

Result<> trashTake(const QString& path)
{
    const Result<TakeFiles> files = filesAtRest(path);
    if (!files)
        return fail(files);
    // Without the folder that holds the trash, Qt 6.4 makes one in the working directory.
    const QString data = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation);
    if (!QDir().mkpath(data))
        return fail(Tr::tr("%1: the folder cannot be created").arg(data));
    QStringList all;
    for (const QString& part : files->paths)
        all += {part, part + u"-wal"_s, part + u"-shm"_s};
    for (const QString& each : all + exportsOf(path)) {
        if (QFile file(each); file.exists() && !file.moveToTrash())
            return fail(Tr::tr("%1: cannot be moved to the trash, and was kept: %2").arg(each, file.errorString()));
    }
    return {};
}

} // namespace takeline
