// SPDX-License-Identifier: GPL-3.0-or-later
#include "ui/viewport/overlay.h"

#include "ui/theme.h"

namespace takeline {

void addLabels(Lettering& lettering, const Viewer& viewer, const std::vector<Shapes::Spot>& spots, const Lens& lens,
               QSizeF view, bool forAll)
{
    constexpr size_t mostLabels = 200;
    std::vector<QRectF> taken;
    for (const bool selected : {true, false}) {
        for (const Shapes::Spot& spot : spots) {
            const bool isWanted = selected ? forAll || viewer.selection().wasChosen() : forAll;
            if (!isWanted || viewer.selection().items().contains(spot.item) != selected || taken.size() == mostLabels)
                continue;
            const std::optional<QPointF> place = lens.project(spot.place, view);
            const QString name = spot.item.nameIn(viewer.clip()).section(u':', -1);
            const QRectF box = place ? QRectF(*place + QPointF(9, -8), lettering.sizeOf(name)) : QRectF();
            if (box.intersects(QRectF({}, view)) &&
                std::ranges::none_of(taken, [&](const QRectF& each) { return each.intersects(box); })) {
                taken.push_back(box);
                lettering.text(box.topLeft(), name, selected ? colours().attention : colours().text);
            }
        }
    }
}

void addGizmo(Lettering& lettering, const Lens& lens, QSizeF view, Convention shown, double gridStep)
{
    const QPointF origin(44, view.height() - 44);
    for (int axis = 0; axis < 3; ++axis) {
        const Vec3 seen =
            glm::conjugate(lens.pose.rotation) * Conversion(shown, innerSpace).direction(glm::dmat3(1)[axis]);
        const QPointF along(seen.x, -seen.y);
        // One that points at the viewer would only cover the others.
        if (std::abs(seen.z) > 0.97)
            continue;
        const QString name = nameOf(Axis(axis));
        const QSizeF size = lettering.sizeOf(name);
        lettering.line(origin, origin + along * 24, colours().axes[axis]);
        lettering.text(origin + along * (24 + 10 / std::hypot(seen.x, seen.y)) -
                           QPointF(size.width(), size.height()) / 2,
                       name, colours().axes[axis]);
    }
    const QString scale = gridStep < 1 ? Tr::tr("Grid %1 cm").arg(gridStep * 100) : Tr::tr("Grid %1 m").arg(gridStep);
    const QSizeF size = lettering.sizeOf(scale);
    lettering.text({view.width() - size.width() - 8, view.height() - size.height() - 6}, scale, colours().dimText);
}

std::optional<Item> itemAt(QPointF place, const std::vector<Shapes::Spot>& spots, const Lens& lens, QSizeF view)
{
    // In pixels. A point wins over a bone that is a little nearer.
    double nearest = 14;
    constexpr double boneHandicap = 6;
    std::optional<Item> found;
    const auto consider = [&](const Item& item, double distance) {
        if (distance < nearest)
            std::tie(nearest, found) = std::pair(distance, item);
    };
    for (const Shapes::Spot& spot : spots) {
        const std::optional<QPointF> end = lens.project(spot.place, view);
        if (!end)
            continue;
        consider(spot.item, QLineF(place, *end).length());
        if (const std::optional<QPointF> start = spot.bone ? lens.project(spot.bone->second, view) : std::nullopt) {
            const QPointF along = *end - *start;
            const double share =
                QPointF::dotProduct(place - *start, along) / std::max(QPointF::dotProduct(along, along), 1.0);
            consider(spot.bone->first,
                     QLineF(place, *start + along * std::clamp(share, 0.0, 1.0)).length() + boneHandicap);
        }
    }
    return found;
}

} // namespace takeline
