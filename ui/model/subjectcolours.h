// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/clip.h"
#include "ui/model/preferences.h"

#include <QColor>

namespace takeline {

struct SubjectColour {
    /// Among the theme's.
    int place = 0;
    /// The one that its source gives it, which comes first.
    std::optional<QRgb> sent;

    /// In the theme that is applied.
    QColor shown() const;
};

/// Which colour each subject has. Live performers keep theirs, by name, between starts and in takes.
class SubjectColours
{
public:
    void keepIn(Preferences& preferences);

    /// For subjects that are seen together. They differ as far as the colours go round.
    QList<SubjectColour> of(const QList<Subject>& subjects) const;
    void remember(const QStringList& names);

private:
    QList<int> placesOf(const QStringList& names) const;

    Preferences* m_preferences = nullptr;
    /// The one that was seen last comes last.
    QList<std::pair<QString, int>> m_known;
};

} // namespace takeline
