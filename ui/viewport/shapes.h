// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/pose.h"
#include "ui/model/viewer.h"
#include "ui/viewport/painter.h"

namespace takeline {

/// Pairs of vertices: a line every metre, and the X and Z axes.
std::vector<Vertex> floorLines();

/// The triangles of every bone, joint and marker at the playhead. They go into one buffer, because an entity for
/// each does not scale.
void addSubjects(const Viewer& viewer, std::vector<Vertex>& triangles);

} // namespace takeline
