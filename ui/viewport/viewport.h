// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/viewport/scenewindow.h"

#include <QWidget>

namespace takeline {

/// The 3D view. Left-drag orbits, middle- or right-drag pans, and the wheel zooms.
class Viewport : public QWidget
{
    Q_OBJECT
public:
    explicit Viewport(const Viewer& viewer);

    /// Brings everything into view.
    void frameAll();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void redraw();
    void moveCamera();

    const Viewer& m_viewer;
    std::optional<SceneWindow> m_scene;
    Orbit m_orbit;
    std::vector<Vertex> m_triangles;
    QPointF m_pointer;
    /// The camera is left alone once the user has moved it, until something else is shown.
    bool m_isSteered = false;
    qsizetype m_framedSubjects = 0;
};

} // namespace takeline
