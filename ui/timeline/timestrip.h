// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/model/viewer.h"

#include <QAbstractSlider>

namespace takeline {

enum class TimeStyle { Clock, Frames, Timecode };

/// A time of the clip that is shown.
QString timeText(const Viewer& viewer, Seconds time, TimeStyle style);

/// A slider over the frames, which shows a ruler, events, the in and out points, and where each subject has gaps.
class TimeStrip : public QAbstractSlider
{
    Q_OBJECT
public:
    explicit TimeStrip(Viewer& viewer);

    void setStyle(TimeStyle style);
    double xOf(Seconds time) const;
    /// Of a subject's bar.
    QRectF rowOf(qsizetype subject) const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    Seconds timeAt(double x) const;
    /// Null if none is near.
    const Event* eventAt(QPointF place) const;
    void repaintAll();
    void paintRuler(QPainter& painter) const;
    void paintSubject(QPainter& painter, qsizetype index) const;
    void paintRangeAndEvents(QPainter& painter) const;

    Viewer& m_viewer;
    TimeStyle m_style = TimeStyle::Clock;
    /// All but the playhead.
    QPixmap m_still;
};

} // namespace takeline
