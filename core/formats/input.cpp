// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/input.h"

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

} // namespace

void InputOptions::applyTo(Clip& clip) const
{
    if (unit) {
        clip.convention = {*unit, clip.convention.up};
        clip.unitIsGuessed = false;
        clip.settleMomentUnits();
    }
    clip.convention.up = up.value_or(clip.convention.up);
    clip.upIsGuessed = clip.upIsGuessed && !up;
    if (rate && clip.longest())
        changeRate(clip, *rate);
    if (clip.rateIsGuessed && clip.longest() && clip.longest()->frames() > 0)
        clip.warnings.append(
            Tr::tr("The file states no usable rate; %1 Hz is a guess.").arg(clip.longest()->timing().rate));
    if (zeroIsGap)
        std::ranges::for_each(clip.subjects, turnZerosIntoGaps);
    clip.warnings += rename(clip, names);
}

} // namespace takeline
