// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/formats/markers/markers.h"
#include "core/formats/markers/trccolumns.h"
#include "core/formats/textreader.h"

#include <QRegularExpression>

namespace takeline::markers {

namespace {

/// Trimmed, and without the quotes of a spreadsheet.
std::string_view bare(std::string_view field)
{
    field = trimmed(field);
    return field.size() >= 2 && field.front() == '"' && field.back() == '"' ? trimmed(field.substr(1, field.size() - 2))
                                                                            : field;
}

/// Adjacent separators are never merged: an empty field is a gap, and so is NaN. Returns how many empty ones were cut
/// off the end.
qsizetype split(std::string_view line, std::string_view separator, Fields& fields)
{
    fields.clear();
    for (size_t end = 0; end != std::string_view::npos;) {
        end = line.find(separator, line.starts_with('"') ? std::min(line.find('"', 1), line.size()) : 0);
        const std::string_view field = bare(line.substr(0, end));
        fields.push_back(sameWord(field, "nan") ? std::string_view() : field);
        line.remove_prefix(end == std::string_view::npos ? line.size() : end + separator.size());
    }
    const qsizetype all = std::ssize(fields);
    while (!fields.empty() && fields.back().empty())
        fields.pop_back();
    return all - std::ssize(fields);
}

bool acceptStart(TextScanner& text)
{
    return text.accept("PathFileType") || text.accept("\"PathFileType\"");
}

class TrcReader : private TextReader
{
public:
    explicit TrcReader(QByteArrayView bytes) : TextReader(bytes) {}

    Result<Clip> read()
    {
        if (const Result<> done = header(); !done)
            return fail(done);
        while (nextFields()) {
            if (frames() == 0 && isCaptionLine())
                continue;
            if (const Result<> done = row(); !done)
                return fail(done);
        }
        if (layout().markers.isEmpty())
            return m_text.error(Tr::tr("the file names no markers and holds none"));
        if (const int count = layout().markers.size() - m_named) {
            warn(Tr::tr(
                "Rows go on past the named markers. Their %n unlabelled point(s) need not follow one marker each.",
                nullptr, count));
        }
        if (m_clip.unitIsGuessed)
            m_clip.convention.unit = guessUnitOfMarkers(m_subject);
        return finish();
    }

private:
    /// Passes over lines that hold only separators.
    bool nextFields()
    {
        while (m_text.nextLine()) {
            m_emptyAfter =
                split(m_text.rest().find(m_separator) == std::string_view::npos ? m_text.rest() : m_text.wholeLine(),
                      m_separator, m_fields);
            if (!m_fields.empty())
                return true;
        }
        return false;
    }

    /// Calls `visit` for each line that follows, and comes back to this one.
    template <typename Visit>
    void lookAhead(Visit visit)
    {
        const TextScanner here = m_text;
        while (nextFields())
            visit();
        m_text = here;
    }

    QStringList fieldTexts() const
    {
        QStringList all;
        for (const std::string_view field : m_fields)
            all.append(decodeText(QByteArrayView(field.data(), field.size())));
        return all;
    }

    /// Whatever parts them, for the lines that hold no names.
    static QStringList wordsIn(const QStringList& fields)
    {
        return fields.join(u' ').simplified().split(u' ', Qt::SkipEmptyParts);
    }

    Result<> header()
    {
        if (!m_text.nextLine() || !acceptStart(m_text))
            return m_text.expected(u"PathFileType"_s);
        m_saysFlat = m_text.rest().find("(X/Y)") != std::string_view::npos;
        m_separator = m_text.accept(",") ? "," : m_text.accept(";") ? ";" : "\t";
        QStringList keys = nextFields() ? fieldTexts() : QStringList();
        if (!nextFields())
            return m_text.expected(Tr::tr("the values of the header"));
        QStringList values = fieldTexts();
        // A value that was left empty keeps its place.
        if (wordsIn(keys).size() == wordsIn(values).size() || !values.contains(QString()) || keys != wordsIn(keys)) {
            keys = wordsIn(keys);
            values = wordsIn(values);
        }
        const auto valueOf = [&](QStringView key) {
            return values.value(
                std::ranges::find_if(keys,
                                     [&](const QString& each) { return each.compare(key, Qt::CaseInsensitive) == 0; }) -
                keys.begin());
        };
        const auto numberOf = [&](QStringView key) {
            const QByteArray text = valueOf(key).toUtf8();
            m_text.enter({text.constData(), size_t(text.size())});
            const double number = m_text.number().value_or(missing);
            m_text.enter({});
            return number;
        };
        setRate(numberOf(u"DataRate"));
        if (const double count = numberOf(u"NumFrames"); !isMissing(count))
            m_declaredFrames = count;
        const std::optional<LengthUnit> unit = lengthUnitNamed(valueOf(u"Units"));
        m_clip.convention = {unit.value_or(LengthUnit::Millimetre), Axis::Y};
        m_clip.unitIsGuessed = !unit;
        m_clip.upIsGuessed = true;
        if (!unit && !valueOf(u"Units").isEmpty())
            warn(Tr::tr("The unit \"%1\" is not known.").arg(valueOf(u"Units")));
        m_declaredMarkers = numberOf(u"NumMarkers");
        if (Result<> done = names(); !done)
            return done;
        if (!isMissing(m_declaredMarkers) && m_declaredMarkers != m_named)
            warn(Tr::tr("The header says %1 markers but the file names %2.")
                     .arg(m_declaredMarkers, 0, 'f', 0)
                     .arg(m_named));
        return {};
    }

