// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/viewport/lens.h"
#include "ui/viewport/painter.h"

#include <QWindow>

namespace takeline {

/// The only class that knows Qt 3D, which is deprecated from Qt 6.8 on. It draws one list of lines and one of
/// triangles.
class SceneWindow
{
public:
    static bool isSupported();

    /// Whoever embeds window() owns it, and must keep it as long as this is used.
    SceneWindow();
    ~SceneWindow();

    QWindow* window() const;
    void setBackdrop(const QColor& colour);
    void setLines(const std::vector<Vertex>& lines);
    void setTriangles(const std::vector<Vertex>& triangles);
    /// See Lettering.
    void setSheet(const QImage& sheet);
    /// Also has the picture drawn, which the others do not.
    void setLens(const Lens& lens);
    /// Of the next picture that is drawn.
    void capture(const std::function<void(const QImage&)>& done);

private:
    struct Nodes;
    std::unique_ptr<Nodes> m_nodes;
};

} // namespace takeline
