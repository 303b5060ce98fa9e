#include "solver/engine/physics/material_points.h"

#include "solver/case/model/borders.h"
#include "solver/engine/material/return_mapping.h"
#include "solver/engine/physics/thermal_stress_error.h"
#include "solver/support/parallel.h"
#include "solver/support/phase_timer.h"

#include <utility>

namespace platecrack {

MaterialPoints::MaterialPoints(const Case& plate)
    : plate_(plate), solids_(solidsOf(plate)), layers_(plate), scatter_(plate.fracture.scatter),
      strengthScatter_({plate.fracture.traits().usesStrength ? plate.fracture.strengthScatter : 0,
                        plate.fracture.scatter.correlationLength, plate.fracture.scatter.seed}) {}

void MaterialPoints::assign(State& state, const Outline& outline) const {
    const RegionFinder regions(plate_, outline);
    const std::vector<std::string> ids = plate_.usedMaterials();
    const std::vector<double> depths = levelDepths(plate_);
    const double plateThickness = plate_.thickness.value_or(1);
    for (int t = 0; t < state.mesh->triangleCount(); ++t) {
        MaterialPoint& point = state.points[t];
        const double thickness = regions.thicknessAt(state.mesh->centre(t));
        point.material = std::ranges::find(ids, regions.materialAt(state.mesh->centre(t))) - ids.begin();
        point.thickness = static_cast<float>(bearingThickness(thickness, plateThickness) / plateThickness);
        point.levels = std::ranges::upper_bound(depths, thickness) - depths.begin();
    }
    state.levelTemperature.assign(state.mesh->nodes.size() * depths.size(), plate_.heat.initialTemperature);
}

void MaterialPoints::scatter(State& state, int firstNode) const {
    parallelFor(state.mesh->nodeCount() - firstNode, [&](int i) {
        const Point place = state.mesh->nodes[firstNode + i];
        state.scatter[firstNode + i] = scatter_.at(place);
        state.strengthScatter[firstNode + i] = strengthScatter_.at(place);
    });
}

void MaterialPoints::setProperties(State& state, int triangle, const FlowWeight* weight) const {
    const Material& material = solids_[state.points[triangle].material].material;
    const TriangleProperties own = layers_.properties(state, triangle, weight);
    MaterialPoint& point = state.points[triangle];
    point.eigenstrain = state.plastic[triangle].strain + own.eigenstrain;
    point.young = 1e3 * own.young;
    point.toughness = 1e-3 * (own.fractureEnergy + state.mesh->mean(state.scatter, triangle));
    point.strength = own.strength * (1 + state.mesh->mean(state.strengthScatter, triangle));
    if (point.mayFlow)
        state.plastic[triangle].pc = own.pc + hardening(material, state.plastic[triangle].accumulated);
}

FlowWeights MaterialPoints::beginStep(State& state, double step) const {
    const PhaseTimer timer("material");
    const Mesh& mesh = *state.mesh;
    const bool trapezoidal = plate_.plasticity.flowRule == FlowRule::Trapezoidal;
    FlowWeights weights;
    for (const Solid& solid : solids_)
        if (plate_.flows())
            weights.emplace_back(solid.material, step, trapezoidal ? 0.5 : 1);

    // Whether p > 0 is decided once in a step, from the last accepted stress. Deciding it in each iteration stalls.
    // Deciding p > 0 triangle by triangle gives a chequerboard, so the pressure goes to the nodes and back.
    std::vector<double> pressure(mesh.triangles.size());
    std::vector<double> nodalPressure(mesh.nodes.size());
    if (plate_.flows()) {
        parallelFor(mesh.triangleCount(), [&](int t) {
            const MaterialPoint& point = state.points[t];
            pressure[t] = -solids_[point.material].elasticity.bulk() * point.modulus * point.elasticStrain.trace();
        });
        parallelFor(mesh.nodeCount(),
                    [&](int node) { nodalPressure[node] = mesh.average(node, [&](int t) { return pressure[t]; }); });
    }
    // Flow raises the pressure, so that mean alone would switch on one more row of stretched triangles in every step,
    // and the zone would spread at a speed that the mesh and the step set. That would relieve the plate and delay its
    // cracks.
    parallelFor(mesh.triangleCount(), [&](int t) {
        MaterialPoint& point = state.points[t];
        point.mayFlow = !point.isLost && mesh.mean(nodalPressure, t) > 0 &&
                        pressure[t] > -thermalStressError(state, solids_[point.material], t);
        setProperties(state, t, weights.empty() ? nullptr : &weights[point.material]);
        if (trapezoidal) {
            PlasticState& plastic = state.plastic[t];
            const Tensor explicitHalf = std::exchange(plastic.lastFlow, {}) *
                                        (point.mayFlow ? weights[point.material].after(plastic.overstressTime) : 0);
            plastic.strain = plastic.strain + explicitHalf;
            plastic.accumulated += std::sqrt(contract(explicitHalf, explicitHalf));
            point.eigenstrain = point.eigenstrain + explicitHalf;
        }
    });
    return weights;
}

void MaterialPoints::refined(State& state, const Mesh& coarser) const {
    scatter(state, coarser.nodeCount());
    for (int t = coarser.triangleCount(); t < state.mesh->triangleCount(); ++t) {
        setProperties(state, t);
        setProperties(state, state.mesh->triangleParents[t]);
    }
}

void MaterialPoints::settleFlow(State& state, const FlowWeights& weights) const {
    if (weights.empty())
        return;
    parallelFor(state.mesh->triangleCount(), [&](int t) {
        PlasticState& plastic = state.plastic[t];
        const FlowWeight& weight = weights[state.points[t].material];
        layers_.settle(state, t, weight);
        if (!std::exchange(state.points[t].flowing, false)) {
            plastic.overstressTime = 0;
            return;
        }
        state.points[t].eigenstrain = state.points[t].eigenstrain + plastic.increment;
        plastic.strain = plastic.strain + plastic.increment;
        plastic.accumulated = plastic.total();
        plastic.lastFlow = std::exchange(plastic.increment, {}) * (1 / weight.after(plastic.overstressTime));
        plastic.overstressTime += weight.step();
    });
}

} // namespace platecrack
