#include "gui/output/picture/field_scene.h"

namespace platecrack {

Projection FieldScene::viewOf(const Box& region, QSizeF size, double margin) const {
    if (!shape || (!eye && !isA(plateView) && !isA(photoView)))
        return Projection::fitting(region, size, margin);
    // The room does not follow the fittings, which move from frame to frame.
    const double share = region.diagonal() / shape->box.diagonal();
    const double spare = (eye ? 0.04 : 0.018) * region.diagonal();
    if (!eye)
        return Projection::fitting({region.low - Point{spare, spare}, region.high + Point{spare, spare}}, size, margin);

    Projection view{region.centre(), 1, size, towards(eye->turn * radiansPerDegree)};
    view.up = perpendicular(view.right) * std::sin(eye->height * radiansPerDegree);
    Point half;
    for (const Polyline& edge : shape->edges)
        for (const Point point : edge)
            half = {std::max(half.x, std::abs(dot(point - shape->box.centre(), view.right))),
                    std::max(half.y, std::abs(dot(point - shape->box.centre(), view.up)))};
    const double sink = share * depth() * view.rise() / 2;
    half = half * share + Point{spare, spare * norm(view.up) + sink};
    view.scale = Projection::fitting({half * -1, half}, size, margin).scale;
    view.centre += view.up * (-sink / dot(view.up, view.up));
    return view;
}

} // namespace platecrack
