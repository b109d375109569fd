// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/viewport/lettering.h"

#include <QApplication>
#include <QPainter>

namespace takeline {

namespace {

constexpr int sheetSide = 1024;
constexpr int longestText = 260;

} // namespace

void Lettering::begin(QSizeF view, double pixelRatio, std::vector<Vertex>& triangles)
{
    m_view = view;
    m_triangles = &triangles;
    if (std::exchange(m_pixelRatio, pixelRatio) == pixelRatio && !std::exchange(m_isFull, false))
        return;
    const int side = int(sheetSide * std::ceil(pixelRatio));
    m_sheet = QImage(side, side, QImage::Format_RGB32);
    m_sheet.fill(Qt::black);
    m_places.clear();
    m_next = {};
}

QSizeF Lettering::sizeOf(const QString& text) const
{
    const QFontMetrics metrics(QApplication::font());
    const QRect place = m_places.value(text);
    return place.isNull() ? QSizeF(std::min(metrics.horizontalAdvance(text), longestText) + 6, metrics.height())
                          : QSizeF(place.size()) / m_pixelRatio;
}

std::optional<QRect> Lettering::placeOf(const QString& text)
{
    if (const auto known = m_places.constFind(text); known != m_places.cend())
        return *known;
    const QSizeF size = sizeOf(text);
    QRect place(m_next, (size * m_pixelRatio).toSize());
    if (place.right() >= m_sheet.width())
        place.moveTopLeft({0, place.bottom() + 2});
    m_isFull = place.bottom() >= m_sheet.height();
    if (m_isFull)
        return std::nullopt;
    QPainter painter(&m_sheet);
    painter.translate(place.topLeft());
    painter.scale(m_pixelRatio, m_pixelRatio);
    painter.setFont(QApplication::font());
    painter.setPen(Qt::white);
    painter.drawText(QRectF({}, size), Qt::AlignCenter,
                     painter.fontMetrics().elidedText(text, Qt::ElideLeft, longestText + 1));
    m_next = place.topRight() + QPoint(2, 0);
    m_hasChanged = true;
    return *m_places.insert(text, place);
}

void Lettering::text(QPointF topLeft, const QString& text, const QColor& colour)
{
    const std::optional<QRect> place = placeOf(text);
    if (!place)
        return;
    const auto cornersOf = [](const QRectF& box) {
        return std::array{box.topLeft(), box.bottomLeft(), box.bottomRight(), box.topRight()};
    };
    // On whole pixels, to stay sharp.
    const QRectF onView(QPointF((topLeft * m_pixelRatio).toPoint()) / m_pixelRatio,
                        QSizeF(place->size()) / m_pixelRatio);
    const QRectF onSheet(QPointF(place->topLeft()) / m_sheet.width(), QSizeF(place->size()) / m_sheet.width());
    addQuad(cornersOf(onView), cornersOf(onSheet), colour);
}

void Lettering::line(QPointF from, QPointF to, const QColor& colour)
{
    const QLineF along(from, to);
    if (along.length() < 1)
        return;
    const QPointF side = QPointF(along.dy(), -along.dx()) / along.length();
    const QPointF solid(-1, -1);
    addQuad({from + side, from - side, to - side, to + side}, {solid, solid, solid, solid}, colour);
}

void Lettering::addQuad(const std::array<QPointF, 4>& corners, const std::array<QPointF, 4>& onSheet,
                        const QColor& colour)
{
    for (const size_t corner : {0, 1, 2, 0, 2, 3}) {
        const QPointF place = corners[corner];
        m_triangles->push_back({{2 * place.x() / m_view.width() - 1, 1 - 2 * place.y() / m_view.height(), -0.999},
                                {onSheet[corner].x(), onSheet[corner].y(), Vertex::flatOnView},
                                toVector(colour)});
    }
}

} // namespace takeline
