// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/c3d/c3dnumbers.h"

#include <QHash>
#include <QStringList>

#include <optional>

namespace takeline::c3d {

enum class ValueType : qint8 { Text = -1, Byte = 1, Integer = 2, Real = 4 };

/// The parameters of a file that was read, by names such as "POINT:LABELS". A list that goes on in LABELS2,
/// LABELS3 and so on comes back joined. Whatever is absent comes back empty.
class Parameters
{
public:
    /// Keeps what comes before any damage.
    Parameters(QByteArrayView section, Processor processor);

    QStringList texts(const QByteArray& name) const;
    QString text(const QByteArray& name) const { return texts(name).value(0); }
    /// Integers are signed.
    QList<double> numbers(const QByteArray& name) const;
    std::optional<double> number(const QByteArray& name) const;
    /// Integers are unsigned, and a value that cannot be a count is absent.
    std::optional<qint64> count(const QByteArray& name, qsizetype index = 0) const;
    bool isReal(const QByteArray& name) const { return m_values.value(name).type == ValueType::Real; }
    bool isEmpty() const { return m_values.isEmpty(); }

private:
    struct Value {
        ValueType type = ValueType::Text;
        QList<double> numbers;
        QStringList texts;
    };

    static std::optional<Value> parseValue(QByteArrayView record, Processor processor);
    template <typename List>
    List joined(const QByteArray& name, List Value::*part) const;

    QHash<QByteArray, Value> m_values;
};

/// Builds a parameter section, group by group.
class ParameterWriter
{
public:
    /// A dimension is one byte.
    static constexpr qsizetype longestList = 255;
    /// The most bytes of a text for which a full list still fits a record.
    static constexpr qsizetype longestText = 127;

    void group(const QByteArray& name);
    void integer(const QByteArray& name, qint64 value) { array(name, ValueType::Integer, {}, {double(value)}); }
    void real(const QByteArray& name, double value) { array(name, ValueType::Real, {}, {value}); }
    void text(const QByteArray& name, const QString& value);
    void array(const QByteArray& name, ValueType type, const QList<qsizetype>& dimensions, const QList<double>& values);
    /// These two continue a long list in NAME2, NAME3 and so on. With `perEntry`, each entry is that many values.
    void list(const QByteArray& name, ValueType type, const QList<double>& values, qsizetype perEntry = 1);
    void list(const QByteArray& name, const QStringList& values, qsizetype leastWidth = 1);

    /// The size of the section so far. It can be written only up to `longestList` blocks.
    qsizetype blocks() const;
    QByteArray toBytes() const;

private:
    void record(const QByteArray& name, qint8 id, const QByteArray& body);
    void parameter(const QByteArray& name, ValueType type, const QList<qsizetype>& dimensions, const QByteArray& data);

    QByteArray m_records;
    qint8 m_group = 0;
};

} // namespace takeline::c3d
