// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/take/verdict.h"

namespace takeline {

/// Decodes every message of a take and says what came of each subject. A take that cannot be read has failed.
Verdict judgeTake(const QString& path);

/// Writes a take's exports beside it, between its in and out points, with a file for each subject where the format
/// wants that. Each is read back and compared with the take. One failure does not stop the others.
void exportAndCheck(const QString& path, const QStringList& formats, Verdict& verdict);

} // namespace takeline
