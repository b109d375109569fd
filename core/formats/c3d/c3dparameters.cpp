// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/c3d/c3dparameters.h"

#include "core/base/names.h"

namespace takeline::c3d {
namespace {

constexpr qsizetype sectionLead = 4;
constexpr qsizetype sectionTail = 2;

QByteArray continuation(const QByteArray& name, qsizetype part)
{
    return part == 0 ? name : name + QByteArray::number(part + 1);
}

/// Cuts whole characters, so that the text stays valid UTF-8.
QByteArray fitted(QString text)
{
    while (text.toUtf8().size() > ParameterWriter::longestText)
        text.chop(1);
    return text.toUtf8();
}

} // namespace

Parameters::Parameters(QByteArrayView section, Processor processor)
{
    struct Member {
        qint8 group;
        QByteArray name;
        Value value;
    };
    QHash<int, QByteArray> groups;
    QList<Member> members;
    for (qsizetype at = sectionLead; at + 2 <= section.size();) {
        const int nameBytes = std::abs(qint8(section[at]));
        const auto id = qint8(section[at + 1]);
        const qsizetype linkAt = at + 2 + nameBytes;
        if (nameBytes == 0 || id == 0 || linkAt + 2 > section.size())
            break;
        const QByteArray name = section.sliced(at + 2, nameBytes).toByteArray().trimmed().toUpper();
        if (id < 0) {
            groups.insert(-id, name);
        } else if (const auto value = parseValue(section.sliced(linkAt + 2), processor)) {
            members.append({id, name, *value});
        } else {
            break;
        }
        const quint16 link = wordAt(section.data() + linkAt, processor);
        if (link == 0)
            break;
        at = linkAt + link;
    }
    // Only now, because a parameter may come before its group.
    for (const Member& member : std::as_const(members)) {
        const QByteArray fullName = groups.value(member.group) + ':' + member.name;
        if (!m_values.contains(fullName))
            m_values.insert(fullName, member.value);
    }
}

std::optional<Parameters::Value> Parameters::parseValue(QByteArrayView record, Processor processor)
{
    if (record.size() < 2)
        return std::nullopt;
    Value value{.type = static_cast<ValueType>(record[0])};
    const int size = std::abs(static_cast<int>(value.type));
    const qsizetype rank = quint8(record[1]);
    if ((value.type != ValueType::Text && value.type != ValueType::Byte && value.type != ValueType::Integer &&
         value.type != ValueType::Real) ||
        rank > 7 || record.size() < 2 + rank) {
        return std::nullopt;
    }
    qint64 bytes = size;
    for (const char dimension : record.sliced(2, rank))
        bytes *= quint8(dimension);
    // A link is 16 bits, so no true record is longer.
    if (bytes > std::min<qint64>(record.size() - 2 - rank, largestWord))
        return std::nullopt;

    const QByteArrayView data = record.sliced(2 + rank, bytes);
    const qsizetype step = value.type == ValueType::Text && rank > 0 ? quint8(record[2]) : size;
    for (qsizetype at = 0; at < data.size(); at += step) {
        if (value.type == ValueType::Text)
            value.texts.append(decodeName(data.sliced(at, step)));
        else if (value.type == ValueType::Real)
            value.numbers.append(floatAt(data.data() + at, processor));
        else
            value.numbers.append(size == 1 ? quint8(data[at]) : qint16(wordAt(data.data() + at, processor)));
    }
    return value;
}

template <typename List>
List Parameters::joined(const QByteArray& name, List Value::*part) const
{
    List all;
    for (qsizetype index = 0; m_values.contains(continuation(name, index)); ++index)
        all += m_values.value(continuation(name, index)).*part;
    return all;
}

QStringList Parameters::texts(const QByteArray& name) const
{
    return joined(name, &Value::texts);
}

QList<double> Parameters::numbers(const QByteArray& name) const
{
    return joined(name, &Value::numbers);
}

std::optional<double> Parameters::number(const QByteArray& name) const
{
    const QList<double> all = numbers(name);
    return all.isEmpty() || !std::isfinite(all.first()) ? std::nullopt : std::optional(all.first());
}

std::optional<qint64> Parameters::count(const QByteArray& name, qsizetype index) const
{
    const QList<double> all = numbers(name);
    if (index >= all.size())
        return std::nullopt;
    const double value = all[index] < 0 && !isReal(name) ? all[index] + largestWord + 1 : all[index];
    return value >= 0 && value < 1e12 ? std::optional<qint64>(std::llround(value)) : std::nullopt;
}

void ParameterWriter::record(const QByteArray& name, qint8 id, const QByteArray& body)
{
    m_records.append(char(name.size())).append(char(id)).append(name);
    // The link counts itself and the length of the empty description.
    append(m_records, quint16(2 + body.size() + 1));
    m_records.append(body).append('\0');
}

void ParameterWriter::group(const QByteArray& name)
{
    ++m_group;
    record(name, qint8(-m_group), {});
}

void ParameterWriter::parameter(const QByteArray& name, ValueType type, const QList<qsizetype>& dimensions,
                                const QByteArray& data)
{
    QByteArray body;
    body.append(char(type)).append(char(dimensions.size()));
    for (const qsizetype dimension : dimensions)
        body.append(char(dimension));
    record(name, m_group, body + data);
}

void ParameterWriter::text(const QByteArray& name, const QString& value)
{
    const QByteArray bytes = fitted(value);
    parameter(name, ValueType::Text, {bytes.size()}, bytes);
}

void ParameterWriter::array(const QByteArray& name, ValueType type, const QList<qsizetype>& dimensions,
                            const QList<double>& values)
{
    QByteArray data;
    for (const double value : values) {
        if (type == ValueType::Real)
            append(data, static_cast<float>(value));
        else if (type == ValueType::Integer)
            append(data, static_cast<quint16>(std::llround(value)));
        else
            data.append(static_cast<char>(std::llround(value)));
    }
    parameter(name, type, dimensions, data);
}

void ParameterWriter::list(const QByteArray& name, ValueType type, const QList<double>& values, qsizetype perEntry)
{
    const qsizetype perPart = longestList * perEntry;
    for (qsizetype part = 0; part == 0 || part * perPart < values.size(); ++part) {
        const QList<double> some = values.mid(part * perPart, perPart);
        const qsizetype entries = some.size() / perEntry;
        array(continuation(name, part), type,
              perEntry == 1 ? QList<qsizetype>{entries} : QList<qsizetype>{perEntry, entries}, some);
    }
}

void ParameterWriter::list(const QByteArray& name, const QStringList& values, qsizetype leastWidth)
{
    for (qsizetype part = 0; part == 0 || part * longestList < values.size(); ++part) {
        QByteArrayList entries;
        qsizetype width = leastWidth;
        for (const QString& value : values.mid(part * longestList, longestList)) {
            entries.append(fitted(value));
            width = std::max(width, entries.last().size());
        }
        QByteArray data;
        for (const QByteArray& entry : std::as_const(entries))
            data += entry.leftJustified(width, ' ');
        parameter(continuation(name, part), ValueType::Text, {width, entries.size()}, data);
    }
}

qsizetype ParameterWriter::blocks() const
{
    return (sectionLead + m_records.size() + sectionTail + blockBytes - 1) / blockBytes;
}

QByteArray ParameterWriter::toBytes() const
{
    QByteArray bytes("\x01\x50");
    bytes.append(char(blocks())).append(char(Processor::Intel)).append(m_records).append(sectionTail, '\0');
    return bytes + paddingAfter(bytes.size());
}

} // namespace takeline::c3d
