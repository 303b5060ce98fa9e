// The damage equation of the cohesive model at fixed strains, with bounds in place of a history field:
//   1 − d − ℓ² Δd = q′(d) (σ1 / ft)²,    d(last step) ≤ d < 1
#pragma once

#include "solver/engine/material/cohesive_law.h"
#include "solver/engine/physics/state.h"

#include <stop_token>

namespace platecrack {

/// Each node in turn moves toward its least energy (projected Gauss-Seidel), and wakes its neighbours if it has
/// moved. A band is only a few nodes wide, and most of it is at rest, so this is quicker than any factorisation.
class CohesiveDamage {
public:
    CohesiveDamage(const FractureSettings& settings, double tolerance, std::stop_token stop);

    /// What the equation needs of a triangle.
    struct Load {
        double ductility = 0; ///< a1
        double drive = 0;     ///< (σ̄1 / ft)²
    };

    /// `awake` holds the nodes that may not be at rest. Throws Interrupted.
    void solve(State& state, const std::vector<Load>& loads, std::vector<int> awake);
    /// In J for each m of thickness.
    double energy(const State& state) const;

private:
    /// Returns whether the node was so far from rest that its neighbours must look again.
    bool relax(State& state, const std::vector<Load>& loads, int node);

    CohesiveLaw law_;
    double length_;
    double tolerance_;
    std::stop_token stop_;
    std::vector<double> compliances_; ///< q at the nodes.
};

} // namespace platecrack