    Result<> names()
    {
        static const QRegularExpression lead(uR"(^Frame\w*\s*#?\s*(Time\b(\s*[(\[]\w+[)\]])?)?\s*)"_s,
                                             QRegularExpression::CaseInsensitiveOption);
        if (!nextFields() || !sameWord(m_fields[0].substr(0, 5), "Frame"))
            return m_text.expected(u"Frame#"_s);
        if (m_fields.size() == 1)
            splitNamesAtSpaces();
        QStringList fields = fieldTexts();
        // Spaces may stand for the tabs after "Frame#" and "Time", whatever parts the names.
        bool hasTime = !lead.match(fields[0]).captured(1).isEmpty();
        const bool isAlone = fields[0].remove(lead).isEmpty();
        fields.remove(0, isAlone ? 1 : 0);
        if (!hasTime && isAlone && !fields.isEmpty()) {
            QString second = u"Frame "_s + fields[0];
            hasTime = !lead.match(second).captured(1).isEmpty();
            fields[0] = second.remove(lead);
            fields.remove(0, fields[0].isEmpty() ? 1 : 0);
        }
        const Result<MarkerCounts> counts = countMarkers(hasTime, fields);
        const Result<QStringList> found = counts ? markerNamesIn(fields, m_columnsEach, *counts) : fail(counts);
        if (!found)
            return m_text.error(found.error().message);
        for (const QString& name : *found) {
            if (Result<> added = addMarker(name.isEmpty() ? u"Unnamed%1"_s.arg(layout().markers.size() + 1)
                                                          : decodeName(name.toUtf8()));
                !added)
                return added;
        }
        m_named = layout().markers.size();
        return settleGaps();
    }

    /// Also settles which columns there are, and takes the heading of a time column with another name from `names`.
    Result<MarkerCounts> countMarkers(bool hasTime, QStringList& names)
    {
        QStringList captions;
        qsizetype widest = 0;
        lookAhead([&] {
            if (widest == 0 && isCaptionLine()) {
                captions = wordsIn(fieldTexts());
                return;
            }
            qsizetype width = 0;
            for (const std::string_view field : m_fields) {
                width += field.empty() ? 1 : 0;
                for (m_text.enter(field); !m_text.word().empty();)
                    ++width;
            }
            // The last line may be cut off.
            widest = widest > 0 && m_text.stopsInLine() ? widest : std::max(widest, width);
        });
        const auto starts = std::ranges::count_if(
            captions, [](const QString& each) { return each.startsWith(u'x', Qt::CaseInsensitive); });
        const bool hasDepth = std::ranges::any_of(
            captions, [](const QString& each) { return each.startsWith(u'z', Qt::CaseInsensitive); });
        if (starts > 0 && captions.size() >= 4 * starts && starts > 1)
            return fail(Tr::tr("the captions show more than three columns for each marker"));
        const auto declared =
            qsizetype(m_declaredMarkers > 0 && m_declaredMarkers <= maxMarkers ? m_declaredMarkers : 0);
        const bool isFlat =
            starts > 0 ? !hasDepth && captions.size() == 2 * starts && widest <= 2 + captions.size() : m_saysFlat;
        m_columnsEach = isFlat ? 2 : 3;
        if (isFlat)
            warn(Tr::tr("The markers have two coordinates each; Z is taken as 0."));
        m_firstValue = hasTime || widest == 0 || (widest - 1) % m_columnsEach != 0 ? 2 : 1;
        if (!hasTime && m_firstValue == 2 && !names.value(0).isEmpty() && names.size() > 1 && !names[1].isEmpty())
            names.removeFirst();
        const qsizetype values = std::max<qsizetype>(widest - qsizetype(m_firstValue), 0);
        const auto named = names.size() - names.count(QString());
        // With no captions, only the width of the rows can show it.
        if (starts == 0 && !isFlat && named > 1 && named == declared && values == 2 * named)
            return fail(Tr::tr("the rows have two numbers for each marker, and no captions say which those are"));
        return MarkerCounts{declared, starts, (values + 1) / m_columnsEach - (isFlat && values % 2 == 1 ? 1 : 0)};
    }

