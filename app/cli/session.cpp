// SPDX-License-Identifier: GPL-3.0-or-later
#include "app/cli/commands.h"
#include "core/recording/session/report.h"

#include <QDir>

namespace takeline::cli {

ExitStatus printFinished(const QList<TakeEntry>& files, const Facts& told)
{
    const TakeEntry& take = files.first();
    const Verdict& verdict = take.log.verdict.value();
    ExitStatus status = take.isReadable ? ExitStatus::Done : ExitStatus::Failed;
    printResult(take.path);
    Facts warnings = verdict.furtherWarnings(stemOf(take.path));
    warnings.removeIf([&](const Fact& each) { return told.contains(each); });
    printWarnings(warnings);
    for (const QString& problem : take.problems)
        status = printError(problem);
    for (const ExportResult& file : verdict.exports) {
        if (file.error.isEmpty())
            printResult(stemOf(take.path) + file.suffix);
        else
            status = printError(file.error);
    }
    for (const QString& line : verdict.talliesText() + verdict.checksText(10))
        printNote(line);
    printNote(u"%1: %2"_s.arg(take.name(), verdict.summary()));
    for (const TakeEntry& part : files.sliced(1))
        printWarnings({Tr::tr("%1 holds a part of the same take.").arg(part.path)});
    return status;
}

ExitStatus recover(const SessionOptions& options)
{
    if (!QDir(options.folder).exists())
        return printError(Tr::tr("%1: there is no such folder").arg(options.folder));
    ExitStatus status = ExitStatus::Done;
    QList<TakeEntry> takes = listTakes(options.folder, options.fallback);
    for (TakeEntry& take : takes) {
        checkForDamage(take);
        if (take.state == TakeEntry::State::Recording)
            printNote(Tr::tr("%1 is still being recorded, and was left alone.").arg(take.path));
        else if (take.isDamaged)
            status = printError(Tr::tr("%1: the file is damaged; if it is a copy, copy it again").arg(take.path));
        else if (take.lacksPart && !take.isUnfinished() &&
                 std::ranges::count(takes, take.log.id, [](const TakeEntry& each) { return each.log.id; }) == 1)
            status = printError(
                Tr::tr("%1: one of its .part files is missing; if it is a copy, copy that too").arg(take.path));
        else if (!take.isReadable)
            status = printError(take.log.verdict->reasons.first());
    }
    const QList<QStringList> unfinished = unfinishedAmong(takes, true);
    for (const QStringList& parts : unfinished) {
        const QList<TakeEntry> files = finishTake(parts, {.exports = options.exports});
        if (files.first().state != TakeEntry::State::Done)
            continue;
        status = std::max(status, printFinished(files));
        if (files.first().log.verdict->outcome == Verdict::Outcome::Failed || files.size() > 1)
            status = ExitStatus::Failed;
    }
    if (unfinished.isEmpty() && status == ExitStatus::Done)
        printNote(Tr::tr("No take needs recovering."));
    return status;
}

ExitStatus report(const SessionOptions& options)
{
    const Result<QStringList> paths = writeReport(options.folder, options.fallback);
    if (!paths)
        return printError(paths.error().message);
    std::ranges::for_each(*paths, printResult);
    return ExitStatus::Done;
}

} // namespace takeline::cli
