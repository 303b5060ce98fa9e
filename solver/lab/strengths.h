// The strengths that a material's parameters imply, and the parameters that measured strengths imply. All in MPa.
#pragma once

#include "solver/case/model/settings.h"
#include "solver/engine/material/tensor.h"
#include "solver/lab/yield_parameters.h"

namespace platecrack {

/// With its hardening.
double crushingPressureAt(const Material& material, MaterialCondition condition);

/// The principal stresses of a test at its strength. Tension is positive.
Principal stressOf(const MeasuredStrength& measured);

/// Where the test reaches the yield surface. Nothing if the confinement alone crushes the material.
std::optional<double> yieldStrength(const Material& material, StrengthTest test, MaterialCondition condition,
                                    double confinement = 0);

/// The peak stress of a bar that cracks. Nothing without the properties from which the model takes it.
std::optional<double> crackingStrength(const Material& material, const FractureSettings& fracture, double temperature);

/// The pc that gives each temperature its mean measured strength in uniaxial compression, with the present shape of
/// the surface. Throws InputError.
Table crushingPressureFromStrengths(const Material& material);

} // namespace platecrack
