// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"

#include <QStringList>

#include <optional>
#include <string_view>
#include <vector>

namespace takeline {

bool sameWord(std::string_view one, std::string_view other);
QString toName(std::string_view text);
std::string_view trimmed(std::string_view text);

/// Splits the text of any format into lines, words and numbers. It takes UTF-8, UTF-16, Shift-JIS and
/// Windows-1252, a byte-order mark, any line end, exponents, decimal commas and numbers run together.
class TextScanner
{
public:
    /// The bytes must outlive the scanner. `comment` starts a comment anywhere in a line.
    explicit TextScanner(QByteArrayView bytes, std::optional<char> comment = std::nullopt);

    /// Moves to the next line that is not blank. False at the end of the text.
    bool nextLine();
    /// Moves on only if this line is used up.
    bool skipToText() { return !m_line.empty() || nextLine(); }
    /// What is left of this line, trimmed.
    std::string_view rest() const { return m_line; }
    /// Untrimmed, for a format in which an empty field counts.
    std::string_view wholeLine() const { return m_wholeLine; }
    /// Goes on with that text, such as one field, in place of what is left of the line.
    void enter(std::string_view text) { m_line = trimmed(text); }
    /// For a format in which they count as white space. A comma that can only be a decimal one stays. What was taken
    /// from an earlier line that had any is no longer valid.
    void blankOutBracketsAndCommas();
    std::string_view take(size_t length);
    /// Takes a name that may hold spaces, by leaving that many numbers at the end of the line.
    QString takeNameBefore(size_t numbers);
    /// Empty at the end of the line.
    std::string_view word();
    /// Takes `text`, in any case, if the line goes on with it.
    bool accept(std::string_view text);

    bool isAtNumber() const;
    Result<double> number();
    /// All the numbers that are left in this line.
    Result<> numbers(std::vector<double>& values);
    Result<> appendNumbers(std::vector<double>& values);

    /// Whether only white space follows this line.
    bool isLastLine() const;
    /// Whether the text stops in this line with no line end, so that its last number may have lost digits.
    bool stopsInLine() const { return m_stopsInLine; }
    bool hasLineEnd() const { return m_hasLineEnd; }

    /// Puts the line number before the text.
    QString located(const QString& text) const;
    Failure error(const QString& cause) const { return fail(located(cause)); }
    /// An error that quotes what stands where `wanted` should.
    Failure expected(const QString& wanted) const;
    /// What had to be repaired.
    QStringList warnings() const;

private:
    Result<double> oddNumber();

    QByteArray m_transcoded;
    std::string_view m_text;
    size_t m_size = 0;
    std::string_view m_line;
    std::string_view m_wholeLine;
    std::string m_blankedLine;
    std::optional<char> m_comment;
    qint64 m_lineNumber = 0;
    bool m_stopsInLine = false;
    bool m_hasLineEnd = false;
    bool m_sawPoint = false;
    qint64 m_firstCommaLine = 0;
    qint64 m_firstRunTogetherLine = 0;
};

} // namespace takeline
