// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/export.h"
#include "core/recording/capture.h"

namespace takeline {

struct BatchItem {
    QString input;
    QString output;
    /// The warnings of reading and writing it. Both those and an error name their file.
    Result<Facts> outcome;
};

/// Converts many files into one folder.
struct Batch {
    /// Files, or folders whose takes and capture files are meant.
    QStringList inputs;
    QString folder;
    const Format* format = nullptr;
    OpenOptions open;
    ExportOptions exporting;
    /// How many at once.
    int jobs = 1;

    /// Goes on past a file that fails. No output replaces an input or another output. `report` is called for each
    /// file as it ends, on any thread but one at a time, with how many have ended and how many there are.
    Result<> run(const std::function<void(const BatchItem&, qsizetype done, qsizetype all)>& report) const;
};

} // namespace takeline
