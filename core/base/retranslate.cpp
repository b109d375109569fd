// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/language.h"

#include <QFile>
#include <QHash>
#include <QRegularExpression>
#include <QTranslator>
#include <QXmlStreamReader>

namespace takeline {

namespace {

// Shorter texts, such as "%1 at %2", would be found in names.
constexpr qsizetype leastWording = 8;
// A take is untrusted, and its sentences could be of any length.
constexpr qsizetype longestSentence = 2000;
constexpr int deepestNesting = 4;

const QRegularExpression placeholder(u"%[1-9n]"_s);

/// A text as it reads in English: the words around its placeholders, and those.
struct Template {
    QByteArray source;
    QStringList words;
    QStringList placeholders;
    qsizetype wording = 0;
};

using Values = QHash<QString, QString>;

Template templateOf(const QByteArray& source, const QString& english)
{
    Template text{source, english.split(placeholder)};
    for (const QRegularExpressionMatch& match : placeholder.globalMatch(english))
        text.placeholders.append(match.captured());
    text.wording = text.words.join(QString()).size();
    return text;
}

/// Those with the most wording come first.
QList<Template> readTemplates()
{
    QList<Template> all;
    QTranslator plurals;
    QFile file(u":/translations/texts.ts"_s);
    if (!plurals.load(u":/translations/takeline_en"_s) || !file.open(QIODevice::ReadOnly))
        return all;
    for (QXmlStreamReader xml(&file); !xml.atEnd();) {
        if (xml.readNext() != QXmlStreamReader::StartElement || xml.name() != u"source")
            continue;
        const QString text = xml.readElementText();
        const QByteArray source = text.toUtf8();
        if (!text.contains(u"%n")) {
            all.append(templateOf(source, text));
            continue;
        }
        for (const int count : {1, 2})
            all.append(templateOf(source, plurals.translate("takeline::Tr", source.constData(), nullptr, count)));
    }
    all.removeIf([](const Template& each) { return each.wording < leastWording; });
    std::ranges::stable_sort(all, std::greater(), &Template::wording);
    return all;
}

std::optional<Values> valuesIn(QStringView sentence, const Template& text)
{
    if (!sentence.startsWith(text.words.first()))
        return std::nullopt;
    Values values;
    QStringView rest = sentence.sliced(text.words.first().size());
    for (qsizetype index = 1; index < text.words.size(); ++index) {
        const QString& next = text.words[index];
        const qsizetype end = index + 1 == text.words.size() ? rest.lastIndexOf(next) : rest.indexOf(next);
        if (end < 0)
            return std::nullopt;
        values.insert(text.placeholders[index - 1], rest.first(end).toString());
        rest = rest.sliced(end + next.size());
    }
    bool isCount = true;
    values.value(u"%n"_s, u"0"_s).toInt(&isCount);
    return rest.isEmpty() && isCount ? std::optional(values) : std::nullopt;
}

QString translateSentence(const QString& sentence, int depth);

QString fill(const Template& text, const Values& values, int depth)
{
    const int count = values.value(u"%n"_s, u"-1"_s).toInt();
    const Template own = templateOf({}, Tr::tr(text.source.constData(), nullptr, count));
    QString filled = own.words.first();
    for (qsizetype index = 0; index < own.placeholders.size(); ++index)
        filled += translateSentence(values.value(own.placeholders[index]), depth + 1) + own.words[index + 1];
    return filled;
}

QString translateSentence(const QString& sentence, int depth)
{
    static const QList<Template> templates = readTemplates();
    // A single word is a name or a number.
    if (!sentence.contains(u' ') || depth > deepestNesting)
        return sentence;
    // A file's name or a line may have been put in front.
    QList<qsizetype> starts{0};
    for (qsizetype at = 0; starts.size() <= deepestNesting && (at = sentence.indexOf(u": ", at)) >= 0;)
        starts.append(at += 2);
    for (const Template& text : templates) {
        for (const qsizetype start : std::as_const(starts)) {
            const std::optional<Values> values = valuesIn(QStringView(sentence).sliced(start), text);
            if (!values)
                continue;
            const QString place =
                start > 0 ? translateSentence(sentence.first(start - 2), depth + 1) + u": "_s : QString();
            return place + fill(text, *values, depth);
        }
    }
    return sentence;
}

} // namespace

QString fromEnglish(const QString& sentence)
{
    const bool stays = currentLanguage() == Language::English || sentence.size() > longestSentence;
    return stays ? sentence : translateSentence(sentence, 0);
}

} // namespace takeline
