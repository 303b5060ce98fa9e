#include "solver/engine/simulation/collapse.h"

#include "solver/engine/physics/band_path.h"

namespace platecrack {
namespace {

/// Of the plate's diagonal. No refractory swells by half as much, and strains are no longer small.
constexpr double collapsingMove = 0.05;

} // namespace

// Only the edges count, and on them no broken node and no chip, which can be squeezed out of a plate that stands.
bool Collapse::showsIn(const State& state) const {
    Box moves;
    for (const Mesh::BoundaryEdge& edge : state.mesh->boundary())
        if (state.damage[edge.from] < bridgedDamage && !state.isAmongChips(edge.from))
            moves.include(state.displacement[edge.from]);
    double driven = 0;
    for (const auto& [id, condition] : plate_.conditions)
        if (const std::optional<double> clock = condition.clock(plate_.service, state.time))
            driven += std::hypot(condition.x ? condition.x->at(*clock) : 0, condition.y ? condition.y->at(*clock) : 0);
    // A driven beam turns like a lever, so its ends move further than its grip.
    return !moves.isEmpty() && moves.diagonal() > collapsingMove * size_ + 4 * driven &&
           std::ranges::max(state.damage) > brokenDamage;
}

} // namespace platecrack
