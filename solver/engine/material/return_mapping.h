// One implicit step of Perzyna flow at a material point.
#pragma once

#include "solver/engine/material/crack_band.h"
#include "solver/engine/material/yield_surface.h"

#include <optional>

namespace platecrack {

/// What hardening adds to pc, χ ε̄p / (1 + δ ε̄p), in MPa.
inline double hardening(const Material& material, double accumulated) {
    return 1e3 * material.hardeningModulus * accumulated / (1 + material.hardeningSaturation * accumulated);
}

struct FlowProblem {
    Tensor trialStrain; ///< The elastic strain if nothing flows or opens.
    double young;       ///< Degraded by damage.
    double pc;
    double weight;         ///< η Δt
    Tensor nearbyStrain{}; ///< An elastic strain near the answer, which only saves iterations.
    CrackBand band{};      ///< In series with the material, which flows under the whole stress.
};

struct Flow {
    Tensor increment; ///< Of plastic strain.
    Stiffness tangent;
    bool converged;
    Tensor crackStrain{};
};

/// Minimises ½ ‖σ − σtrial‖² (compliance norm) + ½ η Δt ⟨F⟩². Gives nothing if the trial stress does not yield.
/// An explicit update would be unstable at useful steps. The trapezoidal rule calls this after an explicit half step.
std::optional<Flow> returnToSurface(const YieldSurface& surface, const Elasticity& elasticity,
                                    const FlowProblem& problem);

} // namespace platecrack
