// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/format.h"

/// Acclaim's pair of files: a skeleton (ASF) and its motion (AMC).
namespace takeline::acclaim {

bool recognisesAsf(QByteArrayView start);
/// The skeleton at rest, with no frames.
Result<Clip> readAsf(const ReadJob& job);

bool recognisesAmc(QByteArrayView start);
Result<Clip> readAmc(const ReadJob& job);

} // namespace takeline::acclaim
