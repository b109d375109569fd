// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "ui/viewport/orbit.h"
#include "ui/viewport/shapes.h"

#include <QWindow>

namespace takeline {

/// The only class that knows Qt 3D, which is deprecated from Qt 6.8 on. It draws a floor and one list of triangles.
class SceneWindow
{
public:
    static bool isSupported();

    /// Whoever embeds window() owns it, and must keep it as long as this is used.
    SceneWindow();
    ~SceneWindow();

    QWindow* window() const;
    void setTriangles(const std::vector<Vertex>& triangles);
    void setCamera(const Orbit& orbit);

private:
    struct Nodes;
    std::unique_ptr<Nodes> m_nodes;
};

} // namespace takeline
