// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"
#include "core/recording/takereader.h"

namespace takeline {

/// Opens a take or a file in any format.
///
/// Never give it a take that this process is recording: closing any handle on a file drops the process's locks on it.
Result<Capture> openCapture(const QString& path, const OpenOptions& options = {});

struct Exported {
    QString path;
    /// The writer's warnings.
    Result<QStringList> outcome;
};

/// Writes a take's exports beside it, with a file for each subject where the format wants that. One failure does
/// not stop the others.
QList<Exported> exportBeside(const Capture& take, const QList<const Format*>& targets);

} // namespace takeline
