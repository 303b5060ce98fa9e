// What counts as a crack, which depends on the model.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

/// Lengths in mm.
struct CrackRule {
    double lengthScale = 1; ///< It only says how wide a band is drawn.
    double shortest = 5;
    /// Nodes break by their opening. A line then reaches exactly what its broken nodes touch, and its stretches that
    /// follow an edge, no deeper than rimDepth, do not count toward its length.
    bool goesByOpening = false;
    double rimDepth = 0;
    double edgeReach = 2;            ///< Within which a line reaches an edge.
    double crackReach = 2.5;         ///< The same for another line.
    double crazedDamage = 0.5;       ///< From which material away from the cracks counts as broken.
    std::vector<int> mirrorCurves{}; ///< Symmetry lines, which are no edges of the plate.

    /// For AT1 and AT2, where everything goes with ℓ.
    static CrackRule brittle(double lengthScale) {
        return {.lengthScale = lengthScale,
                .shortest = 5 * lengthScale,
                .edgeReach = 2 * lengthScale,
                .crackReach = 2.5 * lengthScale};
    }
};

CrackRule crackRuleOf(const Case& plate, const Outline& outline);

/// The ends of a fixture are singular, so within this many mm the model overstates the stress.
double fixtureReach(const FractureSettings& fracture);

} // namespace platecrack
