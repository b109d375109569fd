// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"
#include "core/formats/markers/markers.h"
#include "core/formats/textreader.h"

namespace takeline::markers {

namespace {

using Fields = std::vector<std::string_view>;

/// Trimmed, and without the quotes of a spreadsheet.
std::string_view bare(std::string_view field)
{
    field = trimmed(field);
    return field.size() >= 2 && field.front() == '"' && field.back() == '"' ? trimmed(field.substr(1, field.size() - 2))
                                                                            : field;
}

/// Adjacent separators are never merged: an empty field is a gap.
void split(std::string_view line, std::string_view separator, Fields& fields)
{
    fields.clear();
    for (size_t end = 0; end != std::string_view::npos;) {
        end = line.find(separator, line.starts_with('"') ? std::min(line.find('"', 1), line.size()) : 0);
        fields.push_back(bare(line.substr(0, end)));
        line.remove_prefix(end == std::string_view::npos ? line.size() : end + separator.size());
    }
    while (!fields.empty() && fields.back().empty())
        fields.pop_back();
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
        settleRate();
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
            split(m_text.rest().find(m_separator) == std::string_view::npos ? m_text.rest() : m_text.wholeLine(),
                  m_separator, m_fields);
            if (!m_fields.empty())
                return true;
        }
        return false;
    }

    /// Whatever parts them, for the lines that hold no names.
    QStringList words() const
    {
        QStringList all;
        for (const std::string_view field : m_fields)
            all += decodeText(QByteArrayView(field.data(), field.size())).simplified().split(u' ', Qt::SkipEmptyParts);
        return all;
    }

    Result<> header()
    {
        if (!m_text.nextLine() || !acceptStart(m_text))
            return m_text.expected(u"PathFileType"_s);
        m_separator = m_text.accept(",") ? "," : m_text.accept(";") ? ";" : "\t";
        const QStringList keys = nextFields() ? words() : QStringList();
        if (!nextFields())
            return m_text.expected(Tr::tr("the values of the header"));
        const QStringList values = words();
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
        if (!nextFields() || !sameWord(m_fields[0].substr(0, 5), "Frame"))
            return m_text.expected(u"Frame#"_s);
        if (m_fields.size() == 1)
            splitNamesAtSpaces();
        // Where the names stand over their columns and the count agrees, an empty one is a marker too.
        bool isOverColumns = double(m_fields.size()) == 3 * m_declaredMarkers;
        for (size_t index = 2; index < m_fields.size(); ++index)
            isOverColumns = isOverColumns && (index % 3 == 2 || m_fields[index].empty());
        for (size_t index = 2; index < m_fields.size(); ++index) {
            if (m_fields[index].empty() && !(isOverColumns && index % 3 == 2))
                continue;
            const QString name = m_fields[index].empty() ? u"Unnamed%1"_s.arg(index / 3 + 1) : toName(m_fields[index]);
            if (Result<> added = addMarker(name); !added)
                return added;
        }
        m_named = layout().markers.size();
        return {};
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
                m_fields.insert(m_fields.begin(), 2, {});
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

    /// An empty field is missing.
    Result<> readFields()
    {
        m_values.clear();
        for (const std::string_view field : m_fields) {
            m_text.enter(field);
            if (field.empty())
                m_values.push_back(missing);
            else if (Result<> parsed = m_text.appendNumbers(m_values); !parsed)
                return parsed;
        }
        return {};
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
        const Result<> parsed = isSpaced ? readSpacedRow() : readFields();
        const size_t full = 2 + 3 * m_named;
        const bool isWellFormed = parsed && m_values.size() >= 2 && m_values.size() % 3 == 2;
        // A short row is gaps, unless it is the first of its kind, or the file stops in it.
        const size_t fields = std::ranges::count(m_text.wholeLine(), m_separator.front()) + 1;
        const bool isShort = m_values.size() < full && (isSpaced || fields < full);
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
        m_lastTime = Seconds(m_values[1]);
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

    /// The times are often rounded to milliseconds, so they count only where the header gives no rate.
    void settleRate()
    {
        const Seconds length = m_lastTime - m_clip.firstTime;
        if (frames() < 2 || !(length > 0s))
            return;
        const double byTimes = QString::number((frames() - 1) / length.count(), 'g', 5).toDouble();
        const double stated = m_subject.timing().rate;
        if (m_clip.rateIsGuessed) {
            setRate(byTimes);
            warn(Tr::tr("The header gives no usable rate; %1 Hz is taken from the times.").arg(byTimes));
        } else if (std::chrono::abs(Seconds((frames() - 1) / stated) - length) > 2ms + length / 100) {
            warn(Tr::tr("The header says %1 Hz but the times say %2 Hz; unless you give a rate, the header's is used.")
                     .arg(stated)
                     .arg(byTimes));
        }
    }

    std::string_view m_separator = "\t";
    /// What stands for a tab in a file that has lost them.
    std::string m_spaces;
    Fields m_fields;
    std::vector<double> m_values;
    double m_declaredMarkers = missing;
    qsizetype m_named = 0;
    bool m_hasShortRows = false;
    Seconds m_lastTime{0};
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
