// Wu's cohesive phase field, whose strength ft and fracture energy Gf are the material's. ℓ is only a resolution.
// A triangle's cracks have the compliance φ = a1 × the mean of q(d) at its corners, with a1 = 4 Ē Gf / (π ℓ ft²).
#pragma once

#include "solver/engine/physics/cohesive_damage.h"
#include "solver/engine/physics/crack_flanks.h"
#include "solver/engine/physics/crack_model.h"

namespace platecrack {

class CohesiveModel : public CrackModel {
public:
    CohesiveModel(const Case& plate, std::stop_token stop);

    CrackHabits habits() const override {
        return {.leastProgress = tolerance_ / 25,
                .patience = 1,
                .needsDamping = true,
                .growsSmoothly = true,
                .slides = true};
    }
    void beginStep(State& state) override;
    Weakening weakening(const State& state, int triangle) const override;
    double reach(const MaterialPoint& point) const override;
    void drive(State& state, std::vector<int> changed, bool hasCycled) override;
    /// The crack size, with a margin of 1.4ℓ, wherever a triangle has lost a sixth of its stiffness.
    std::vector<RefinementRequest> refinements(const State& state) const override;
    /// Faint damage takes much stiffness, so a share of the change in g counts as a change too.
    Peak solve(State& state) override;
    /// A node is part of a crack once it has opened by leastCrackOpening, or has parted however tightly.
    void endStep(State& state, double duration) const override;
    CrackEnergy energy(const State& state) const override { return {damage_.energy(state)}; }
    /// That of the cracks: the iteration minimises the sum, and a cracked plate that has cooled holds little else.
    double spentEnergy(const State& state) const override { return damage_.energy(state); }
    std::vector<double> loads(const State& state) const override;

private:
    /// a1
    double ductility(const MaterialPoint& point) const;
    double meanCompliance(const State& state, int triangle) const;
    void crumble(State& state, int triangle) const;
    double spareFlank(const State& state, int triangle, double stress);
    double discountThermalError(const State& state, int triangle, double stress) const;
    void averageStresses(const State& state);
    Tensor meanStress(const State& state, int triangle) const;

    CohesiveLaw law_;
    double length_;
    double crackSize_;
    double tolerance_;
    std::vector<Solid> solids_;
    CohesiveDamage damage_;
    std::vector<int> changed_; ///< The triangles of the last drive().
    Flags isChanged_;          ///< Their nodes.
    std::vector<Tensor> weightedStresses_;
    std::vector<Tensor> nodalStresses_;
    std::vector<CohesiveDamage::Load> loads_;
    std::vector<double> before_;
    std::vector<double> solved_; ///< The damage, before any momentum.
    double stiffnessShare_ = 0;
    Flanks flanks_;
};

} // namespace platecrack
