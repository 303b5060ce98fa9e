// The broken nodes of a mesh and the sides between them, with the searches that crack extraction needs.
#pragma once

#include "solver/engine/physics/state.h"

namespace platecrack {

class BrokenGraph {
public:
    /// Vertices are numbered in the order in which they broke.
    struct Vertex {
        Point place;
        double time = 0;
        int node = 0;
        bool onEdge = false; ///< On the boundary of the plate, or behind a chip.
        std::vector<int> neighbours{};
    };

    /// The shortest ways from some sources to the vertices that they reach.
    struct Ways {
        std::vector<int> reached; ///< Nearest first.
        std::vector<double> distances;
        std::vector<int> previous; ///< -1 at a source.

        /// From a source to the vertex.
        std::vector<int> to(int vertex) const;
    };

    explicit BrokenGraph(const State& state);

    const Vertex& operator[](int vertex) const { return vertices_[vertex]; }

    /// Splits the graph into the parts that grew from separate origins. Where two parts meet, they stay apart if
    /// each has already spread by more than the reach. Each part lists its vertices in rising order.
    std::vector<BrokenGraph> territories(double reach) const;
    Ways waysFrom(const std::vector<int>& sources) const;

private:
    BrokenGraph() = default;

    std::vector<Vertex> vertices_;
};

} // namespace platecrack
