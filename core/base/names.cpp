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

QString decodeText(QByteArrayView bytes)
{
    QStringDecoder utf8(QStringDecoder::Utf8, QStringDecoder::Flag::Stateless);
    QString text = utf8(bytes);
    if (!utf8.hasError())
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
