// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

#include <QWidget>

namespace takeline {

/// The groups and parameters of a C3D.
class ParametersPanel : public QWidget
{
    Q_OBJECT
public:
    explicit ParametersPanel(const Viewer& viewer);
};

} // namespace takeline
