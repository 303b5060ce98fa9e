#include "solver/exchange/drawings/edge_network.h"

#include "solver/exchange/drawings/box_tree.h"
#include "solver/exchange/drawings/plane_curves.h"
#include "solver/support/errors.h"

#include <map>

namespace platecrack {
namespace {

Point endOf(const std::vector<NetworkEdge>& edges, int end) {
    return end % 2 == 0 ? edges[end / 2].curve.from : edges[end / 2].curve.to;
}

/// Each vertex takes the ends near itself and no others, so a chain of short edges does not shrink to a point.
void weld(EdgeNetwork& network, double tolerance) {
    std::vector<NetworkEdge>& edges = network.edges;
    std::vector<Box> places;
    places.reserve(2 * edges.size());
    for (int end = 0; end < 2 * std::ssize(edges); ++end)
        places.push_back({endOf(edges, end), endOf(edges, end)});
    const BoxTree tree(places);
    // A line takes a new end more kindly than an arc does, so the ends of arcs stay put.
    std::vector<int> order(places.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater(), [&](int end) { return std::abs(edges[end / 2].curve.sweep); });
    std::vector<int> vertexOf(places.size(), -1);
    network.vertices.clear();
    for (const int end : order) {
        if (vertexOf[end] >= 0)
            continue;
        for (const int other : tree.near(places[end], tolerance))
            if (vertexOf[other] < 0 && norm(places[other].low - places[end].low) <= tolerance)
                vertexOf[other] = static_cast<int>(network.vertices.size());
        network.vertices.push_back(places[end].low);
    }
    for (std::size_t e = 0; e < edges.size(); ++e) {
        edges[e].ends = {vertexOf[2 * e], vertexOf[2 * e + 1]};
        Curve& curve = edges[e].curve;
        curve = withEnds(curve, network.vertices[edges[e].ends[0]], network.vertices[edges[e].ends[1]]);
        if (curve.from == curve.to && std::abs(curve.sweep) > std::numbers::pi)
            curve.sweep = std::copysign(wholeTurn, curve.sweep);
    }
    network.specks += static_cast<int>(std::erase_if(edges, [&](const NetworkEdge& edge) {
        return edge.ends[0] == edge.ends[1] &&
               (std::abs(edge.curve.sweep) < wholeTurn || norm(edge.curve.secondAxis) <= tolerance);
    }));
}

void dropRepeats(EdgeNetwork& network, double tolerance, Effort& effort) {
    std::map<std::pair<int, int>, std::vector<Point>> middles;
    network.repeats += static_cast<int>(std::erase_if(network.edges, [&](const NetworkEdge& edge) {
        std::vector<Point>& known = middles[std::minmax(edge.ends[0], edge.ends[1])];
        const Point middle = edge.curve.at(0.5);
        effort.spend(known.size());
        if (std::ranges::any_of(known, [&](Point other) { return norm(other - middle) <= 2 * tolerance; }))
            return true;
        known.push_back(middle);
        return false;
    }));
}

/// Whether two curves are stretches of one line, circle or ellipse.
bool shareCarrier(const Curve& a, const Curve& b, double tolerance) {
    if (a.isStraight() != b.isStraight())
        return false;
    Curve whole = a;
    whole.sweep = wholeTurn;
    return std::ranges::all_of(std::array{b.from, b.at(0.3), b.at(0.6), b.to}, [&](Point point) {
        return (a.isStraight() ? std::abs(cross(unit(a.to - a.from), point - a.from))
                               : norm(whole.project(point) - point)) <= tolerance;
    });
}

/// Cuts edges that overlap in part, so that the shared stretch is a plain repeat.
void splitOverlaps(EdgeNetwork& network, double tolerance, Effort& effort) {
    const std::vector<std::vector<int>> junctions = network.junctions();
    std::vector<Box> places;
    for (const Point vertex : network.vertices)
        places.push_back({vertex, vertex});
    const BoxTree tree(places);
    std::vector<NetworkEdge> pieces;
    for (const NetworkEdge& edge : network.edges) {
        std::vector<double> cuts{0, 1};
        const std::vector<int> near = tree.near(boxOf(edge.curve), tolerance);
        effort.spend(near.size());
        for (const int v : near) {
            const Point vertex = network.vertices[v];
            const double fraction = fractionAt(edge.curve, vertex);
            const auto overlaps = [&](int other) {
                const Curve& curve = network.edges[other].curve;
                return boxOf(curve).diagonal() > 4 * tolerance && shareCarrier(edge.curve, curve, tolerance);
            };
            if (v == edge.ends[0] || v == edge.ends[1] || !(fraction > 0 && fraction < 1) ||
                norm(edge.curve.at(fraction) - vertex) > tolerance)
                continue;
            effort.spend(50 * junctions[v].size());
            if (std::ranges::any_of(junctions[v], overlaps))
                cuts.push_back(fraction);
        }
        std::ranges::sort(cuts);
        effort.spend(100 * (cuts.size() - 2));
        for (std::size_t i = 1; i < cuts.size(); ++i)
            pieces.push_back({portionOf(edge.curve, cuts[i - 1], cuts[i]), edge.groups});
    }
    network.edges = std::move(pieces);
}

} // namespace

void Effort::spend(std::size_t comparisons) {
    constexpr std::size_t mostComparisons = 40'000'000;
    throwIfStopped(stop_);
    spent_ += comparisons;
    if (spent_ > mostComparisons)
        throw InputError({},
                         Text::tr("Too many edges lie across each other to look for a plate. Choose fewer layers, or "
                                  "save the outline in a file of its own."),
                         source_);
}

EdgeNetwork::EdgeNetwork(std::vector<NetworkEdge> loose, double tolerance, Effort& effort) : edges(std::move(loose)) {
    weld(*this, tolerance);
    dropRepeats(*this, tolerance, effort);
    splitOverlaps(*this, tolerance, effort);
    weld(*this, tolerance);
    dropRepeats(*this, tolerance, effort);
}

std::vector<std::vector<int>> EdgeNetwork::junctions() const {
    std::vector<std::vector<int>> meeting(vertices.size());
    for (int e = 0; e < std::ssize(edges); ++e)
        for (const int vertex : edges[e].ends)
            meeting[vertex].push_back(e);
    return meeting;
}

std::vector<bool> EdgeNetwork::closedEdges() const {
    const std::vector<std::vector<int>> meeting = junctions();
    std::vector<std::size_t> degrees(meeting.size());
    std::ranges::transform(meeting, degrees.begin(), &std::vector<int>::size);
    std::vector<bool> closed(edges.size(), true);
    for (int start = 0; start < std::ssize(vertices); ++start) {
        for (int v = start; degrees[v] == 1;) {
            const int e = *std::ranges::find_if(meeting[v], [&](int edge) -> bool { return closed[edge]; });
            closed[e] = false;
            --degrees[v];
            v = edges[e].ends[0] + edges[e].ends[1] - v;
            --degrees[v];
        }
    }
    return closed;
}

std::vector<std::vector<int>> EdgeNetwork::connected(const std::vector<bool>& flags, bool value) const {
    std::vector<std::vector<int>> meeting = junctions();
    std::vector<bool> taken(edges.size());
    std::vector<std::vector<int>> sets;
    for (int first = 0; first < std::ssize(edges); ++first) {
        std::vector<int> set;
        // Depth first, so that the edges of a loop come in their order.
        for (std::vector<int> next{first}; !next.empty();) {
            const int e = next.back();
            next.pop_back();
            if (taken[e] || flags[e] != value)
                continue;
            taken[e] = true;
            set.push_back(e);
            for (const int vertex : edges[e].ends) {
                next.insert(next.end(), meeting[vertex].begin(), meeting[vertex].end());
                meeting[vertex].clear();
            }
        }
        if (!set.empty())
            sets.push_back(std::move(set));
    }
    return sets;
}

} // namespace platecrack
