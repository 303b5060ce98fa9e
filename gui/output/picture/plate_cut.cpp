#include "gui/output/picture/plate_cut.h"

namespace platecrack {

Cut cutFor(const PlateShape& shape, const Eye& eye) {
    const bool hasWay = shape.path && shape.path->to != shape.path->from;
    const Point along = hasWay ? unit(shape.path->to - shape.path->from) : Point{1, 0};
    return {shape.path ? shape.path->from : shape.box.centre(),
            dot(along, towards(eye.turn * radiansPerDegree)) < 0 ? along * -1 : along};
}

std::shared_ptr<const PlateShape> cutShape(const PlateShape& shape, const Cut& cut) {
    const auto left = std::make_shared<PlateShape>(shape);
    const auto isMirroredInCut = [&](const Placement& image) {
        return norm(image.place(cut.point) - cut.point) < 1e-5 * shape.box.diagonal() &&
               dot(image.turn(cut.along), cut.along) > 0.999;
    };
    // The edges begin with those of the drawn part.
    if (!shape.edges.empty() && std::any_of(shape.placements.begin() + 1, shape.placements.end(), isMirroredInCut)) {
        const Polyline& edge = shape.edges.front();
        const Point inside = (edge.front() + edge[edge.size() / 2]) * 0.5;
        std::erase_if(left->placements, [&](const Placement& image) { return cut.depthOf(image.place(inside)) < 0; });
    }
    return left;
}

FramePointer cutFrame(const Frame& frame, const Placement& placement, const Cut& cut) {
    const auto mesh = std::make_shared<Triangulation>(Triangulation{frame.mesh->nodes, {}});
    Frame left{frame.time, frame.iteration, mesh, frame.fields};
    const auto depthOf = [&](int node) { return cut.depthOf(placement.place(mesh->nodes[node])) + 1e-3; };
    std::map<std::pair<int, int>, int> crossings;
    const auto crossingOf = [&](int from, int to) {
        const auto [entry, isNew] = crossings.try_emplace(std::minmax(from, to), mesh->nodeCount());
        if (isNew) {
            const double share = depthOf(from) / (depthOf(from) - depthOf(to));
            mesh->nodes.push_back(mesh->nodes[from] + (mesh->nodes[to] - mesh->nodes[from]) * share);
            for (auto& [name, values] : left.fields)
                values.push_back(std::lerp(values[from], values[to], static_cast<float>(share)));
        }
        return entry->second;
    };
    std::vector<int> kept;
    for (const Triangle& corners : frame.mesh->triangles) {
        kept.clear();
        for (int k = 0; k < 3; ++k) {
            if (depthOf(corners[k]) > 0)
                kept.push_back(corners[k]);
            if ((depthOf(corners[k]) > 0) != (depthOf(corners[(k + 1) % 3]) > 0))
                kept.push_back(crossingOf(corners[k], corners[(k + 1) % 3]));
        }
        for (std::size_t k = 2; k < kept.size(); ++k)
            mesh->triangles.push_back({kept[0], kept[k - 1], kept[k]});
    }
    return std::make_shared<const Frame>(std::move(left));
}

} // namespace platecrack
