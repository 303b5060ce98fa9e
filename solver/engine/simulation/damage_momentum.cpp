#include "solver/engine/simulation/damage_momentum.h"

#include "solver/support/parallel.h"
#include "solver/support/phase_timer.h"

#include <utility>

namespace platecrack {
namespace {

constexpr double mostMomentum = 0.8;

} // namespace

void DamageMomentum::push(State& state) {
    const PhaseTimer timer("damage");
    std::vector<double>& damage = state.damage;
    if (solved_.empty()) {
        solved_ = guessed_ = damage;
        return;
    }
    interpolateNodes(*state.mesh, solved_);
    interpolateNodes(*state.mesh, guessed_);
    // A solution that falls back from its guess shows an overshoot, and the momentum starts again from nothing.
    const double agreement = parallelSum(state.mesh->nodeCount(), [&](int node) {
        return (damage[node] - guessed_[node]) * (damage[node] - solved_[node]);
    });
    streak_ = agreement > 0 ? streak_ + 1 : 0;
    const double momentum = std::min(mostMomentum, streak_ / (streak_ + patience_));
    parallelFor(state.mesh->nodeCount(), [&](int node) {
        const double now = damage[node];
        const double rise = momentum * (now - std::exchange(solved_[node], now));
        guessed_[node] = damage[node] = now + std::clamp(rise, 0.0, (1 - now) / 2);
    });
}

void DamageMomentum::damp(State& state) {
    interpolateNodes(*state.mesh, guessed_);
    solved_ = state.damage;
    streak_ = 0;
    const auto isRubble = [&](int corner) { return state.points[corner / 3].isRubble; };
    parallelFor(state.mesh->nodeCount(), [&](int node) {
        guessed_[node] = state.damage[node] = (state.damage[node] + guessed_[node]) / 2;
        // A node amid rubble bears less than equilibrium resolves, so its swing is noise, which no damping ends.
        // Its faces have parted, so it has no reason to get damage back.
        if (std::ranges::all_of(state.mesh->corners(node), isRubble))
            state.damageBefore[node] = state.damage[node];
    });
}

} // namespace platecrack
