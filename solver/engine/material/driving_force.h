// The part of the elastic energy that drives damage, by each of the splits that a case can choose.
#pragma once

#include "solver/engine/material/elasticity.h"

namespace platecrack {

/// ψ⁺ = λ/2 ⟨tr ε⟩₊² + μ Σ ⟨εi⟩₊², for a Young's modulus of 1. With the strains negated it is ψ⁻.
inline double spectralEnergy(const Principal& strain, const Elasticity& elasticity) {
    const auto open = [](double value) { return square(std::max(value, 0.0)); };
    return elasticity.lame() / 2 * open(strain[0] + strain[1] + strain[2]) +
           elasticity.shear() * (open(strain[0]) + open(strain[1]) + open(strain[2]));
}

/// ψ⁺ < ψ⁻: the state in which a crack is closed.
inline bool isSqueezed(const Principal& strain, const Elasticity& elasticity) {
    return spectralEnergy(strain, elasticity) < spectralEnergy({-strain[0], -strain[1], -strain[2]}, elasticity);
}

/// The positive semi-definite εt that minimises ψ(ε − εt), largest first.
Principal noTensionStrain(Principal strain, double poissonRatio);

/// H in 1/mm, from the principal elastic strains, E in MPa and Gc in N/mm.
double drivingForce(const FractureSettings& settings, const Elasticity& elasticity, const Principal& strain,
                    double young, double fractureEnergy);

/// The strain as a share of that at which a uniform bar would start to break, capped at 1.
double crackLoad(const FractureSettings& settings, const Elasticity& elasticity, const Principal& strain, double young,
                 double fractureEnergy);

/// The peak stress in MPa of a uniform bar in plane stress, for the chosen model and driving force.
double tensileStrength(const FractureSettings& settings, double poissonRatio, double young, double fractureEnergy);

} // namespace platecrack
