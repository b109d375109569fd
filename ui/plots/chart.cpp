// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/plots/chart.h"

#include "ui/theme.h"
#include "ui/widgets.h"

#include <QPdfWriter>

#include <qcustomplot.h>

namespace takeline {

namespace {

// Items that share a row differ in their line, and their axes in colour.
constexpr std::array lineStyles{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine};

void styleAxis(QCPAxis* axis)
{
    axis->setBasePen(QPen(colours().line));
    axis->setTickPen(QPen(colours().line));
    axis->setSubTicks(false);
    axis->setTickLabelColor(colours().dimText);
    axis->setLabelColor(colours().dimText);
    axis->setNumberPrecision(8);
    axis->grid()->setPen(QPen(mixed(colours().line, colours().backdrop, 0.45), 0));
    axis->grid()->setZeroLinePen(QPen(colours().line, 0));
}

QPen penFor(const Curves& curves, qsizetype place, qsizetype axis)
{
    // Pens wider than one pixel take QCustomPlot twenty times as long, or worse.
    return {curves.values.size() == 3 ? colours().axes[axis] : colours().ofSubject(place), 0,
            lineStyles[place % std::ssize(lineStyles)]};
}

QStringList valueTexts(const Curves& curves, double time)
{
    const std::optional<qsizetype> at = curves.sampleAt(time);
    QStringList texts;
    for (const QList<double>& values : curves.values) {
        const double value = at ? values[*at] : missing;
        const int decimals = curves.unit == u"m" || curves.unit == u"m/s" ? 4 : 2;
        const QString number =
            isMissing(value) ? Tr::tr("missing")
            : curves.values.size() == 3
                ? QString::number(std::abs(value) < 0.5 * std::pow(10, -decimals) ? 0 : value, 'f', decimals)
                : QString::number(value, 'g', 6);
        texts.append((curves.values.size() == 3 ? nameOf(Axis(texts.size())) + u' ' : QString()) + number);
    }
    return texts;
}

} // namespace

void Plotted::index()
{
    envelopes.clear();
    for (const QList<double>& list : std::as_const(values))
        envelopes.append(Envelope(list));
}

/// One pair of axes, with the captions of its items above it.
class Chart::Row : public QCPAxisRect
{
public:
    Row(QCustomPlot* plot, qsizetype items, bool isLast)
        : QCPAxisRect(plot), m_lineHeight(plot->fontMetrics().lineSpacing())
    {
        setAutoMargins(QCP::msLeft | (isLast ? QCP::msBottom : QCP::msNone));
        setMargins({0, int(items) * m_lineHeight + 8, 12, 2});
        setMinimumMargins({58, 0, 0, 0});
        setMinimumSize(50, 10);
        time()->setTickLabels(isLast);
        for (QCPAxis* each : {time(), axis(QCPAxis::atLeft)}) {
            styleAxis(each);
            each->setLayer(u"axes"_s);
            each->grid()->setLayer(u"grid"_s);
        }
        axis(QCPAxis::atLeft)->ticker()->setTickCount(3);
        for (qsizetype graph = 0; graph < 3 * items; ++graph)
            m_graphs.append(plot->addGraph(time(), axis(QCPAxis::atLeft)));
    }

    QCPAxis* time() const { return axis(QCPAxis::atBottom); }

    /// Returns their captions.
    QStringList show(const QList<const Plotted*>& items, const View& view)
    {
        QCPRange range;
        std::tie(range.lower, range.upper) = std::pair(missing, missing);
        QStringList texts;
        m_captions.clear();
        for (qsizetype place = 0; place < items.size(); ++place) {
            const Plotted& curves = *items[place];
            Caption& caption = m_captions.emplace_back(
                Caption{curves.unit.isEmpty() ? curves.title : u"%1 (%2)"_s.arg(curves.title, curves.unit),
                        valueTexts(curves, view.cursor)});
            texts.append((QStringList{caption.title} + caption.values).join(u' '));
            for (qsizetype index = 0; index < 3; ++index) {
                Envelope::Points points;
                if (index < curves.values.size())
                    points =
                        (index < curves.envelopes.size() ? curves.envelopes[index] : m_noHelp)
                            .between(curves.times, curves.values[index], view.from, view.to, parentPlot()->width());
                for (qsizetype at = 0; at < points.times.size(); ++at) {
                    points.times[at] -= view.origin;
                    range.lower = std::fmin(range.lower, points.values.at(at));
                    range.upper = std::fmax(range.upper, points.values.at(at));
                }
                QCPGraph* graph = m_graphs[3 * place + index];
                graph->setPen(caption.pens.emplace_back(penFor(curves, place, index)));
                // Only where each can be seen, as a sample between two gaps makes no line.
                graph->setScatterStyle(points.times.size() * 12 < parentPlot()->width()
                                           ? QCPScatterStyle(QCPScatterStyle::ssDisc, 3)
                                           : QCPScatterStyle());
                graph->setData(points.times, points.values, true);
            }
        }
        const double margin = range.size() > 1e-4 ? range.size() * 0.08 : 1;
        axis(QCPAxis::atLeft)
            ->setRange(isMissing(range.lower) ? QCPRange(-1, 1) : QCPRange(range.lower - margin, range.upper + margin));
        time()->setRange(view.from - view.origin, view.to - view.origin);
        m_cursor = view.cursor - view.origin;
        return texts;
    }

protected:
    void draw(QCPPainter* painter) override
    {
        const QFontMetrics numbers(fixedFont());
        const int column = numbers.horizontalAdvance(u"X -00000.00 "_s);
        QRect line(left(), outerRect().top() + 5, width(), m_lineHeight);
        for (const Caption& caption : std::as_const(m_captions)) {
            const int start = line.right() - int(caption.values.size()) * column;
            painter->setFont(fixedFont());
            for (qsizetype index = 0; index < caption.values.size(); ++index) {
                painter->setPen(caption.pens[index].color());
                painter->drawText(QRect(start + int(index) * column, line.top(), column, line.height()),
                                  Qt::AlignVCenter, caption.values[index]);
            }
            painter->setFont(parentPlot()->font());
            painter->setPen(QPen(caption.values.size() == 3 ? colours().text : caption.pens[0].color(), 0,
                                 caption.pens[0].style()));
            painter->drawLine(QLineF(line.left() - 30, line.center().y(), line.left() - 6, line.center().y()));
            painter->setPen(colours().text);
            painter->drawText(
                line, Qt::AlignVCenter,
                painter->fontMetrics().elidedText(caption.title, Qt::ElideMiddle, start - line.left() - 8));
            line.translate(0, m_lineHeight);
        }
        if (const double x = time()->coordToPixel(m_cursor); x >= left() - 1 && x <= right() + 1) {
            painter->setPen(QPen(colours().attention, 0));
            painter->drawLine(QLineF(x, top(), x, bottom()));
        }
    }

private:
    struct Caption {
        QString title;
        QStringList values;
        QList<QPen> pens;
    };

