// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/textwriter.h"

#include <QIODevice>

#include <array>
#include <charconv>

namespace takeline {

namespace {

constexpr size_t longestNumber = std::numeric_limits<double>::max_exponent10 + 16;

constexpr auto threeDigits = [] {
    std::array<std::array<char, 4>, 1000> table{};
    for (int number = 0; number < 1000; ++number)
        table[number] = {char('0' + number / 100), char('0' + number / 10 % 10), char('0' + number % 10)};
    return table;
}();

} // namespace

char* TextWriter::room()
{
    if (m_buffer.size() - m_used < longestNumber)
        flush();
    return m_buffer.data() + m_used;
}

TextWriter& TextWriter::operator<<(char character)
{
    *room() = character;
    ++m_used;
    return *this;
}

TextWriter& TextWriter::operator<<(const char* text)
{
    for (; *text != 0; ++text)
        *this << *text;
    return *this;
}

TextWriter& TextWriter::operator<<(double number)
{
    char* at = room();
    if (std::abs(number) < 1e8) {
        // As a whole number of millionths, which is several times quicker than to_chars.
        const auto millionths = quint64(std::llrint(std::abs(number) * 1e6));
        *at = '-';
        at += number < 0 && millionths > 0 ? 1 : 0;
        at = std::to_chars(at, at + 9, quint32(millionths / 1'000'000)).ptr;
        *at = '.';
        std::memcpy(at + 1, threeDigits[millionths / 1000 % 1000].data(), 4);
        std::memcpy(at + 4, threeDigits[millionths % 1000].data(), 4);
        at += 7;
    } else {
        at = std::to_chars(at, at + longestNumber, number, std::chars_format::fixed, 6).ptr;
    }
    m_used = at - m_buffer.data();
    return *this;
}

TextWriter& TextWriter::operator<<(const Vec3& vector)
{
    for (int axis = 0; axis < 3; ++axis) {
        if (axis > 0)
            *this << m_separator;
        *this << vector[axis];
    }
    return *this;
}

void TextWriter::exact(float number)
{
    char* const at = room();
    // Adding zero turns -0 into 0.
    m_used += std::to_chars(at, at + longestNumber, number + 0.0F).ptr - at;
}

void TextWriter::flush()
{
    m_device.write(m_buffer.data(), static_cast<qint64>(std::exchange(m_used, 0)));
}

} // namespace takeline
