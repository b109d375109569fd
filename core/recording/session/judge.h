// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/recording/take/verdict.h"

namespace takeline {

/// Decodes every message of a take, counts each subject's samples, looks through its motion, and writes and checks
/// its exports. A take that cannot be read has failed. `verdict` holds what is known already.
Verdict judgeTake(const QString& path, const QStringList& formats = {}, Verdict verdict = {});

} // namespace takeline
