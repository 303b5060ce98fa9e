// The way that a taut band takes round the plate and its mirror images.
#pragma once

#include "solver/case/model/case.h"
#include "solver/engine/physics/state.h"

namespace platecrack {

/// Damage from which a node bears no band or clamp. They bridge a crack, and do not sink into it.
constexpr double bridgedDamage = 0.5;

struct BandPath {
    /// The band grows longer by the sum of weight · displacement.
    std::vector<std::pair<int, Point>> weights;
    double length = 0;      ///< mm, all the way round.
    int images = 1;         ///< Of the drawn part, itself included.
    double temperature = 0; ///< The mean of the plate's under the band.
};

BandPath bandPath(const State& state, const std::vector<MirrorLine>& mirrors);

} // namespace platecrack
