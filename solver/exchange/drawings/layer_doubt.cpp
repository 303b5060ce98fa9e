#include "solver/exchange/drawings/layer_doubt.h"

#include "solver/exchange/drawings/box_tree.h"
#include "solver/exchange/drawings/layer_names.h"
#include "solver/exchange/drawings/plane_curves.h"

#include <set>

namespace platecrack {
namespace {

/// Away from its ends, where shapes of other layers may meet it.
Vector3 placeWithin(const Shape& shape) {
    const std::vector<Vector3>& points = shape.points;
    if (shape.kind != Shape::Kind::Conic)
        return points.size() == 2 ? (points[0] + points[1]) * 0.5 : points[points.size() / 2];
    const Point way = towards(shape.start + 0.37 * shape.sweep);
    return points[0] + (points[1] - points[0]) * way.x + (points[2] - points[0]) * way.y;
}

/// For each loop, the layers that have a shape on it.
std::vector<std::set<int>> layersOfLoops(const Drawing& drawing, const ImportedPlate& plate) {
    const double reach = 1e-4 * plate.taken.box.diagonal();
    std::vector<std::pair<const Curve*, std::size_t>> curves;
    std::vector<Box> boxes;
    for (std::size_t loop = 0; loop < plate.loops.size(); ++loop) {
        for (const Curve& curve : plate.loops[loop].curves) {
            curves.emplace_back(&curve, loop);
            boxes.push_back(boxOf(curve));
        }
    }
    const BoxTree tree(boxes);
    std::vector<std::set<int>> layers(plate.loops.size());
    for (const Shape& shape : drawing.shapes) {
        if (!plate.layers[shape.layer])
            continue;
        const Point place = placeWithin(shape).flat() * (plate.unit.millimetres * plate.scale);
        for (const int near : tree.near({place, place}, reach))
            if (const auto [curve, loop] = curves[near]; norm(curve->project(place) - place) <= reach)
                layers[loop].insert(shape.layer);
    }
    return layers;
}

} // namespace

Text doubtAboutLayers(const Drawing& drawing, const ImportedPlate& plate, const LoopRoles& chosen) {
    if (plate.taken.holes < 2 || std::count(plate.layers.begin(), plate.layers.end(), true) < 2)
        return {};
    const std::vector<std::set<int>> layers = layersOfLoops(drawing, plate);
    const std::set<int>& ofOutline =
        layers.at(std::ranges::find(plate.loops, LoopRole::Outline, &DrawnLoop::role) - plate.loops.begin());
    const auto isOfOutline = [&](int layer) { return ofOutline.contains(layer); };
    const auto isOfEdges = [&](int layer) { return namesEdges(drawing.layers[layer].name.plain()); };
    bool hasSureHole = false;
    std::set<Text> doubted;
    for (std::size_t loop = 0; loop < layers.size(); ++loop) {
        if (plate.loops[loop].role != LoopRole::Hole)
            continue;
        if (chosen.contains(loop) || std::ranges::any_of(layers[loop], isOfOutline) ||
            std::ranges::any_of(layers[loop], isOfEdges))
            hasSureHole = true;
        else
            for (const int layer : layers[loop])
                doubted.insert(drawing.layers[layer].name);
    }
    if (doubted.size() < (hasSureHole ? 1 : 2))
        return {};
    return Text::tr("The holes are on several layers. Those on these layers may be centre lines or other marks: %1.")
        .with(joined(Texts(doubted.begin(), doubted.end())));
}

} // namespace platecrack
