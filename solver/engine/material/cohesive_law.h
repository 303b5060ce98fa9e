// How damage makes a point of the cohesive model compliant: φ = a1 q(d), with q = d P(d) / (1 − d)².
#pragma once

#include "solver/case/model/settings.h"

namespace platecrack {

/// P = 1 + a2 d + a3 d² + a4 d³. Wu's a2 and P(1) give each shape of softening its first slope and its last opening.
/// With those alone, Cornelissen's bears up to 0.05 ft too much just where specimens have their peak, so a4 is fitted
/// to the curve between.
class CohesiveLaw {
public:
    explicit constexpr CohesiveLaw(Softening softening)
        : linear_(softening == Softening::Linear ? -0.5 : 1.3868),
          quadratic_(softening == Softening::Linear ? 0 : 1.3868 * 0.6567 + 5.01),
          cubic_(softening == Softening::Linear ? 0 : -5.01) {}

    constexpr double polynomial(double d) const { return 1 + d * (linear_ + d * (quadratic_ + d * cubic_)); }
    /// q
    constexpr double compliance(double d) const { return d * polynomial(d) / square(1 - d); }
    /// dq/dd
    constexpr double complianceSlope(double d) const {
        return ((1 + d * (2 * linear_ + d * (3 * quadratic_ + 4 * d * cubic_))) * (1 - d) + 2 * d * polynomial(d)) /
               (square(1 - d) * (1 - d));
    }

private:
    double linear_;
    double quadratic_;
    double cubic_;
};

} // namespace platecrack
