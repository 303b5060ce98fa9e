// What the staggered step asks of a model of cracking. Each model is a class in a file of its own.
#pragma once

#include "solver/engine/mesh/bisection.h"
#include "solver/engine/numerics/linear_solver.h"
#include "solver/engine/physics/solids.h"
#include "solver/engine/physics/state.h"
#include "solver/support/parallel.h"

namespace platecrack {

/// In J for each m of thickness.
struct CrackEnergy {
    double dissipated = 0; ///< Gc for each unit of a crack's length.
    double monitored = 0;  ///< A step in which this jumps is too long. Zero if the model has no such rule.
};

/// How a model is best iterated.
struct CrackHabits {
    /// An iteration in which no damage passes its own record by this much is getting nowhere.
    double leastProgress = 0;
    /// The momentum of the damage reaches a half after so many iterations in one direction.
    double patience = 0;
    bool wandersWithMomentum = false; ///< Momentum makes its running cracks wander, so they get none.
    bool needsDamping = false;        ///< When the iteration hesitates.
    bool growsSmoothly = false;       ///< A slow crack's onset can be interpolated within a step.
    bool slides = false;              ///< Its pieces can slide on each other, and so fall apart.
};

class CrackModel {
public:
    virtual ~CrackModel() = default;

    virtual CrackHabits habits() const = 0;

    /// Sets what a step keeps of the last accepted one, once the properties are those of its temperature and the
    /// displacement is extrapolated.
    virtual void beginStep(State& state) = 0;
    /// A triangle's law of stress at the present damage.
    virtual Weakening weakening(const State& state, int triangle) const = 0;
    /// By how much its strain may change before the damage, or its own stress, needs it evaluated again.
    virtual double reach(const MaterialPoint& point) const = 0;
    /// Works out what drives the damage in the triangles that the last equilibrium has changed. It only grows if the
    /// iteration `hasCycled`.
    virtual void drive(State& state, std::vector<int> changed, bool hasCycled) = 0;
    /// Where the mesh is too coarse for the damage that it holds or is about to hold.
    virtual std::vector<RefinementRequest> refinements(const State& state) const = 0;
    /// Brings the damage to its drive, and returns the largest change at a node. Throws NotConverged or Interrupted.
    virtual Peak solve(State& state) = 0;
    /// Notes which nodes have become part of a crack, once the step has converged and its openings are known.
    /// They are taken to have grown evenly from the widest before, over the last `duration` seconds.
    virtual void endStep(State& state, double duration) const = 0;

    virtual CrackEnergy energy(const State& state) const = 0;
    /// Tolerances are shares of the elastic energy plus this, in J for each m of thickness.
    virtual double spentEnergy(const State& state) const = 0;
    /// How near each triangle is to breaking, from 0 to 1.
    virtual std::vector<double> loads(const State& state) const = 0;
};

/// Calls body(triangle) for each of them, in parallel.
template <class Body>
void forEachPoint(const State& state, std::span<const int> triangles, const Body& body) {
    parallelEach(
        triangles, [&](int t) { prefetchEach(state.points[t]); }, body);
}

/// The case must outlive the model.
std::unique_ptr<CrackModel> makeCrackModel(const Case& plate, const LinearSolverFactory& solvers,
                                           std::stop_token stop = {});

} // namespace platecrack
