// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/layout.h"

namespace takeline {

/// Extends `layout` to hold `added`, matching items by name, and returns the new place of each of its columns.
QList<Column> mergeLayout(Layout& layout, const Layout& added);

} // namespace takeline
