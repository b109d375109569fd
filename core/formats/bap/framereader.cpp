// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/bap/framereader.h"

namespace takeline::bap {

namespace {

// With the 110 extensions.
constexpr size_t mostParameters = 296;

struct BapHeader {
    double version = 0;
    double rate = missing;
    double frames = 0;

    /// "version name rate frames"
    static Result<BapHeader> read(TextScanner& text)
    {
        const Result<double> version = text.nextLine() ? text.number() : text.expected(Tr::tr("a version"));
        if (!version)
            return fail(version);
        text.takeNameBefore(2);
        std::vector<double> numbers;
        if (!text.numbers(numbers) || numbers.size() != 2)
            return text.error(Tr::tr("expected a version, a name, a rate and a number of frames"));
        return BapHeader{*version, numbers[0], numbers[1]};
    }
};

bool isMask(const std::vector<double>& flags)
{
    return std::ranges::all_of(flags, [](double flag) { return flag == 0 || flag == 1; });
}

} // namespace

size_t FrameReader::maskSizeOf(QByteArrayView start)
{
    TextScanner text(start, '#');
    std::vector<double> mask;
    return BapHeader::read(text) && text.nextLine() && text.numbers(mask) && isMask(mask) ? mask.size() : 0;
}

Result<Clip> FrameReader::read()
{
    const Result<BapHeader> header = BapHeader::read(m_text);
    if (!header)
        return fail(header);
    setRate(header->rate);
    m_declaredFrames = header->frames;
    describe(header->version);
    while (m_text.nextLine()) {
        if (const Result<> done = frame(); !done) {
            if (frames() == 0 || !m_text.isLastLine())
                return fail(done);
            warn(m_text.located(Tr::tr("the last frame is cut short and was left out.")));
        }
    }
    return finish();
}

Result<> FrameReader::frame()
{
    if (Result<> parsed = m_text.numbers(m_mask); !parsed)
        return parsed;
    if (!isMask(m_mask) || m_mask.size() > mostParameters || m_mask.size() != m_maskSize.value_or(m_mask.size()))
        return m_text.error(
            Tr::tr("expected a mask: the same number of 0s and 1s in every frame, %1 at most").arg(mostParameters));
    m_maskSize = m_mask.size();
    if (!m_text.nextLine())
        return m_text.expected(Tr::tr("the values of the frame"));
    if (Result<> parsed = m_text.numbers(m_values); !parsed)
        return parsed;
    if (m_values.empty() || mayHaveLostDigits())
        return m_text.expected(Tr::tr("the values of the frame"));
    if (Result<> taken = take(std::span(m_values).subspan(1)); !taken)
        return taken;
    noteFrameNumber(m_values[0]);
    return rowAt(frames()).map([&](Table::EditableRow row) { store(row); });
}

Result<> FrameReader::take(std::span<const double> values)
{
    if (const qsizetype wanted = std::ranges::count(m_mask, 1); std::ssize(values) != wanted)
        return m_text.error(Tr::tr("the row has %1 numbers instead of %2").arg(values.size() + 1).arg(wanted + 1));
    for (size_t index = 0, next = 0; index < m_mask.size(); ++index) {
        if (m_mask[index] == 1)
            m_latest[index] = values[next++];
    }
    return {};
}

} // namespace takeline::bap
