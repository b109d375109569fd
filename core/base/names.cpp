// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/names.h"

#include "core/base/text.h"

#include <QStringDecoder>

namespace takeline {
namespace {

constexpr qsizetype maxNameLength = 200;
// 50 characters of up to four bytes leave room for a number and a suffix within a 255-byte file name.
constexpr qsizetype maxFileNameLength = 50;

// Bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1. Qt 6.4 has this code page only through ICU.
constexpr char16_t windows1252[] = u"€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

} // namespace

QString UniqueNames::claim(const QString& wanted)
{
    const QString key = wanted.toCaseFolded();
    QString name = wanted;
    while (m_lastNumber.contains(name.toCaseFolded()))
        name = wanted + u'_' + QString::number(++m_lastNumber[key]);
    m_lastNumber.insert(name.toCaseFolded(), 1);
    return name;
}

bool isShiftJis(QByteArrayView bytes)
{
    // "Fémur" is valid Shift-JIS too. But its kana and common kanji begin with bytes that Western text seldom has,
    // and never twice in a row.
    qsizetype characters = 0;
    qsizetype common = 0;
    qsizetype lastEnd = -1;
    int halfWidthRun = 0;
    bool isBeyondChance = false;
    for (qsizetype at = 0; at + 1 < bytes.size(); ++at) {
        const quint8 lead = bytes[at];
        const quint8 trail = bytes[at + 1];
        characters += lead >= 0x80 ? 1 : 0;
        const bool isHalfWidth = lead >= 0xA1 && lead <= 0xDF;
        // Three of those in a row, with one that is no capital in Western text.
        halfWidthRun = isHalfWidth ? halfWidthRun + 1 : 0;
        if (halfWidthRun >= 3 &&
            std::ranges::any_of(bytes.sliced(at - 2, 3), [](quint8 each) { return each < 0xC0; })) {
            isBeyondChance = true;
            common += 3;
        }
        if (lead < 0x80 || isHalfWidth)
            continue;
        if (lead == 0x80 || lead == 0xA0 || lead > 0xFC || trail < 0x40 || trail == 0x7F || trail > 0xFC)
            return false;
        common += lead < 0xA0 ? 1 : 0;
        isBeyondChance = isBeyondChance || (lead < 0xA0 && (lead <= 0x83 || trail >= 0x80 || at == lastEnd));
        ++at;
        lastEnd = lead < 0xA0 ? at + 1 : -1;
    }
    if (!isBeyondChance || 2 * common < characters)
        return false;
    QStringDecoder utf8(QStringDecoder::Utf8);
    std::ignore = QString(utf8(bytes));
    return utf8.hasError();
}

QString decodeShiftJis(QByteArrayView bytes)
{
    QStringDecoder decoder("Shift_JIS");
    return decoder.isValid() ? QString(decoder(bytes)) : QString();
}

QString decodeText(QByteArrayView bytes)
{
    QStringDecoder utf8(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    QString text = utf8(bytes);
    if (!utf8.hasError())
        return text;
    if (text = isShiftJis(bytes) ? decodeShiftJis(bytes) : QString(); !text.isEmpty())
        return text;
    text = QString::fromLatin1(bytes);
    for (QChar& character : text) {
        if (character.unicode() >= 0x80 && character.unicode() < 0xA0)
            character = windows1252[character.unicode() - 0x80];
    }
    return text;
}

QString decodeName(QByteArrayView bytes)
{
    const qsizetype end = bytes.indexOf('\0');
    QString name = decodeText(end < 0 ? bytes : bytes.first(end)).left(maxNameLength);
    for (QChar& character : name) {
        if (character.category() == QChar::Other_Control)
            character = u' ';
    }
    return name.trimmed();
}

QString cutToBytes(QString text, qsizetype bytes)
{
    while (text.toUtf8().size() > bytes)
        text.chop(text.back().isLowSurrogate() ? 2 : 1);
    return text;
}

QString fileNameFrom(const QString& text)
{
    QString name = text.trimmed().left(maxFileNameLength);
    for (QChar& character : name) {
        if (!character.isLetterOrNumber() && !character.isMark() && character != u'-' && character != u'.')
            character = u'_';
    }
    // A leading dot hides a file, and a leading dash reads as an option.
    if (name.startsWith(u'.') || name.startsWith(u'-'))
        name[0] = u'_';
    return name.isEmpty() ? u"_"_s : name;
}

} // namespace takeline
