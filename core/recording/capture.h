// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"
#include "core/recording/take/takereader.h"

namespace takeline {

/// Opens a take or a file in any format.
Result<Capture> openCapture(const QString& path, const OpenOptions& options = {});

} // namespace takeline
