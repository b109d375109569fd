// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/jobthread.h"
#include "core/base/language.h"

#include <QVariantHash>

namespace takeline {

/// What the window remembers between runs, apart from sessions. It is read once, and written in the background.
class Preferences
{
public:
    Preferences();

    template <typename T>
    T get(const QString& key, const T& otherwise = {}) const
    {
        return m_values.contains(key) ? m_values[key].value<T>() : otherwise;
    }
    void set(const QString& key, const QVariant& value);

    /// None stands for the system's.
    std::optional<Language> language() const;
    void setLanguage(std::optional<Language> language);

private:
    QVariantHash m_values;
    JobThread m_thread{u"preferences"_s};
};

} // namespace takeline
