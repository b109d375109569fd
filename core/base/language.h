// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/text.h"

#include <array>
#include <optional>

/// People are spoken to in their language. Files and JSON are in English.
namespace takeline {

enum class Language { English, German, Japanese };
inline constexpr std::array languages{Language::English, Language::German, Language::Japanese};

/// Such as "de".
QString codeOf(Language language);
std::optional<Language> languageWithCode(const QString& code);
QString nativeNameOf(Language language);

/// The first of the user's languages that Takeline has, or else English.
Language systemLanguage();

/// For Takeline's texts and Qt's. Call it before any other thread runs.
void useLanguage(Language language);
/// On this thread, at this moment.
Language currentLanguage();

/// Nothing is translated on this thread while one exists.
class EnglishScope
{
public:
    EnglishScope();
    ~EnglishScope();
    Q_DISABLE_COPY_MOVE(EnglishScope)

private:
    bool m_wasEnglish;
};

template <typename Work>
auto inEnglish(const Work& work)
{
    const EnglishScope scope;
    return work();
}

} // namespace takeline
