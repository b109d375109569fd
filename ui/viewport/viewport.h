// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/viewport/lettering.h"
#include "ui/viewport/orbit.h"
#include "ui/viewport/scenewindow.h"
#include "ui/viewport/shapes.h"

#include <QWidget>

class QSinglePointEvent;

namespace takeline {

/// The 3D view. A click selects, left-drag orbits, middle- or right-drag pans, and the wheel zooms. Its actions are
/// its commands.
class Viewport : public QWidget
{
    Q_OBJECT
public:
    explicit Viewport(Viewer& viewer);

    Lens lens() const;
    /// Null where there is no OpenGL. It takes the events over the view, drops included.
    QWindow* surface() const { return m_scene ? m_scene->window() : nullptr; }

protected:
    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void makeCommands();
    void frameAll();
    void frameSelection();
    void frame(const std::vector<Vec3>& places);
    void noteStructure();
    /// The selected one if it is a camera, or else the first that is.
    std::optional<qsizetype> camera() const;
    void follow();
    void click(const QSinglePointEvent& event);
    void redraw();
    void savePicture();

    Viewer& m_viewer;
    std::optional<SceneWindow> m_scene;
    Orbit m_orbit;
    Shapes m_shapes;
    Lettering m_lettering;
    std::vector<Vertex> m_triangles;
    /// The step and the centre of the floor that is drawn.
    std::optional<std::tuple<double, Vec3, Axis>> m_floor;

    QAction* m_follows = nullptr;
    QAction* m_looksThrough = nullptr;
    QAction* m_labels = nullptr;
    QAction* m_axes = nullptr;
    QAction* m_trails = nullptr;
    QAction* m_sticks = nullptr;
    /// The subject that is followed, and where it last was.
    std::optional<std::pair<qsizetype, Vec3>> m_followed;

    QPointF m_pointer;
    /// Unset once the pointer has been dragged.
    std::optional<QPointF> m_pressedAt;
    /// The camera is left alone once the user has moved it, until something else is shown.
    bool m_isSteered = false;
    qsizetype m_framedSubjects = 0;
};

} // namespace takeline
