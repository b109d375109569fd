// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/model/preferences.h"

#include <QSettings>

namespace takeline {

namespace {

const QString languageKey = u"language"_s;

QSettings storedPreferences()
{
    return QSettings(u"Takeline"_s, u"takeline"_s);
}

} // namespace

Preferences::Preferences()
{
    const QSettings stored = storedPreferences();
    for (const QString& key : stored.allKeys())
        m_values.insert(key, stored.value(key));
}

void Preferences::set(const QString& key, const QVariant& value)
{
    if (std::exchange(m_values[key], value) != value)
        m_thread.run([key, value] { storedPreferences().setValue(key, value); });
}

std::optional<Language> Preferences::language() const
{
    return languageWithCode(get<QString>(languageKey));
}

void Preferences::setLanguage(std::optional<Language> language)
{
    set(languageKey, language ? codeOf(*language) : QString());
}

} // namespace takeline
