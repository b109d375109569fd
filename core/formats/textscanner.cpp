// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/textscanner.h"

#include "core/base/names.h"
#include "core/base/progress.h"

#include <QStringDecoder>

#include <fast_float/fast_float.h>

namespace takeline {
namespace {

// NUL pads files that were cut off by a crash, and 0x1A ends files from DOS.
bool isSpace(char character)
{
    return static_cast<unsigned char>(character) <= ' ';
}

bool isDigit(char character)
{
    return character >= '0' && character <= '9';
}

std::string_view firstWord(std::string_view text)
{
    return text.substr(0, std::find_if(text.begin(), text.end(), isSpace) - text.begin());
}

std::string_view firstLine(std::string_view text)
{
    // In stretches, or a file that has only one kind of line end would be searched to its end for the other.
    constexpr size_t stretch = 512;
    for (size_t from = 0; from < text.size(); from += stretch) {
        const std::string_view part = text.substr(from, stretch);
        if (const size_t end = std::min(part.find('\n'), part.find('\r')); end != std::string_view::npos)
            return text.substr(0, from + end);
    }
    return text;
}

/// Reads such as "-12.345" if white space or the end follows, and else returns null. Nearly every number in a file is
/// of this form, and one exact division rounds it correctly.
const char* readPlainDecimal(const char* at, const char* end, double& value)
{
    static constexpr std::array<double, 16> powersOfTen{1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                                        1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15};
    const bool isNegative = *at == '-';
    at += isNegative ? 1 : 0;
    const char* const first = at;
    quint64 digits = 0;
    for (; at != end && isDigit(*at); ++at)
        digits = 10 * digits + (*at - '0');
    if (at == first || at == end || *at != '.')
        return nullptr;
    const char* const decimals = ++at;
    for (; at != end && isDigit(*at); ++at)
        digits = 10 * digits + (*at - '0');
    if (at - first > std::ssize(powersOfTen) || (at != end && !isSpace(*at)))
        return nullptr;
    value = std::copysign(double(qint64(digits)) / powersOfTen[at - decimals], 0.5 - isNegative);
    return at;
}

bool beginsAsNumber(std::string_view text)
{
    const bool isSpecial = sameWord(firstWord(text), "nan") || sameWord(firstWord(text), "inf");
    return isSpecial ||
           (!text.empty() && (isDigit(text[0]) || std::string_view("+-.").find(text[0]) != std::string_view::npos));
}

std::optional<QStringConverter::Encoding> wideEncoding(QByteArrayView bytes)
{
    if (const auto marked = QStringConverter::encodingForData(bytes))
        return marked == QStringConverter::Utf8 ? std::nullopt : marked;
    if (bytes.size() < 4 || (bytes[0] == 0) == (bytes[1] == 0) || (bytes[0] == 0) != (bytes[2] == 0))
        return std::nullopt;
    return bytes[0] == 0 ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

/// "1,234" could be either 1.234 or 1234.
bool looksLikeThousands(std::string_view word)
{
    word.remove_prefix(word.starts_with('-') ? 1 : 0);
    const size_t comma = word.find(',');
    return comma >= 1 && comma <= 3 && word.size() == comma + 4 && word[0] != '0';
}

} // namespace

bool sameWord(std::string_view one, std::string_view other)
{
    return one.size() == other.size() && qstrnicmp(one.data(), one.size(), other.data(), other.size()) == 0;
}

std::string_view trimmed(std::string_view text)
{
    while (!text.empty() && isSpace(text.front()))
        text.remove_prefix(1);
    while (!text.empty() && isSpace(text.back()))
        text.remove_suffix(1);
    return text;
}

QString toName(std::string_view text)
{
    return decodeName(QByteArrayView(text.data(), text.size()));
}

TextScanner::TextScanner(QByteArrayView bytes, std::optional<char> comment) : m_comment(comment)
{
    if (const auto encoding = wideEncoding(bytes)) {
        m_transcoded = QString(QStringDecoder(*encoding)(bytes)).toUtf8();
    } else if (constexpr qsizetype namesWithin = 1 << 17;
               isShiftJis(bytes.first(std::min(bytes.size(), namesWithin)))) {
        // As a whole, since the second byte of a character can be a brace or a bracket.
        m_transcoded = decodeShiftJis(bytes).toUtf8();
    }
    if (!m_transcoded.isEmpty())
        bytes = m_transcoded;
    m_text = std::string_view(bytes.data(), bytes.size());
    m_size = m_text.size();
    while (m_text.starts_with("\xEF\xBB\xBF"))
        m_text.remove_prefix(3);
}

bool TextScanner::nextLine()
{
    m_line = {};
    if (!Progress::goesOn(double(m_size - m_text.size()), double(m_size)))
        m_text = {};
    while (m_line.empty() && !m_text.empty()) {
        const std::string_view line = firstLine(m_text);
        m_text.remove_prefix(line.size());
        m_wholeLine = line;
        m_hasLineEnd = !m_text.empty();
        m_stopsInLine = !m_hasLineEnd && line.back() != ' ' && line.back() != '\t';
        m_text.remove_prefix(m_text.starts_with("\r\n") ? 2 : std::min<size_t>(m_text.size(), 1));
        m_line = trimmed(m_comment ? line.substr(0, line.find(*m_comment)) : line);
        ++m_lineNumber;
    }
    return !m_line.empty();
}

std::string_view TextScanner::take(size_t length)
{
    const std::string_view taken = m_line.substr(0, length);
    m_line = trimmed(m_line.substr(taken.size()));
    return taken;
}

std::string_view TextScanner::word()
{
    return take(firstWord(m_line).size());
}

bool TextScanner::accept(std::string_view text)
{
    if (!sameWord(m_line.substr(0, text.size()), text))
        return false;
    take(text.size());
    return true;
}

void TextScanner::blankOutBracketsAndCommas()
{
    if (m_line.find_first_of("(),") == std::string_view::npos)
        return;
    std::string line(m_line);
    std::ranges::replace_if(
        line, [](char each) { return each == '(' || each == ')'; }, ' ');
    for (auto first = line.begin(); first != line.end();) {
        const auto end = std::find_if(first, line.end(), isSpace);
        const auto comma = std::find(first, end, ',');
        const bool isDecimal =
            std::count(first, end, ',') == 1 && std::find(first, end, '.') == end && comma + 1 != end &&
            isDigit(comma[1]) &&
            std::all_of(first, comma, [](char each) { return isDigit(each) || each == '-' || each == '+'; });
        if (!isDecimal)
            std::replace(first, end, ',', ' ');
        first = std::find_if_not(end, line.end(), isSpace);
    }
    m_blankedLine = std::move(line);
    enter(m_blankedLine);
}

QString TextScanner::takeNameBefore(size_t numbers)
{
    // From the end, as a name such as "Finger 2" ends in a number itself.
    std::string_view name = m_line;
    for (size_t found = 0; found < numbers;) {
        const size_t start = name.rend() - std::find_if(name.rbegin(), name.rend(), isSpace);
        if (start == 0 || !beginsAsNumber(name.substr(start)))
            break;
        for (size_t at = start; at < name.size(); ++at)
            found += at == start || (name[at] == '-' && isDigit(name[at - 1])) ? 1 : 0;
        name = trimmed(name.substr(0, start));
    }
    return toName(take(name.size()));
}

bool TextScanner::isAtNumber() const
{
    return beginsAsNumber(m_line);
}

Result<double> TextScanner::number()
{
    const char* const begin = m_line.data() + (m_line.starts_with('+') ? 1 : 0);
    const char* const end = m_line.data() + m_line.size();
    double value = 0;
    const auto [stop, failure] = fast_float::from_chars(begin, end, value);
    if (failure != std::errc())
        return oddNumber();
    if (stop != end && !isSpace(*stop)) {
        const bool runsOn = (*stop == '-' || *stop == '+') && isDigit(stop[-1]);
        if (!runsOn && *stop != '}')
            return oddNumber();
        if (runsOn && m_firstRunTogetherLine == 0)
            m_firstRunTogetherLine = m_lineNumber;
    }
    m_sawPoint = m_sawPoint || std::find(begin, stop, '.') != stop;
    take(stop - m_line.data());
    return value;
}

Result<double> TextScanner::oddNumber()
{
    std::string text(firstWord(m_line));
    // How older Microsoft libraries print NaN and infinity: 1.#QNAN, -1.#IND00, 1.#INF. Then Excel's and R's marks.
    if (text.starts_with("1.#") || text.starts_with("-1.#") || sameWord(text, "#N/A") || sameWord(text, "NA")) {
        word();
        return std::numeric_limits<double>::quiet_NaN();
    }
    if (std::ranges::count(text, ',') != 1 || text.find('.') != std::string::npos || text.ends_with(','))
        return expected(Tr::tr("a number"));
    if (m_sawPoint && m_firstCommaLine == 0 && looksLikeThousands(text))
        return error(
            Tr::tr("the comma in \"%1\" could mark decimals or thousands; remove or replace it").arg(toName(text)));
    std::ranges::replace(text, ',', '.');
    double value = 0;
    const auto [stop, failure] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
    if (failure != std::errc() || stop != text.data() + text.size())
        return expected(Tr::tr("a number"));
    if (m_firstCommaLine == 0)
        m_firstCommaLine = m_lineNumber;
    word();
    return value;
}

Result<> TextScanner::numbers(std::vector<double>& values)
{
    values.clear();
    return appendNumbers(values);
}

Result<> TextScanner::appendNumbers(std::vector<double>& values)
{
    while (!m_line.empty()) {
        const char* const end = m_line.data() + m_line.size();
        if (double plain = 0; const char* const stop = readPlainDecimal(m_line.data(), end, plain)) {
            values.push_back(plain);
            m_sawPoint = true;
            const char* next = stop;
            while (next != end && isSpace(*next))
                ++next;
            m_line = {next, end};
        } else if (const Result<double> value = number()) {
            values.push_back(*value);
        } else {
            return fail(value);
        }
    }
    return {};
}

bool TextScanner::isLastLine() const
{
    return std::ranges::all_of(m_text, isSpace);
}

QString TextScanner::located(const QString& text) const
{
    return Tr::tr("line %1: %2").arg(QString::number(m_lineNumber), text);
}

Failure TextScanner::expected(const QString& wanted) const
{
    if (!m_line.empty())
        return error(Tr::tr("expected %1 but found \"%2\"").arg(wanted, toName(firstWord(m_line).substr(0, 40))));
    return error(
        (isLastLine() ? Tr::tr("expected %1 but the file ends") : Tr::tr("expected %1 but the line ends")).arg(wanted));
}

QStringList TextScanner::warnings() const
{
    QStringList found;
    if (m_firstCommaLine != 0)
        found.append(Tr::tr("Commas were read as decimal points, first in line %1.").arg(m_firstCommaLine));
    if (m_firstRunTogetherLine != 0)
        found.append(
            Tr::tr("Numbers that ran together were split at the sign, first in line %1.").arg(m_firstRunTogetherLine));
    return found;
}

} // namespace takeline