    GapReading gapReading() const
    {
        return GapReading::of(m_fields, m_firstValue, m_emptyAfter, m_named, m_columnsEach);
    }

    bool hasEveryField() const
    {
        return std::ssize(m_fields) + m_emptyAfter >= qsizetype(m_firstValue) + m_columnsEach * m_named;
    }

    /// Three gaps of one field each look like one of three, so the other rows have to tell.
    Result<> settleGaps()
    {
        bool usesColumns = false;
        QString doubt;
        lookAhead([&] {
            const GapReading reading = isCaptionLine() ? GapReading() : gapReading();
            if (!reading.hasGaps || m_text.stopsInLine())
                return;
            if (!reading.fitsColumns)
                m_gapIsOneField = m_gapIsOneField || reading.fitsOneFieldEach;
            else if (!reading.fitsOneFieldEach || hasEveryField())
                usesColumns = true;
            else if (doubt.isEmpty())
                doubt = m_text.located(Tr::tr("nothing shows whether a gap is one empty field or three"));
        });
        if (m_gapIsOneField)
            warn(Tr::tr("A single empty field is taken as a whole marker that is missing."));
        return doubt.isEmpty() || usesColumns || m_gapIsOneField ? Result<>() : fail(doubt);
    }

    /// Where every tab has become the same number of spaces, the fields are still there. Otherwise only words are.
    void splitNamesAtSpaces()
    {
        const std::string_view line = m_fields[0];
        const size_t first = std::min(line.find(' '), line.size());
        m_spaces.assign(std::min(line.find_first_not_of(' ', first), line.size()) - first, ' ');
        const size_t names = m_spaces.empty() ? std::string_view::npos : line.find(m_spaces, first + m_spaces.size());
        if (names != std::string_view::npos &&
            line.find(m_spaces + m_spaces + m_spaces, names) != std::string_view::npos) {
            split(line.substr(names + m_spaces.size()), m_spaces + m_spaces + m_spaces, m_fields);
            if (std::ranges::none_of(m_fields,
                                     [](std::string_view name) { return name.find(' ') != std::string_view::npos; }) ||
                m_fields.size() == m_declaredMarkers) {
                m_fields.insert(m_fields.begin(), {"Frame#", "Time"});
                return;
            }
        }
        m_fields.clear();
        for (m_text.enter(line); !m_text.rest().empty();)
            m_fields.push_back(m_text.word());
    }

    bool isCaptionLine()
    {
        m_text.enter(*std::ranges::find_if_not(m_fields, &std::string_view::empty));
        return m_text.accept("X");
    }

    /// Gives the row a time and each marker three values, whatever the file has. An empty field is missing.
    Result<> readFields(qsizetype valuesOfGap = 1)
    {
        m_values.clear();
        for (const std::string_view field : m_fields) {
            m_text.enter(field);
            if (field.empty())
                m_values.insert(m_values.end(), m_values.size() < m_firstValue ? 1 : valuesOfGap, missing);
            else if (Result<> parsed = m_text.appendNumbers(m_values); !parsed)
                return parsed;
        }
        if (m_firstValue == 1 && !m_values.empty())
            m_values.insert(m_values.begin() + 1, missing);
        for (size_t depth = 4; m_columnsEach == 2 && depth <= m_values.size(); depth += 3)
            m_values.insert(m_values.begin() + qsizetype(depth), 0);
        return {};
    }

    Result<> readSeparatedRow()
    {
        const GapReading reading = gapReading();
        if (m_gapIsOneField && reading.fitsOneFieldEach)
            return readFields(m_columnsEach);
        if (!reading.fitsColumns && !hasEveryField())
            return m_text.error(Tr::tr("the row's empty fields do not line up with the markers"));
        Result<> parsed = readFields();
        // A short row has lost its last markers only if it stops between two, and has a field for each number.
        const bool isShort = m_values.size() < 2 + 3 * size_t(m_named) && !hasEveryField();
        const bool hasOwnFields = m_columnsEach == 2 || m_values.size() + m_firstValue - 2 == m_fields.size();
        if (parsed && isShort && (m_values.size() % 3 != 2 || !hasOwnFields) && m_values.size() > 2)
            return m_text.error(
                Tr::tr("the row has %1 numbers instead of %2, and no tabs to show which markers are missing")
                    .arg(m_values.size())
                    .arg(2 + 3 * m_named));
        return parsed;
    }

