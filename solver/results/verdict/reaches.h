// How near a crack's centre line must come to something to touch it, or to miss it only narrowly.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

/// All in mm.
struct Reaches {
    double edge = 0;
    double crack = 0;
    double fixture = 0; ///< Within which a fixture overstates the stress.
    double near = 0;    ///< A miss by no more than this is a near one.

    Reaches(const FractureSettings& fracture, const Outline& outline)
        : near(std::min(5.0, outline.box.diagonal() / 50)) {
        // A cohesive crack's line ends on what it meets. In AT1 and AT2 the line stands for a band of damage, so it
        // touches what it does not quite meet.
        edge = fracture.isCohesive() ? 0.5 : 2 * fracture.lengthScale;
        crack = fracture.isCohesive() ? 0.5 : 2.5 * fracture.lengthScale;
        fixture = fracture.isCohesive() ? near : 5 * fracture.lengthScale;
    }
};

} // namespace platecrack
