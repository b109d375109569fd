// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/c3d/c3dparameters.h"
#include "core/formats/format.h"

namespace takeline::c3d {

/// Leaves out a plate whose corners span no area.
QList<ForcePlate> readPlates(const Parameters& parameters);

/// The axis that stands upright on all the plates, if they agree on one.
std::optional<Axis> upAxisOf(const QList<ForcePlate>& plates);

/// Brings the plates in `parameters` into the job's unit and axes. `channels` has the original place of each channel
/// that is written, and the ANALOG group must describe those already. Returns warnings.
Facts writePlates(const WriteJob& job, const QList<qsizetype>& channels, Parameters& parameters);

} // namespace takeline::c3d
