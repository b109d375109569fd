// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/timeline/timestrip.h"

#include "ui/theme.h"
#include "ui/widgets.h"

#include <QHelpEvent>
#include <QPainter>
#include <QToolTip>

namespace takeline {

namespace {

constexpr int stripMargin = 8;
constexpr int rulerHeight = 17;
constexpr int rowsTop = 27;
constexpr int rowsHeight = 18;

/// The least of 1, 2, 5, 10 and so on that is at least that.
double roundStep(double least)
{
    const double power = std::pow(10, std::floor(std::log10(least)));
    return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}

} // namespace

QString timeText(const Viewer& viewer, Seconds time, TimeStyle style)
{
    if (style == TimeStyle::Frames)
        return QString::number(viewer.playhead().frameAt(time));
    if (style == TimeStyle::Clock || viewer.isLive())
        return clockText(time, 3);
    const std::optional<TakeFacts>& take = viewer.file()->take;
    if (take)
        return take->log.timecodeRate.label(take->timeOfDay + time);
    // A file has no time of day, so this counts from 0 at its own rate if timecode has that.
    return TimecodeRate::named(QString::number(viewer.playhead().frames().rate, 'g', 5))
        .value_or(TimecodeRate())
        .label(time);
}

TimeStrip::TimeStrip(Viewer& viewer) : m_viewer(viewer)
{
    setObjectName(u"scrubber"_s);
    setAccessibleName(Tr::tr("Frame"));
    setOrientation(Qt::Horizontal);
    setFocusPolicy(Qt::StrongFocus);
    setFixedHeight(rowsTop + rowsHeight + 3);
    Playhead& playhead = viewer.playhead();
    connect(this, &QAbstractSlider::valueChanged, this,
            [&playhead](int frame) { playhead.seek(playhead.frames().timeOf(frame)); });
    connect(&playhead, &Playhead::moved, this, [this, &playhead] {
        update();
        const QSignalBlocker quiet(*this);
        setRange(playhead.frameAt(0s), playhead.frameAt(playhead.end()));
        setValue(playhead.frameAt(playhead.time()));
    });
    connect(&playhead, &Playhead::rangeChanged, this, &TimeStrip::repaintAll);
    connect(&viewer, &Viewer::qualityChanged, this, &TimeStrip::repaintAll);
    connect(&ThemeWatch::instance(), &ThemeWatch::changed, this, &TimeStrip::repaintAll);
}

void TimeStrip::setStyle(TimeStyle style)
{
    m_style = style;
    repaintAll();
}

void TimeStrip::repaintAll()
{
    m_still = {};
    update();
}

double TimeStrip::xOf(Seconds time) const
{
    return stripMargin + (width() - 2 * stripMargin) *
                             std::clamp(time / std::max<Seconds>(m_viewer.playhead().end(), 1ms), -0.1, 1.1);
}

Seconds TimeStrip::timeAt(double x) const
{
    return m_viewer.playhead().end() * std::clamp((x - stripMargin) / (width() - 2 * stripMargin), 0.0, 1.0);
}

QRectF TimeStrip::rowOf(qsizetype subject) const
{
    const double pitch = std::min(double(rowsHeight) / double(m_viewer.clip().subjects.size()), 12.0);
    return {stripMargin, rowsTop + pitch * double(subject), width() - 2.0 * stripMargin,
            pitch > 2.5 ? pitch - 1 : pitch};
}

const Event* TimeStrip::eventAt(QPointF place) const
{
    const QList<Event>& events = m_viewer.clip().events;
    const auto distance = [&](const Event& each) { return std::abs(xOf(each.time) - place.x()); };
    const auto nearest = std::ranges::min_element(events, {}, distance);
    return nearest != events.end() && distance(*nearest) < 6 && place.y() < rowsTop && place.y() > rulerHeight - 4
               ? &*nearest
               : nullptr;
}

bool TimeStrip::event(QEvent* event)
{
    if (event->type() != QEvent::ToolTip)
        return QAbstractSlider::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QString text = timeText(m_viewer, timeAt(help->x()), m_style);
    if (const Event* near = eventAt(help->pos()))
        text = (near->context + u' ' + near->label).trimmed();
    for (qsizetype subject = 0; subject < m_viewer.clip().subjects.size(); ++subject) {
        if (rowOf(subject).contains(help->pos()))
            text = Tr::tr("%1\nA break in the bar is a gap; a thin bar, some markers or joints missing.")
                       .arg(m_viewer.clip().subjects[subject].name);
    }
    QToolTip::showText(help->globalPos(), asTooltip(text), this);
    return true;
}

void TimeStrip::mousePressEvent(QMouseEvent* event)
{
    m_viewer.playhead().setPlaying(false);
    const Event* near = eventAt(event->position());
    setValue(m_viewer.playhead().frameAt(near ? near->time : timeAt(event->position().x())));
}

void TimeStrip::mouseMoveEvent(QMouseEvent* event)
{
    setValue(m_viewer.playhead().frameAt(timeAt(event->position().x())));
}

void TimeStrip::paintRuler(QPainter& painter) const
{
    const Playhead& playhead = m_viewer.playhead();
    const bool inFrames = m_style == TimeStyle::Frames;
    const double length = inFrames ? playhead.frameAt(playhead.end()) : playhead.end().count();
    const double least = length * (m_style == TimeStyle::Timecode ? 120 : 80) / width();
    const double step = !inFrames && least > 20 ? 60 * roundStep(std::max(least / 60, 0.5))
                                                : roundStep(std::max(least, inFrames ? 1 : 0.001));
    for (int tick = 0; tick * step <= length; ++tick) {
        const Seconds time = inFrames ? playhead.frames().timeOf(Frame(tick * step)) : Seconds(tick * step);
        const QString text = m_style != TimeStyle::Clock ? timeText(m_viewer, time, m_style)
                             : step >= 30                ? clockText(time, 1).chopped(2)
                                                         : Tr::tr("%1 s").arg(time.count());
        const double x = std::round(xOf(time));
        painter.fillRect(QRectF(x, 2, 1, rowsTop - 3), colours().line);
        painter.setPen(colours().dimText);
        if (x + 4 + fontMetrics().horizontalAdvance(text) < width())
            painter.drawText(QRectF(x + 4, 0, 200, rulerHeight), Qt::AlignVCenter, text);
    }
}

void TimeStrip::paintSubject(QPainter& painter, qsizetype index) const
{
    const Subject& subject = m_viewer.clip().subjects[index];
    const QRectF row = rowOf(index);
    const auto over = [&](Frame first, Frame end) {
        const double left = std::max(xOf(subject.timing().timeOf(first) - subject.timing().period() / 2), row.left());
        const double right = std::min(xOf(subject.timing().timeOf(end) - subject.timing().period() / 2), row.right());
        // However short, a gap can be seen.
        return QRectF(left, row.top(), std::max(right - left, 2.0), row.height());
    };
    painter.fillRect(over(0, subject.frames()), mixed(m_viewer.colourOf(index), colours().backdrop, 0.35));
    for (const bool whole : {false, true}) {
        for (const Quality::Span& span :
             m_viewer.quality() ? m_viewer.quality()->gaps[index] : QList<Quality::Span>()) {
            const QRectF gap = over(span.first, span.end);
            if (span.isWhole != whole)
                continue;
            painter.fillRect(whole ? gap : gap.adjusted(0, 0, 0, -row.height() / 2), colours().backdrop);
            if (whole)
                painter.fillRect(gap.adjusted(0, row.height() * 0.75, 0, 0), colours().axes[0]);
        }
    }
}

void TimeStrip::paintRangeAndEvents(QPainter& painter) const
{
    const Range& range = m_viewer.playhead().range();
    QColor veil = colours().window;
    veil.setAlpha(170);
    for (const auto& [point, side] : {std::pair(range.in, 1), std::pair(range.out, -1)}) {
        if (!point)
            continue;
        const double x = std::round(xOf(*point));
        painter.fillRect(QRectF(QPointF(x, 0), QPointF(side > 0 ? 0 : width(), height())).normalized(), veil);
        painter.setPen(QPen(colours().text, 2));
        painter.drawPolyline(
            QPolygonF({{x + 5 * side, 1}, {x, 1}, {x, height() - 1.0}, {x + 5 * side, height() - 1.0}}));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours().text);
    for (const Event& each : m_viewer.clip().events) {
        const double x = xOf(each.time);
        painter.drawPolygon(QPolygonF({{x - 4, rulerHeight + 1}, {x + 4, rulerHeight + 1}, {x, rowsTop - 1}}));
    }
}

void TimeStrip::paintEvent(QPaintEvent* /*event*/)
{
    if (m_still.size() != size() * devicePixelRatioF()) {
        m_still = QPixmap(size() * devicePixelRatioF());
        m_still.setDevicePixelRatio(devicePixelRatioF());
        m_still.fill(colours().backdrop);
        QPainter painter(&m_still);
        painter.setFont(font());
        paintRuler(painter);
        for (qsizetype subject = 0; subject < m_viewer.clip().subjects.size(); ++subject)
            paintSubject(painter, subject);
        paintRangeAndEvents(painter);
    }
    QPainter painter(this);
    painter.drawPixmap(0, 0, m_still);
    painter.fillRect(QRectF(std::round(xOf(m_viewer.playhead().time())) - 1, 0, 2, height()), colours().attention);
}

} // namespace takeline
