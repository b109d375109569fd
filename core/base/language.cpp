// SPDX-License-Identifier: GPL-3.0-or-later
#include "core/base/language.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <utility>

namespace takeline {

namespace {

Language chosenLanguage = Language::English;
thread_local bool isInEnglishScope = false;

/// A catalogue that has nothing to say within an EnglishScope.
class Catalogue : public QTranslator
{
public:
    Catalogue(const QString& path, Language language) : QTranslator(QCoreApplication::instance()), m_language(language)
    {
        if (load(path))
            QCoreApplication::installTranslator(this);
    }

    QString translate(const char* context, const char* text, const char* note, int count) const override
    {
        const bool applies = m_language == Language::English || m_language == currentLanguage();
        return applies ? QTranslator::translate(context, text, note, count) : QString();
    }

private:
    Language m_language;
};

} // namespace

QString codeOf(Language language)
{
    return std::array{u"en"_s, u"de"_s, u"ja"_s}.at(static_cast<size_t>(language));
}

QString nativeNameOf(Language language)
{
    return std::array{u"English"_s, u"Deutsch"_s, u"日本語"_s}.at(static_cast<size_t>(language));
}

std::optional<Language> languageWithCode(const QString& code)
{
    const auto* found = std::ranges::find(languages, code, codeOf);
    return found == languages.end() ? std::nullopt : std::optional(*found);
}

Language systemLanguage()
{
    for (const QString& name : QLocale::system().uiLanguages()) {
        if (const std::optional<Language> language = languageWithCode(name.section(u'-', 0, 0)))
            return *language;
    }
    return Language::English;
}

void useLanguage(Language language)
{
    chosenLanguage = language;
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    // The English one holds the plural forms. Those that are installed later are asked first.
    new Catalogue(u":/translations/takeline_en"_s, Language::English);
    if (language == Language::English)
        return;
    new Catalogue(QLibraryInfo::path(QLibraryInfo::TranslationsPath) + u"/qtbase_"_s + codeOf(language), language);
    new Catalogue(u":/translations/takeline_"_s + codeOf(language), language);
}

Language currentLanguage()
{
    return isInEnglishScope ? Language::English : chosenLanguage;
}

EnglishScope::EnglishScope() : m_wasEnglish(std::exchange(isInEnglishScope, true)) {}

EnglishScope::~EnglishScope()
{
    isInEnglishScope = m_wasEnglish;
}

} // namespace takeline
