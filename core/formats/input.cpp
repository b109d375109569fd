// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/input.h"

#include "core/motion/size.h"
#include "core/motion/upright.h"

namespace takeline {

namespace {

void turnZerosIntoGaps(Subject& subject)
{
    Table& table = subject.tracks[0].table;
    for (const Marker& marker : std::as_const(subject.layout.markers)) {
        for (Frame frame = 0; marker.kind == PointKind::Position && frame < table.rows(); ++frame) {
            if (table.row(frame).vector(marker.firstColumn) == Vec3(0))
                table.edit(frame, subject.layout.width).set(marker.firstColumn, missingPosition);
        }
    }
}

/// A marker that is at 0, 0, 0 in one frame and far from there in the next, or the other way round.
const Marker* markerThatLeapsToZero(const Subject& subject)
{
    const Table& table = subject.table();
    for (Frame frame = 0; !subject.layout.markers.isEmpty() && frame < table.rows(); ++frame) {
        const Table::Row row = table.row(frame);
        for (const Marker& marker : subject.layout.markers) {
            if (row[marker.firstColumn] != 0 || marker.kind != PointKind::Position ||
                row.vector(marker.firstColumn) != Vec3(0))
                continue;
            for (const Frame way : {-1, 1}) {
                const Vec3 next = table.row(frame + way).vector(marker.firstColumn);
                const Vec3 beyond = table.row(frame + 2 * way).vector(marker.firstColumn);
                const double step = isMissing(beyond) || beyond == Vec3(0) ? 0 : glm::distance(next, beyond);
                if (glm::length(next) > 5 * step)
                    return &marker;
            }
        }
    }
    return nullptr;
}

void doubtZeros(Clip& clip)
{
    for (const Subject& subject : std::as_const(clip.subjects)) {
        if (const Marker* marker = markerThatLeapsToZero(subject)) {
            clip.warnings.append(
                Tr::tr("%1 leaps to or from 0, 0, 0, which may be how the file marks a gap; see --zero-is-gap.")
                    .arg(marker->name));
            return;
        }
    }
}

/// The frames stay as they are, and every time moves with them.
void changeRate(Clip& clip, double rate)
{
    const double factor = rate / clip.longest()->timing().rate;
    clip.retime(0s, factor);
    // A time that does not follow from the old rate is the file's own word, and stays.
    if (std::abs(clip.firstTime.count() * rate / factor - double(clip.firstFrameNumber - 1)) < 1.5)
        clip.firstTime /= factor;
    for (Subject& subject : clip.subjects) {
        for (Track& track : subject.tracks) {
            // Rounded, so that the rate that was asked for is the one that is written.
            track.timing.rate = QString::number(track.timing.rate * factor, 'g', 12).toDouble();
            track.timing.pace =
                track.timing.stamps.isEmpty() ? std::round(track.timing.pace * factor * 1e12) / 1e12 : 1;
        }
    }
    clip.rateIsGuessed = false;
}

void doubtUp(Clip& clip, bool takesBetter)
{
    if (clip.upIsGuessed && clip.convention.up == Axis::Y && clip.longest() && standsAlongZAsAtRest(*clip.longest())) {
        clip.convention.up = Axis::Z;
        clip.warnings.append(
            Tr::tr("The rest pose stands along Z, so that is taken as up instead of Y; see --input-up."));
        return;
    }
    const std::optional<Up> better = betterUpFor(clip);
    if (!better)
        return;
    const QString said = takesBetter
                             ? Tr::tr("The performer stands along %1, so that is taken as up instead of %2.")
                             : Tr::tr("The performer seems to stand along %1, but %2 is taken as up; see --input-up.");
    clip.warnings.append(said.arg(better->text(), clip.convention.signedUp().text()));
    if (takesBetter) {
        clip.convention.setUp(*better);
        clip.upIsGuessed = true;
    }
}

} // namespace

void InputOptions::applyTo(Clip& clip) const
{
    if (unit) {
        clip.convention.unit = unit->unit;
        clip.convention.scale = unit->scale;
        clip.unitIsGuessed = false;
        clip.settleMomentUnits();
    }
    if (up) {
        clip.convention.setUp(*up);
        clip.upIsGuessed = false;
    } else if (clip.format != u"take") {
        doubtUp(clip, findsUp);
    }
    if (rate && clip.longest())
        changeRate(clip, *rate);
    if (clip.rateIsGuessed && clip.longest() && clip.longest()->frames() > 0)
        clip.warnings.append(
            Tr::tr("The file states no usable rate; %1 Hz is a guess.").arg(clip.longest()->timing().rate));
    if (zeroIsGap)
        std::ranges::for_each(clip.subjects, turnZerosIntoGaps);
    if (clip.format != u"take") {
        if (!zeroIsGap)
            doubtZeros(clip);
        clip.warnings += doubtsAboutUnitAndRate(clip);
    }
    clip.warnings += Facts(rename(clip, names));
}

} // namespace takeline
