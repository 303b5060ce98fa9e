#include "solver/engine/physics/band_shrinking.h"

#include "solver/engine/physics/band_path.h"
#include "solver/engine/physics/equilibrium.h"
#include "solver/engine/physics/material_points.h"

namespace platecrack {

void shrinkBandOn(State& state, const Case& plate, const Outline& outline, const std::stop_token& stop) {
    Case alone = plate;
    std::erase_if(alone.conditions, [](const auto& entry) { return entry.second.kind != Condition::Kind::Symmetry; });
    State cold = state;
    std::ranges::fill(cold.temperature, plate.material().stressFreeTemperature);
    std::ranges::fill(cold.levelTemperature, plate.material().stressFreeTemperature);
    MaterialPoints(plate).beginStep(cold, plate.time.firstStep);
    const LinearSolverFactory solvers(plate.solver.linearSolver, stop);
    const std::unique_ptr<CrackModel> cracking = makeCrackModel(alone, solvers);
    Equilibrium equilibrium(alone, outline, state.mesh, *cracking, solvers, stop);
    equilibrium.solve(cold, {}, 1e-7);
    equilibrium.settle(cold);

    // To count from here, plate and band each take their movement so far into their lasting strain.
    const BandPath path = bandPath(cold, mirrorLines(plate, outline));
    state.bandStretch = cold.bandStretch - Spring{path.weights}.stretch(cold.displacement) / path.length;
    for (int t = 0; t < state.mesh->triangleCount(); ++t) {
        const Tensor moved = cold.points[t].elasticStrain + cold.points[t].eigenstrain;
        state.plastic[t].strain = {-moved.xx, -moved.yy, -moved.xy, 0};
    }
}

} // namespace platecrack
