// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/markers/markers.h"
#include "core/formats/textreader.h"

namespace takeline::markers {

namespace {

class CsmReader : private TextReader
{
public:
    explicit CsmReader(QByteArrayView bytes) : TextReader(bytes) {}

    Result<Clip> read()
    {
        setRate(missing);
        while (m_text.skipToText()) {
            if (m_text.rest().data() == trimmed(m_text.wholeLine()).data() && m_text.accept("$"))
                m_section = toName(m_text.word()).toLower();
            else if (const Result<> done = item(); !done)
                return fail(done);
        }
        if (layout().markers.isEmpty())
            return m_text.expected(u"$Order"_s);
        if (m_isInFrame)
            leaveOutLastRow();
        if (frames() == 0)
            warn(Tr::tr("The file names markers and holds no frames."));
        m_clip.convention = {guessUnitOfMarkers(m_subject), Axis::Z};
        m_clip.unitIsGuessed = m_clip.upIsGuessed = true;
        return finish();
    }

private:
    Result<> item()
    {
        if (m_section == u"points")
            return point();
        if (m_section == u"order" && frames() == 0)
            return addMarker(toName(m_text.word()));
        if (m_section == u"rate")
            setRate(m_text.number().value_or(missing));
        else if (m_section == u"firstframe")
            m_first = m_text.number().value_or(missing);
        else if (m_section == u"lastframe")
            m_last = m_text.number().value_or(missing);
        else if (m_section == u"actor")
            m_subject.name = toName(m_text.rest());
        if (!isMissing(m_last - m_first))
            m_declaredFrames = m_last - m_first + 1;
        m_text.enter({});
        m_section.clear();
        return {};
    }

    /// One word of a stream in which rows may be wrapped.
    Result<> point()
    {
        if (layout().markers.isEmpty())
            return m_text.error(Tr::tr("$Order must name the markers before $Points"));
        const bool beginsLine = m_text.rest().data() == trimmed(m_text.wholeLine()).data();
        if (m_isInFrame && m_values.size() % 3 == 0 && m_text.accept("DROPOUT")) {
            m_values.insert(m_values.end(), 3, missing);
        } else if (const Result<double> value = m_text.number(); !value) {
            if (!m_text.stopsInLine())
                return fail(value);
            m_text.enter({});
            m_isInFrame = true;
        } else if (std::exchange(m_isInFrame, true)) {
            m_values.push_back(*value);
        } else if (*value != std::floor(*value) || (!beginsLine && frames() > 0 && *value != m_number + 1)) {
            // Otherwise one number too few would shift every later marker.
            return m_text.error(Tr::tr("%1 stands where a frame should begin; the frame before it does not have the "
                                       "%2 markers that $Order names")
                                    .arg(*value)
                                    .arg(layout().markers.size()));
        } else {
            noteFrameNumber(m_number = *value);
        }
        if (std::ssize(m_values) < layout().width || (m_text.rest().empty() && mayHaveLostDigits()))
            return {};
        m_isInFrame = false;
        return addMarkerRow(std::exchange(m_values, {}));
    }

    QString m_section;
    double m_first = missing;
    double m_last = missing;
    double m_number = missing;
    bool m_isInFrame = false;
    std::vector<double> m_values;
};

} // namespace

bool recognisesCsm(QByteArrayView start)
{
    for (TextScanner text(start); text.nextLine();) {
        if (sameWord(text.word(), "$Order"))
            return true;
    }
    return false;
}

Result<Clip> readCsm(const ReadJob& job)
{
    return CsmReader(job.bytes).read();
}

} // namespace takeline::markers
