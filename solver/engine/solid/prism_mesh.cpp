#include "solver/engine/solid/prism_mesh.h"

#include "solver/case/model/borders.h"
#include "solver/case/model/gate_motion.h"
#include "solver/case/model/levels.h"
#include "solver/engine/mesh/starting_mesh.h"
#include "solver/support/errors.h"

namespace platecrack {
namespace {

/// The factors of so many take about 2 GB.
constexpr int mostPrisms = 40'000;

/// The stress changes fastest at the faces, and most of all at the sliding one.
std::vector<double> layerDepthsOf(const Case& plate) {
    const double own = plate.thickness.value_or(1);
    std::vector<double> depths = thicknessesOf(plate);
    const double whole = depths.back();
    for (const double depth : {0.0, 0.1 * own, 0.42 * own, 0.85 * own, (own + whole) / 2})
        if (depth == 0 ||
            std::ranges::all_of(depths, [&](double other) { return std::abs(other - depth) > 0.07 * own; }))
            depths.push_back(depth);
    std::ranges::sort(depths);
    return depths;
}

/// A tenth as many triangles as a run starts with, since these are quadratic.
Case withCoarseMesh(Case plate, const Outline& outline) {
    const double largest = std::sqrt(outline.area * (mirrorLines(plate, outline).empty() ? 1 : 2)) / 12;
    plate.fracture.enabled = false;
    plate.mesh = {.maxSize = largest, .heatedEdgeSize = largest / 7, .growth = 0.3, .zones = {}};
    if (const std::optional<GateMotion> gate = GateMotion::of(plate, outline))
        if (const std::optional<SweptArea> wetted = gate->wettedArea())
            plate.mesh.zones["wetted"] = {wetted->from, wetted->to, wetted->radius, largest / 3.5};
    return plate;
}

} // namespace

PrismMesh::PrismMesh(const Case& plate, const Outline& outline, const std::stop_token& stop)
    : plan(startingMesh(withCoarseMesh(plate, outline), outline, stop)), points(plan->nodes),
      depths(layerDepthsOf(plate)) {
    if (plan->triangleCount() * std::ssize(depths) > mostPrisms)
        throw InputError("sketch", Text::tr("The outline has too many small edges for the solid. Draw it with fewer "
                                            "lines and arcs."));
    const RegionFinder regions(plate, outline);
    std::map<std::pair<int, int>, int> middles;
    std::vector<int> counts;
    for (int t = 0; t < plan->triangleCount(); ++t) {
        const Triangle& corners = plan->triangles[t];
        std::array<int, 6>& own = trianglePoints.emplace_back();
        for (int k = 0; k < 3; ++k) {
            const std::pair<int, int> side = std::minmax(corners[(k + 1) % 3], corners[(k + 2) % 3]);
            const auto [middle, isNew] = middles.try_emplace(side, static_cast<int>(points.size()));
            if (isNew)
                points.push_back((points[side.first] + points[side.second]) * 0.5);
            own[k] = corners[k];
            own[3 + k] = middle->second;
        }
        layerCounts.push_back(
            static_cast<int>(std::ranges::lower_bound(depths, regions.thicknessAt(plan->centre(t))) - depths.begin()));
        counts.resize(points.size());
        for (const int point : own)
            counts[point] = std::max(counts[point], 2 * layerCounts.back() + 1);
    }
    firstNodes = {0};
    for (const int count : counts)
        firstNodes.push_back(firstNodes.back() + count);
}

QuadraticShape::QuadraticShape(const Mesh::Shape& linear, const std::array<double, 3>& weights) {
    for (int k = 0; k < 3; ++k) {
        const int next = (k + 1) % 3;
        const int last = (k + 2) % 3;
        values[k] = weights[k] * (2 * weights[k] - 1);
        gradients[k] = linear.gradients[k] * (4 * weights[k] - 1);
        values[3 + k] = 4 * weights[next] * weights[last];
        gradients[3 + k] = (linear.gradients[next] * weights[last] + linear.gradients[last] * weights[next]) * 4;
    }
}

} // namespace platecrack
