// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

#include <QWidget>

class QLabel;
class QSlider;
class QToolButton;

namespace takeline {

/// Play and scrub, in frames of the longest subject. Hidden while the live sources are shown.
class TimelinePanel : public QWidget
{
    Q_OBJECT
public:
    explicit TimelinePanel(Viewer& viewer);

private:
    Timing timing() const;
    int frameAt(Seconds time) const;
    void reset();
    void showPosition();
    void showPlaying();

    Viewer& m_viewer;
    QToolButton* m_play;
    QSlider* m_slider;
    QLabel* m_position;
};

} // namespace takeline
