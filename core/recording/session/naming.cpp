// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/recording/session/naming.h"

#include "core/base/names.h"
#include "core/formats/format.h"

#include <QCryptographicHash>
#include <QDir>
#include <QRegularExpression>
#include <QStandardPaths>

namespace takeline {

namespace {

/// Calls `fill` for each token of a pattern, and `keep` for the text between.
template <typename Fill, typename Keep>
QString expand(const QString& pattern, Fill fill, Keep keep)
{
    static const QRegularExpression piece(uR"(\{[^{}]*\}|[^{}]+|.)"_s);
    QString result;
    for (const QRegularExpressionMatch& match : piece.globalMatch(pattern))
        result += match.captured().startsWith(u'{') ? fill(match.captured()) : keep(match.captured());
    return result;
}

/// So that scene, performers and an exported subject together stay within the 255 bytes of a file name.
QString shortName(const QString& text, qsizetype bytes)
{
    return cutToBytes(fileNameFrom(text), bytes);
}

constexpr qsizetype sceneBytes = 150;
constexpr qsizetype performersBytes = 40;

} // namespace

QString stemOf(const QString& take)
{
    const QFileInfo file(take);
    return file.dir().filePath(file.completeBaseName());
}

QStringList NamePattern::tokens()
{
    return {u"{scene}"_s, u"{take}"_s, u"{date}"_s, u"{time}"_s, u"{performers}"_s};
}

Result<NamePattern> NamePattern::parse(const QString& text)
{
    QStringList used;
    const QString plain = expand(
        text,
        [&](const QString& token) {
            used.append(token);
            return u"0"_s;
        },
        [](const QString& between) { return between; });
    for (const QString& token : std::as_const(used)) {
        if (!tokens().contains(token))
            return fail(Tr::tr("%1 is not one of: %2").arg(token, tokens().join(u' ')));
    }
    if (!used.contains(u"{take}"_s) || used.removeDuplicates() > 0)
        return fail(Tr::tr("a name needs {take}, and can have each token once"));
    if (shortName(plain, 30) != plain)
        return fail(Tr::tr("between its tokens a name can have a few letters, digits, dots, dashes and underscores"));
    return NamePattern(text);
}

QString NamePattern::nameFor(const Slate& slate, const QDateTime& started) const
{
    const QStringList values{shortName(slate.scene, sceneBytes), QString::number(slate.take).rightJustified(3, u'0'),
                             started.toString(u"yyyy-MM-dd"), started.toString(u"HHmmss"),
                             shortName(slate.performers.simplified().remove(u','), performersBytes)};
    return expand(
        m_text, [&](const QString& token) { return values[tokens().indexOf(token)]; },
        [](const QString& between) { return between; });
}

int NamePattern::lastNumberIn(const QString& folder, const QString& scene) const
{
    // Any date, so that the count goes on past midnight.
    const QStringList shapes{QRegularExpression::escape(shortName(scene, sceneBytes)), u"([0-9]{1,9})"_s,
                             u"[0-9]{4}-[0-9]{2}-[0-9]{2}"_s, u"[0-9]{6}"_s, u".+?"_s};
    const QString shape = expand(
        m_text, [&](const QString& token) { return shapes[tokens().indexOf(token)]; },
        [](const QString& between) { return QRegularExpression::escape(between); });
    const QRegularExpression numbered(u'^' + shape + uR"(\.)"_s, QRegularExpression::CaseInsensitiveOption);
    int number = 0;
    for (const QString& name : QDir(folder).entryList(QDir::AllEntries | QDir::System, QDir::NoSort))
        number = std::max(number, numbered.match(name).captured(1).toInt());
    return number;
}

QStringList exportsOf(const QString& take)
{
    const QFileInfo own(take);
    const QString start = own.completeBaseName() + u'.';
    QStringList files = own.dir().entryList(QDir::Files, QDir::Name);
    files.removeIf([&](const QString& name) { return !name.startsWith(start); });
    QStringList exports;
    for (const QString& name : std::as_const(files)) {
        // "a.2.bvh" is no export of "a.take" if there is an "a.2.take".
        const auto claims = [&](const QString& other) {
            return other.endsWith(takeSuffix) && other != own.fileName() && name.startsWith(other.chopped(4));
        };
        if (outputFormatNamed(QFileInfo(name).suffix()) && std::ranges::none_of(std::as_const(files), claims))
            exports.append(own.dir().filePath(name));
    }
    return exports;
}

QString usualFallbackFor(const QString& session)
{
    const QString path = QDir::cleanPath(QDir(session).absolutePath());
    const QByteArray hash = QCryptographicHash::hash(path.toUtf8(), QCryptographicHash::Sha256).toHex().first(8);
    return u"%1/takeline/fallback/%2-%3"_s.arg(QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation),
                                               fileNameFrom(QDir(path).dirName()), QString::fromLatin1(hash));
}

} // namespace takeline
