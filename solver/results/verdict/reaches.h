// How near a crack's centre line must come to something to touch it, or to miss it only narrowly.
#pragma once

#include "solver/engine/simulation/crack_rule.h"

namespace platecrack {

/// All in mm.
struct Reaches {
    double edge = 0;
    double crack = 0;
    double near = 0; ///< A miss by no more than this is a near one.

    Reaches(const CrackRule& rule, const Outline& outline)
        : edge(rule.edgeReach), crack(rule.crackReach), near(std::min(5.0, outline.box.diagonal() / 50)) {}
};

} // namespace platecrack
