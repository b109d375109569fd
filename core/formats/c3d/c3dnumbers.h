// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QByteArray>
#include <QtEndian>

#include <bit>
#include <cmath>

namespace takeline::c3d {

constexpr qsizetype blockBytes = 512;
constexpr int largestWord = 65535;

/// Blocks are numbered from 1.
constexpr qsizetype startOfBlock(qsizetype block)
{
    return (block - 1) * blockBytes;
}

/// How a file encodes all its 16-bit and 32-bit values.
enum class Processor : quint8 { Intel = 84, Dec = 85, Mips = 86 };

inline quint16 wordAt(const char* bytes, Processor processor)
{
    return processor == Processor::Mips ? qFromBigEndian<quint16>(bytes) : qFromLittleEndian<quint16>(bytes);
}

inline float floatAt(const char* bytes, Processor processor)
{
    if (processor != Processor::Dec)
        return processor == Processor::Mips ? qFromBigEndian<float>(bytes) : qFromLittleEndian<float>(bytes);
    // VAX F: the two words are swapped, the exponent is biased by 129, and there is no NaN or infinity.
    const quint32 bits = std::rotl(qFromLittleEndian<quint32>(bytes), 16);
    const auto exponent = static_cast<int>(bits >> 23 & 0xFF);
    if (exponent == 0)
        return 0;
    const float size = std::ldexp(static_cast<float>((bits & 0x7FFFFF) | 0x800000), exponent - 129 - 23);
    return bits >> 31 ? -size : size;
}

/// Files are always written for Intel.
template <typename T>
void append(QByteArray& bytes, T value)
{
    char encoded[sizeof value];
    qToLittleEndian(value, encoded);
    bytes.append(encoded, sizeof value);
}

inline QByteArray paddingAfter(qint64 bytes)
{
    return {(blockBytes - bytes % blockBytes) % blockBytes, '\0'};
}

} // namespace takeline::c3d
