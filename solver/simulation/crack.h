// One crack, as reported to the user.
#pragma once

#include "solver/support/point.h"

#include <string>
#include <vector>

namespace platecrack {

struct Crack {
    double onset = 0; ///< s
    Point origin;
    double length = 0;
    std::vector<Point> path; ///< From the end nearer the origin.
    /// The support at which the crack starts, if any. The ends of a pinned edge are singular, so such a crack may
    /// say more about the model of the fixture than about the plate.
    std::string fixture{};
};

} // namespace platecrack
