// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QHash>
#include <QStringList>

namespace takeline {

/// Hands out names that differ even when case is ignored: "Hip", "Hip_2", "Hip_3".
class UniqueNames
{
public:
    QString claim(const QString& wanted);

private:
    QHash<QString, int> m_lastNumber;
};

template <typename Item>
QStringList namesOf(const QList<Item>& items)
{
    QStringList names;
    for (const Item& item : items)
        names.append(item.name);
    return names;
}

/// Whether bytes, which may be cut off, are no UTF-8 and read as Japanese in Shift-JIS.
bool isShiftJis(QByteArrayView bytes);
/// Empty where Qt has no decoder for it.
QString decodeShiftJis(QByteArrayView bytes);

/// Decodes UTF-8. Other bytes are Shift-JIS if they look it, or else Windows-1252, which covers Latin-1 text.
QString decodeText(QByteArrayView bytes);

/// Decodes a name from the wire or a file: trimmed, of bounded length, and free of control characters.
QString decodeName(QByteArrayView bytes);

/// Cuts whole characters, so that the text is at most that long as UTF-8.
QString cutToBytes(QString text, qsizetype bytes);

/// One path component that is valid on every system, whatever the text holds.
QString fileNameFrom(const QString& text);

} // namespace takeline
