// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/export.h"

#include "core/base/files.h"
#include "core/base/names.h"
#include "core/base/progress.h"
#include "core/formats/format.h"
#include "core/motion/resample.h"

#include <QFileInfo>

namespace takeline {
namespace {

// In frames: keeps rounding from dropping the frame at either end of a range.
constexpr double edge = 1e-4;
constexpr Seconds harmlessSlip = 2ms;

/// Times are shown in milliseconds and stored as floats, so what lies on a bound may be a little outside it.
ExportOptions withRoomAtBounds(ExportOptions options, double rate)
{
    const Seconds room = std::min<Seconds>(500us, Seconds(0.1 / rate));
    if (options.from)
        *options.from -= room;
    if (options.to)
        *options.to += room;
    return options;
}

Failure noFrameIn(Seconds start, Seconds end)
{
    return fail(FACT("no-frame-in-range", "no frame lies in that range; the motion runs from %1 s to %2 s")
                    .arg(start.count())
                    .arg(end.count()));
}

/// The rows within the bounds, at their own times.
Result<Subject> cropped(Subject subject, const ExportOptions& options)
{
    Track& track = subject.tracks[0];
    const QList<Seconds> stamps = track.timing.stamps;
    const auto first = std::ranges::lower_bound(stamps, options.from.value_or(Seconds::min()));
    const auto end = std::ranges::upper_bound(stamps, options.to.value_or(Seconds::max()));
    if (first >= end)
        return noFrameIn(0s, track.end());
    track.table = track.table.slice(first - stamps.begin(), end - first);
    track.timing.start = *first;
    track.timing.stamps = {first, end};
    for (Seconds& stamp : track.timing.stamps)
        stamp -= *first;
    return subject;
}

const Subject& fastestOf(const QList<Subject>& subjects)
{
    return *std::ranges::max_element(subjects, {}, [](const Subject& each) { return each.timing().rate; });
}

/// How far a subject's clock falls behind one of that pace, over its whole length.
Seconds slipOf(const Subject& subject, double pace)
{
    return Seconds(subject.frames() / subject.timing().rate) * (subject.timing().pace - pace);
}

/// Moves each steady subject of the fastest rate by under half a frame, so that all its samples stay untouched,
/// unless its clock drifts too far from that subject's.
void alignWithFastest(QList<Subject>& subjects, Facts& warnings)
{
    const Timing fastest = fastestOf(subjects).timing();
    for (Subject& subject : subjects) {
        const Timing own = subject.timing();
        if (!own.stamps.isEmpty() || own.rate != fastest.rate) {
            warnings.append(FACT("resampled-to-even", "%1 was resampled to an even %2 Hz.")
                                .arg(subject.name, QString::number(fastest.rate)));
            continue;
        }
        if (const Seconds slip = std::chrono::abs(slipOf(subject, fastest.pace)); slip > harmlessSlip) {
            warnings.append(
                FACT("resampled-for-drift", "%1 was resampled, as its clock drifts by %2 ms against the others.")
                    .arg(subject.name, QString::number(slip.count() * 1000, 'f', 0)));
            continue;
        }
        const Seconds shift = fastest.timeOf(std::llround(fastest.frameAt(own.start))) - own.start;
        for (Track& track : subject.tracks) {
            track.timing.start += shift;
            track.timing.pace = fastest.pace;
        }
    }
}

/// Covers the subjects at the given rate, or else on the frames of the fastest one.
Result<Grid> gridOver(const QList<Subject>& subjects, const ExportOptions& options)
{
    const Subject& fastest = fastestOf(subjects);
    const double rate = options.rate.value_or(fastest.timing().rate);
    const Seconds origin = options.rate ? 0s : fastest.timing().start;
    const double pace = options.rate ? 1 : fastest.timing().pace;
    if (fastest.frames() == 0)
        return Grid{origin, rate, 0};
    Seconds start = Seconds::max();
    Seconds end = Seconds::min();
    for (const Subject& subject : subjects) {
        start = std::min(start, subject.timing().start);
        end = std::max(end, subject.tracks.first().end());
    }
    const double first =
        std::ceil((std::max(start, options.from.value_or(start)) - origin).count() * rate / pace - edge);
    const double last = std::floor((std::min(end, options.to.value_or(end)) - origin).count() * rate / pace + edge);
    if (last < first)
        return noFrameIn(start, end);
    if (last - first >= maxFrames)
        return fail(FACT("frame-limit", "that would be more frames than the limit of %1").arg(maxFrames));
    return Grid{origin + Seconds(first / rate * pace), rate, static_cast<Frame>(last - first) + 1, pace};
}

/// What the clip has from its file that the format does not take.
QStringList leftBehindOf(const Clip& clip, const Format& format)
{
    QStringList items = clip.unread;
    if (clip.format == format.name && !format.holdsSkeleton)
        return items;
    if (!clip.forcePlates.isEmpty())
        items.append(Tr::tr("force plate geometry"));
    if (clip.firstFrameNumber != 1)
        items.append(Tr::tr("the first frame's number (%1)").arg(clip.firstFrameNumber));
    else if (clip.firstTime != 0s)
        items.append(Tr::tr("the first frame's time (%1 s)").arg(clip.firstTime.count()));
    if (clip.details)
        items.append(Tr::tr("any residuals, descriptions and vendor parameters"));
    return items;
}

Facts whatResamplingChanged(const QList<Subject>& before, const WriteJob& job)
{
    Facts warnings;
    for (qsizetype index = 0; index < before.size(); ++index) {
        const double from = before[index].tracks.last().timing.rate;
        const double to = job.clip.subjects[index].tracks.last().timing.rate;
        if (before[index].tracks.size() > 1 && std::abs(to / from - 1) > 1e-6)
            warnings.append(
                FACT("channels-resampled", "Channels were resampled from %1 Hz to %2 Hz.").arg(from).arg(to));
    }
    if (job.ownFormat && job.clip.residualStep > 0)
        warnings.append(FACT("residuals-lost", "Points between the original frames have no residuals or cameras."));
    warnings.removeDuplicates();
    return warnings;
}

Result<WriteJob> jobFor(const Clip& clip, const Format& format, ExportOptions options, Facts& warnings)
{
    if (clip.subjects.isEmpty())
        return fail(FACT("no-motion-to-write", "there is no motion to write"));
    auto subjects = clip.subjectsNamed(options.subject);
    if (!subjects)
        return fail(subjects);
    WriteJob job{.clip = clip, .ownFormat = clip.format == format.name, .rotationsOnly = options.rotationsOnly};
    const bool keepsTimes =
        job.ownFormat && format.holdsTimes && !options.rate && !subjects->first().timing().stamps.isEmpty();
    if (!options.rate && !keepsTimes)
        alignWithFastest(*subjects, warnings);
    const Timing& source = fastestOf(*subjects).timing();
    options = withRoomAtBounds(options, options.rate.value_or(source.rate));
    const Result<Subject> uneven = keepsTimes ? cropped(subjects->first(), options) : Subject();
    if (!uneven)
        return fail(uneven);
    const auto grid = keepsTimes ? Grid{uneven->timing().start, source.rate}
                                 : gridOver(options.rate ? clip.subjects : *subjects, options);
    if (!grid)
        return fail(grid);

    const Convention usual = job.ownFormat ? clip.convention : format.convention;
    job.target = {options.unit.value_or(usual.unit), options.up.value_or(usual.up),
                  options.unit || format.statesUnit ? 1 : usual.scale};
    job.clip.subjects.clear();
    const Paging paging(keptOfCopy);
    for (const Subject& subject : *subjects)
        job.clip.subjects.append(keepsTimes ? *uneven : resampled(subject, *grid));
    if (grid->rate != source.rate)
        warnings += whatResamplingChanged(*subjects, job);
    job.clip.events.removeIf([&](const Event& event) {
        const bool isAnothers = !options.subject.isEmpty() && event.subject != options.subject &&
                                namesOf(clip.subjects).contains(event.subject);
        return isAnothers || event.time < options.from.value_or(event.time) ||
               event.time > options.to.value_or(event.time);
    });
    job.clip.retime(grid->start, grid->pace);
    // In its own format a clip keeps its numbering, by which other files of the same trial refer to it.
    const Seconds before = Seconds((clip.firstFrameNumber - 1) / fastestOf(*subjects).timing().rate) + grid->start;
    job.clip.firstFrameNumber = job.ownFormat ? std::llround(before.count() * grid->rate) + 1 : 1;
    job.clip.firstTime = job.ownFormat ? clip.firstTime + grid->start : 0s;
    if (clip.unitIsGuessed && (!job.ownFormat || options.unit))
        warnings.append(
            FACT("unit-guessed", "The input states no unit; %1 is a guess.").arg(clip.convention.unitText()));
    if (clip.upIsGuessed && clip.convention.signedUp() != job.target.signedUp())
        warnings.append(
            FACT("up-guessed", "The input states no up axis; %1 is a guess.").arg(clip.convention.signedUp().text()));
    if (const Seconds late = subjects->first().timing().start;
        !options.subject.isEmpty() && !options.rate && late.count() * grid->rate > 0.5) {
        warnings.append(FACT("export-starts-late",
                             "%1 starts %2 s after the first subject. Convert with --rate for files that line up.")
                            .arg(options.subject, QString::number(late.count(), 'f', 3)));
    }
    if (const Seconds slip = std::chrono::abs(slipOf(subjects->first(), 1));
        !options.subject.isEmpty() && !options.rate && slip.count() * grid->rate > 0.5) {
        warnings.append(
            FACT("export-drifts", "%1 drifts by %2 ms against the take. Convert with --rate for files that line up.")
                .arg(options.subject, QString::number(slip.count() * 1000, 'f', 0)));
    }
    if (const QStringList lost = leftBehindOf(clip, format); !lost.isEmpty())
        warnings.append(FACT("not-carried-over", "Not carried over: %1.").arg(lost.join(u"; "_s)));
    if (format.holdsSkeleton && subjects->size() > 1)
        warnings.append(
            FACT("subjects-in-one-file", "All %1 subjects are in this one file; choose a subject to export it alone.")
                .arg(subjects->size()));
    return job;
}

} // namespace

Result<Clip> asExported(const Clip& clip, const QString& path, const ExportOptions& options)
{
    Facts warnings;
    return formatOfOutput(path)
        .and_then([&](const Format* format) { return jobFor(clip, *format, options, warnings); })
        .map([](const WriteJob& job) { return job.clip; });
}

Result<Facts> exportClip(const Clip& clip, const QString& path, const ExportOptions& options)
{
    const QFileInfo target(path);
    const Result<const Format*> format = formatOfOutput(path);
    if (!format)
        return fail(format);
    if (target.exists() && target.canonicalFilePath() == QFileInfo(options.inputPath).canonicalFilePath())
        return fail(FACT("output-is-input", "%1: this is the input file; choose another name").arg(path));

    Facts warnings;
    const auto job = jobFor(clip, **format, options, warnings);
    if (!job)
        return failAt(path, job);
    const auto write = [&](QIODevice& file) {
        const Result<Facts> more = (*format)->write(*job, file);
        warnings += more.value_or(Facts());
        return Progress::goesOn() ? more.map([](const Facts&) {}) : fail(FACT("cancelled", "cancelled"));
    };
    return replaceFile(path, write).map([&] { return warnings; });
}

} // namespace takeline
