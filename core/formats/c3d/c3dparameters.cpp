// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/formats/c3d/c3dparameters.h"

#include "core/base/names.h"

namespace takeline::c3d {

namespace {

constexpr qsizetype sectionLead = 4;

QByteArray continuation(const QByteArray& name, qsizetype part)
{
    return part == 0 ? name : name + QByteArray::number(part + 1);
}

QByteArray keyOf(const Record& record)
{
    return record.name.trimmed().toUpper();
}

/// `rest` begins with its length, which some files leave out or overstate.
QByteArray descriptionIn(QByteArrayView rest)
{
    return rest.isEmpty() ? QByteArray() : rest.sliced(1).toByteArray().left(quint8(rest[0]));
}

/// Returns the bytes that its values took, or none if it is damaged.
std::optional<qsizetype> readValues(Parameter& parameter, QByteArrayView body, Processor processor)
{
    if (body.size() < 2)
        return std::nullopt;
    parameter.type = static_cast<ValueType>(body[0]);
    const int size = std::abs(static_cast<int>(parameter.type));
    const qsizetype rank = quint8(body[1]);
    constexpr std::array types{ValueType::Text, ValueType::Byte, ValueType::Integer, ValueType::Real};
    if (std::ranges::count(types, parameter.type) == 0 || rank > 7 || body.size() < 2 + rank)
        return std::nullopt;
    qint64 bytes = size;
    for (const char dimension : body.sliced(2, rank))
        bytes *= parameter.dimensions.emplace_back(quint8(dimension));
    // A link is 16 bits, so no true record is longer.
    if (bytes > std::min<qint64>(body.size() - 2 - rank, largestWord - 16))
        return std::nullopt;
    const QByteArrayView data = body.sliced(2 + rank, bytes);
    if (size == 1 || processor == Processor::Intel)
        parameter.data = data.toByteArray();
    for (qsizetype at = parameter.data.size(); at < bytes; at += size) {
        if (parameter.type == ValueType::Real)
            append(parameter.data, floatAt(data.data() + at, processor));
        else
            append(parameter.data, wordAt(data.data() + at, processor));
    }
    return 2 + rank + bytes;
}

void appendRecord(QByteArray& bytes, const Record& record, int id, const QByteArray& body)
{
    // The link counts itself and the length of the description.
    const QByteArray description = record.description.left(largestWord - 3 - body.size());
    bytes.append(char(record.isLocked ? -record.name.size() : record.name.size())).append(char(id)).append(record.name);
    append(bytes, quint16(2 + body.size() + 1 + description.size()));
    bytes.append(body).append(char(description.size())).append(description);
}

} // namespace

QStringList Parameter::texts() const
{
    QStringList all;
    const qsizetype width = dimensions.value(0, 1);
    for (qsizetype at = 0; type == ValueType::Text && at < data.size(); at += width)
        all.append(decodeName(QByteArrayView(data).sliced(at, width)));
    return all;
}

QList<double> Parameter::numbers() const
{
    QList<double> all;
    for (qsizetype at = 0; type != ValueType::Text && at < data.size(); at += static_cast<int>(type)) {
        const char* value = data.constData() + at;
        all.append(type == ValueType::Real      ? floatAt(value, Processor::Intel)
                   : type == ValueType::Integer ? qint16(wordAt(value, Processor::Intel))
                                                : quint8(*value));
    }
    return all;
}

Parameters::Parameters(QByteArrayView section, Processor processor)
{
    QHash<int, qsizetype> groupOf;
    QList<std::pair<int, Parameter>> members;
    for (qsizetype at = sectionLead; at + 2 <= section.size();) {
        const int nameBytes = std::abs(qint8(section[at]));
        const auto id = qint8(section[at + 1]);
        const qsizetype linkAt = at + 2 + nameBytes;
        if (nameBytes == 0 || id == 0 || linkAt + 2 > section.size())
            break;
        const quint16 link = wordAt(section.data() + linkAt, processor);
        const QByteArrayView body = section.sliced(linkAt + 2);
        Parameter record{{.name = section.sliced(at + 2, nameBytes).toByteArray(), .isLocked = qint8(section[at]) < 0}};
        const std::optional<qsizetype> taken = id < 0 ? 0 : readValues(record, body, processor);
        if (!taken)
            break;
        const qsizetype end = link == 0 ? body.size() : std::clamp<qsizetype>(link - 2, *taken, body.size());
        record.description = descriptionIn(body.first(std::min(end, *taken + 256)).sliced(*taken));
        if (id > 0) {
            members.append({id, record});
        } else if (!groupOf.contains(-id)) {
            groupOf.insert(-id, m_groups.size());
            m_groups.append({record});
        }
        // A link that leads back into this record would have the same bytes read over and over.
        if (link < 2 + *taken)
            break;
        at = linkAt + link;
    }
    // Only now, because a parameter may come before its group.
    for (const auto& [id, member] : std::as_const(members)) {
        if (groupOf.contains(id))
            m_groups[groupOf.value(id)].members.append(member);
    }
    index();
}

void Parameters::index()
{
    m_places.clear();
    for (qsizetype group = m_groups.size() - 1; group >= 0; --group) {
        const QList<Parameter>& members = m_groups.at(group).members;
        for (qsizetype member = members.size() - 1; member >= 0; --member)
            m_places.insert(keyOf(m_groups.at(group)) + ':' + keyOf(members[member]), {group, member});
    }
}

const Parameter* Parameters::find(const QByteArray& name) const
{
    const auto place = m_places.find(name);
    return place == m_places.end() ? nullptr : &m_groups[place->first].members[place->second];
}

template <typename List>
List Parameters::joined(const QByteArray& name, List (Parameter::*part)() const) const
{
    List all;
    for (qsizetype number = 0; find(continuation(name, number)); ++number)
        all += (find(continuation(name, number))->*part)();
    return all;
}

QStringList Parameters::texts(const QByteArray& name) const
{
    return joined(name, &Parameter::texts);
}

QList<double> Parameters::numbers(const QByteArray& name) const
{
    return joined(name, &Parameter::numbers);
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

void Parameters::set(const QByteArray& name, ValueType type, const QList<qsizetype>& dimensions, const QByteArray& data)
{
    if (!m_places.contains(name)) {
        const QByteArrayList parts = name.split(':');
        const qsizetype group = std::ranges::find(std::as_const(m_groups), parts[0], keyOf) - m_groups.cbegin();
        if (group == m_groups.size())
            m_groups.append(Group{{parts[0]}});
        m_places.insert(name, {group, m_groups[group].members.size()});
        m_groups[group].members.append(Parameter{{parts[1]}});
    }
    const auto [group, member] = m_places.value(name);
    Parameter& parameter = m_groups[group].members[member];
    // A single value may be stored as a list of one, and keeps that shape.
    if (!dimensions.isEmpty() || parameter.dimensions != QList<qsizetype>{1})
        parameter.dimensions = dimensions;
    parameter.type = type;
    parameter.data = data;
}

void Parameters::setText(const QByteArray& name, const QString& value)
{
    const QByteArray bytes = cutToBytes(value, longestText).toUtf8();
    if (!find(name) || text(name) != value)
        set(name, ValueType::Text, {bytes.size()}, bytes);
}

void Parameters::setArray(const QByteArray& name, ValueType type, const QList<qsizetype>& dimensions,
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
    set(name, type, dimensions, data);
}

void Parameters::setList(const QByteArray& name, ValueType type, const QList<double>& values, qsizetype perEntry,
                         qsizetype entriesInFirst)
{
    qsizetype part = 0;
    for (qsizetype done = 0; part == 0 || done < values.size(); ++part) {
        const QList<double> some = values.mid(done, (part == 0 ? entriesInFirst : longestList) * perEntry);
        const qsizetype entries = some.size() / perEntry;
        setArray(continuation(name, part), type,
                 perEntry == 1 ? QList<qsizetype>{entries} : QList<qsizetype>{perEntry, entries}, some);
        done += some.size();
    }
    removeContinuations(name, part);
}

void Parameters::setList(const QByteArray& name, const QStringList& values, qsizetype leastWidth)
{
    qsizetype part = 0;
    for (; part == 0 || part * longestList < values.size(); ++part) {
        QByteArrayList entries;
        qsizetype width = leastWidth;
        for (const QString& value : values.mid(part * longestList, longestList))
            width = std::max(width, entries.emplace_back(cutToBytes(value, longestText).toUtf8()).size());
        QByteArray data;
        for (const QByteArray& entry : std::as_const(entries))
            data += entry.leftJustified(width, ' ');
        set(continuation(name, part), ValueType::Text, {width, entries.size()}, data);
    }
    removeContinuations(name, part);
}

void Parameters::removeContinuations(const QByteArray& name, qsizetype firstPart)
{
    qsizetype part = firstPart;
    for (; m_places.contains(continuation(name, part)); ++part) {
        const auto [group, member] = m_places.value(continuation(name, part));
        m_groups[group].members[member].name.clear();
    }
    if (part == firstPart)
        return;
    for (Group& group : m_groups)
        group.members.removeIf([](const Parameter& member) { return member.name.isEmpty(); });
    index();
}

void Parameters::pick(const QByteArray& name, const QList<qsizetype>& places, ValueType type, double fallback)
{
    const auto picked = [&](const auto& all, const auto& absent) {
        std::remove_cvref_t<decltype(all)> some;
        for (const qsizetype place : places)
            some.append(all.value(place, absent));
        return some;
    };
    const Parameter* present = find(name);
    if (type == ValueType::Text) {
        QStringList all = texts(name);
        const QStringList some = picked(all, QString());
        // A list that is short reads as blanks.
        all.resize(some.size());
        if (!present || all != some)
            setList(name, some);
    } else if (const QList<double> some = picked(numbers(name), fallback);
               !present || numbers(name).mid(0, some.size()) != some) {
        setList(name, present && present->type != ValueType::Text ? present->type : type, some);
    }
}

void Parameters::removeGroup(const QByteArray& name)
{
    m_groups.removeIf([&](const Group& group) { return keyOf(group) == name; });
    index();
}

void Parameters::tidyRecords()
{
    for (Group& group : m_groups) {
        UniqueNames names;
        group.description.truncate(longestText);
        for (Parameter& member : group.members) {
            member.description.truncate(longestText);
            const QString own = QString::fromLatin1(member.name);
            if (const QString name = names.claim(own); name != own)
                member.name = name.toLatin1().right(longestText);
        }
    }
    index();
}

qsizetype Parameters::blocks() const
{
    return toBytes().size() / blockBytes;
}

QByteArray Parameters::toBytes() const
{
    QByteArray bytes("\x01\x50\x00", 3);
    bytes.append(char(Processor::Intel));
    for (int id = 1; id <= m_groups.size(); ++id) {
        appendRecord(bytes, m_groups[id - 1], -id, {});
        for (const Parameter& member : m_groups[id - 1].members) {
            QByteArray body;
            body.append(char(member.type)).append(char(member.dimensions.size()));
            for (const qsizetype dimension : member.dimensions)
                body.append(char(dimension));
            appendRecord(bytes, member, id, body + member.data);
        }
    }
    bytes.append(2, '\0');
    bytes += paddingAfter(bytes.size());
    bytes[2] = char(std::min(bytes.size() / blockBytes, longestList));
    return bytes;
}

} // namespace takeline::c3d
