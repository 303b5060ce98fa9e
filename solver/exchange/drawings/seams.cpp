#include "solver/exchange/drawings/seams.h"

namespace platecrack {

std::vector<bool> findSeams(const std::vector<NetworkEdge>& slits, const EdgeNetwork& network, const DrawnPart& part,
                            double tolerance, Effort& effort) {
    // With each loop of the part shrunk to one place, the seams are the slits that close into loops of their own.
    EdgeNetwork shrunk({}, tolerance, effort);
    shrunk.vertices.assign(part.loops.size(), {infinity, infinity});
    const auto vertexAt = [&](Point end) {
        for (int loop = 0; loop < std::ssize(part.loops); ++loop) {
            effort.spend(part.loops[loop].size());
            for (const int e : part.loops[loop])
                if (norm(network.edges[e].curve.project(end) - end) <= tolerance)
                    return loop;
        }
        effort.spend(shrunk.vertices.size());
        auto known = std::ranges::find_if(shrunk.vertices, [&](Point other) { return norm(other - end) <= tolerance; });
        if (known == shrunk.vertices.end())
            known = shrunk.vertices.insert(known, end);
        return static_cast<int>(known - shrunk.vertices.begin());
    };
    for (const NetworkEdge& slit : slits)
        shrunk.edges.push_back({slit.curve, {}, {vertexAt(slit.curve.from), vertexAt(slit.curve.to)}});
    return shrunk.closedEdges();
}

} // namespace platecrack
