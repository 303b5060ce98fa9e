#include "solver/physics/material_points.h"

#include "solver/material/return_mapping.h"
#include "solver/support/parallel.h"
#include "solver/support/phase_timer.h"

#include <utility>

namespace platecrack {

MaterialPoints::MaterialPoints(const Case& plate)
    : plate_(plate), material_(plate.material()), elasticity_(material_.poissonRatio, plate.mechanics.plane),
      scatter_(plate.fracture.scatter) {}

void MaterialPoints::scatter(State& state, int firstNode) const {
    parallelFor(state.mesh->nodeCount() - firstNode,
                [&](int i) { state.scatter[firstNode + i] = scatter_.at(state.mesh->nodes[firstNode + i]); });
}

void MaterialPoints::setProperties(State& state, int triangle) const {
    const double temperature = state.mesh->mean(state.temperature, triangle);
    const double swelling =
        material_.thermalExpansion.at(temperature) * (temperature - material_.stressFreeTemperature);
    MaterialPoint& point = state.points[triangle];
    point.eigenstrain = state.plastic[triangle].strain + Tensor{swelling, swelling, 0, swelling};
    point.young = 1e3 * material_.youngModulus.at(temperature);
    point.toughness = 1e-3 * (material_.fractureEnergy.at(temperature) + state.mesh->mean(state.scatter, triangle));
    if (point.mayFlow)
        state.plastic[triangle].pc =
            material_.crushingPressure.at(temperature) + hardening(material_, state.plastic[triangle].accumulated);
}

double MaterialPoints::beginStep(State& state, double step) const {
    const PhaseTimer timer("material");
    const Mesh& mesh = *state.mesh;
    const bool trapezoidal = plate_.plasticity.flowRule == FlowRule::Trapezoidal;
    const double weight = plate_.flows() ? flowWeight(material_, step) / (trapezoidal ? 2 : 1) : 0;

    // Deciding p > 0 triangle by triangle gives a chequerboard, so the pressure goes to the nodes and back.
    std::vector<double> pressure(mesh.triangles.size());
    std::vector<double> nodalPressure(mesh.nodes.size());
    if (plate_.flows()) {
        parallelFor(mesh.triangleCount(), [&](int t) {
            pressure[t] = -elasticity_.bulk() * state.points[t].modulus * state.points[t].elasticStrain.trace();
        });
        parallelFor(mesh.nodeCount(),
                    [&](int node) { nodalPressure[node] = mesh.average(node, [&](int t) { return pressure[t]; }); });
    }
    parallelFor(mesh.triangleCount(), [&](int t) {
        MaterialPoint& point = state.points[t];
        point.mayFlow = mesh.mean(nodalPressure, t) > 0;
        point.closed = point.squeezed;
        point.idle = true;
        point.driveBefore = point.drive;
        setProperties(state, t);
        if (trapezoidal) {
            PlasticState& plastic = state.plastic[t];
            const Tensor explicitHalf = std::exchange(plastic.lastFlow, {}) * (point.mayFlow ? weight : 0);
            plastic.strain = plastic.strain + explicitHalf;
            plastic.accumulated += std::sqrt(contract(explicitHalf, explicitHalf));
            point.eigenstrain = point.eigenstrain + explicitHalf;
        }
    });
    return weight;
}

void MaterialPoints::refined(State& state, const Mesh& coarser) const {
    scatter(state, coarser.nodeCount());
    for (int t = coarser.triangleCount(); t < state.mesh->triangleCount(); ++t) {
        setProperties(state, t);
        setProperties(state, state.mesh->triangleParents[t]);
    }
}

void MaterialPoints::settleFlow(State& state, double weight) {
    if (weight == 0)
        return;
    parallelFor(state.mesh->triangleCount(), [&](int t) {
        PlasticState& plastic = state.plastic[t];
        if (!std::exchange(state.points[t].flowing, false))
            return;
        state.points[t].eigenstrain = state.points[t].eigenstrain + plastic.increment;
        plastic.strain = plastic.strain + plastic.increment;
        plastic.accumulated = plastic.total();
        plastic.lastFlow = std::exchange(plastic.increment, {}) * (1 / weight);
    });
}

} // namespace platecrack