    int m_lineHeight;
    QList<QCPGraph*> m_graphs;
    QList<Caption> m_captions;
    double m_cursor = 0;
    Envelope m_noHelp;
};

Chart::Chart() : m_plot(new QCustomPlot)
{
    m_plot->setAttribute(Qt::WA_TransparentForMouseEvents);
    m_plot->setFocusPolicy(Qt::NoFocus);
    m_plot->plotLayout()->clear();
    m_plot->plotLayout()->setRowSpacing(0);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(m_plot);
    connect(&ThemeWatch::instance(), &ThemeWatch::changed, this, [this] { arrange(m_arrangement); });
    arrange({});
}

void Chart::arrange(const QList<qsizetype>& rows)
{
    m_arrangement = rows;
    m_plot->setBackground(colours().backdrop);
    m_plot->clearGraphs();
    m_plot->plotLayout()->clear();
    m_rows.clear();
    qDeleteAll(m_plot->findChildren<QCPMarginGroup*>());
    auto* margins = new QCPMarginGroup(m_plot);
    int height = 36;
    for (const qsizetype items : rows) {
        Row* row = m_rows.emplace_back(new Row(m_plot, items, m_rows.size() + 1 == rows.size()));
        m_plot->plotLayout()->addElement(int(m_rows.size()) - 1, 0, row);
        row->setMarginGroup(QCP::msLeft, margins);
        row->setSizeConstraintRect(QCPLayoutElement::scrInnerRect);
        row->setLayer(u"legend"_s);
        height += row->margins().top() + 26;
    }
    setMinimumHeight(height);
}

void Chart::draw(const QList<Plotted>& all, const View& view)
{
    // Overlaid, those of one unit share a row.
    QList<QList<const Plotted*>> groups;
    for (const Plotted& curves : all) {
        const auto same = std::ranges::find_if(
            groups, [&](const auto& group) { return !view.isStacked && group.first()->unit == curves.unit; });
        (same == groups.end() ? groups.emplace_back() : *same).append(&curves);
    }
    QList<qsizetype> rows;
    for (const auto& group : std::as_const(groups))
        rows.append(group.size());
    if (rows != m_arrangement)
        arrange(rows);
    m_captions.clear();
    m_origin = view.origin;
    for (qsizetype row = 0; row < groups.size(); ++row)
        m_captions += m_rows[row]->show(groups[row], view);
    if (!m_rows.isEmpty()) {
        m_rows.last()->time()->setLabel(view.timeLabel);
        m_rows.last()->time()->setLabelPadding(0);
        // The last row also holds the labels of the time axis.
        const double share = double(height()) / double(m_rows.size());
        m_plot->plotLayout()->setRowStretchFactor(int(m_rows.size()) - 1, (share + 30) / std::max(share - 8, 1.0));
    }
    m_plot->replot();
}

bool Chart::isOnScreen() const
{
    return !m_plot->visibleRegion().isEmpty();
}

double Chart::timeAt(double x) const
{
    return m_rows.isEmpty() ? 0 : m_rows.first()->time()->pixelToCoord(x) + m_origin;
}

QImage Chart::picture() const
{
    return m_plot->toPixmap(0, 0, 2).toImage();
}

QByteArray Chart::pdf() const
{
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter page(&bytes);
    page.setResolution(logicalDpiX());
    page.setPageLayout({QPageSize(QSizeF(size()) / logicalDpiX(), QPageSize::Inch, {}, QPageSize::ExactMatch),
                        QPageLayout::Portrait,
                        {}});
    QCPPainter painter(&page);
    painter.setMode(QCPPainter::pmVectorized);
    painter.setMode(QCPPainter::pmNonCosmetic);
    m_plot->toPainter(&painter, width(), height());
    painter.end();
    return bytes.data();
}

} // namespace takeline
