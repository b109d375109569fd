// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/stage.h"

#include <QToolBar>

class QLabel;

namespace takeline {

/// The state, the slate and the timer, large enough to be read from across a room.
class SlateBoard : public QToolBar
{
    Q_OBJECT
public:
    explicit SlateBoard(const Stage& stage);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();

    const Stage& m_stage;
    QLabel* m_state;
    QLabel* m_slate;
    QLabel* m_clock;
    QTimer m_timer;
};

} // namespace takeline
