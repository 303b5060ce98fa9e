// The strengths that a material's parameters imply, and the parameters that measured strengths imply. All in MPa.
#pragma once

#include "solver/case/model/case.h"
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

/// The greatest stress of the virtual test at a slow rate, or for a triaxial one, the yield strength after as much
/// flow. Nothing if the model sets it no limit or lacks a value, and for bending, which takes a simulation.
std::optional<double> reachedStrength(const Case& plate, StrengthTest test, double temperature, double confinement = 0);

/// A pc table with which the virtual test reaches the mean crushing strength of each temperature. Away from those
/// temperatures it has the shape of the present table. Throws InputError.
Table crushingPressureFromStrengths(const Case& plate);

/// The mean of each temperature.
Table meanStrengths(const Material& material, StrengthTest test);

} // namespace platecrack
