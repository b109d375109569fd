// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/c3d/c3dheader.h"
#include "core/formats/c3d/c3dparameters.h"

class QIODevice;

namespace takeline::c3d {

/// The part of a file that its frames can lie in.
struct FrameSection {
    qsizetype start = 0;
    qsizetype end = 0;
    /// For a file whose frames hold nothing but rotations.
    qsizetype poseBytesEach = 0;
};

struct FrameRange {
    Frame first = 1;
    Frame count = 0;
};

/// The header, the parameters and TRIAL each count frames, and the first two what is in one. The reading that fills
/// the section is taken, and `header` is put right to match it. Where none does, the header's is.
FrameRange settleCounts(QIODevice& file, const FrameSection& section, const Parameters& parameters, Header& header,
                        Facts& warnings);

} // namespace takeline::c3d
