// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/export.h"

namespace takeline {

/// Reads back a file that exportClip() wrote in its format's own unit and axes, and compares every frame with the
/// clip. The error says where they first differ.
Result<> checkExport(const Clip& clip, const QString& path, const ExportOptions& options = {});

} // namespace takeline
