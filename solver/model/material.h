// A material as the laboratory describes it. Tables run against temperature in °C.
#pragma once

#include "solver/model/table.h"

#include <string>

namespace platecrack {

/// The Bigoni-Piccolroaz parameters other than pc, which depends on temperature and hardening.
struct YieldShape {
    double pressureSensitivity = 0; ///< M
    double meridianExponent = 0;    ///< m
    double meridianDistortion = 0;  ///< α
    double deviatoricShape = 0;     ///< β
    double deviatoricRounding = 0;  ///< γ
    double cohesion = 0;            ///< c, MPa
};

struct Material {
    std::string source;
    double poissonRatio = 0;
    double density = 0; ///< kg/m³
    double stressFreeTemperature = 0;
    Table youngModulus;     ///< GPa
    Table thermalExpansion; ///< Secant coefficient, 1/K
    Table conductivity;     ///< W/(m K)
    Table specificHeat;     ///< J/(kg K)
    Table crushingPressure; ///< pc, MPa
    Table fractureEnergy;   ///< Gc, J/m²

    YieldShape yield;
    double hardeningModulus = 0;    ///< χ, GPa
    double hardeningSaturation = 0; ///< δ
    double fluidity = 0;            ///< η0, Pa/s
    double referencePressure = 0;   ///< MPa
    double flowDelay = 0;           ///< τ, s
};

} // namespace platecrack
