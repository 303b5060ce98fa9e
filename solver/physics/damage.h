// The phase field, driven by the history H, with its reaction term lumped.
//   AT2:  d/ℓ − ℓ Δd = 2 (1 − d) H          AT1:  3/(8ℓ) − (3ℓ/4) Δd = 2 (1 − d) H where d > 0
#pragma once

#include "solver/numerics/diffusion_system.h"
#include "solver/physics/solids.h"
#include "solver/physics/state.h"
#include "solver/support/parallel.h"

namespace platecrack {

/// In J for each m of thickness.
struct CrackEnergy {
    double dissipated = 0; ///< That of the model: Gc for each unit of a crack's length.
    double monitored = 0; ///< ψd = ∫ Gc/(4ℓ) (d² + 4ℓ² |∇d|²), which the paper's rule for the step watches.
};

class Damage {
public:
    Damage(const Case& plate, const LinearSolverFactory& solvers);

    /// Updates H and the closure switches from the elastic strain. H is the larger of the present value and that of
    /// the last accepted step or, if `monotone`, of the last iteration.
    void drive(State& state, bool monotone) const;

    /// Returns the largest change at a node. Throws NotConverged or Interrupted.
    Peak solve(State& state);

    CrackEnergy energy(const State& state) const;

private:
    int evaluate(const State& state);

    const FractureSettings& settings_;
    std::vector<Solid> solids_;
    DiffusionSystem system_;
    std::vector<double> diffusivity_;
    std::vector<Point> cornerTerms_; ///< The diffusive outflow and the share of 2 H.
    std::vector<double> reaction_;
    std::vector<double> residual_;
    std::vector<double> before_;
};

} // namespace platecrack
