// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/textscanner.h"

namespace takeline::bvh {

/// Splits Alias's scene description language into words, quoted texts and punctuation, and passes over its comments.
class SdlTokens
{
public:
    explicit SdlTokens(TextScanner& text) : m_text(text) {}

    /// Empty at the end of the file.
    std::string_view peek()
    {
        while (m_text.skipToText()) {
            const std::string_view rest = m_text.rest();
            if (m_isInComment || rest.starts_with("/*")) {
                const size_t end = rest.find("*/", m_isInComment ? 0 : 2);
                m_isInComment = end == std::string_view::npos;
                m_text.take(m_isInComment ? end : end + 2);
            } else if (rest.starts_with("//")) {
                m_text.enter({});
            } else if (rest.starts_with('"')) {
                return rest.substr(0, std::min(rest.find('"', 1), rest.size() - 1) + 1);
            } else {
                return rest.substr(0, std::max<size_t>(rest.find_first_of(" \t(){}[],;=\"/"), 1));
            }
        }
        return {};
    }

    std::string_view take() { return m_text.take(peek().size()); }
    bool accept(std::string_view token) { return sameWord(peek(), token) && !take().empty(); }
    Result<> expect(const char* token)
    {
        return accept(token) ? Result<>() : m_text.expected(QLatin1StringView(token));
    }

    /// A comma before it is passed over.
    Result<double> number()
    {
        accept(",");
        const std::string_view token = peek();
        bool isNumber = false;
        const double value = QByteArray(token.data(), std::ssize(token)).toDouble(&isNumber);
        if (!isNumber || !(std::abs(value) < 1e12))
            return m_text.expected(Tr::tr("a number"));
        take();
        return value;
    }

    /// Up to and with the next semicolon, or up to a brace.
    void skipStatement()
    {
        while (!peek().empty() && peek() != "{" && peek() != "}" && take() != ";") {
        }
    }

private:
    TextScanner& m_text;
    bool m_isInComment = false;
};

} // namespace takeline::bvh
