// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"

/// Motion Analysis Hierarchical Translation and Rotation. Versions 1 and 2 are read, and version 1 is written.
namespace takeline::htr {

bool recognises(QByteArrayView start);
Result<Clip> read(const ReadJob& job);
Result<Facts> write(const WriteJob& job, QIODevice& out);

/// The same with no hierarchy, so that every segment is global.
bool recognisesGtr(QByteArrayView start);
Result<Clip> readGtr(const ReadJob& job);

} // namespace takeline::htr
