// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/textscanner.h"

#include <QHash>

namespace takeline {

/// Finds declared names again where a format puts them among other words, although they may hold spaces or be in
/// another case.
class NameIndex
{
public:
    /// Gives it the next index. False if it is there already.
    bool add(const QString& name)
    {
        const QString plain = name.simplified();
        if (m_exact.contains(plain))
            return false;
        const qsizetype index = m_exact.size();
        m_exact.insert(plain, index);
        m_folded.insert(plain.toCaseFolded(), m_folded.value(plain.toCaseFolded(), index));
        m_mostWords = std::max(m_mostWords, plain.count(u' ') + 1);
        return true;
    }

    std::optional<qsizetype> find(const QString& name) const
    {
        const QString plain = name.simplified();
        const qsizetype index = m_exact.value(plain, -1);
        const qsizetype found = index >= 0 ? index : m_folded.value(plain.toCaseFolded(), -1);
        return found < 0 ? std::nullopt : std::optional(found);
    }

    /// Takes the longest name that the line goes on with, and nothing if there is none.
    std::optional<qsizetype> take(TextScanner& text) const
    {
        const std::string_view line = text.rest();
        std::optional<qsizetype> longest;
        size_t length = 0;
        for (qsizetype words = 0; words < m_mostWords && !text.rest().empty(); ++words) {
            const std::string_view word = text.word();
            const size_t end = word.data() + word.size() - line.data();
            if (const std::optional<qsizetype> found = find(toName(line.substr(0, end)))) {
                longest = found;
                length = end;
            }
        }
        text.enter(line.substr(length));
        return longest;
    }

private:
    QHash<QString, qsizetype> m_exact;
    QHash<QString, qsizetype> m_folded;
    qsizetype m_mostWords = 1;
};

} // namespace takeline
