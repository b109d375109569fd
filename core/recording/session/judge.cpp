// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/session/judge.h"

#include "core/base/names.h"
#include "core/base/platform.h"
#include "core/devices/health.h"
#include "core/motion/quality.h"
#include "core/recording/session/exports.h"
#include "core/recording/take/parts.h"

#include <set>

namespace takeline {

namespace {

using Outcome = Verdict::Outcome;

QString secondsText(Seconds time, int decimals = 1)
{
    return QString::number(time.count(), 'f', decimals);
}

void judgeSubject(const Subject& subject, Seconds start, Seconds stop, Verdict& verdict)
{
    Tally& tally = verdict.subjects.emplace_back(Outline::tallyOf(subject));
    if (tally.lost() > 0) {
        verdict.note(Outcome::HasGaps,
                     FACT("samples-missing", "%1: %2 of %n sample(s) missing", nullptr, int(tally.expected))
                         .arg(subject.name, QString::number(tally.lost())));
    }
    if (Outline::isSparse(subject) || subject.isShotByFrame)
        return;
    const auto noteSilence = [&](Seconds from, Seconds to, const Fact& reason) {
        // As long a silence as raises the alarm during a take.
        if (to - from <= stallTime)
            return;
        tally.longestGap = std::max(tally.longestGap, to - from);
        verdict.note(Outcome::HasGaps, reason.arg(subject.name, secondsText(to - from)));
        verdict.findings.append({.subject = subject.name,
                                 .start = from,
                                 .end = to,
                                 .size = std::round((to - from) / subject.timing().period())});
    };
    noteSilence(start, subject.timing().start, FACT("starts-late", "%1: nothing for the first %2 s"));
    noteSilence(subject.tracks.first().end(), stop, FACT("ends-early", "%1: nothing for the last %2 s"));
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
        verdict.note(Outcome::HasGaps,
                     FACT("not-in-take", "on the slate but not in the take: %1").arg(cast.join(u", "_s)));
}

void judgeFile(const TakeFacts& take, Verdict& verdict)
{
    if (take.isDamaged)
        verdict.noteDamage();
    if (take.lacksPart)
        verdict.noteMissingPart();
    if (take.sources.isEmpty())
        verdict.note(Outcome::Failed,
                     take.log.duration
                         ? FACT("no-source", "no source was recorded")
                         : FACT("file-empty", "nothing is in the file; if it had a -wal file, put that beside it"));
    for (const TakeSource& source : take.sources) {
        if (!source.hasMotion)
            verdict.note(Outcome::Failed, FACT("no-motion", "%1: no motion arrived").arg(source.label));
        if (source.dropped > 0)
            verdict.note(Outcome::Failed,
                         FACT("messages-not-kept", "%1: %n message(s) could not be kept", nullptr, int(source.dropped))
                             .arg(source.label));
    }
    if (!take.log.duration)
        verdict.note(Outcome::HasGaps, FACT("interrupted", "the recording was interrupted"));
    for (const Seconds time : take.log.takeovers)
        verdict.note(Outcome::HasGaps, FACT("taken-over", "recording broke off at %1 s and was taken over")
                                           .arg(secondsText(std::max(take.start + time, Seconds(0)))));
    if (take.log.firstMessage > 1)
        verdict.note(Outcome::HasGaps, FACT("beginning-elsewhere", "its beginning is on a disk that failed"));
}

/// Of a subject's findings that spoil a take, the longest of each kind is a reason.
void giveReasons(QList<Finding> findings, bool hasLostSamples, Verdict& verdict)
{
    std::ranges::stable_sort(findings, std::greater(), [](const Finding& each) { return each.end - each.start; });
    std::set<std::pair<Finding::Kind, Finding::Part>> given;
    if (hasLostSamples)
        given.emplace(Finding::Kind::Gap, Finding::Part::Whole);
    for (const Finding& each : std::as_const(findings)) {
        if (!each.spoilsTake() || !given.emplace(each.kind, each.part).second)
            continue;
        const Fact reason = each.kind == Finding::Kind::Frozen ? FACT("frozen", "%1: frozen for %2 s, from %3 s on")
                            : each.kind == Finding::Kind::Collapsed
                                ? FACT("collapsed", "%1: all joints in one place for %2 s, from %3 s on")
                                : FACT("motion-missing", "%1: missing for %2 s, from %3 s on");
        verdict.note(Outcome::HasGaps,
                     reason.arg(each.whereText(), secondsText(each.end - each.start, 2), secondsText(each.start, 2)));
    }
}

void judgeMotion(const Subject& subject, const Subject* outline, Verdict& verdict)
{
    Quality quality;
    quality.add(subject, 1);
    const bool isSparse = outline && Outline::isSparse(*outline);
    quality.findings.removeIf([&](const Finding& each) {
        if (each.kind != Finding::Kind::Gap)
            return false;
        // The start and the stop may fall between the messages of one frame.
        const bool isAtEdge = each.start <= subject.timing().start || each.end > subject.tracks.first().end();
        return each.part == Finding::Part::Whole ? isSparse : each.size <= 1 && isAtEdge;
    });
    const auto tally = std::ranges::find(std::as_const(verdict.subjects), subject.name, &Tally::subject);
    giveReasons(quality.findings, tally != verdict.subjects.cend() && tally->lost() > 0, verdict);
    verdict.findings += quality.findings;
}

void judgeMotion(const Clip& clip, const Clip& outlines, Verdict& verdict)
{
    for (const Subject& subject : clip.subjects) {
        const auto outline = std::ranges::find(outlines.subjects, subject.name, &Subject::name);
        judgeMotion(subject, outline == outlines.subjects.end() ? nullptr : &*outline, verdict);
    }
    QList<Finding>& findings = verdict.findings;
    verdict.toCheck = int(findings.end() -
                          std::stable_partition(findings.begin(), findings.end(), std::mem_fn(&Finding::spoilsTake)));
    findings.resize(std::min(findings.size(), Verdict::mostFindings));
    std::ranges::stable_sort(findings, {}, &Finding::start);
}

void judgeCounts(const Capture& outline, Verdict& verdict)
{
    const Clip& clip = outline.clip;
    const TakeFacts& take = *outline.take;
    verdict.length = clip.end();
    verdict.start = take.start;
    verdict.timecode = take.log.timecodeRate.label(take.timeOfDay);
    verdict.exportTimecode = take.log.timecodeRate.label(take.timeOfDay + take.log.in.value_or(0s));
    verdict.warnings = clip.warnings;
    judgeFile(take, verdict);
    judgeCast(take.log.slate, clip, verdict);
    for (const Subject& subject : clip.subjects)
        judgeSubject(subject, take.log.firstMessage > 1 ? 0s : take.start, take.stop.value_or(clip.end()), verdict);
}

} // namespace

Verdict judgeTake(const QString& path, const QStringList& formats, Verdict verdict)
{
    const Result<Capture> outline = readTakeOutline(path);
    if (outline)
        judgeCounts(*outline, verdict);

    // Running out of memory would kill the process, and with it the take that is rolling. Motion can be kept on the
    // disk instead, but an export in text is read back whole.
    const qint64 needed = 2 * TakeFiles::around(path).bytes();
    const bool fitsMemory = availableMemory().value_or(needed) >= needed;
    const Failure tooLarge =
        fail(FACT("memory-needed", "%1: exporting and checking it needs about %2 MB of free memory")
                 .arg(path, needed / 1'000'000));
    const Result<Capture> take = !outline                                   ? outline
                                 : fitsMemory || Paging::hasRoomFor(needed) ? readTake(path)
                                                                            : tooLarge;
    if (take)
        judgeMotion(take->clip, outline->clip, verdict);
    else
        verdict.note(Outcome::Failed, take.error().message);
    exportAndCheck(path, fitsMemory || !take ? take : tooLarge, formats, verdict);
    return verdict;
}

} // namespace takeline
