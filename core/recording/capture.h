// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"
#include "core/recording/take/takereader.h"

namespace takeline {

/// Opens a take or a file in any format.
///
/// Never give it a take that this process is recording: closing any handle on a file drops the process's locks on it.
Result<Capture> openCapture(const QString& path, const OpenOptions& options = {});

} // namespace takeline
