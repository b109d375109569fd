// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"
#include "core/motion/clip.h"

namespace takeline {

struct ExportOptions {
    /// Empty for all subjects.
    QString subject;
    /// Resamples onto a grid that is the same for every subject of the clip, whether it is exported or not.
    std::optional<double> rate;
    std::optional<LengthUnit> unit;
    std::optional<Axis> up;
    /// On the clip's timeline, both included.
    std::optional<Seconds> from;
    std::optional<Seconds> to;
    /// Only roots and hips get a position in every frame.
    bool rotationsOnly = false;
    /// The file that the clip came from, which the export refuses to replace.
    QString inputPath;
};

/// Writes the format that the extension names. The file is replaced whole or not at all. Returns warnings about
/// what it could not hold.
Result<Facts> exportClip(const Clip& clip, const QString& path, const ExportOptions& options = {});

/// The subjects that exportClip() would write to that path, on the frames that it would give them.
Result<Clip> asExported(const Clip& clip, const QString& path, const ExportOptions& options = {});

} // namespace takeline
