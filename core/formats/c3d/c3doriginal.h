// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/c3d/c3dheader.h"
#include "core/formats/c3d/c3dparameters.h"

namespace takeline::c3d {

/// value = (stored - offset) * scale
struct Calibration {
    double offset = 0;
    double scale = 1;
};

/// The file that a clip was read from, less its frames.
struct Original : FileDetails {
    Header header;
    Parameters parameters;
    /// As they were read, so that the writer can tell what has changed.
    qsizetype subjects = 0;
    QList<Event> events;
    Seconds firstTime{0};
    /// See zeroFramesOf().
    std::optional<std::pair<Frame, Frame>> zeroFrames;
    std::vector<Calibration> calibrations;
    bool analogsAreUnsigned = false;

    QList<Entry> entries() const override;
};

/// After a pose's seven columns comes its reliability.
constexpr Column poseColumns = freeColumns + 1;
constexpr qsizetype poseBytes = 17 * sizeof(float);

} // namespace takeline::c3d
