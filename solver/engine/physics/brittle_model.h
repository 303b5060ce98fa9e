// The paper's phase field, whose strength follows from ℓ. It is driven by the history H, with its reaction lumped.
//   AT2:  d/ℓ − ℓ Δd = 2 (1 − d) H          AT1:  3/(8ℓ) − (3ℓ/4) Δd = 2 (1 − d) H where d > 0
#pragma once

#include "solver/engine/numerics/diffusion_system.h"
#include "solver/engine/physics/crack_model.h"

namespace platecrack {

class BrittleModel : public CrackModel {
public:
    BrittleModel(const Case& plate, const LinearSolverFactory& solvers);

    CrackHabits habits() const override {
        return {.leastProgress = 2 * tolerance_, .patience = 3, .wandersWithMomentum = true};
    }
    void beginStep(State& state) override;
    Weakening weakening(const State& state, int triangle) const override;
    double reach(const MaterialPoint& point) const override;
    /// Updates H and the closure switches. H is the larger of the present value and that of the last accepted step.
    /// Keeping the largest of all iterations would widen and branch the cracks.
    void drive(State& state, std::vector<int> changed, bool hasCycled) override;
    /// With a = max(d, 2ℓH / (1 + 2ℓH)): the crack size where a > 0.4, with a margin of 1.5ℓ. Twice that size where
    /// a > 0.3 and four times where a > 0.2, with a margin of 3ℓ. A triangle within 1.2 times its size is left alone.
    std::vector<RefinementRequest> refinements(const State& state) const override;
    Peak solve(State& state) override;
    void endStep(State& /*state*/, double /*duration*/) const override {}
    /// The paper monitors ψd = ∫ Gc/(4ℓ) (d² + 4ℓ² |∇d|²).
    CrackEnergy energy(const State& state) const override;
    double spentEnergy(const State& /*state*/) const override { return 0; }
    std::vector<double> loads(const State& state) const override;

private:
    /// The crack density is c0 (linear d + quadratic d² + ℓ² |∇d|²) / ℓ.
    struct Density {
        double scale;
        double linear;
        double quadratic;
    };

    int evaluate(const State& state);

    const FractureSettings& settings_;
    double crackSize_;
    double tolerance_;
    Density density_;
    std::vector<Solid> solids_;
    DiffusionSystem system_;
    std::vector<double> diffusivity_;
    std::vector<Point> cornerTerms_; ///< The diffusive outflow and the share of 2 H.
    std::vector<double> reaction_;
    std::vector<double> residual_;
    std::vector<double> before_;
};

} // namespace platecrack
