// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/stage.h"

#include <QWidget>

namespace takeline {

/// Asks before a window is closed over a take that is rolling, or is not yet on a disk.
class CloseGuard : public QObject
{
public:
    CloseGuard(Stage& stage, QWidget* window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Stage& m_stage;
    QWidget* m_window;
    bool m_mayClose = false;
};

} // namespace takeline
