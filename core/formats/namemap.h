// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"
#include "core/motion/clip.h"

namespace takeline {

/// The pairs of an MNM file, `RightArm = RUpperArm`, one on each line.
using NameMap = QList<std::pair<QString, QString>>;

Result<NameMap> readNameMap(const QString& path);

/// Renames joints and markers all at once, so that swaps work, from whichever side of the map matches more of
/// them. Returns a warning if some pairs matched nothing.
QStringList rename(Clip& clip, const NameMap& map);

} // namespace takeline
