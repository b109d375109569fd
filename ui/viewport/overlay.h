// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/viewport/lens.h"
#include "ui/viewport/lettering.h"
#include "ui/viewport/shapes.h"

namespace takeline {

/// The names of the selection, or of all that can be shown without covering one another.
void addLabels(Lettering& lettering, const Viewer& viewer, const std::vector<Shapes::Spot>& spots, const Lens& lens,
               QSizeF view, bool forAll);

/// The axes in which numbers are shown, and the size of the floor's squares.
void addGizmo(Lettering& lettering, const Lens& lens, QSizeF view, Convention shown, double gridStep);

/// The joint or marker at a place in the view. A bone stands for the joint that turns it.
std::optional<Item> itemAt(QPointF place, const std::vector<Shapes::Spot>& spots, const Lens& lens, QSizeF view);

} // namespace takeline
