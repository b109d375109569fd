// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/plots/plotpanel.h"

#include "ui/model/background.h"
#include "ui/theme.h"

#include <qcustomplot.h>

namespace takeline {
namespace {

void styleAxis(QCPAxis* axis)
{
    axis->setBasePen(QPen(colours::line));
    axis->setTickPen(QPen(colours::line));
    axis->setSubTicks(false);
    axis->setTickLabelColor(colours::dimText);
    axis->setLabelColor(colours::dimText);
    axis->grid()->setPen(QPen(colours::line.darker(125), 0));
    axis->grid()->setZeroLinePen(QPen(colours::line, 0));
}

/// The range of the values between two times, with a margin.
QCPRange rangeOf(const Curves& curves, double from, double to)
{
    const qsizetype first = std::ranges::lower_bound(curves.times, from) - curves.times.begin();
    const qsizetype end = std::ranges::upper_bound(curves.times, to) - curves.times.begin();
    double lowest = missing;
    double highest = missing;
    for (const QList<double>& values : curves.values) {
        for (qsizetype at = first; at < end; ++at) {
            lowest = std::fmin(lowest, values[at]);
            highest = std::fmax(highest, values[at]);
        }
    }
    if (isMissing(lowest))
        return {-1, 1};
    const double margin = highest - lowest > 1e-4 ? (highest - lowest) * 0.08 : 1;
    return {lowest - margin, highest + margin};
}

/// Names each curve in its colour, with its value at that time. Holds numbers only, so markup is safe.
QString legendOf(const Curves& curves, double time)
{
    qsizetype at = std::ranges::lower_bound(curves.times, time) - curves.times.begin();
    if (at > 0 && (at == curves.times.size() || time - curves.times[at - 1] < curves.times[at] - time))
        --at;
    const bool isInside =
        !curves.times.isEmpty() && time > curves.times.first() - 0.01 && time < curves.times.last() + 0.01;
    const bool isVector = curves.values.size() == 3;
    QString legend;
    for (int index = 0; index < curves.values.size(); ++index) {
        const double value = isInside ? curves.values[index][at] : missing;
        const QString number = isMissing(value) ? Tr::tr("missing")
                               : isVector       ? QString::number(std::abs(value) < 0.005 ? 0 : value, 'f', 2)
                                                : QString::number(value);
        legend += u"<span style='white-space: pre; color: %1'>  %2 %3</span>"_s.arg(
            colours::axes[index].name(), isVector ? nameOf(Axis(index)) : QString(), number.leftJustified(8));
    }
    return legend;
}

} // namespace

PlotPanel::PlotPanel(const Viewer& viewer)
    : m_viewer(viewer), m_title(plainLabel()), m_legend(new QLabel), m_plot(new QCustomPlot),
      m_playhead(new QCPItemStraightLine(m_plot))
{
    m_title->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_legend->setFont(fixedFont());
    m_plot->setMinimumHeight(130);
    m_plot->setBackground(colours::backdrop);
    styleAxis(m_plot->xAxis);
    styleAxis(m_plot->yAxis);
    // Pens wider than one pixel take QCustomPlot twenty times as long, or worse.
    for (const QColor& colour : colours::axes)
        m_plot->addGraph()->setPen(QPen(colour, 0));
    m_playhead->setPen(QPen(colours::attention, 0));

    auto* heading = new QHBoxLayout;
    heading->setContentsMargins(8, 4, 8, 0);
    heading->addWidget(m_title, 1);
    heading->addWidget(m_legend);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(heading);
    layout->addWidget(m_plot, 1);

    m_pace.setSingleShot(true);
    m_pace.setInterval(30ms);
    connect(&m_pace, &QTimer::timeout, this, &PlotPanel::refresh);
    connect(&viewer, &Viewer::frameChanged, this, [this] {
        if (!m_pace.isActive())
            m_pace.start();
    });
    connect(&viewer, &Viewer::selectionChanged, this, &PlotPanel::reload);
    connect(&viewer, &Viewer::shownChanged, this, &PlotPanel::reload);
    reload();
}

void PlotPanel::reload()
{
    const int job = ++m_job;
    setCurves({});
    m_pace.start();
    if (m_viewer.isLive())
        return;
    const auto compute = [clip = m_viewer.clip(), selection = m_viewer.selection()] {
        return curvesOf(clip, selection);
    };
    runInBackground(this, compute, [this, job](const Curves& curves) {
        if (job == m_job) {
            setCurves(curves);
            refresh();
        }
    });
}

void PlotPanel::setCurves(const Curves& curves)
{
    m_curves = curves;
    m_title->setText(m_viewer.selection().kind == Selection::Kind::Nothing
                         ? Tr::tr("The curves of the selected joint appear here.")
                         : curves.title);
    m_plot->yAxis->setLabel(curves.unit);
}

void PlotPanel::refresh()
{
    const bool isLive = m_viewer.isLive();
    if (isLive)
        setCurves(curvesOf(m_viewer.clip(), m_viewer.selection(), m_curves));
    const double length = m_viewer.clip().end().count();
    const double span = isLive ? Stage::history.count() : std::clamp(length, 0.1, Stage::history.count());
    const double now = !isLive ? m_viewer.time().count() : m_curves.times.isEmpty() ? 0 : m_curves.times.last();
    const double from = isLive ? now - span : std::clamp(now - span / 2, 0.0, std::max(length - span, 0.0));
    const double origin = isLive ? now : 0;

    // The plot is given only what is in view, so a long file costs no more than a short one.
    const QList<double>& times = m_curves.times;
    const qsizetype first = std::ranges::lower_bound(times, from) - times.begin();
    QList<double> keys = times.mid(first, std::ranges::upper_bound(times, from + span) - times.begin() - first);
    for (double& key : keys)
        key -= origin;
    for (int index = 0; index < m_plot->graphCount(); ++index) {
        const QList<double> values = m_curves.values.value(index).mid(first, keys.size());
        m_plot->graph(index)->setData(values.isEmpty() ? values : keys, values, true);
    }
    m_plot->xAxis->setRange(from - origin, from + span - origin);
    m_plot->xAxis->setLabel(isLive ? Tr::tr("seconds before the newest sample") : Tr::tr("seconds"));
    m_plot->yAxis->setRange(rangeOf(m_curves, from, from + span));
    m_playhead->setVisible(!isLive);
    m_playhead->point1->setCoords(now, 0);
    m_playhead->point2->setCoords(now, 1);
    m_legend->setText(legendOf(m_curves, now));
    m_plot->replot();
}

} // namespace takeline
