// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/base/result.h"
#include "core/formats/c3d/c3dnumbers.h"
#include "core/motion/clip.h"

namespace takeline::c3d {

/// The first block of a file.
struct Header {
    Processor processor = Processor::Intel;
    int parameterBlock = 2;
    int points = 0;
    int analogValues = 0; ///< Channels times samples, in one frame.
    int firstFrame = 1;
    int lastFrame = 0;
    /// Negative means that values are stored as floats.
    float scale = -1;
    int dataBlock = 0;
    int samplesPerFrame = 1;
    float rate = 0;
    /// In frames; for information.
    int longestFilledGap = 0;
    /// At most 18, with labels of four bytes.
    QList<Event> events;
    QByteArray eventFlags;

    static Result<Header> parse(QByteArrayView file);
    QByteArray toBytes() const;

    int channels() const { return samplesPerFrame == 0 ? 0 : analogValues / samplesPerFrame; }
    qsizetype valueBytes() const { return scale < 0 ? 4 : 2; }
    qsizetype frameBytes() const { return (4 * points + analogValues) * valueBytes(); }
};

} // namespace takeline::c3d
