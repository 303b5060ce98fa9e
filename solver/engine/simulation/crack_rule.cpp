#include "solver/engine/simulation/crack_rule.h"

namespace platecrack {

CrackRule crackRuleOf(const Case& plate, const Outline& outline) {
    const double length = plate.fracture.lengthScale;
    CrackRule rule = CrackRule::brittle(length);
    if (plate.fracture.isCohesive())
        rule = {.lengthScale = length,
                .shortest = 10,
                .goesByOpening = true,
                .rimDepth = 5,
                .crazedDamage = 0.01,
                .fixtureReach = 10};
    rule.mirrorCurves = symmetryCurves(plate, outline);
    return rule;
}

} // namespace platecrack
