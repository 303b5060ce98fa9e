// The forces with which the triangles resist the displacement, and their tangents.
#pragma once

#include "solver/engine/material/return_mapping.h"
#include "solver/engine/physics/crack_model.h"
#include "solver/engine/physics/lagging_tangents.h"

namespace platecrack {

/// Most iterations strain most triangles very little. Until a triangle has left the reach that the model of cracking
/// gives it, its stress follows its tangent, and its point in the state is left alone.
class InnerForces {
public:
    InnerForces(const Case& plate, const CrackModel& cracking);

    /// Takes up the state's mesh and damage, and with `all` its temperature and flow too.
    void follow(State& state, bool all);
    /// Each returns the elastic energy, and throws NotConverged. The first is enough while no node has moved.
    double afterWeakening(State& state, const FlowWeights& weights);
    double afterMoving(State& state, const FlowWeights& weights);
    /// Brings every point of the state up to the displacement.
    double exactly(State& state, const FlowWeights& weights);

    Point at(int node) const { return mesh_->gather(cornerForces_, node); }
    /// The second derivative of the energy along a displacement, by the present tangents.
    double curvature(const std::vector<Point>& direction) const;
    /// The change of the elastic energy that the damage has caused since follow(), at the same strains.
    double energyChange(const State& state) const;
    /// The triangles whose points have changed since the last call.
    std::vector<int> takeChanged();
    LaggingTangents& tangents() { return tangents_; }

private:
    /// A triangle's law round its last evaluation, small enough to stay in the processor's cache.
    struct Linearised {
        Triangle nodes{};
        std::array<float, 4> gradients{}; ///< Of the second and the third corner.
        std::array<float, 3> strain{};    ///< xx, yy and 2 xy.
        float squaredReach = 0;
        std::array<float, 3> stress{};  ///< Times the area, like the tangent.
        std::array<float, 6> tangent{}; ///< In the order of Stiffness.
        float energy = 0;
    };

    void weaken(State& state, int triangle);
    template <class Predicate>
    double evaluateWhere(State& state, const FlowWeights& weights, const Predicate& isNeeded);
    bool extrapolate(const State& state, int triangle);
    void evaluate(State& state, int triangle, const FlowWeights& weights);
    void linearise(const State& state, int triangle, const Tensor& stress, const Stiffness& tangent);

    const CrackModel& cracking_;
    std::vector<Solid> solids_;
    std::vector<YieldSurface> surfaces_;
    LaggingTangents tangents_;

    MeshPointer mesh_;
    std::vector<Point> cornerForces_;
    std::vector<double> energies_;
    std::vector<Linearised> linearised_;
    std::vector<double> damage_; ///< At the last follow().
    Flags stale_;                ///< Those that need evaluating even if no node has moved.
    Flags extrapolated_;
    Flags changed_;
    std::vector<int> taken_; ///< By takeChanged(): the model of cracking may since have switched their laws.
};

} // namespace platecrack
