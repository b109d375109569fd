// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/text.h"

#include <QStringList>

#include <algorithm>
#include <memory>
#include <optional>

class QJsonValue;

namespace takeline {

/// How one kind of fact reads in English. FACT() makes them; all are known from the start of the program.
struct Wording {
    Wording(const char* ownKind, const char* ownText) noexcept;
    /// Null for a kind that this release does not have.
    static const Wording* of(const QString& kind);

    const char* kind;
    const char* text;
    const Wording* next;
};

/// Something to tell a person, as a kind with its values. It becomes words only when it is shown, so a take can keep
/// it and every reader gets their own language. What is never kept needs no kind, and Tr::tr() will do.
class Fact
{
public:
    Fact() = default;
    /// Words that stay as they are: a name, what the system said, or a sentence that an earlier release stored.
    Fact(QString words);
    /// Its arguments are those of Tr::tr().
    explicit Fact(const Wording& wording, std::nullptr_t = nullptr, int count = -1);

    /// With further values, for %1 to %9: facts, words or numbers.
    template <typename... Values>
    Fact arg(const Values&... values) const
    {
        return with({valueOf(values)...});
    }
    /// "place: fact".
    Fact at(const Fact& place) const;

    bool isEmpty() const { return !m_parts; }
    /// Empty for mere words.
    QLatin1StringView kind() const;
    /// In the language of this thread.
    QString text() const;
    operator QString() const { return text(); }
    QString english() const;

    QJsonValue toJson() const;
    /// `sentence` stands in if there is no fact, or one that this release cannot put into words.
    static Fact fromJson(const QJsonValue& stored, const QString& sentence);
    bool operator==(const Fact& other) const;

private:
    struct Parts;

    template <typename Value>
    static Fact valueOf(const Value& value)
    {
        static_assert(!std::is_same_v<Value, char>, "QString::number() has the formats");
        if constexpr (std::is_arithmetic_v<Value>)
            return QString::number(value);
        else
            return value;
    }
    Fact with(std::initializer_list<Fact> values) const;
    static std::optional<Fact> read(const QJsonValue& stored, int depth);

    std::shared_ptr<const Parts> m_parts;
};

QDataStream& operator<<(QDataStream& stream, const Fact& fact);
QDataStream& operator>>(QDataStream& stream, Fact& fact);

class Facts : public QList<Fact>
{
public:
    using QList::QList;
    Facts(const QList<Fact>& facts) : QList(facts) {}
    Facts(const QStringList& words) : QList(words.begin(), words.end()) {}

    QStringList texts() const;
    QString join(QChar separator) const { return texts().join(separator); }
    void removeDuplicates();
};

template <size_t Size>
struct Literal {
    constexpr Literal(const char (&text)[Size]) { std::copy_n(text, Size, chars); }
    char chars[Size]{};
};

template <Literal Kind, Literal Text>
inline const Wording wordingOf{Kind.chars, Text.chars};

} // namespace takeline

/// FACT("kind", "Text with %1") or FACT("kind", "%n thing(s)", nullptr, count). Takes hold the kind, so it and the
/// meaning of its values never change; the text may. It is also the text's context in the catalogues.
#define FACT(kind, text, ...) ::takeline::Fact(::takeline::wordingOf<kind, text> __VA_OPT__(, ) __VA_ARGS__)
