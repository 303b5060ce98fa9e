#include "solver/engine/simulation/crack_rule.h"

namespace platecrack {

CrackRule crackRuleOf(const Case& plate, const Outline& outline) {
    const double length = plate.fracture.lengthScale;
    CrackRule rule = CrackRule::brittle(length);
    if (plate.fracture.traits().goesByOpening)
        rule = {.lengthScale = length,
                .shortest = 10,
                .goesByOpening = true,
                .rimDepth = 5,
                .edgeReach = 0.5,
                .crackReach = 0.5,
                .crazedDamage = 0.01};
    rule.mirrorCurves = symmetryCurves(plate, outline);
    return rule;
}

double fixtureReach(const FractureSettings& fracture) {
    return fracture.traits().goesByOpening ? 10 : 5 * fracture.lengthScale;
}

} // namespace platecrack
