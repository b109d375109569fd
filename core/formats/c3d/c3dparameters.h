// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/c3d/c3dnumbers.h"

#include <QHash>
#include <QStringList>

#include <optional>

namespace takeline::c3d {

enum class ValueType : qint8 { Text = -1, Byte = 1, Integer = 2, Real = 4 };

/// What groups and parameters both have.
struct Record {
    QByteArray name;
    QByteArray description;
    bool isLocked = false;
};

struct Parameter : Record {
    ValueType type = ValueType::Text;
    QList<qsizetype> dimensions;
    /// As an Intel file has it.
    QByteArray data;

    QStringList texts() const;
    /// Integers are signed.
    QList<double> numbers() const;
};

struct Group : Record {
    QList<Parameter> members;
};

/// A parameter section, which keeps the order, shapes and descriptions of whatever is not changed. Parameters have
/// names such as "POINT:LABELS". A list that goes on in LABELS2, LABELS3 and so on is one list here. Whatever is
/// absent comes back empty.
class Parameters
{
public:
    /// A dimension is one byte.
    static constexpr qsizetype longestList = 255;
    /// The most bytes of a text for which a full list still fits a record.
    static constexpr qsizetype longestText = 127;

    Parameters() = default;
    /// Keeps what comes before any damage.
    Parameters(QByteArrayView section, Processor processor);

    const QList<Group>& groups() const { return m_groups; }
    /// Null if it is absent. Of several with one name, the first.
    const Parameter* find(const QByteArray& name) const;
    bool isReal(const QByteArray& name) const { return find(name) && find(name)->type == ValueType::Real; }
    QStringList texts(const QByteArray& name) const;
    QString text(const QByteArray& name) const { return texts(name).value(0); }
    QList<double> numbers(const QByteArray& name) const;
    std::optional<double> number(const QByteArray& name) const;
    /// Integers are unsigned, and a value that cannot be a count is absent.
    std::optional<qint64> count(const QByteArray& name, qsizetype index = 0) const;

    // Each replaces a parameter in its place, or adds it and its group at the end.
    void setInteger(const QByteArray& name, qint64 value) { setArray(name, ValueType::Integer, {}, {double(value)}); }
    void setReal(const QByteArray& name, double value) { setArray(name, ValueType::Real, {}, {value}); }
    void setText(const QByteArray& name, const QString& value);
    void setArray(const QByteArray& name, ValueType type, const QList<qsizetype>& dimensions,
                  const QList<double>& values);
    /// With `perEntry`, each entry is that many values.
    void setList(const QByteArray& name, ValueType type, const QList<double>& values, qsizetype perEntry = 1,
                 qsizetype entriesInFirst = longestList);
    void setList(const QByteArray& name, const QStringList& values, qsizetype leastWidth = 1);

    /// Makes a list hold the entries that are now at these places. Where it has none, a text is blank and a number
    /// is `fallback`. A list that already begins with just those is left alone, and an absent one is added as `type`.
    void pick(const QByteArray& name, const QList<qsizetype>& places, ValueType type, double fallback = 0);
    void removeGroup(const QByteArray& name);
    /// Numbers the repeats of a name, which py-c3d refuses. Cuts descriptions to `longestText`, as ezc3d takes their
    /// length as signed.
    void tidyRecords();

    qsizetype blocks() const;
    /// Group numbers are one signed byte.
    bool hasTooManyGroups() const { return m_groups.size() > 127; }
    QByteArray toBytes() const;

private:
    template <typename List>
    List joined(const QByteArray& name, List (Parameter::*part)() const) const;
    void set(const QByteArray& name, ValueType type, const QList<qsizetype>& dimensions, const QByteArray& data);
    void removeContinuations(const QByteArray& name, qsizetype firstPart);
    void index();

    QList<Group> m_groups;
    QHash<QByteArray, std::pair<qsizetype, qsizetype>> m_places;
};

} // namespace takeline::c3d
