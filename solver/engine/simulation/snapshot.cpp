#include "solver/engine/simulation/snapshot.h"

#include "solver/engine/physics/layers.h"
#include "solver/engine/simulation/depth_fields.h"
#include "solver/support/parallel.h"
#include "solver/support/phase_timer.h"

namespace platecrack {
namespace {

/// A node within an open crack is held by next to nothing, and a chip can be squeezed far out. Neither may set the
/// scale of a picture, so a frame keeps them within the displacements of the rest.
Box firmDisplacements(const State& state) {
    Box box;
    for (int t = 0; t < state.mesh->triangleCount(); ++t)
        if (!state.points[t].isRubble && !state.points[t].isFreed)
            for (const int node : state.mesh->triangles[t])
                box.include(state.displacement[node]);
    return box.isEmpty() ? Box{{}, {}} : box;
}

void addLevels(const Case& plate, const State& state, Frame& frame) {
    const Mesh& mesh = *state.mesh;
    const std::vector<double> depths = levelDepths(plate);
    std::vector<float*> levels;
    levels.reserve(depths.size());
    for (const double depth : depths)
        levels.push_back(
            (frame.fields[fieldAtDepth("temperature", depth)] = std::vector<float>(mesh.nodes.size())).data());
    parallelFor(mesh.nodeCount(), [&](int node) {
        for (std::size_t level = 0; level < levels.size(); ++level)
            levels[level][node] = static_cast<float>(state.levelTemperature[node * levels.size() + level]);
    });
    if (!plate.flows())
        return;
    const Layers layers(plate);
    std::vector<double> crazed(mesh.triangles.size());
    parallelFor(mesh.triangleCount(), [&](int t) { crazed[t] = layers.crazedDepth(state, t); });
    std::vector<float>& field = frame.fields["crazed_depth"] = std::vector<float>(mesh.nodes.size());
    parallelFor(mesh.nodeCount(), [&](int node) {
        field[node] = static_cast<float>(mesh.average(node, [&](int t) { return crazed[t]; }));
    });
}

} // namespace

FramePointer snapshot(const Case& plate, const State& state, const std::vector<double>& crackLoads, int iteration) {
    const PhaseTimer timer("output");
    const Mesh& mesh = *state.mesh;
    const auto frame = std::make_shared<Frame>(Frame{state.time, iteration, state.mesh, {}});
    const auto addField = [&](const char* name) {
        return (frame->fields[name] = std::vector<float>(mesh.nodes.size())).data();
    };
    constexpr std::array averagedNames{
        "plastic_strain", "max_principal_stress", "pressure", "stress_xx", "stress_yy", "stress_xy", "crack_load"};
    using Values = std::array<float, averagedNames.size()>;
    const std::vector<Solid> solids = solidsOf(plate);
    std::vector<Values> weighted(mesh.triangles.size());
    parallelFor(mesh.triangleCount(), [&](int t) {
        const double area = mesh.shape(t).area;
        const Elasticity& elasticity = solids[state.points[t].material].elasticity;
        const Tensor stress = elasticity.stress(state.points[t].elasticStrain, state.points[t].modulus * area);
        std::ranges::copy(std::array{state.plastic[t].total() * area, stress.principal()[0], -stress.trace() / 3,
                                     stress.xx, stress.yy, stress.xy, crackLoads.empty() ? 0 : crackLoads[t] * area},
                          weighted[t].begin());
    });

    std::array<float*, averagedNames.size()> averaged{};
    std::ranges::transform(averagedNames, averaged.begin(), addField);
    float* temperature = addField("temperature");
    float* damage = addField("damage");
    float* opening = addField("opening");
    float* displacementX = addField("displacement_x");
    float* displacementY = addField("displacement_y");
    const Box firm = firmDisplacements(state);
    parallelFor(mesh.nodeCount(), [&](int node) {
        temperature[node] = static_cast<float>(state.temperature[node]);
        damage[node] = static_cast<float>(state.damage[node]);
        opening[node] = static_cast<float>(state.opening[node]);
        displacementX[node] = static_cast<float>(std::clamp(state.displacement[node].x, firm.low.x, firm.high.x));
        displacementY[node] = static_cast<float>(std::clamp(state.displacement[node].y, firm.low.y, firm.high.y));
        Values sum{};
        for (const int corner : mesh.corners(node))
            for (std::size_t i = 0; i < sum.size(); ++i)
                sum[i] += weighted[corner / 3][i];
        const auto scale = static_cast<float>(1 / (3 * mesh.nodeArea(node)));
        for (std::size_t i = 0; i < sum.size(); ++i)
            averaged[i][node] = sum[i] * scale;
    });
    if (plate.cracks() && plate.fracture.traits().spalls) {
        float* spalled = addField("spalled");
        parallelFor(mesh.nodeCount(), [&](int node) {
            spalled[node] =
                static_cast<float>(mesh.average(node, [&](int t) { return state.points[t].isLost ? 1 : 0; }));
        });
    }
    if (state.levelCount() > 0)
        addLevels(plate, state, *frame);
    return frame;
}

} // namespace platecrack
