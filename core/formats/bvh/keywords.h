// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/textscanner.h"

#include <numeric>

/// How loosely programs write a BVH.
namespace takeline::bvh {

inline bool isComment(std::string_view text)
{
    return text.starts_with('#') || text.starts_with("//") || text.starts_with("/*") || text.starts_with(';') ||
           text.starts_with('%');
}

/// Moves to the next word that is no comment.
inline bool skipComments(TextScanner& text)
{
    while (text.skipToText() && isComment(text.rest())) {
        const bool isBlock = text.accept("/*");
        while (isBlock && text.rest().find("*/") == std::string_view::npos && text.nextLine()) {
        }
        text.take(isBlock ? std::min(text.rest().find("*/"), text.rest().size()) + 2 : text.rest().size());
    }
    return !text.rest().empty();
}

/// Whether a word is the keyword but for case and a slip of the pen, or two in a long one.
inline bool isSpeltLike(std::string_view word, std::string_view keyword)
{
    const size_t allowed = keyword.size() > 5 ? 2 : 1;
    if (word.size() > keyword.size() + allowed || word.empty() || !sameWord(word.substr(0, 1), keyword.substr(0, 1)))
        return false;
    std::vector<size_t> edits(keyword.size() + 1);
    std::iota(edits.begin(), edits.end(), 0);
    for (size_t at = 0; at < word.size(); ++at) {
        size_t diagonal = edits[0]++;
        for (size_t place = 1; place < edits.size(); ++place) {
            const size_t replaced = diagonal + (sameWord(word.substr(at, 1), keyword.substr(place - 1, 1)) ? 0 : 1);
            diagonal = std::exchange(edits[place], std::min({edits[place] + 1, edits[place - 1] + 1, replaced}));
        }
    }
    return edits.back() <= allowed;
}

} // namespace takeline::bvh
