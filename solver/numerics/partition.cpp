#include "solver/numerics/partition.h"

#include <numbers>

namespace platecrack {
namespace {

constexpr int mostBins = 128;

struct Cut {
    Point direction;
    double level = 0;
    double cost = infinity;
};

/// The cut across a direction that passes through the fewest triangles, weighed against uneven parts.
Cut bestCut(const Triangulation& mesh, std::span<const int> triangles, Point direction, const Box& box) {
    const int bins = std::clamp(static_cast<int>(triangles.size()) / 4, 8, mostBins);
    const Point half = (box.high - box.low) * 0.5;
    const double reach = std::abs(half.x * direction.x) + std::abs(half.y * direction.y);
    const double low = dot(box.centre(), direction) - reach;
    const double scale = bins / (2 * reach);
    const auto binOf = [&](double level) { return std::clamp(static_cast<int>((level - low) * scale), 0, bins - 1); };
    std::array<int, mostBins> starting{};
    std::array<int, mostBins> ending{};
    for (const int t : triangles) {
        const auto level = [&](int k) { return dot(mesh.nodes[mesh.triangles[t][k]], direction); };
        ++starting[binOf(std::min({level(0), level(1), level(2)}))];
        ++ending[binOf(std::max({level(0), level(1), level(2)}))];
    }
    Cut best;
    double begun = 0;
    double ended = 0;
    for (int bin = 0; bin + 1 < bins; ++bin) {
        begun += starting[bin];
        ended += ending[bin];
        const double share = (begun + ended) / 2 / static_cast<double>(triangles.size());
        const double cost = (begun - ended + 1) / square(share * (1 - share));
        if (share > 0.25 && share < 0.75 && cost < best.cost)
            best = {direction, low + (bin + 1) / scale, cost};
    }
    return best;
}

} // namespace

int partitionTriangles(const Triangulation& mesh, std::span<int> triangles) {
    Box box;
    for (const int t : triangles)
        for (const int node : mesh.triangles[t])
            box.include(mesh.nodes[node]);
    constexpr double diagonal = std::numbers::sqrt2 / 2;
    Cut best;
    for (const Point direction : {Point{1, 0}, Point{0, 1}, Point{diagonal, diagonal}, Point{diagonal, -diagonal}})
        if (const Cut cut = bestCut(mesh, triangles, direction, box); cut.cost < best.cost)
            best = cut;
    const int count = static_cast<int>(triangles.size());
    const auto isBefore = [&](int t) { return dot(mesh.centre(t), best.direction) < best.level; };
    const int first = count - static_cast<int>(std::ranges::partition(triangles, isBefore).size());
    if (5 * std::min(first, count - first) >= count)
        return first;
    // Most triangles are crowded into one bin: take the median.
    const Point size = box.high - box.low;
    const Point along = size.x > size.y ? Point{1, 0} : Point{0, 1};
    std::ranges::nth_element(triangles, triangles.begin() + count / 2, {},
                             [&](int t) { return dot(mesh.centre(t), along); });
    return count / 2;
}

} // namespace platecrack
