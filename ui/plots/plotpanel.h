// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"
#include "ui/plots/chart.h"

class QComboBox;
class QLabel;
class QScrollArea;
class QSinglePointEvent;

namespace takeline {

/// The curves of the selection, scrolling with the live stream or the playhead. The wheel zooms, the middle or right
/// button pans, and on a file the left one moves the playhead.
class PlotPanel : public QWidget
{
    Q_OBJECT
public:
    explicit PlotPanel(Viewer& viewer);

    const QList<Plotted>& curves() const { return m_curves; }
    const Chart::View& view() const { return m_view; }

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QLayout* makeControls();
    QList<CurveOrder> orders() const;
    void reload();
    void freeze(bool isFrozen);
    void extendLive();
    void showAll();
    /// The times that there is anything to see at.
    std::pair<double, double> extent() const;
    void moveView(double from, double span);
    void handle(const QSinglePointEvent& event);
    void refreshSoon();
    void refresh();
    void save();

    Viewer& m_viewer;
    QComboBox* m_quantity;
    QAction* m_stacks;
    QAction* m_freezes;
    QAction* m_saves;
    QLabel* m_advice;
    QLabel* m_limitNote;
    QScrollArea* m_scroll;
    Chart* m_chart;
    QList<Plotted> m_curves;
    Chart::View m_view;
    /// The live past as it was when the plot was frozen, so that other items of it can be looked at.
    Clip m_frozen;
    std::optional<double> m_pointerX;
    double m_drawnFrom = 0;
    bool m_isStale = false;
    /// The playhead at the last drawing. The view follows it only when it moves.
    Seconds m_lastTime{0};
    std::shared_ptr<Progress> m_job = std::make_shared<Progress>();
    QTimer m_pace;
};

} // namespace takeline
