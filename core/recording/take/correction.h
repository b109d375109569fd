// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/take/takedatabase.h"

#include <optional>

namespace takeline {

/// The right value of a setting that a take was recorded with.
struct Correction {
    /// A scheme, or a place in the take's list counted from 1. Empty for the only source that has the setting.
    QString source;
    QString key;
    QString value;

    /// From "[SOURCE:]KEY=VALUE".
    static Result<Correction> parse(const QString& text);
};

/// The URLs of a take's sources, with the corrections made.
Result<QStringList> corrected(QStringList urls, const QList<Correction>& corrections);

/// Stores corrections in a take, all or none, and returns its URLs. Its messages are not touched, and the URLs that
/// it was recorded with are kept. Never give it a take that this process is recording.
Result<QStringList> correctTake(const QString& path, const QList<Correction>& corrections);

/// What a source's URL was before its first correction, if it has had one.
std::optional<QString> recordedUrl(TakeDatabase& take, qint64 sourceId);

} // namespace takeline
