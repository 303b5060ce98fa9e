#include "solver/engine/physics/band_path.h"

#include "solver/support/convex_hull.h"

namespace platecrack {
namespace {

struct Peg {
    Point place;
    int node;
    unsigned mirrors; ///< A bit for each that it is reflected in.
};

std::vector<Peg> outermost(const std::vector<Peg>& pegs) {
    std::vector<Point> places(pegs.size());
    std::ranges::transform(pegs, places.begin(), &Peg::place);
    std::vector<Peg> hull;
    for (const int i : convexHull(places))
        hull.push_back(pegs[i]);
    return hull;
}

} // namespace

BandPath bandPath(const State& state, const std::vector<MirrorLine>& mirrors) {
    std::vector<Peg> pegs;
    for (const Mesh::BoundaryEdge& edge : state.mesh->boundary())
        if (state.damage[edge.from] < bridgedDamage)
            pegs.push_back({state.mesh->nodes[edge.from], edge.from, 0});
    BandPath path;
    if (pegs.size() < 3)
        return path;
    for (unsigned m = 0; m < mirrors.size(); ++m) {
        for (const Peg& peg : std::vector(pegs))
            pegs.push_back({mirrors[m].reflect(peg.place), peg.node, peg.mirrors | 1U << m});
        path.images *= 2;
    }
    const std::vector<Peg> hull = outermost(pegs);
    std::map<int, Point> weights;
    for (std::size_t i = 0; i < hull.size(); ++i) {
        const Peg& peg = hull[i];
        const Point before = peg.place - hull[(i + hull.size() - 1) % hull.size()].place;
        const Point after = hull[(i + 1) % hull.size()].place - peg.place;
        Point weight = unit(before) - unit(after);
        for (unsigned m = 0; m < mirrors.size(); ++m)
            if ((peg.mirrors >> m & 1U) != 0)
                weight = mirrors[m].turn(weight);
        weights[peg.node] += weight;
        path.length += norm(after);
        path.temperature += state.temperature[peg.node] * (norm(before) + norm(after)) / 2;
    }
    path.weights.assign(weights.begin(), weights.end());
    path.temperature /= path.length;
    return path;
}

} // namespace platecrack
