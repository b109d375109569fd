// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/layout.h"

namespace takeline {

enum class Side { Middle, Left, Right };

/// A name has a side only if its twin is there too, as "LASI" and "RASI" or "hand.l" and "hand.r".
QList<Side> sidesOf(const QStringList& names);

/// The pairs of markers to draw joined: the layout's own, or else those of the common full-body and gait sets, and
/// clusters such as RTH1 to RTH3.
QList<std::pair<qsizetype, qsizetype>> sticksOf(const Layout& layout);

/// `None` is for a point that is no position.
enum class BodyPart { Other, Foot, Trunk, None };

/// For each joint, and then each marker.
std::vector<BodyPart> bodyPartsOf(const Layout& layout);

/// "Hips", "Anna_Pelvis", but not "LeftHip".
bool isNamedAsHips(const QString& name);

} // namespace takeline
