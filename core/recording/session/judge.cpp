// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/session/judge.h"

#include "core/base/names.h"
#include "core/base/platform.h"
#include "core/devices/health.h"
#include "core/formats/exportcheck.h"
#include "core/formats/format.h"
#include "core/recording/session/naming.h"
#include "core/recording/take/takereader.h"

#include <QFileInfo>

namespace takeline {

namespace {

using Outcome = Verdict::Outcome;

QString secondsText(Seconds time)
{
    return QString::number(time.count(), 'f', 1);
}

void judgeSubject(const Subject& subject, Seconds start, Seconds stop, Verdict& verdict)
{
    Tally& tally = verdict.subjects.emplace_back(Outline::tallyOf(subject));
    if (tally.lost() > 0) {
        verdict.note(Outcome::HasGaps, Tr::tr("%1: %2 of %n sample(s) missing", nullptr, int(tally.expected))
                                           .arg(subject.name, QString::number(tally.lost())));
    }
    if (Outline::isSparse(subject))
        return;
    // As long a silence as raises the alarm during a take.
    if (const Seconds late = subject.timing().start - start; late > stallTime) {
        tally.longestGap = std::max(tally.longestGap, late);
        verdict.note(Outcome::HasGaps, Tr::tr("%1: nothing for the first %2 s").arg(subject.name, secondsText(late)));
    }
    if (const Seconds early = stop - subject.tracks.first().end(); early > stallTime) {
        tally.longestGap = std::max(tally.longestGap, early);
        verdict.note(Outcome::HasGaps, Tr::tr("%1: nothing for the last %2 s").arg(subject.name, secondsText(early)));
    }
}

/// Only where the slate names performers as their sources do.
void judgeCast(const Slate& slate, const Clip& clip, Verdict& verdict)
{
    QStringList cast = slate.performers.split(u',');
    std::ranges::transform(cast, cast.begin(), [](const QString& name) { return name.trimmed(); });
    cast.removeAll(QString());
    if (cast.removeIf([&](const QString& name) { return namesOf(clip.subjects).contains(name, Qt::CaseInsensitive); }) >
            0 &&
        !cast.isEmpty())
        verdict.note(Outcome::HasGaps, Tr::tr("on the slate but not in the take: %1").arg(cast.join(u", "_s)));
}

void judgeFile(const TakeFacts& take, Verdict& verdict)
{
    if (take.isDamaged)
        verdict.noteDamage();
    if (take.lacksPart)
        verdict.noteMissingPart();
    if (take.sources.isEmpty())
        verdict.note(Outcome::Failed,
                     take.log.duration ? Tr::tr("no source was recorded")
                                       : Tr::tr("nothing is in the file; if it had a -wal file, put that beside it"));
    for (const TakeSource& source : take.sources) {
        if (!source.hasMotion)
            verdict.note(Outcome::Failed, Tr::tr("%1: no motion arrived").arg(source.label));
        if (source.dropped > 0)
            verdict.note(Outcome::Failed,
                         Tr::tr("%1: %n message(s) could not be kept", nullptr, int(source.dropped)).arg(source.label));
    }
    if (!take.log.duration)
        verdict.note(Outcome::HasGaps, Tr::tr("the recording was interrupted"));
    for (const Seconds time : take.log.takeovers)
        verdict.note(Outcome::HasGaps, Tr::tr("recording broke off at %1 s and was taken over")
                                           .arg(secondsText(std::max(take.start + time, Seconds(0)))));
    if (take.log.firstMessage > 1)
        verdict.note(Outcome::HasGaps, Tr::tr("its beginning is on a disk that failed"));
}

bool hasOnlyChannels(const Clip& clip)
{
    return !clip.subjects.isEmpty() && std::ranges::all_of(clip.subjects, [](const Subject& each) {
        return each.layout.joints.isEmpty() && each.layout.markers.isEmpty();
    });
}

/// Running out of memory would kill the process, and with it the take that is rolling.
Result<Capture> readIfItFits(const QString& path)
{
    // For an export in text, which is read back whole, or for motion that finds no room on the disk.
    const qint64 needed = 2 * TakeFiles::around(path).bytes();
    if (availableMemory().value_or(needed) < needed)
        return fail(Tr::tr("%1: exporting and checking it needs about %2 MB of free memory")
                        .arg(path, QString::number(needed / 1'000'000)));
    return readTake(path);
}

} // namespace

Verdict judgeTake(const QString& path)
{
    Verdict verdict;
    const Result<Capture> capture = readTakeOutline(path);
    if (!capture) {
        verdict.note(Outcome::Failed, capture.error().message);
        return verdict;
    }
    const Clip& clip = capture->clip;
    const TakeFacts& take = *capture->take;
    verdict.length = clip.end();
    verdict.start = take.start;
    verdict.timecode = take.log.timecodeRate.label(take.timeOfDay);
    verdict.exportTimecode = take.log.timecodeRate.label(take.timeOfDay + take.log.in.value_or(0s));
    verdict.warnings = clip.warnings;
    judgeFile(take, verdict);
    judgeCast(take.log.slate, clip, verdict);
    for (const Subject& subject : clip.subjects)
        judgeSubject(subject, take.log.firstMessage > 1 ? 0s : take.start, take.stop.value_or(clip.end()), verdict);
    return verdict;
}

void exportAndCheck(const QString& path, const QStringList& formats, Verdict& verdict)
{
    if (formats.isEmpty())
        return;
    const Result<Capture> take = readIfItFits(path);
    const auto write = [&](const QString& suffix, const QString& subject) {
        const QString file = stemOf(path) + suffix;
        const ExportOptions options{.subject = subject, .from = take->take->log.in, .to = take->take->log.out};
        const Result<QStringList> written = exportClip(take->clip, file, options);
        const Result<> checked = written ? checkExport(take->clip, file, options) : fail(written);
        verdict.exports.append({suffix, checked ? QString() : checked.error().message, written.value_or(QStringList()),
                                QFileInfo(file).size()});
        if (!checked)
            verdict.note(Outcome::Failed, checked.error().message);
    };
    for (const QString& name : formats) {
        const Format* format = outputFormatNamed(name);
        if (!take || !format) {
            const QString cause = take ? Tr::tr("this release cannot export to %1").arg(name) : take.error().message;
            verdict.exports.append({u'.' + fileNameFrom(name), cause});
            verdict.note(Outcome::Failed, cause);
        } else if (hasOnlyChannels(take->clip) && !format->holdsChannels && formats.size() > 1) {
            verdict.warnings.append(Tr::tr("No %1 was written, as the take holds only channels.").arg(name.toUpper()));
        } else if (!format->holdsSkeleton || take->clip.subjects.size() < 2) {
            write(u'.' + format->name, {});
        } else {
            const TakeLog& log = take->take->log;
            UniqueNames names;
            for (const Subject& subject : take->clip.subjects) {
                const bool isInRange = subject.tracks.first().end() >= log.in.value_or(0s) &&
                                       subject.timing().start <= log.out.value_or(Seconds::max());
                // A dot, because with an underscore a subject named 002 could overwrite another take's export.
                const QString suffix =
                    u'.' + names.claim(cutToBytes(fileNameFrom(subject.name), 60)) + u'.' + format->name;
                if (isInRange && (!subject.layout.joints.isEmpty() || !subject.layout.markers.isEmpty()))
                    write(suffix, subject.name);
            }
        }
    }
}

} // namespace takeline
