#include "solver/engine/simulation/broken_graph.h"

#include <map>
#include <numeric>
#include <queue>
#include <utility>

namespace platecrack {

BrokenGraph::BrokenGraph(const State& state) {
    const Mesh& mesh = *state.mesh;
    const std::vector<Breaking>& breaking = state.breaking;
    std::vector<int> nodes;
    for (int node = 0; node < mesh.nodeCount(); ++node)
        if (breaking[node].time < infinity && !state.isAmongChips(node))
            nodes.push_back(node);
    std::ranges::stable_sort(nodes, {}, [&](int node) { return breaking[node].order; });
    std::vector<int> indices(mesh.nodes.size(), -1);
    for (const int node : nodes) {
        indices[node] = static_cast<int>(vertices_.size());
        const auto isChip = [&](int corner) { return state.points[corner / 3].isFreed; };
        vertices_.push_back(
            {mesh.nodes[node], breaking[node].time, node, std::ranges::any_of(mesh.corners(node), isChip)});
    }
    for (const int node : nodes) {
        std::vector<int>& neighbours = vertices_[indices[node]].neighbours;
        neighbours.reserve(mesh.corners(node).size() + 1);
        for (const int corner : mesh.corners(node))
            for (const int other : mesh.triangles[corner / 3])
                if (other != node && indices[other] >= 0 && std::ranges::count(neighbours, indices[other]) == 0)
                    neighbours.push_back(indices[other]);
    }
    for (const Mesh::BoundaryEdge& edge : mesh.boundary())
        if (indices[edge.from] >= 0)
            vertices_[indices[edge.from]].onEdge = true;
}

std::vector<BrokenGraph> BrokenGraph::territories(double reach) const {
    const int count = static_cast<int>(vertices_.size());
    std::vector<int> leaders(count);
    std::iota(leaders.begin(), leaders.end(), 0);
    std::vector<Box> extents(count);
    const auto leaderOf = [&](int vertex) {
        while (leaders[vertex] != vertex)
            vertex = leaders[vertex] = leaders[leaders[vertex]];
        return vertex;
    };
    for (int vertex = 0; vertex < count; ++vertex) {
        extents[vertex].include(vertices_[vertex].place);
        // The latest neighbour first: it belongs to the crack that is arriving, not to the one that is met.
        std::vector<int> earlier = vertices_[vertex].neighbours;
        std::erase_if(earlier, [&](int other) { return other > vertex; });
        std::ranges::sort(earlier, std::greater());
        for (const int other : earlier) {
            const auto [elder, younger] = std::minmax({leaderOf(vertex), leaderOf(other)});
            if (elder == younger || std::min(extents[elder].diagonal(), extents[younger].diagonal()) > reach)
                continue;
            leaders[younger] = elder;
            extents[elder].include(extents[younger].low);
            extents[elder].include(extents[younger].high);
        }
    }
    std::map<int, std::vector<int>> members;
    std::vector<int> indices(count);
    for (int vertex = 0; vertex < count; ++vertex) {
        std::vector<int>& part = members[leaderOf(vertex)];
        indices[vertex] = static_cast<int>(part.size());
        part.push_back(vertex);
    }
    std::vector<BrokenGraph> parts;
    for (const auto& [leader, vertices] : members) {
        BrokenGraph part;
        for (const int vertex : vertices) {
            std::vector<int>& neighbours = part.vertices_.emplace_back(vertices_[vertex]).neighbours;
            std::erase_if(neighbours, [&](int other) { return leaderOf(other) != leaderOf(vertex); });
            for (int& other : neighbours)
                other = indices[other];
        }
        parts.push_back(std::move(part));
    }
    return parts;
}

BrokenGraph::Ways BrokenGraph::waysFrom(const std::vector<int>& sources) const {
    Ways ways{{}, std::vector(vertices_.size(), infinity), std::vector(vertices_.size(), -1)};
    using Entry = std::pair<double, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue;
    for (const int source : sources)
        if (std::exchange(ways.distances[source], 0) != 0)
            queue.emplace(0, source);
    while (!queue.empty()) {
        const auto [distance, vertex] = queue.top();
        queue.pop();
        if (distance > ways.distances[vertex])
            continue;
        ways.reached.push_back(vertex);
        for (const int next : vertices_[vertex].neighbours) {
            const double farther = distance + norm(vertices_[next].place - vertices_[vertex].place);
            if (farther < ways.distances[next]) {
                ways.distances[next] = farther;
                ways.previous[next] = vertex;
                queue.emplace(farther, next);
            }
        }
    }
    return ways;
}

std::vector<int> BrokenGraph::Ways::to(int vertex) const {
    std::vector<int> way;
    for (; vertex >= 0; vertex = previous[vertex])
        way.push_back(vertex);
    std::ranges::reverse(way);
    return way;
}

} // namespace platecrack
