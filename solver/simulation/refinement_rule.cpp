#include "solver/simulation/refinement_rule.h"

#include "solver/support/parallel.h"

namespace platecrack {

std::vector<RefinementRequest> refinementRequests(const Case& plate, const State& state) {
    const Mesh& mesh = *state.mesh;
    const double length = plate.fracture.lengthScale;
    const double finest = 1.2 * plate.mesh.crackSize * length;
    const auto allowedSize = [&](int t) {
        const auto [a, b, c] = mesh.triangles[t];
        const double drive = 2 * length * state.points[t].drive;
        const double level = std::max({state.damage[a], state.damage[b], state.damage[c], drive / (1 + drive)});
        return level > 0.4 ? finest : level > 0.3 ? 2 * finest : infinity;
    };
    const auto isTooLarge = [&](int t) {
        const double twiceArea = 2 * mesh.shape(t).area;
        return twiceArea > square(finest) && std::sqrt(twiceArea) > allowedSize(t);
    };
    std::vector<RefinementRequest> requests;
    for (const int t : parallelSelect(mesh.triangleCount(), isTooLarge)) {
        if (allowedSize(t) == finest)
            requests.push_back({t, finest, 1.5 * length});
        requests.push_back({t, 2 * finest, 3 * length});
    }
    return requests;
}

} // namespace platecrack
