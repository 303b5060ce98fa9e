// Moves single nodes of cohesive cracks to where their own triangles balance.
#pragma once

#include "solver/engine/physics/inner_forces.h"
#include "solver/engine/physics/springs.h"

namespace platecrack {

/// A correction by Newton's method leaves some nodes pressed into a face that it could not see. They mostly have room
/// to give way, which is far cheaper to find out node by node than by another correction.
class BandRelaxation {
public:
    /// The `loads` are the outer forces at the nodes. A move that would do less than the `leastWork` is not made.
    BandRelaxation(State& state, InnerForces& forces, const FlowWeights& weights, const Supports& supports,
                   const std::vector<Point>& loads, double leastWork)
        : state_(state), forces_(forces), weights_(weights), supports_(supports), loads_(loads), leastWork_(leastWork) {
    }

    /// Starts at the nodes with a large `residual`, and leaves those on springs alone. Returns the growth of the
    /// elastic energy, or nothing if no node has moved. Throws NotConverged.
    std::optional<double> run(const std::vector<Point>& residual, const Springs& springs);

private:
    bool isWorthTrying(int node, Point force) const;
    Point newtonMove(int node, Point force) const;
    bool relax(int node);

    State& state_;
    InnerForces& forces_;
    const FlowWeights& weights_;
    const Supports& supports_;
    const std::vector<Point>& loads_;
    double leastWork_;
    double growth_ = 0;
};

} // namespace platecrack
