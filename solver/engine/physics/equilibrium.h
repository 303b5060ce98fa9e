// div σ = 0 with plastic flow, for the present temperature and damage.
#pragma once

#include "solver/engine/physics/inner_forces.h"
#include "solver/engine/physics/mounting.h"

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

    InnerForces& forces() { return forces_; }
    const Supports& supports() const { return supports_; }
    const Mounting& mounting() const { return mounting_; }
    /// Accepts the last solution, and returns the forces of all supports at it.
    MountingForces settle(State& state) const;

private:
    struct Balance {
        double energy = 0;
        double residual = 0; ///< The norm of the unbalanced forces.
        double slope = 0;    ///< Their work along the last correction.
        double length = 1;   ///< The share of that correction which was made.
    };

    /// Returns the elastic energy, or nothing if the iterations were too few.
    std::optional<double> iterate(State& state, const FlowWeights& weights, double tolerance, int iterations,
                                  Changed changed = Changed::Anything);
    void prepare(State& state, Changed changed);
    Balance balanceOf(const State& state, double energy);
    /// Moves along the correction to about the least energy.
    Balance search(State& state, const FlowWeights& weights, double work, double noise);
    /// Returns the work of the residual along the correction.
    double findCorrection(const State& state, Flags& changed);
    void elementMatrix(const State& state, int triangle, double* matrix);
    [[noreturn]] void fail() const;

    InnerForces forces_;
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
    std::vector<Point> residual_;
    std::vector<Point> correction_;
};

} // namespace platecrack
