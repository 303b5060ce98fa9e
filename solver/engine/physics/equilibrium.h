// div σ = 0 with plastic flow, for the present temperature and damage.
#pragma once

#include "solver/engine/material/return_mapping.h"
#include "solver/engine/physics/crack_model.h"
#include "solver/engine/physics/mounting.h"
#include "solver/engine/physics/solids.h"

namespace platecrack {

/// Newton's method with a line search. A triangle's tangent is factorised again only once it has drifted.
class Equilibrium {
public:
    /// Since the last solution.
    enum class Changed { Anything, OnlyCracks };

    Equilibrium(const Case& plate, const Outline& outline, const MeshPointer& startingMesh, const CrackModel& cracking,
                const LinearSolverFactory& solvers, std::stop_token stop = {});

    /// The tolerance is on the error in the energy norm, relative to the elastic and the spent energy.
    /// Returns the elastic energy in J for each m of thickness. Throws NotConverged, RunError or Interrupted.
    double solve(State& state, const FlowWeights& weights, double tolerance, double spentEnergy = 0,
                 Changed changed = Changed::Anything);

    /// The change of the elastic energy that the damage has caused since the last solution, at the same strains.
    double energyChange(const State& state) const;

    const Supports& supports() const { return supports_; }
    const Mounting& mounting() const { return mounting_; }
    /// Accepts the last solution, and returns the forces of all supports at it.
    MountingForces settle(State& state) const;

private:
    struct Balance {
        double energy = 0;
        double residual = 0; ///< The norm of the unbalanced forces.
        double slope = 0;    ///< Their work along the last correction.
    };

    /// Returns the elastic energy, or nothing if the iterations were too few.
    std::optional<double> iterate(State& state, const FlowWeights& weights, double tolerance, int iterations,
                                  Changed changed = Changed::Anything);
    void prepare(State& state);
    Balance evaluate(State& state, const FlowWeights& weights, Changed changed = Changed::Anything);
    double evaluateTriangle(State& state, int triangle, const FlowWeights& weights);
    void flagChanges(const MaterialPoint& point, int triangle);
    /// Returns the work of the residual along the correction.
    double findCorrection(const State& state, Flags& changed);
    void move(State& state, double length) const;
    void elementMatrix(const State& state, int triangle, double* matrix);
    [[noreturn]] void fail() const;

    const CrackModel& cracking_;
    std::vector<Solid> solids_;
    std::vector<YieldSurface> surfaces_;
    Supports supports_;
    Mounting mounting_;
    Springs springs_;
    std::unique_ptr<LinearSolver> solver_;
    std::stop_token stop_;

    MeshPointer mesh_;
    double spentEnergy_ = 0;
    double loadTime_ = infinity;
    std::vector<Point> pressures_;
    std::vector<Point> loads_; ///< Of the pressures and the springs.
    std::vector<Point> cornerForces_;
    std::vector<double> energies_;
    Flags stale_; ///< Those that need evaluating again even if no node has moved.
    std::vector<Point> residual_;
    std::vector<Point> correction_;
    /// What is factorised: the elastic stiffness of this modulus or, where flagged, the inverse of this, for flow or
    /// cracks.
    std::vector<double> factorisedModulus_;
    Flags factorisedOwn_;
    std::vector<std::array<double, 9>> factorisedCompliance_;
    Flags hasOwnTangent_;
    std::vector<Stiffness> ownTangent_;
    Flags jumped_;  ///< So far from what is factorised that the iteration needs them now.
    Flags drifted_; ///< Worth factorising once the iteration is slow.
};

} // namespace platecrack
