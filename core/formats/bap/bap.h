// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"

/// MPEG-4 body and face animation parameters, as the text that tools write.
namespace takeline::bap {

bool recognises(QByteArrayView start);
Result<Clip> read(const ReadJob& job);

bool recognisesFap(QByteArrayView start);
Result<Clip> readFap(const ReadJob& job);

} // namespace takeline::bap
