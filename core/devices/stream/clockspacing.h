// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/devices/stream/spacing.h"

#include <functional>

namespace takeline {

/// How much later than its time promises a sample arrived, by its place in the times.
using Lateness = std::function<Seconds(size_t)>;

/// For times from a sender's clock, with no counter. Moves the rows apart where the clock skips, and takes the
/// noise out of times that are even. Fails, and changes nothing, if the clock tells no rate.
///
/// The clock is not trusted past its `resolution`, or a coarser one that its steps show. Within that, the arrivals
/// tell.
std::optional<Spacing> spaceByClock(RowTimes& times, Seconds resolution, const Lateness& latenessOf);

} // namespace takeline
