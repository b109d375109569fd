// SPDX-License-Identifier: GPL-3.0-or-later
#pragma once

#include "core/motion/anatomy.h"
#include "ui/model/viewer.h"
#include "ui/viewport/painter.h"

namespace takeline {

/// Pairs of vertices: a line every `step` metres around that place, and the level axes as `shown` names them.
std::vector<Vertex> floorLines(double step, const Vec3& centre, Convention shown);

/// The triangles of every subject at the playhead. They go into one buffer, because an entity for each does not scale.
class Shapes
{
public:
    struct Extras {
        bool sticks = true;
        bool axes = false;
        bool trails = false;
        /// The subject that is being looked through.
        std::optional<qsizetype> unseen;
        /// The metres that a pixel covers, so that markers far away stay in sight.
        double pixel = 0;
    };

    /// A joint or marker that is drawn.
    struct Spot {
        Item item;
        Vec3 place;
        /// For a joint with a parent: that, and where it is.
        std::optional<std::pair<Item, Vec3>> bone;
    };

    explicit Shapes(const Viewer& viewer) : m_viewer(viewer) {}

    /// When the subjects or their names have changed.
    void study();
    void paint(const Extras& extras, std::vector<Vertex>& triangles);
    /// Of the last painting.
    const std::vector<Spot>& spots() const { return m_spots; }

private:
    struct Anatomy {
        QList<Side> joints;
        QList<Side> markers;
        QList<std::pair<qsizetype, qsizetype>> sticks;
    };

    QColor colourOf(const Item& item, Side side) const;
    void paintCamera(Painter& painter, qsizetype subject);
    void paintJoints(Painter& painter, qsizetype subject, double dotRadius, const Extras& extras);
    void paintMarkers(Painter& painter, qsizetype subject, double dotRadius, const Extras& extras);
    void paintTrail(Painter& painter, const Item& item, double radius) const;
    void paintPlate(Painter& painter, const ForcePlate& plate) const;

    const Viewer& m_viewer;
    QList<Anatomy> m_anatomies;
    Pose m_pose;
    std::vector<Spot> m_spots;
};

} // namespace takeline
