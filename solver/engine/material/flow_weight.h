// How much a point flows in a step, for each MPa of its overstress.
#pragma once

#include "solver/case/model/material.h"

#include <cmath>

namespace platecrack {

/// ∫ η dt over a step, in 1/MPa, with η = (η0 / pref²) (1 − e^(−t/τ)). The time t runs from the start of the point's
/// overstress, so the sum over many steps does not depend on their length. The paper restarts t in every step, which
/// makes the flow vanish as the steps shrink.
class FlowWeight {
public:
    /// The trapezoidal rule gives each end of the step a share of a half.
    FlowWeight(const Material& material, double step, double share = 1)
        : fluidity_(share * 1e-6 * material.fluidity / (material.referencePressure * material.referencePressure)),
          step_(step), delay_(material.flowDelay) {}

    /// For a point that has been overstressed for so long when the step begins.
    double after(double time) const {
        return fluidity_ * (step_ + (delay_ > 0 ? delay_ * std::exp(-time / delay_) * std::expm1(-step_ / delay_) : 0));
    }
    double step() const { return step_; }

private:
    double fluidity_;
    double step_;
    double delay_;
};

} // namespace platecrack
