// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/stream/run.h"

namespace takeline {

/// Makes subjects of runs. Runs of one performer that follow one another become one subject, with the time
/// between them left missing, unless the sender states another rate. Whatever a user should know about the timing is
/// added to `warnings`.
QList<Subject> joinRuns(std::vector<const Run*> runs, Facts& warnings);

} // namespace takeline
