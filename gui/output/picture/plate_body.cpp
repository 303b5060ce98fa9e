#include "gui/output/picture/plate_body.h"

#include "solver/engine/simulation/depth_fields.h"

namespace platecrack {
namespace {

/// Collects the walls that face an eye, lit from its left.
class WallBuilder {
public:
    WallBuilder(const Eye& eye, double longest) : right_(towards(eye.turn * radiansPerDegree)), longest_(longest) {}

    /// The material lies on the left. Long walls are cut, so that their middles can put them in order.
    void add(Point from, Point to, const QColor& colour, double daylight, double top, double bottom) {
        const double length = norm(to - from);
        if (!(dot(to - from, right_) > 0) || !(length < 1e3 * longest_))
            return;
        const Point along = (to - from) * (1 / length);
        const double light = daylight * (0.6 + 0.16 * dot(along, right_) - 0.16 * dot(along, perpendicular(right_)));
        const auto lit = [light](int channel) { return qRound(light * channel); };
        const double pieces = std::ceil(length / longest_);
        for (int i = 0; i < pieces; ++i)
            walls_.push_back({from + (to - from) * (i / pieces), from + (to - from) * ((i + 1) / pieces),
                              qRgb(lit(colour.red()), lit(colour.green()), lit(colour.blue())), top, bottom});
    }

    /// Where a cut passes through the fitting, it gets a face there.
    void addFitting(const Fitting& fitting, const std::optional<Cut>& cut, double height) {
        Polyline crossings;
        for (const Polyline& loop : {fitting.outline, Polyline(fitting.hole.rbegin(), fitting.hole.rend())}) {
            for (std::size_t i = 0; i < loop.size(); ++i) {
                Point from = loop[i];
                Point to = loop[(i + 1) % loop.size()];
                const double first = cut ? cut->depthOf(from) : 1;
                const double second = cut ? cut->depthOf(to) : 1;
                if ((first > 0) != (second > 0))
                    (first > 0 ? to : from) = crossings.emplace_back(from + (to - from) * (first / (first - second)));
                if (first > 0 || second > 0)
                    add(from, to, fitting.colour, 1, 0, height);
            }
        }
        std::ranges::sort(crossings, {}, [this](Point place) { return dot(place, right_); });
        for (std::size_t i = 1; i < crossings.size(); i += 2)
            add(crossings[i - 1], crossings[i], fitting.colour, 1, 0, height);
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
    const Placement& first = shape.placements.front();
    return std::any_of(shape.placements.begin() + 1, shape.placements.end(), [&](const Placement& image) {
        return norm(image.place(from) - first.place(from)) < reach && norm(image.place(to) - first.place(to)) < reach;
    });
}

/// The plate between two of its thicknesses.
struct Storey {
    double top;
    double bottom;
    FreeSides sides;
};

std::vector<Storey> storeysOf(const FieldScene& scene, const FreeSides& sides, const Frame& atRest) {
    const std::vector<double>& thicknesses = scene.shape->thicknesses;
    std::vector<Storey> storeys{{0, thicknesses.empty() ? scene.thickness : thicknesses.front(), sides}};
    Triangulation thicker = thicknesses.size() > 1 ? *scene.frame->mesh : Triangulation();
    for (std::size_t i = 1; i < thicknesses.size(); ++i) {
        std::erase_if(thicker.triangles, [&](const Triangle& corners) {
            const std::vector<Point>& nodes = atRest.mesh->nodes;
            return scene.shape->regions.thicknessAt((nodes[corners[0]] + nodes[corners[1]] + nodes[corners[2]]) *
                                                    (1.0 / 3)) < thicknesses[i];
        });
        storeys.push_back({thicknesses[i - 1], thicknesses[i], freeSidesOf(thicker)});
    }
    return storeys;
}

/// The depths at which a wall changes its colour: closely under the sliding face, where the heat is steepest.
std::vector<double> stripesOf(const Storey& storey, double depth) {
    constexpr int stripes = 30;
    std::vector<double> depths{storey.top};
    for (int i = 1; i < stripes; ++i)
        if (const double each = depth * std::pow(1.0 * i / stripes, 1.5); each > storey.top && each < storey.bottom)
            depths.push_back(each);
    depths.push_back(storey.bottom);
    return depths;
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
    const double lightInACrack = scene.cut ? 0.9 : 0.3;
    const PlateShape& shape = *scene.shape;
    WallBuilder builder(*scene.eye, shape.box.diagonal() / 150);
    const std::vector<Point>& nodes = scene.frame->mesh->nodes;
    const auto isBroken = [&, damage = atRest.fields.find("damage")](int node) {
        return damage != atRest.fields.end() && damage->second[node] > leastDamage / 2;
    };
    const std::vector<Storey> storeys = storeysOf(scene, sides, atRest);
    for (std::size_t image = 0; image < shape.placements.size(); ++image) {
        const FieldLayer& layer = scene.layerOn(image);
        if (!scene.shows(layer.field.id))
            continue;
        const Placement& placement = shape.placements[image];
        const std::vector<float> values = placedValues(atRest, layer.field.id, placement);
        const std::string field = layer.field.id == plateView
                                      ? "temperature"
                                      : splitAtDepth(layer.field.id).value_or(std::pair(layer.field.id, 0.0)).first;
        const DepthProfile profile(atRest, field);
        const auto valueAt = [&](int node, double depth) {
            return profile.varies() ? profile.at(node, depth) : values[node];
        };
        for (const Storey& storey : storeys) {
            const std::vector<double> depths =
                profile.varies() ? stripesOf(storey, scene.depth()) : std::vector{storey.top, storey.bottom};
            for (auto [from, to] : storey.sides) {
                if (isSeam(atRest.mesh->nodes[from], atRest.mesh->nodes[to], shape))
                    continue;
                if (cross(placement.x, placement.y) < 0)
                    std::swap(from, to);
                for (std::size_t i = 1; i < depths.size(); ++i) {
                    const double depth = (depths[i - 1] + depths[i]) / 2;
                    const double share = ((valueAt(from, depth) + valueAt(to, depth)) / 2 - layer.range.low) /
                                         (layer.range.high - layer.range.low);
                    builder.add(placement.place(nodes[from]), placement.place(nodes[to]),
                                layer.field.map.at(std::isfinite(share) ? share : 0),
                                isBroken(from) && isBroken(to) ? lightInACrack : 1.15, depths[i - 1], depths[i]);
                }
            }
        }
    }
    for (const Fitting& fitting : scene.fittings)
        builder.addFitting(fitting, scene.cut, scene.thickness);
    return builder.farthestFirst();
}

} // namespace platecrack
