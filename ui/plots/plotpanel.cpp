// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/plots/plotpanel.h"

#include "ui/theme.h"
#include "ui/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>
#include <QWheelEvent>

namespace takeline {

namespace {

constexpr qsizetype mostPlotted = 12;
/// Seconds of a live curve that can be scrolled back to.
constexpr double liveMemory = 300;

} // namespace

PlotPanel::PlotPanel(Viewer& viewer)
    : m_viewer(viewer),
      m_quantity(described(new QComboBox, u"quantity"_s, Tr::tr("What to plot of joints and markers"))),
      m_stacks(makeAction(this, u"stack"_s, Tr::tr("A row for each curve"))),
      m_freezes(makeAction(this, u"freeze"_s, Tr::tr("Freeze the live curves, to scroll back"))),
      m_saves(makeAction(this, u"save"_s, Tr::tr("Save the curves as PNG, PDF or CSV…"))),
      m_advice(plainLabel(Tr::tr("Select a joint, marker or channel to plot it. Hold Ctrl to select several."))),
      m_limitNote(plainLabel(Tr::tr("Only the last %1 are shown").arg(mostPlotted))), m_scroll(new QScrollArea),
      m_chart(new Chart)
{
    m_advice->setObjectName(u"advice"_s);
    m_advice->setAlignment(Qt::AlignCenter);
    m_advice->setWordWrap(true);
    m_chart->setObjectName(u"chart"_s);
    m_chart->setMouseTracking(true);
    m_chart->installEventFilter(this);
    m_scroll->setWidget(m_chart);
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setAccessibleName(Tr::tr("Curves"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(makeControls());
    layout->addWidget(m_advice, 1);
    layout->addWidget(m_scroll, 1);

    m_pace.setSingleShot(true);
    m_pace.setInterval(30ms);
    connect(&m_pace, &QTimer::timeout, this, &PlotPanel::refresh);
    connect(&ThemeWatch::instance(), &ThemeWatch::changed, this, &PlotPanel::refreshSoon);
    connect(&viewer, &Viewer::frameChanged, this, &PlotPanel::refreshSoon);
    connect(&viewer, &Viewer::numbersChanged, this, [this] {
        m_curves.clear();
        reload();
    });
    connect(&viewer, &Viewer::structureChanged, this, [this] {
        m_curves.clear();
        m_freezes->setChecked(false);
    });
    connect(&viewer.selection(), &Selection::changed, this, &PlotPanel::reload);
    connect(&viewer, &Viewer::shownChanged, this, [this] {
        m_curves.clear();
        m_freezes->setChecked(false);
        showAll();
        reload();
    });
    showAll();
    reload();
}

QLayout* PlotPanel::makeControls()
{
    m_quantity->addItems({Tr::tr("Rotation"), Tr::tr("Position"), Tr::tr("Speed")});
    m_quantity->setFocusPolicy(Qt::TabFocus);
    m_stacks->setCheckable(true);
    m_stacks->setChecked(true);
    m_freezes->setCheckable(true);
    QAction* whole = makeAction(this, u"fit"_s, Tr::tr("Show the whole length"));
    connect(m_quantity, &QComboBox::currentIndexChanged, this, [this] {
        m_curves.clear();
        reload();
    });
    connect(m_stacks, &QAction::toggled, this, &PlotPanel::refreshSoon);
    connect(m_freezes, &QAction::toggled, this, &PlotPanel::freeze);
    connect(m_saves, &QAction::triggered, this, &PlotPanel::save);
    connect(whole, &QAction::triggered, this, &PlotPanel::showAll);
    auto* row = new QHBoxLayout;
    row->setContentsMargins(4, 2, 4, 2);
    row->setSpacing(2);
    row->addWidget(m_quantity);
    for (QAction* action : {m_stacks, m_freezes, whole})
        row->addWidget(buttonFor(action));
    row->addStretch();
    row->addWidget(m_limitNote);
    row->addWidget(buttonFor(m_saves));
    return row;
}

QList<CurveOrder> PlotPanel::orders() const
{
    QList<CurveOrder> all;
    for (const Item& item : m_viewer.selection().items()) {
        if (item.kind != Item::Kind::Whole)
            all.append({item, static_cast<Quantity>(m_quantity->currentIndex()), m_viewer.conventionOf(item.subject),
                        m_viewer.shownConventionOf(item.subject)});
    }
    return all.last(std::min(all.size(), mostPlotted));
}

void PlotPanel::reload()
{
    const QList<CurveOrder> wanted = orders();
    m_advice->setVisible(wanted.isEmpty());
    m_limitNote->setVisible(wanted.size() == mostPlotted && m_viewer.selection().items().size() > mostPlotted);
    m_scroll->setVisible(!wanted.isEmpty());
    m_saves->setEnabled(!wanted.isEmpty());
    m_freezes->setEnabled(m_viewer.isLive());
    // Those that stay selected keep their past.
    for (const QList<Plotted> before = std::exchange(m_curves, {}); const CurveOrder& order : wanted) {
        const auto kept = std::ranges::find(before, order.item, &Curves::item);
        m_curves.append(kept == before.end() ? Plotted{{order.item}} : *kept);
    }
    std::exchange(m_job, std::make_shared<Progress>())->cancel();
    refreshSoon();
    if (m_viewer.isLive() && !m_freezes->isChecked())
        return;
    const auto compute = [clip = m_viewer.isLive() ? m_frozen : m_viewer.clip(), wanted, known = m_curves,
                          job = m_job] {
        const Progress::Scope scope(*job);
        QList<Plotted> all = known;
        for (qsizetype index = 0; index < all.size(); ++index) {
            if (all[index].times.isEmpty())
                all[index] = {curvesOf(clip, wanted[index])};
            if (all[index].envelopes.isEmpty())
                all[index].index();
        }
        return all;
    };
    runInBackground(this, compute, [this, job = m_job](const QList<Plotted>& all) {
        if (job == m_job) {
            m_curves = all;
            refresh();
        }
    });
}

void PlotPanel::freeze(bool isFrozen)
{
    m_frozen = isFrozen ? m_viewer.clip() : Clip();
    for (Plotted& curves : m_curves)
        curves.envelopes.clear();
    // When other subjects have come, the selection is about to be announced.
    if (!m_curves.isEmpty())
        reload();
}

void PlotPanel::extendLive()
{
    const QList<CurveOrder> wanted = orders();
    for (qsizetype index = 0; index < std::min(wanted.size(), m_curves.size()); ++index) {
        Plotted& curves = m_curves[index];
        CurveOrder order = wanted[index];
        // Late samples can still fill a gap that far back.
        if (!curves.times.isEmpty())
            order.since = Seconds(curves.times.last()) - 2s;
        curves.extend(curvesOf(m_viewer.clip(), order, curves), liveMemory);
    }
}

std::pair<double, double> PlotPanel::extent() const
{
    if (!m_viewer.isLive())
        return {0, std::max(m_viewer.playhead().end().count(), 0.01)};
    double first = m_view.origin - Stage::history.count();
    for (const Plotted& curves : m_curves)
        first = std::min(first, curves.times.value(0, first));
    return {first, m_view.origin};
}

void PlotPanel::showAll()
{
    const auto [first, last] = extent();
    moveView(first, last - first);
}

void PlotPanel::moveView(double from, double span)
{
    const auto [first, last] = extent();
    span = std::min(std::max(span, 0.02), last - first);
    m_view.from = std::max(std::min(from, last - span), first);
    m_view.to = m_view.from + span;
    refreshSoon();
}

void PlotPanel::handle(const QSinglePointEvent& event)
{
    const double x = event.position().x();
    const double time = m_chart->timeAt(x);
    const double dragged = m_chart->timeAt(std::exchange(m_pointerX, x).value_or(x)) - time;
    const double span = m_view.to - m_view.from;
    if (event.type() == QEvent::Wheel) {
        const double factor = std::pow(0.8, static_cast<const QWheelEvent&>(event).angleDelta().y() / 120.0);
        moveView(time - (time - m_view.from) * factor, span * factor);
    } else if (event.type() == QEvent::MouseButtonDblClick) {
        showAll();
    } else if (event.buttons() == Qt::LeftButton && !m_viewer.isLive()) {
        m_viewer.playhead().setPlaying(false);
        m_viewer.playhead().seek(m_viewer.playhead().frames().timeOf(
            m_viewer.playhead().frameAt(Seconds(std::clamp(time, m_view.from, m_view.to)))));
        m_lastTime = m_viewer.playhead().time();
    } else if (event.buttons() != Qt::NoButton && event.type() == QEvent::MouseMove) {
        m_freezes->setChecked(m_viewer.isLive());
        moveView(m_view.from + dragged, span);
    }
    refreshSoon();
}

bool PlotPanel::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Leave)
        m_pointerX.reset();
    if (event->type() == QEvent::Leave || event->type() == QEvent::Resize)
        refreshSoon();
    if (!event->isSinglePointEvent() || event->type() == QEvent::Enter)
        return false;
    handle(*static_cast<QSinglePointEvent*>(event));
    return true;
}

void PlotPanel::paintEvent(QPaintEvent* /*event*/)
{
    if (std::exchange(m_isStale, false))
        refreshSoon();
}

void PlotPanel::refreshSoon()
{
    if (!m_pace.isActive())
        m_pace.start();
}

void PlotPanel::refresh()
{
    const double span = m_view.to - m_view.from;
    if (!m_viewer.isLive()) {
        const Seconds time = m_viewer.playhead().time();
        if (std::exchange(m_lastTime, time) != time && (time.count() < m_view.from || time.count() > m_view.to))
            moveView(time.count() - span / 10, span);
        m_view.origin = 0;
        m_view.cursor = time.count();
    } else if (!m_freezes->isChecked()) {
        extendLive();
        double newest = missing;
        for (const Plotted& curves : std::as_const(m_curves))
            newest = std::fmax(newest, curves.times.value(curves.times.size() - 1, missing));
        m_view.origin = m_view.to = isMissing(newest) ? 0 : newest;
        m_view.from = m_view.to - span;
    }
    if (m_viewer.isLive())
        m_view.cursor = m_pointerX ? m_view.from + (m_chart->timeAt(*m_pointerX) - m_drawnFrom) : m_view.to;
    m_view.isStacked = m_stacks->isChecked();
    m_view.timeLabel = !m_viewer.isLive()       ? Tr::tr("seconds")
                       : m_freezes->isChecked() ? Tr::tr("seconds before it was frozen")
                                                : Tr::tr("seconds before the newest sample");
    m_isStale = !m_chart->isOnScreen();
    if (!m_isStale) {
        m_chart->draw(m_curves, m_view);
        m_drawnFrom = m_view.from;
    }
}

void PlotPanel::save()
{
    // As they are now, since live curves move on while a name is typed.
    QList<Curves> curves(m_curves.begin(), m_curves.end());
    for (Curves& each : curves)
        std::ranges::for_each(each.times, [this](double& time) { time -= m_view.origin; });
    const auto write = [this, curves, picture = m_chart->picture(), pdf = m_chart->pdf()](const QString& path) {
        const QString suffix = QFileInfo(path).suffix().toLower();
        if (suffix == u"csv")
            m_viewer.jobs().saveBytes(path, [curves] { return asCsv(curves); });
        else if (suffix == u"pdf")
            m_viewer.jobs().saveBytes(path, [pdf] { return pdf; });
        else
            m_viewer.jobs().savePicture(path, picture);
    };
    askWhereToSave(this, Tr::tr("Save the curves"), m_viewer.suggestedPath() + u"_curves"_s,
                   {u"png"_s, u"pdf"_s, u"csv"_s}, write);
}

} // namespace takeline
