#include "gui/output/picture/plate_body.h"

namespace platecrack {
namespace {

/// Collects the walls that face an eye, lit from its left.
class WallBuilder {
public:
    WallBuilder(const Eye& eye, double longest) : right_(towards(eye.turn * radiansPerDegree)), longest_(longest) {}

    /// The material lies on the left. Long walls are cut, so that their middles can put them in order.
    void add(Point from, Point to, const QColor& colour, double daylight) {
        const double length = norm(to - from);
        if (!(dot(to - from, right_) > 0) || !(length < 1e3 * longest_))
            return;
        const Point along = (to - from) * (1 / length);
        const double light = daylight * (0.6 + 0.16 * dot(along, right_) - 0.16 * dot(along, perpendicular(right_)));
        const auto lit = [light](int channel) { return qRound(light * channel); };
        const double pieces = std::ceil(length / longest_);
        for (int i = 0; i < pieces; ++i)
            walls_.push_back({from + (to - from) * (i / pieces), from + (to - from) * ((i + 1) / pieces),
                              qRgb(lit(colour.red()), lit(colour.green()), lit(colour.blue()))});
    }

    void addLoop(const Polyline& loop, const QColor& colour) {
        for (std::size_t i = 0; i < loop.size(); ++i)
            add(loop[i], loop[(i + 1) % loop.size()], colour, 1);
    }

    std::vector<Wall> farthestFirst() {
        std::ranges::stable_sort(walls_, std::greater(),
                                 [this](const Wall& wall) { return dot(wall.from + wall.to, perpendicular(right_)); });
        return walls_;
    }

private:
    Point right_;
    double longest_;
    std::vector<Wall> walls_;
};

/// Whether a side lies on a symmetry line, where the plate goes on.
bool isSeam(Point from, Point to, const PlateShape& shape) {
    const double reach = 1e-6 * shape.box.diagonal();
    return std::any_of(shape.placements.begin() + 1, shape.placements.end(), [&](const Placement& image) {
        return norm(image.place(from) - from) < reach && norm(image.place(to) - to) < reach;
    });
}

} // namespace

void openCracks(Triangulation& displaced, const Frame& atRest, double leastDamage) {
    constexpr double gapingArea = 1.5;
    if (!atRest.fields.contains("damage"))
        return;
    const std::vector<float>& damage = atRest.fields.at("damage");
    std::vector<Triangle> kept;
    for (int t = 0; t < displaced.triangleCount(); ++t) {
        const auto [a, b, c] = displaced.triangles[t];
        if (std::max({damage[a], damage[b], damage[c]}) <= leastDamage ||
            displaced.twiceArea(t) < gapingArea * atRest.mesh->twiceArea(t))
            kept.push_back(displaced.triangles[t]);
    }
    displaced.triangles = std::move(kept);
}

FreeSides freeSidesOf(const Triangulation& mesh) {
    // Round an inner node each neighbour comes once before and once after it, which leaves few sides to be sorted.
    std::vector<std::uint64_t> balance(mesh.nodes.size());
    const auto token = [](std::uint64_t node) { return (node + 1) * (node + 1) * (node + 1) * 0x9E3779B97F4A7C15; };
    for (const Triangle& nodes : mesh.triangles)
        for (int k = 0; k < 3; ++k)
            balance[nodes[k]] += token(nodes[(k + 1) % 3]) - token(nodes[(k + 2) % 3]);
    FreeSides candidates;
    for (const Triangle& nodes : mesh.triangles)
        for (int k = 0; k < 3; ++k)
            if (balance[nodes[k]] != 0 && balance[nodes[(k + 1) % 3]] != 0)
                candidates.emplace_back(nodes[k], nodes[(k + 1) % 3]);
    std::ranges::sort(candidates);
    FreeSides sides;
    for (const auto& [from, to] : candidates)
        if (!std::ranges::binary_search(candidates, std::pair(to, from)))
            sides.emplace_back(from, to);
    return sides;
}

std::vector<RimPoint> rimOf(const FieldScene& scene, const FreeSides& sides, const Frame& atRest) {
    std::vector<RimPoint> rim;
    for (const Placement& placement : scene.shape->placements)
        for (const auto& side : sides)
            rim.push_back({placement.place(atRest.mesh->nodes[side.first]),
                           placement.place(scene.frame->mesh->nodes[side.first])});
    return rim;
}

std::vector<Wall> wallsOf(const FieldScene& scene, const FreeSides& sides, const Frame& atRest, double leastDamage) {
    constexpr double lightInACrack = 0.3;
    const PlateShape& shape = *scene.shape;
    WallBuilder builder(*scene.eye, shape.box.diagonal() / 150);
    const std::vector<Point>& nodes = scene.frame->mesh->nodes;
    const auto isBroken = [&, damage = atRest.fields.find("damage")](int node) {
        return damage != atRest.fields.end() && damage->second[node] > leastDamage / 2;
    };
    for (std::size_t image = 0; image < shape.placements.size(); ++image) {
        const FieldLayer& layer = scene.layerOn(image);
        if (!scene.shows(layer.field.id))
            continue;
        const Placement& placement = shape.placements[image];
        const std::vector<float> values = placedValues(atRest, layer.field.id, placement);
        for (auto [from, to] : sides) {
            if (isSeam(atRest.mesh->nodes[from], atRest.mesh->nodes[to], shape))
                continue;
            if (cross(placement.x, placement.y) < 0)
                std::swap(from, to);
            const double share =
                ((values[from] + values[to]) / 2 - layer.range.low) / (layer.range.high - layer.range.low);
            builder.add(placement.place(nodes[from]), placement.place(nodes[to]),
                        layer.field.map.at(std::isfinite(share) ? share : 0),
                        isBroken(from) && isBroken(to) ? lightInACrack : 1.15);
        }
    }
    for (const Fitting& fitting : scene.fittings) {
        builder.addLoop(fitting.outline, fitting.colour);
        builder.addLoop({fitting.hole.rbegin(), fitting.hole.rend()}, fitting.colour);
    }
    return builder.farthestFirst();
}

} // namespace platecrack
