// One material point in plane stress, advanced by the rules that a triangle of the plate follows.
#pragma once

#include "solver/case/model/case.h"
#include "solver/engine/material/return_mapping.h"

namespace platecrack {

class UniformBar {
public:
    struct State {
        double stress = 0; ///< MPa along the bar; tension is positive.
        double damage = 0;
        double drive = 0;       ///< H
        double accumulated = 0; ///< ε̄p
        double overstressTime = 0;
        Tensor plasticStrain;
        Tensor elasticStrain;
        bool squeezed = false;
    };

    /// The stress across the bar: none, the same as along it, or its opposite.
    enum class Sides { Free, Equal, Opposite };

    /// Takes the material and the choices of model from the case, which must outlive the bar.
    explicit UniformBar(const Case& plate, Sides sides = Sides::Free);

    /// To a strain along the bar, thermal strain included. Throws RunError if the step does not converge.
    State advance(const State& before, double strain, double temperature, double step) const;

private:
    struct Balance {
        Tensor elasticStrain;
        Tensor increment;
    };

    Balance balanceOf(const State& before, double trialStrain, FlowProblem problem) const;

    const Case& plate_;
    Sides sides_;
    const Material& material_;
    Elasticity elasticity_;
    YieldSurface surface_;
};

} // namespace platecrack
