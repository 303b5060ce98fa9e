#include "solver/exchange/drawings/gaps.h"

#include "solver/exchange/drawings/box_tree.h"
#include "solver/exchange/drawings/plane_curves.h"

namespace platecrack {
namespace {

struct FreeEnd {
    int vertex;
    int chain;
    double length; ///< Of the chain.
};

std::vector<FreeEnd> freeEndsOf(const EdgeNetwork& network) {
    const std::vector<std::vector<int>> junctions = network.junctions();
    const std::vector<std::vector<int>> chains = network.connected(network.closedEdges(), false);
    std::vector<FreeEnd> ends;
    for (int chain = 0; chain < std::ssize(chains); ++chain) {
        double length = 0;
        for (const int e : chains[chain])
            length += network.edges[e].curve.length();
        for (const int e : chains[chain])
            for (const int vertex : network.edges[e].ends)
                if (junctions[vertex].size() == 1)
                    ends.push_back({vertex, chain, length});
    }
    return ends;
}

/// The nearest partner of each end that has one.
std::vector<Gap> likelyGaps(const EdgeNetwork& network, double width, Effort& effort) {
    // Three sides of a square are a loop with a gap; two sides, or half a circle, are not.
    constexpr double shareOfOwnChain = 0.6;
    constexpr double shareOfOtherChain = 0.1;
    constexpr std::size_t mostPartners = 4;
    const std::vector<FreeEnd> ends = freeEndsOf(network);
    std::vector<Box> places;
    places.reserve(ends.size());
    for (const FreeEnd& end : ends)
        places.push_back({network.vertices[end.vertex], network.vertices[end.vertex]});
    const BoxTree tree(places);
    std::vector<Gap> gaps;
    for (int a = 0; a < std::ssize(ends); ++a) {
        const std::vector<int> near = tree.near(places[a], std::max(width, shareOfOwnChain * ends[a].length));
        effort.spend(near.size());
        std::vector<Gap> own;
        for (const int b : near) {
            const double distance = norm(places[a].low - places[b].low);
            const bool isOneChain = ends[a].chain == ends[b].chain;
            const double reach = isOneChain
                                     ? shareOfOwnChain * ends[a].length
                                     : std::max(width, std::min(shareOfOtherChain * ends[a].length, ends[b].length));
            if (a != b && distance <= reach)
                own.push_back({{ends[a].vertex, ends[b].vertex}, distance, (places[a].low + places[b].low) * 0.5});
        }
        const auto kept = own.begin() + static_cast<std::ptrdiff_t>(std::min(own.size(), mostPartners));
        std::ranges::partial_sort(own, kept, {}, &Gap::width);
        gaps.insert(gaps.end(), own.begin(), kept);
    }
    std::ranges::stable_sort(gaps, {}, &Gap::width);
    std::vector<bool> paired(network.vertices.size());
    std::vector<Gap> nearest;
    for (const Gap& gap : gaps) {
        if (!paired[gap.ends[0]] && !paired[gap.ends[1]]) {
            paired[gap.ends[0]] = paired[gap.ends[1]] = true;
            nearest.push_back(gap);
        }
    }
    return nearest;
}

NetworkEdge bridgeOver(const Gap& gap, const EdgeNetwork& network) {
    return {straightCurve(network.vertices[gap.ends[0]], network.vertices[gap.ends[1]]), {}, gap.ends};
}

bool meetAtCorner(EdgeNetwork& network, const Gap& gap, NetworkEdge& a, NetworkEdge& b) {
    const Point alongA = a.curve.to - a.curve.from;
    const Point alongB = b.curve.to - b.curve.from;
    if (!a.curve.isStraight() || !b.curve.isStraight() || std::min(norm(alongA), norm(alongB)) < 4 * gap.width)
        return false;
    const Point corner = a.curve.from + alongA * (cross(b.curve.from - a.curve.from, alongB) / cross(alongA, alongB));
    if (!(norm(corner - gap.middle) <= 2 * gap.width))
        return false;
    network.vertices[gap.ends[0]] = corner;
    std::ranges::replace(b.ends, gap.ends[1], gap.ends[0]);
    for (NetworkEdge* edge : {&a, &b})
        edge->curve = straightCurve(network.vertices[edge->ends[0]], network.vertices[edge->ends[1]]);
    return true;
}

} // namespace

std::vector<Gap> findGaps(const EdgeNetwork& network, double width, Effort& effort) {
    const std::vector<Gap> likely = likelyGaps(network, width, effort);
    EdgeNetwork trial = network;
    for (const Gap& gap : likely)
        trial.edges.push_back(bridgeOver(gap, network));
    const std::vector<bool> closed = trial.closedEdges();
    std::vector<Gap> gaps;
    for (std::size_t i = 0; i < likely.size(); ++i)
        if (closed[network.edges.size() + i])
            gaps.push_back(likely[i]);
    return gaps;
}

void closeGaps(EdgeNetwork& network, const std::vector<Gap>& gaps) {
    const std::vector<std::vector<int>> junctions = network.junctions();
    for (const Gap& gap : gaps)
        if (!meetAtCorner(network, gap, network.edges[junctions[gap.ends[0]][0]],
                          network.edges[junctions[gap.ends[1]][0]]))
            network.edges.push_back(bridgeOver(gap, network));
}

} // namespace platecrack
