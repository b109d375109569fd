// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/take/takereader.h"

namespace takeline {

/// Writes a take's exports beside it, between its in and out points, with a file for each subject where the format
/// wants that. Each is read back and compared with the take. One failure does not stop the others. If the take could
/// not be read, all fail with that cause.
void exportAndCheck(const QString& path, const Result<Capture>& take, const QStringList& formats, Verdict& verdict);

} // namespace takeline
