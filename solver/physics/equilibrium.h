// div σ = 0 with plastic flow, for the present temperature and damage.
#pragma once

#include "solver/material/return_mapping.h"
#include "solver/numerics/linear_solver.h"
#include "solver/physics/state.h"
#include "solver/physics/supports.h"

namespace platecrack {

/// Newton's method with a line search. A triangle's tangent is factorised again only once it has drifted.
class Equilibrium {
public:
    Equilibrium(const Case& plate, const Outline& outline, const MeshPointer& startingMesh,
                const LinearSolverFactory& solvers, std::stop_token stop = {});

    /// The flow's weight is η Δt, and the tolerance is on the error in the energy norm, relative to the whole.
    /// Returns the elastic energy in J for each m of thickness. Throws NotConverged, RunError or Interrupted.
    double solve(State& state, double flowWeight, double tolerance);

    /// The change of the elastic energy that the damage has caused since the last solution, at the same strains.
    double energyChange(const State& state) const;

    const Supports& supports() const { return supports_; }
    /// At the last solution, in N for each mm of thickness, in the order of supports().names().
    std::vector<Point> reactions() const;

private:
    struct Balance {
        double energy = 0;
        double residual = 0; ///< The norm of the unbalanced forces.
        double slope = 0;    ///< Their work along the last correction.
    };

    void prepare(State& state);
    Balance evaluate(State& state, double flowWeight);
    double evaluateTriangle(State& state, int triangle, double flowWeight);
    void move(State& state, double length) const;
    void elementMatrix(const State& state, int triangle, double* matrix);
    [[noreturn]] void fail() const;

    Elasticity elasticity_;
    YieldSurface surface_;
    Supports supports_;
    std::unique_ptr<LinearSolver> solver_;
    std::stop_token stop_;

    MeshPointer mesh_;
    double loadTime_ = infinity;
    std::vector<Point> loads_;
    std::vector<Point> cornerForces_;
    std::vector<Point> residual_;
    std::vector<Point> correction_;
    /// What is factorised: the elastic stiffness of this modulus or, where flagged, this tangent of the flow.
    std::vector<double> factorisedModulus_;
    Flags factorisedFlow_;
    std::vector<Stiffness> factorisedTangent_;
    std::vector<Stiffness> flowTangent_;
    Flags jumped_;  ///< So far from what is factorised that the iteration needs them now.
    Flags drifted_; ///< Worth factorising once the iteration is slow.
};

} // namespace platecrack
