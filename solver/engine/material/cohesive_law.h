// How damage makes a point of the cohesive model compliant: φ = a1 q(d), with q = d P(d) / (1 − d)².
#pragma once

#include "solver/case/model/settings.h"

namespace platecrack {

/// P = 1 + a2 d + a3 d². Wu's a2 gives each shape of softening its first slope. For Cornelissen's, a3 is fitted to the
/// whole curve, and stays within 0.02 ft of it. Wu fits the end of the tail instead, which bears up to 0.05 ft too much
/// just where specimens have their peak.
class CohesiveLaw {
public:
    explicit constexpr CohesiveLaw(Softening softening)
        : linear_(softening == Softening::Linear ? -0.5 : 1.3868),
          quadratic_(softening == Softening::Linear ? 0 : 3.37) {}

    constexpr double polynomial(double d) const { return 1 + d * (linear_ + d * quadratic_); }
    /// q
    constexpr double compliance(double d) const { return d * polynomial(d) / square(1 - d); }
    /// dq/dd
    constexpr double complianceSlope(double d) const {
        return ((1 + d * (2 * linear_ + 3 * d * quadratic_)) * (1 - d) + 2 * d * polynomial(d)) /
               (square(1 - d) * (1 - d));
    }

private:
    double linear_;
    double quadratic_;
};

} // namespace platecrack
