// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/preferences.h"

namespace takeline {

/// Which of the theme's colours each subject has. Live performers keep theirs, by name, between starts and in takes.
class SubjectColours
{
public:
    void keepIn(Preferences& preferences);

    /// For subjects that are seen together. They differ as far as the colours go round.
    QList<int> of(const QStringList& names) const;
    void remember(const QStringList& names);

private:
    Preferences* m_preferences = nullptr;
    /// The one that was seen last comes last.
    QList<std::pair<QString, int>> m_known;
};

} // namespace takeline