    /// With no separator, a row that is not full does not show where its gaps are, unless its spaces still do.
    Result<> readSpacedRow()
    {
        const std::string_view line = m_fields[0];
        const size_t full = 2 + 3 * m_named;
        if (!m_spaces.empty() && line.find(m_spaces + m_spaces + m_spaces + m_spaces) != std::string_view::npos) {
            split(line, m_spaces, m_fields);
            const auto isWholeOrEmpty = [&](size_t at) {
                return at + 3 <= m_fields.size() && m_fields[at].empty() == m_fields[at + 1].empty() &&
                       m_fields[at].empty() == m_fields[at + 2].empty();
            };
            bool linesUp = !m_fields[1].empty();
            for (size_t at = 2; linesUp && at < m_fields.size(); at += 3)
                linesUp = isWholeOrEmpty(at);
            if (linesUp && m_fields.size() - std::ranges::count(m_fields, std::string_view()) != full)
                return readFields();
            m_fields = {line};
        }
        if (Result<> parsed = readFields(); !parsed)
            return parsed;
        // Spaces at the end of the line are the empty fields of the last markers.
        const size_t padding = m_text.wholeLine().size() - m_text.wholeLine().find_last_not_of(' ') - 1;
        const bool gapsAreLast =
            !m_spaces.empty() && m_values.size() < full && padding >= m_spaces.size() * (full - m_values.size());
        if (m_values.size() == 2 || m_values.size() >= full || (gapsAreLast && m_values.size() % 3 == 2))
            return {};
        return m_text.error(
            Tr::tr("the row has %1 numbers instead of %2, and no tabs to show which markers are missing")
                .arg(m_values.size())
                .arg(full));
    }

    Result<> row()
    {
        const bool isSpaced = m_fields.size() == 1;
        const Result<> parsed = isSpaced ? readSpacedRow() : readSeparatedRow();
        const size_t full = 2 + 3 * m_named;
        const bool isWellFormed = parsed && m_values.size() >= 2 && m_values.size() % 3 == 2;
        // A short row is gaps, unless it is the first of its kind, or the file stops in it.
        const bool isShort = m_values.size() < full && (isSpaced || !hasEveryField());
        const bool isCut = m_text.isLastLine() &&
                           (!isWellFormed || (isShort && !m_hasShortRows && frames() > 0 && !m_text.hasLineEnd()));
        if ((isCut && frames() > 0) || (!m_text.hasLineEnd() && m_declaredFrames && frames() + 1 < *m_declaredFrames &&
                                        (isShort || m_text.stopsInLine()))) {
            leaveOutLastRow();
            return {};
        }
        if (!parsed)
            return parsed;
        if (m_values.size() < 2)
            return m_text.expected(Tr::tr("a frame number and a time"));
        if (m_values.size() % 3 != 2 && (m_values.size() > full || m_values.size() > m_fields.size()))
            return m_text.error(Tr::tr("the row's %1 numbers do not make whole markers").arg(m_values.size()));
        if (m_text.stopsInLine() && endsInShortNumber())
            warn(m_text.located(Tr::tr("the file stops in a number that may have lost digits.")));
        m_hasShortRows = m_hasShortRows || isShort;
        noteFrameNumber(m_values[0]);
        if (frames() == 0 && std::abs(m_values[0]) < maxFrames && !isMissing(m_values[1])) {
            m_clip.firstFrameNumber = std::llround(m_values[0]);
            m_clip.firstTime = Seconds(m_values[1]);
        }
        m_times.push_back(m_values[1]);
        while (2 + 3 * size_t(layout().markers.size() + 1) <= m_values.size()) {
            if (Result<> added = addMarker(u"Unlabelled%1"_s.arg(layout().markers.size() - m_named + 1)); !added)
                return added;
        }
        return addMarkerRow(std::span(m_values).subspan(2));
    }

    /// It has fewer decimals than the two before it, which have equally many.
    bool endsInShortNumber() const
    {
        const auto decimals = [&](size_t fromEnd) {
            const std::string_view field = m_fields[m_fields.size() - fromEnd];
            return field.size() - std::min(field.find_first_of(".,"), field.size());
        };
        return m_fields.size() >= 5 && decimals(3) == decimals(2) && decimals(1) + 1 < decimals(2);
    }

    std::string_view m_separator = "\t";
    /// What stands for a tab in a file that has lost them.
    std::string m_spaces;
    Fields m_fields;
    qsizetype m_emptyAfter = 0;
    std::vector<double> m_values;
    double m_declaredMarkers = missing;
    qsizetype m_named = 0;
    bool m_hasShortRows = false;
    bool m_saysFlat = false;
    qsizetype m_columnsEach = 3;
    /// The first field that is no frame number or time.
    size_t m_firstValue = 2;
    bool m_gapIsOneField = false;
};

} // namespace

bool recognisesTrc(QByteArrayView start)
{
    TextScanner text(start);
    return text.nextLine() && acceptStart(text);
}

Result<Clip> readTrc(const ReadJob& job)
{
    return TrcReader(job.bytes).read();
}

} // namespace takeline::markers
