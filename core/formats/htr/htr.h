// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"

/// Motion Analysis Hierarchical Translation and Rotation, version 1.
namespace takeline::htr {

bool recognises(QByteArrayView start);
Result<Clip> read(QByteArrayView bytes);
Result<QStringList> write(const WriteJob& job, QIODevice& out);

} // namespace takeline::htr
