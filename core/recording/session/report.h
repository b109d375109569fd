// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/session/takes.h"

namespace takeline {

/// Of both files, without their extensions.
inline const QString reportName = u"report"_s;

/// Writes the day's report into the session's folder, as CSV and as HTML, and returns their paths. A take that has
/// no verdict yet is judged for it, and not changed.
Result<QStringList> writeReport(const QString& session, const QString& fallback = {});

} // namespace takeline
