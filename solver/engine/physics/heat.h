// ρ c(T) Ṫ = div(k(T) ∇T) by Alexander's L-stable rule of two stages, with lumped capacity. Unless cracks hinder
// the heat or chips are lost, it is solved on the starting mesh and carried to the refined one, since refinement for
// cracks gains it nothing. The rule is of second order, which allows steps twice as long as backward Euler does.
#pragma once

#include "solver/case/model/case.h"
#include "solver/engine/numerics/diffusion_system.h"
#include "solver/engine/physics/solids.h"
#include "solver/engine/physics/state.h"

namespace platecrack {

class Heat {
public:
    Heat(const Case& plate, const Outline& outline, MeshPointer mesh, const std::stop_token& stop = {});

    /// Brings the temperature to state.time, which is `step` later than it was. Returns the K by which it strays
    /// from a straight line within the step, averaged over the plate. Throws NotConverged, RunError or Interrupted.
    double advance(State& state, double step);

    /// The heat taken up since the start, in J for each m of thickness.
    double stored(const State& state) const;

private:
    struct Surface {
        const Condition* condition;
        std::vector<int> curves;
        std::map<int, double> shares{}; ///< The area at each node, for each mm of thickness.
    };
    struct Store {
        Table capacity;               ///< ρc in MPa/K
        std::vector<double> shares{}; ///< Of each node's area.
    };

    std::vector<Mesh::BoundaryEdge> exposedEdges(const State& state) const;
    void follow(const State& state);
    void findResistances(const State& state);
    /// Each of these is the mean over the materials at a node.
    double capacity(int node, double temperature) const;
    double enthalpy(int node, double from, double to) const;

    void applyConditions(double time, std::vector<double>& temperature);
    /// Returns the heat flow into the plate, in W for each m of thickness.
    double evaluate(const std::vector<double>& before, const State& state, double step);
    /// Backward Euler, from the state's temperature as a guess. Each returns the heat supplied, in J for each m.
    double solveStage(const std::vector<double>& before, State& state, double time, double step);
    /// Nothing if it overshoots, as in a step that is too long for a shock.
    std::optional<double> solveInTwoStages(const std::vector<double>& before, State& state, double step);

    const Case& plate_;
    const Outline& outline_;
    std::vector<int> bore_;
    MeshPointer startingMesh_;
    MeshPointer mesh_;
    std::ptrdiff_t lostTriangles_ = 0;
    std::stop_token stop_;
    std::vector<Solid> solids_;
    std::vector<Store> stores_;
    std::vector<Surface> surfaces_;
    bool hasFlux_ = false;
    DiffusionSystem system_;

    /// The inflow at a node is supply − film × T. An infinite film holds the temperature.
    std::vector<double> film_;
    std::vector<double> supply_;
    std::vector<double> resistances_; ///< What cracks add to 1/k in each triangle.
    std::vector<double> carried_;     ///< The enthalpy that the first stage hands to the second.
    std::vector<double> conductivity_;
    std::vector<double> outflows_;
    std::vector<double> reaction_;
    std::vector<double> residual_;
};

} // namespace platecrack
