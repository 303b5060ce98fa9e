// How far the stress of one linear triangle can be trusted in a gradient of temperature.
#pragma once

#include "solver/engine/physics/solids.h"
#include "solver/engine/physics/state.h"

namespace platecrack {

/// A triangle has one strain, while the thermal strain varies across it, so neighbours are by turns too tense and too
/// slack. That error, in MPa, is less than the thermal stress between its corners, and vanishes with its size.
inline double thermalStressError(const State& state, const Solid& solid, int triangle) {
    const auto [a, b, c] = state.mesh->triangles[triangle];
    const auto [cold, hot] = std::minmax({state.temperature[a], state.temperature[b], state.temperature[c]});
    return state.points[triangle].young * std::abs(solid.material.thermalExpansion.at(hot)) * (hot - cold);
}

} // namespace platecrack
