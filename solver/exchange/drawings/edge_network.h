// Edges that know their neighbours: ends that nearly meet are one vertex, and nothing is there twice.
#pragma once

#include "solver/case/model/curve.h"

#include <array>
#include <stop_token>

namespace platecrack {

struct NetworkEdge {
    Curve curve;
    std::vector<std::string> groups{};
    std::array<int, 2> ends{}; ///< Vertices; the same one twice for a closed curve.
};

/// Ends the search in a drawing where everything lies on top of everything else.
class Effort {
public:
    Effort(std::string source, std::stop_token stop) : source_(std::move(source)), stop_(std::move(stop)) {}

    /// Throws InputError past the limit, and Interrupted.
    void spend(std::size_t comparisons);

private:
    std::string source_;
    std::stop_token stop_;
    std::size_t spent_ = 0;
};

struct EdgeNetwork {
    /// Edges shorter than the tolerance vanish.
    EdgeNetwork(std::vector<NetworkEdge> loose, double tolerance, Effort& effort);

    /// The edges at each vertex.
    std::vector<std::vector<int>> junctions() const;
    /// For each edge, whether it remains once those with a free end have been taken away, again and again.
    std::vector<bool> closedEdges() const;
    /// Those edges whose flag has the given value, in connected sets.
    std::vector<std::vector<int>> connected(const std::vector<bool>& flags, bool value) const;

    std::vector<NetworkEdge> edges;
    std::vector<Point> vertices;
    int repeats = 0; ///< Edges that were drawn more than once.
    int specks = 0;  ///< Edges that vanished.
};

} // namespace platecrack
