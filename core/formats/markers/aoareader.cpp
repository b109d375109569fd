// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/markers/markers.h"
#include "core/formats/textreader.h"

namespace takeline::markers {

namespace {

struct AoaHeader {
    double frames = missing;
    double markers = missing;
    double rate = missing;
};

/// Moves to the first line that has all three keys. Those before it are comments.
std::optional<AoaHeader> findAoaHeader(TextScanner& text)
{
    while (text.nextLine()) {
        AoaHeader header;
        while (!text.rest().empty()) {
            double* const target = text.accept("frames")       ? &header.frames
                                   : text.accept("nummarkers") ? &header.markers
                                   : text.accept("hz")         ? &header.rate
                                                               : nullptr;
            if (!target)
                text.word();
            else if (text.accept("="))
                *target = text.number().value_or(missing);
        }
        if (!isMissing(header.frames + header.markers + header.rate))
            return header;
    }
    return std::nullopt;
}

class AoaReader : private TextReader
{
public:
    explicit AoaReader(QByteArrayView bytes) : TextReader(bytes) {}

    Result<Clip> read()
    {
        const std::optional<AoaHeader> header = findAoaHeader(m_text);
        if (!header)
            return m_text.expected(u"frames = N nummarkers = N hz = N"_s);
        if (header->markers < 1 || header->markers > maxMarkers || header->markers != std::floor(header->markers))
            return m_text.error(Tr::tr("nummarkers must be a whole number from 1 to the limit of %1").arg(maxMarkers));
        m_declaredFrames = header->frames;
        setRate(header->rate);
        if (const Result<> done = rows(static_cast<size_t>(header->markers)); !done)
            return fail(done);
        m_clip.convention = {guessUnitOfMarkers(m_subject), Axis::Y};
        m_clip.unitIsGuessed = m_clip.upIsGuessed = true;
        return finish();
    }

private:
    Result<> rows(size_t markers)
    {
        std::vector<double> frame;
        std::vector<double> triple;
        while (m_text.nextLine()) {
            const Result<> parsed = m_text.numbers(triple);
            if (m_text.isLastLine() && (triple.size() < 3 || mayHaveLostDigits())) {
                frame.push_back(missing);
                break;
            }
            if (!parsed)
                return parsed;
            if (triple.size() != 3)
                return m_text.error(Tr::tr("the row has %1 numbers instead of %2").arg(triple.size()).arg(3));
            Result<> done = frames() == 0 ? addMarker(u"Marker%1"_s.arg(layout().markers.size() + 1)) : Result<>();
            frame.insert(frame.end(), triple.begin(), triple.end());
            if (done && frame.size() == 3 * markers)
                done = addMarkerRow(std::exchange(frame, {}));
            if (!done)
                return done;
        }
        if (frames() == 0)
            return m_text.error(Tr::tr("the file ends before its first frame is whole"));
        if (!frame.empty())
            warn(m_text.located(Tr::tr("the last frame is cut short and was left out.")));
        return {};
    }
};

} // namespace

bool recognisesAoa(QByteArrayView start)
{
    TextScanner text(start);
    return findAoaHeader(text).has_value();
}

Result<Clip> readAoa(const ReadJob& job)
{
    return AoaReader(job.bytes).read();
}

} // namespace takeline::markers
