// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/take/takelog.h"

namespace takeline {

/// Makes one take of the files that a recording went through when its disk failed. It goes into the first file if
/// that disk works again, and else into the last.
///
/// Returns the files that are left, the one that holds the most first. A part is removed only once its messages are
/// safe in another, and the first never is.
QStringList joinParts(const QStringList& paths);

} // namespace takeline
