// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/textwriter.h"

#include <QIODevice>

#include <charconv>

namespace takeline {

TextWriter& TextWriter::operator<<(const char* text)
{
    m_buffer += text;
    if (m_buffer.size() >= 1 << 16)
        flush();
    return *this;
}

TextWriter& TextWriter::operator<<(double number)
{
    char digits[std::numeric_limits<double>::max_exponent10 + 16];
    const double withoutNegativeZero = std::abs(number) <= 5e-7 ? 0.0 : number;
    m_buffer.append(digits,
                    std::to_chars(digits, std::end(digits), withoutNegativeZero, std::chars_format::fixed, 6).ptr);
    return *this;
}

TextWriter& TextWriter::operator<<(const Vec3& vector)
{
    for (int axis = 0; axis < 3; ++axis) {
        if (axis > 0)
            m_buffer += m_separator;
        *this << vector[axis];
    }
    return *this;
}

void TextWriter::exact(float number)
{
    char digits[32];
    // Adding zero turns -0 into 0.
    m_buffer.append(digits, std::to_chars(digits, std::end(digits), number + 0.0F).ptr);
}

void TextWriter::flush()
{
    m_device.write(m_buffer.data(), static_cast<qint64>(m_buffer.size()));
    m_buffer.clear();
}

} // namespace takeline
