// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/formats/c3d/c3dparameters.h"
#include "core/formats/format.h"

namespace takeline::c3d {

/// Among the six values of a plate.
constexpr qsizetype firstMoment = 3;

/// Leaves out a plate whose corners span no area.
QList<ForcePlate> readPlates(const Parameters& parameters, const Convention& convention, Facts& warnings);

/// Once the clip has its frames: takes the plates' baselines, and warns of each that gives no force.
void settlePlates(Clip& clip, const Parameters& parameters);

/// The first and last frame in which the plates are said to be unloaded, from 0.
std::optional<std::pair<Frame, Frame>> zeroFramesOf(const Clip& clip, const Parameters& parameters);

/// Where the plate's calibration lies in CAL_MATRIX, column by column. Empty if it is not there.
QList<qsizetype> matrixPlacesOf(const ForcePlate& plate, const Parameters& parameters);

/// The axis that stands upright on all the plates, if they agree on one.
std::optional<Axis> upAxisOf(const QList<ForcePlate>& plates);

/// Brings the plates in `parameters` into the job's unit and axes. `channels` has the original place of each channel
/// that is written, and the ANALOG group must describe those already. Returns warnings.
Facts writePlates(const WriteJob& job, const QList<qsizetype>& channels, Parameters& parameters);

} // namespace takeline::c3d
