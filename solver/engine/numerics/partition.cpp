#include "solver/engine/numerics/partition.h"

#include <numbers>

namespace platecrack {
namespace {

constexpr int mostBins = 256;

/// Sets of this many triangles make the large fronts, and are worth a wider search.
constexpr int largeSet = 400;

/// The level lines of a measure are the candidates for a cut: parallel lines, or circles round a point.
struct Measure {
    Point vector; ///< The lines' normal, or the circles' centre.
    bool radial = false;

    double at(Point point) const { return radial ? norm(point - vector) : dot(point, vector); }
};

struct Cut {
    Measure measure;
    double level = 0;
    double cost = infinity;
};

/// A set of triangles with its own numbering of nodes, so that a measure is taken once at each.
struct Patch : Triangulation {
    Patch(const Triangulation& mesh, std::span<const int> members) {
        thread_local std::vector<int> numbers;
        numbers.resize(mesh.nodes.size(), -1);
        triangles.reserve(members.size());
        nodes.reserve(members.size());
        for (const int t : members) {
            for (int& node : triangles.emplace_back(mesh.triangles[t])) {
                if (numbers[node] < 0) {
                    numbers[node] = nodeCount();
                    nodes.push_back(mesh.nodes[node]);
                }
                node = numbers[node];
            }
        }
        for (const int t : members)
            for (const int node : mesh.triangles[t])
                numbers[node] = -1;
    }
};

/// The level that passes through the fewest triangles, weighed against uneven parts.
Cut bestCut(const Patch& patch, const Measure& measure) {
    const int bins = std::clamp(patch.triangleCount() / 3, 8, mostBins);
    std::vector<double> levels(patch.nodes.size());
    std::ranges::transform(patch.nodes, levels.begin(), [&](Point node) { return measure.at(node); });
    double low = infinity;
    double high = -infinity;
#pragma omp simd reduction(min : low) reduction(max : high)
    for (std::size_t node = 0; node < levels.size(); ++node) { // NOLINT(modernize-loop-convert): simd needs the index
        low = std::min(low, levels[node]);
        high = std::max(high, levels[node]);
    }
    const double scale = (bins - 1e-6) / (high - low);
    std::array<int, mostBins> starting{};
    std::array<int, mostBins> ending{};
    std::vector<int> places(levels.size());
    for (std::size_t node = 0; node < levels.size(); ++node)
        places[node] = static_cast<int>((levels[node] - low) * scale);
    for (const auto& [a, b, c] : patch.triangles) {
        ++starting[std::min(places[a], std::min(places[b], places[c]))];
        ++ending[std::max(places[a], std::max(places[b], places[c]))];
    }
    Cut best;
    double begun = 0;
    double ended = 0;
    for (int bin = 0; bin + 1 < bins; ++bin) {
        begun += starting[bin];
        ended += ending[bin];
        const double share = begun / patch.triangleCount();
        if (share <= 0.2 || share >= 0.8)
            continue;
        if (const double cost = square(begun - ended + 1) / (share * (1 - share)); cost < best.cost)
            best = {measure, low + (bin + 1) / scale, cost};
    }
    return best;
}

std::vector<Measure> measuresFor(const Patch& patch) {
    const bool large = patch.triangleCount() >= largeSet;
    const int directions = large ? 8 : 4;
    const int circles = large ? 12 : 0;
    std::vector<Measure> measures;
    measures.reserve(directions + circles);
    for (int i = 0; i < directions; ++i)
        measures.push_back(
            {{std::cos(std::numbers::pi * i / directions), std::sin(std::numbers::pi * i / directions)}});
    // A circle can go round a refined region through the coarse mesh. Nodes drawn evenly mostly lie in such regions.
    for (int i = 0; i < circles; ++i)
        measures.push_back({patch.nodes[(2L * i + 1) * patch.nodeCount() / (2L * circles)], true});
    return measures;
}

} // namespace

int partitionTriangles(const Triangulation& mesh, std::span<int> triangles) {
    const Patch patch(mesh, triangles);
    Cut best;
    for (const Measure& measure : measuresFor(patch))
        if (const Cut cut = bestCut(patch, measure); cut.cost < best.cost)
            best = cut;
    // The triangles that the cut passes through all go to one side, so the parts share a single row of nodes.
    const auto isBefore = [&](int t) {
        return std::ranges::any_of(mesh.triangles[t],
                                   [&](int node) { return best.measure.at(mesh.nodes[node]) < best.level; });
    };
    const int count = patch.triangleCount();
    const int first =
        static_cast<int>(std::partition(triangles.begin(), triangles.end(), isBefore) - triangles.begin());
    if (6 * std::min(first, count - first) >= count)
        return first;
    std::ranges::nth_element(triangles, triangles.begin() + count / 2, {}, [&](int t) { return mesh.centre(t).x; });
    return count / 2;
}

} // namespace platecrack
