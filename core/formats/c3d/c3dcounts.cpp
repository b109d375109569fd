// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/c3d/c3dcounts.h"

#include <QIODevice>

namespace takeline::c3d {

namespace {

constexpr Frame wordRange = largestWord + 1;

std::optional<Frame> trialFrame(const Parameters& parameters, const QByteArray& name)
{
    const auto low = parameters.count(name);
    return low ? std::optional(*low + wordRange * parameters.count(name, 1).value_or(0)) : std::nullopt;
}

std::optional<FrameRange> trialRange(const Parameters& parameters)
{
    const auto start = trialFrame(parameters, "TRIAL:ACTUAL_START_FIELD");
    const auto end = trialFrame(parameters, "TRIAL:ACTUAL_END_FIELD");
    return start && end && *end >= *start ? std::optional(FrameRange{*start, *end - *start + 1}) : std::nullopt;
}

/// The likeliest first. The header counts only to 65,535, and programs put a larger count in different places.
QList<Frame> statedCounts(const Header& header, const Parameters& parameters)
{
    const Frame inHeader = header.lastFrame - header.firstFrame + 1;
    const Frame frames = parameters.count("POINT:FRAMES").value_or(0);
    // A float counts exactly only up to 2^24.
    const Frame longFrames = parameters.count("POINT:LONG_FRAMES").value_or(0);
    QList<Frame> counts{header.lastFrame == largestWord ? 0 : inHeader,
                        parameters.isReal("POINT:FRAMES") ? frames : 0,
                        longFrames < 1 << 24 ? longFrames : 0,
                        trialRange(parameters).value_or(FrameRange()).count,
                        frames < largestWord ? frames : 0,
                        longFrames};
    counts.removeIf([](Frame count) { return count <= 0; });
    return counts;
}

/// The header's first, and then with what the parameters say instead.
QList<Header> statedShapes(const Header& header, const Parameters& parameters)
{
    const auto channels =
        int(std::min<qint64>(parameters.count("ANALOG:USED").value_or(header.channels()), largestWord));
    const double ratio = parameters.number("ANALOG:RATE").value_or(0) / header.rate;
    const int samples = ratio >= 0.5 && ratio < largestWord ? int(std::lround(ratio)) : header.samplesPerFrame;
    QList<Header> shapes{header};
    // The size cannot tell these apart, but two counts that multiply to a third are no accident.
    if (channels > 0 && header.channels() != channels && header.analogValues == qint64(channels) * samples)
        shapes[0].samplesPerFrame = samples;
    for (const int each : {header.samplesPerFrame, samples}) {
        if (qint64(channels) * each < 1 << 24 && (each > 0 || channels == 0)) {
            shapes.append(header);
            shapes.last().samplesPerFrame = each;
            shapes.last().analogValues = channels * each;
        }
    }
    for (Header shape : QList(shapes)) {
        shape.points = int(std::min<qint64>(parameters.count("POINT:USED").value_or(header.points), largestWord));
        shapes.append(shape);
    }
    if (const double scale = parameters.number("POINT:SCALE").value_or(0); scale * header.scale < 0) {
        shapes.append(header);
        shapes.last().scale = float(scale);
    }
    return shapes;
}

/// How many bytes at the end of the section are zero, as far as is worth looking.
qsizetype zerosAtEnd(QIODevice& file, const FrameSection& section)
{
    const qsizetype size = std::clamp<qsizetype>(section.end - section.start, 0, 1 << 16);
    const QByteArray tail = file.seek(section.end - size) ? file.read(size) : QByteArray();
    return std::find_if(tail.rbegin(), tail.rend(), [](char each) { return each != 0; }) - tail.rbegin();
}

struct Reading {
    Header shape;
    Frame frames = 0;
    /// The bytes of the section that it leaves over.
    qsizetype slack = 0;
};

} // namespace

FrameRange settleCounts(QIODevice& file, const FrameSection& section, const Parameters& parameters, Header& header,
                        Facts& warnings)
{
    const qsizetype room = std::max<qsizetype>(section.end - section.start, 0);
    const qsizetype zeros = zerosAtEnd(file, section);
    const auto bytesOf = [&](const Header& shape) {
        return section.poseBytesEach > 0 ? section.poseBytesEach : shape.frameBytes();
    };
    const QList<Frame> counts = statedCounts(header, parameters);
    const QList<Header> shapes = section.poseBytesEach > 0 ? QList{header} : statedShapes(header, parameters);
    std::optional<Reading> best;
    // Zeros at the end are padding, so of two readings that leave only zeros, the shorter is right.
    const auto rankOf = [&](const Reading& each) {
        const bool leavesZeros = each.slack <= zeros;
        return std::tuple(each.slack <= blockBytes, leavesZeros, leavesZeros ? each.slack : 0);
    };
    for (const Header& shape : shapes) {
        const Frame held = bytesOf(shape) > 0 ? room / bytesOf(shape) : -1;
        QList<Frame> candidates = counts;
        // Some programs keep only the low 16 bits of a count.
        const Frame low = (header.lastFrame - header.firstFrame + 1 + wordRange) % wordRange;
        if (held >= low + wordRange || header.lastFrame == largestWord)
            candidates.append(low + std::max<Frame>(held - low, 0) / wordRange * wordRange);
        for (const Frame frames : std::as_const(candidates)) {
            const Reading reading{shape, frames, room - frames * bytesOf(shape)};
            const bool fills = frames > 0 && frames <= held && reading.slack <= std::max(blockBytes, zeros);
            if (fills && (!best || rankOf(reading) > rankOf(*best)))
                best = reading;
        }
    }
    const Frame stated = counts.value(0, -1);
    if (!best) {
        const qsizetype each = std::max<qsizetype>(bytesOf(shapes.first()), 1);
        const qsizetype padding = room % blockBytes == 0 ? std::min(zeros, blockBytes - 1) : 0;
        const Frame held = std::min(room / each, (room - padding + each - 1) / each);
        best = {shapes.first(), stated >= 0 && stated <= room / each ? stated : held};
    }
    const qsizetype frameBytes = best->shape.frameBytes();
    const qsizetype beyond = room - zeros - best->frames * frameBytes;
    if (best->shape.points > 0 && room % blockBytes == 0 && zeros < std::min(room, blockBytes) &&
        -beyond >= frameBytes && room - best->frames * frameBytes < frameBytes)
        best->frames += beyond / frameBytes;
    else if (frameBytes > 0 && beyond > std::max(blockBytes, frameBytes))
        warnings.append(Tr::tr("After its last frame the file goes on for as long as %n more, which nothing counts and "
                               "which were not read.",
                               nullptr, int(std::min<qsizetype>(beyond / frameBytes, 1 << 30))));
    if (stated >= 0 && best->frames != stated) {
        warnings.append(Tr::tr("The header says %1 frames but the file holds %2.").arg(stated).arg(best->frames));
    } else if (const auto other = parameters.count("POINT:FRAMES");
               other && *other != stated && stated < 0x7FFF && stated >= 0) {
        // The parameter is a 16-bit number, and often stops counting at 32,767.
        warnings.append(
            Tr::tr("POINT:FRAMES says %1 but the header says %2; the header was followed.").arg(*other).arg(stated));
    }
    if (best->shape.frameBytes() != header.frameBytes() || best->shape.channels() != header.channels()) {
        warnings.append(
            Tr::tr("The header's counts do not fit the file's size. Those of the parameters do: %1, and %2.")
                .arg(Tr::tr("%n point(s)", nullptr, best->shape.points),
                     Tr::tr("%n channel(s)", nullptr, best->shape.channels())));
    }

    FrameRange range{header.firstFrame, best->frames};
    const std::optional<FrameRange> trial = trialRange(parameters);
    if (header.firstFrame == largestWord) {
        range.first = trialFrame(parameters, "TRIAL:ACTUAL_START_FIELD").value_or(largestWord);
    } else if (trial && trial->count == range.count && trial->first != range.first) {
        const bool headerFits =
            header.lastFrame - header.firstFrame + 1 == range.count || header.lastFrame == largestWord;
        if (!headerFits || trial->first % wordRange == range.first)
            range.first = trial->first;
        else if (std::max(trial->first, range.first) > 1)
            warnings.append(
                Tr::tr("TRIAL says that the first frame is %1 but the header says %2; the header was followed.")
                    .arg(trial->first)
                    .arg(range.first));
    }
    header = best->shape;
    return range;
}

} // namespace takeline::c3d
