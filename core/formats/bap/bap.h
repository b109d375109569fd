// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"

/// MPEG-4 body animation parameters, as the text that tools write.
namespace takeline::bap {

bool recognises(QByteArrayView start);
Result<Clip> read(const ReadJob& job);

} // namespace takeline::bap
