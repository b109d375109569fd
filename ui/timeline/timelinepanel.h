// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/timeline/timestrip.h"

class QComboBox;
class QLabel;

namespace takeline {

/// The transport and the time strip of a file. Its actions are its commands.
class TimelinePanel : public QWidget
{
    Q_OBJECT
public:
    explicit TimelinePanel(Viewer& viewer);

private:
    void makeCommands();
    void setPoint(bool isIn);
    void goToEvent(int direction);
    void reset();
    void showPosition();

    Viewer& m_viewer;
    TimeStrip* m_strip;
    QComboBox* m_style;
    QLabel* m_position;
};

} // namespace takeline
