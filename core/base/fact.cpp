// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/fact.h"

#include "core/base/language.h"

#include <QDataStream>
#include <QJsonArray>
#include <QJsonObject>
#include <QSet>

namespace takeline {

namespace {

constinit const Wording* latestWording = nullptr;
// A take is untrusted, and its facts could be nested without end.
constexpr int deepestFact = 8;

/// The number of the placeholder at that place, or 0.
size_t placeholderAt(QStringView text, qsizetype at)
{
    const bool isOne = text[at] == u'%' && at + 1 < text.size() && text[at + 1] >= u'1' && text[at + 1] <= u'9';
    return isOne ? size_t(text[at + 1].digitValue()) : 0;
}

bool fits(const Wording& wording, size_t values, int count)
{
    const QString text = QString::fromUtf8(wording.text);
    size_t needed = 0;
    for (qsizetype at = 0; at < text.size(); ++at)
        needed = std::max(needed, placeholderAt(text, at));
    return values >= needed && (count >= 0 || !text.contains(u"%n"));
}

} // namespace

Wording::Wording(const char* ownKind, const char* ownText) noexcept
    : kind(ownKind), text(ownText), next(std::exchange(latestWording, this))
{
}

const Wording* Wording::of(const QString& kind)
{
    const Wording* each = latestWording;
    while (each && kind != QLatin1StringView(each->kind))
        each = each->next;
    return each;
}

struct Fact::Parts {
    /// Either of these.
    const Wording* wording = nullptr;
    QString words;
    int count = -1;
    std::vector<Fact> values;

    bool operator==(const Parts&) const = default;
};

Fact::Fact(QString words)
    : m_parts(words.isEmpty() ? nullptr : std::make_shared<const Parts>(Parts{.words = std::move(words)}))
{
}

Fact::Fact(const Wording& wording, std::nullptr_t, int count)
    : m_parts(std::make_shared<const Parts>(Parts{.wording = &wording, .count = count}))
{
}

Fact Fact::with(std::initializer_list<Fact> values) const
{
    auto parts = std::make_shared<Parts>(m_parts ? *m_parts : Parts());
    parts->values.insert(parts->values.end(), values);
    Fact longer;
    longer.m_parts = std::move(parts);
    return longer;
}

Fact Fact::at(const Fact& place) const
{
    return FACT("at", "%1: %2").arg(place, *this);
}

QLatin1StringView Fact::kind() const
{
    return QLatin1StringView(m_parts && m_parts->wording ? m_parts->wording->kind : nullptr);
}

QString Fact::text() const
{
    if (!m_parts || !m_parts->wording)
        return m_parts ? m_parts->words : QString();
    const auto& [wording, words, count, values] = *m_parts;
    const QString pattern = QCoreApplication::translate(wording->kind, wording->text, nullptr, count);
    // In one pass, so that a "%2" in a name stays.
    QString filled;
    for (qsizetype at = 0; at < pattern.size(); ++at) {
        if (const size_t number = placeholderAt(pattern, at); number > 0 && number <= values.size()) {
            filled += values[number - 1].text();
            ++at;
        } else {
            filled += pattern[at];
        }
    }
    return filled;
}

QString Fact::english() const
{
    return inEnglish([this] { return text(); });
}

QJsonValue Fact::toJson() const
{
    if (kind().isEmpty())
        return text();
    QJsonObject object{{u"kind"_s, kind()}};
    if (m_parts->count >= 0)
        object[u"count"] = m_parts->count;
    QJsonArray values;
    for (const Fact& value : m_parts->values)
        values.append(value.toJson());
    object[u"values"] = values;
    return object;
}

std::optional<Fact> Fact::read(const QJsonValue& stored, int depth)
{
    if (stored.isString())
        return Fact(stored.toString());
    const Wording* wording = Wording::of(stored[u"kind"].toString());
    const QJsonArray values = stored[u"values"].toArray();
    const int count = stored[u"count"].toInt(-1);
    if (!wording || depth > deepestFact || values.size() > 9 || !fits(*wording, size_t(values.size()), count))
        return std::nullopt;
    Fact fact(*wording, nullptr, count);
    for (const QJsonValue each : values) {
        const std::optional<Fact> value = read(each, depth + 1);
        if (!value)
            return std::nullopt;
        fact = fact.arg(*value);
    }
    return fact;
}

Fact Fact::fromJson(const QJsonValue& stored, const QString& sentence)
{
    return read(stored, 0).value_or(sentence);
}

bool Fact::operator==(const Fact& other) const
{
    return m_parts && other.m_parts ? *m_parts == *other.m_parts : m_parts == other.m_parts;
}

QDataStream& operator<<(QDataStream& stream, const Fact& fact)
{
    return stream << fact.toJson() << fact.english();
}

QDataStream& operator>>(QDataStream& stream, Fact& fact)
{
    QJsonValue stored;
    QString sentence;
    stream >> stored >> sentence;
    fact = Fact::fromJson(stored, sentence);
    return stream;
}

QStringList Facts::texts() const
{
    QStringList all;
    for (const Fact& fact : *this)
        all.append(fact.text());
    return all;
}

void Facts::removeDuplicates()
{
    QSet<QString> seen;
    removeIf([&](const Fact& fact) {
        const qsizetype before = seen.size();
        seen.insert(fact.text());
        return seen.size() == before;
    });
}

} // namespace takeline
