// How damage makes a point of the cohesive model compliant: φ = a1 q(d), with q = d P(d) / (1 − d)².
#pragma once

#include "solver/case/model/settings.h"

namespace platecrack {

/// P = 1 + a2 d + a2 a3 d², with Wu's coefficients for each shape of softening.
class CohesiveLaw {
public:
    explicit constexpr CohesiveLaw(Softening softening)
        : linear_(softening == Softening::Linear ? -0.5 : 1.3868),
          quadratic_(softening == Softening::Linear ? 0 : 1.3868 * 0.6567) {}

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
