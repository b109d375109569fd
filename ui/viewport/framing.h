// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

namespace takeline {

/// Where a subject's visible joints and markers are in one frame.
std::vector<Vec3> placesOf(const Viewer& viewer, qsizetype subject, Frame frame);

/// What a view has to hold to show everything, from start to end.
std::vector<Vec3> placesOfAll(const Viewer& viewer);

/// Those of the selected items now; for a single one, of its whole subject.
std::vector<Vec3> placesOfSelection(const Viewer& viewer);

} // namespace takeline
