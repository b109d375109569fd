// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/viewport/painter.h"

#include <QHash>
#include <QImage>

namespace takeline {

/// Draws text and lines over the scene, where no widget can go. Places are in pixels of the view.
class Lettering
{
public:
    /// Before each picture.
    void begin(QSizeF view, double pixelRatio, std::vector<Vertex>& triangles);
    QSizeF sizeOf(const QString& text) const;
    void text(QPointF topLeft, const QString& text, const QColor& colour);
    void line(QPointF from, QPointF to, const QColor& colour);

    /// All texts, white on black, for the triangles to refer to.
    const QImage& sheet() const { return m_sheet; }
    /// Whether that has changed since this was last asked.
    bool takeChange() { return std::exchange(m_hasChanged, false); }

private:
    std::optional<QRect> placeOf(const QString& text);
    void addQuad(const std::array<QPointF, 4>& corners, const std::array<QPointF, 4>& onSheet, const QColor& colour);

    QSizeF m_view;
    double m_pixelRatio = 0;
    std::vector<Vertex>* m_triangles = nullptr;
    QImage m_sheet;
    QHash<QString, QRect> m_places;
    QPoint m_next;
    bool m_isFull = false;
    bool m_hasChanged = false;
};

} // namespace takeline
