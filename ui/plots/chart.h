// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/plots/curves.h"
#include "ui/plots/envelope.h"

#include <QWidget>

class QCustomPlot;

namespace takeline {

/// Curves that are ready to be drawn.
struct Plotted : Curves {
    /// One for each list of values; or none, if they are few.
    QList<Envelope> envelopes;

    void index();
};

/// Draws curves over a stretch of time, each with a caption that gives its values at a cursor. The only class that
/// knows QCustomPlot.
class Chart : public QWidget
{
    Q_OBJECT
public:
    struct View {
        double from = 0;
        double to = 1;
        /// The time that is labelled 0.
        double origin = 0;
        double cursor = 0;
        bool isStacked = true;
        QString timeLabel;
    };

    Chart();

    void draw(const QList<Plotted>& all, const View& view);
    /// False also behind another tab.
    bool isOnScreen() const;
    /// At a place in this widget, as last drawn.
    double timeAt(double x) const;
    /// The text of each, as last drawn.
    const QStringList& captions() const { return m_captions; }

    QImage picture() const;
    QByteArray pdf() const;

private:
    class Row;

    /// Makes a row for each of these counts of items.
    void arrange(const QList<qsizetype>& rows);

    QCustomPlot* m_plot;
    QList<Row*> m_rows;
    QList<qsizetype> m_arrangement;
    QStringList m_captions;
    double m_origin = 0;
};

} // namespace takeline
