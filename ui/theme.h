// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include <QColor>
#include <QIcon>
#include <QObject>

#include <array>

namespace takeline {

enum class Theme { Dark, Light };

struct Colours {
    QColor window;
    QColor button;
    QColor backdrop;
    QColor text;
    QColor dimText;
    QColor line;
    QColor attention;
    /// X, Y and Z; also bad, good and neutral.
    std::array<QColor, 3> axes;
    std::array<QColor, 6> subjects;

    QColor ofSubject(qsizetype index) const { return subjects[index % std::ssize(subjects)]; }
};

/// Those of the theme that is applied.
const Colours& colours();
void applyTheme(Theme theme);

/// Tells those that keep colours of their own.
class ThemeWatch : public QObject
{
    Q_OBJECT
public:
    static ThemeWatch& instance();

signals:
    void changed();
};

/// One of resources/icons, drawn at whatever size is asked for in the theme's colour for text.
QIcon icon(const QString& name);

/// `share` of the way from one to the other.
QColor mixed(const QColor& from, const QColor& to, double share);

} // namespace takeline
