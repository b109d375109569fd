// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/geometry.h"

#include <QString>

#include <string>

class QIODevice;

namespace takeline {

/// Buffered UTF-8 output whose numbers never depend on the locale. Errors stay with the device.
class TextWriter
{
public:
    /// `separator` stands between the components of a vector.
    TextWriter(QIODevice& device, char separator) : m_device(device), m_separator(separator) {}
    ~TextWriter() { flush(); }
    Q_DISABLE_COPY_MOVE(TextWriter)

    TextWriter& operator<<(const char* text);
    TextWriter& operator<<(char character);
    TextWriter& operator<<(const QString& text) { return *this << text.toUtf8().constData(); }
    TextWriter& operator<<(qint64 number) { return *this << std::to_string(number).c_str(); }
    /// Six decimals, and never an exponent.
    TextWriter& operator<<(double number);
    TextWriter& operator<<(const Vec3& vector);
    /// The fewest digits that read back as the same float.
    void exact(float number);

private:
    /// The end of the buffer, with room for any one number.
    char* room();
    void flush();

    QIODevice& m_device;
    char m_separator;
    std::string m_buffer = std::string(1 << 18, 0);
    size_t m_used = 0;
};

} // namespace takeline
