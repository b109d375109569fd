// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/take/parts.h"

namespace takeline {

inline const QString defaultScene = u"take"_s;

/// A take's path without ".take". Its exports are named by adding to this.
QString stemOf(const QString& take);

/// How takes are named, such as "{date}_{scene}_{take}". A name is always one safe path component.
class NamePattern
{
public:
    NamePattern() = default;
    static Result<NamePattern> parse(const QString& text);
    /// With their braces.
    static QStringList tokens();

    const QString& text() const { return m_text; }
    /// Without ".take".
    QString nameFor(const Slate& slate, const QDateTime& started) const;
    /// The highest number that any take, log or export of that scene has in the folder; 0 if there is none.
    int lastNumberIn(const QString& folder, const QString& scene) const;

    bool operator==(const NamePattern&) const = default;

private:
    explicit NamePattern(QString text) : m_text(std::move(text)) {}

    QString m_text = u"{scene}_{take}"_s;
};

/// The exports that lie beside a take.
QStringList exportsOf(const QString& take);

/// Where a session's takes go on if its own disk fails, unless the user has chosen a folder.
QString usualFallbackFor(const QString& session);

} // namespace takeline
