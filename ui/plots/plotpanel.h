// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/plots/curves.h"

#include <QWidget>

class QCPItemStraightLine;
class QCustomPlot;
class QLabel;

namespace takeline {

/// The curves of the selection, scrolling with the live stream or the playhead.
class PlotPanel : public QWidget
{
    Q_OBJECT
public:
    explicit PlotPanel(const Viewer& viewer);

    /// What is drawn now.
    const Curves& curves() const { return m_curves; }

private:
    void reload();
    void setCurves(const Curves& curves);
    void refresh();

    const Viewer& m_viewer;
    QLabel* m_title;
    QLabel* m_legend;
    QCustomPlot* m_plot;
    QCPItemStraightLine* m_playhead;
    Curves m_curves;
    /// A newer background job makes the result of an older one void.
    int m_job = 0;
    QTimer m_pace;
};

} // namespace takeline
