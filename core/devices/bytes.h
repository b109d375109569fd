// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/table.h"

#include <QByteArray>
#include <QtEndian>

namespace takeline {

/// Reads a message from the front. Past its end it gives zeros and notes the overrun, so one check at the end does.
template <QSysInfo::Endian order>
class ByteReader
{
public:
    explicit ByteReader(QByteArrayView bytes) : m_rest(bytes) {}

    QByteArrayView bytes(qsizetype count)
    {
        if (count > m_rest.size()) {
            m_overran = true;
            m_rest = {};
            return {};
        }
        return std::exchange(m_rest, m_rest.sliced(count)).first(count);
    }

    template <typename T>
    T number()
    {
        const QByteArrayView taken = bytes(sizeof(T));
        if (taken.isEmpty())
            return T();
        return order == QSysInfo::BigEndian ? qFromBigEndian<T>(taken.data()) : qFromLittleEndian<T>(taken.data());
    }

    /// Three floats.
    Vec3 vector() { return Vec3{number<float>(), number<float>(), number<float>()}; }

    QByteArrayView rest() const { return m_rest; }
    bool overran() const { return m_overran; }

private:
    QByteArrayView m_rest;
    bool m_overran = false;
};

template <QSysInfo::Endian order>
class ByteWriter
{
public:
    template <typename T>
    ByteWriter& number(T value)
    {
        char encoded[sizeof value];
        if constexpr (order == QSysInfo::BigEndian)
            qToBigEndian(value, encoded);
        else
            qToLittleEndian(value, encoded);
        return bytes({encoded, sizeof value});
    }

    /// Three floats.
    ByteWriter& vector(const Vec3& value)
    {
        return number(Table::toCell(value.x)).number(Table::toCell(value.y)).number(Table::toCell(value.z));
    }

    ByteWriter& bytes(QByteArrayView added)
    {
        m_bytes.append(added.data(), added.size());
        return *this;
    }

    QByteArray written() const { return QByteArray::fromStdString(m_bytes); }

private:
    /// Several times quicker than a QByteArray to add a few bytes to.
    std::string m_bytes;
};

} // namespace takeline
