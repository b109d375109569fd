// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

#include <QWidget>

namespace takeline {

/// A table of gaps, jumps, flips and bones that change their length. Choosing a row goes to its frame.
class QualityPanel : public QWidget
{
    Q_OBJECT
public:
    explicit QualityPanel(Viewer& viewer);
};

} // namespace takeline
