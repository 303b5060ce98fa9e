// A material as the laboratory describes it. Tables run against temperature in °C.
#pragma once

#include "solver/case/model/table.h"

#include <array>
#include <map>
#include <optional>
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

enum class StrengthTest { Compression, Biaxial, Shear, Triaxial, Tension };
/// As files name them, in the same order.
inline constexpr std::array strengthTestKeys{"compression", "biaxial", "shear", "triaxial", "tension"};

/// Stresses are sizes, in MPa.
struct MeasuredStrength {
    StrengthTest test = StrengthTest::Compression;
    double temperature = 20;
    double strength = 0;    ///< The whole axial stress in a triaxial test. Zero until it has been entered.
    double confinement = 0; ///< The pressure on the sides in a triaxial test.
};

enum class LabTest { Compression, Tension, Relaxation, RestrainedHeating };
inline constexpr std::array labTestKeys{"compression", "tension", "relaxation", "restrained_heating"};
/// The key of each test's rows, which names their units.
inline constexpr std::array labCurveKeys{"percent_MPa", "percent_MPa", "s_MPa", "C_MPa"};

struct MeasuredCurve {
    std::string source;
    Table stress; ///< MPa against strain in %, time in s, or °C.
};

/// Kept with the material to check it against. A run reads none of it.
struct Measurements {
    std::optional<double> tensileStrength; ///< MPa
    std::map<std::string, MeasuredStrength> strengths;
    std::map<LabTest, MeasuredCurve> curves;
};

struct Material {
    std::string name;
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
    Table tensileStrength;  ///< ft, MPa. Only the cohesive model reads it.

    YieldShape yield;
    double hardeningModulus = 0;    ///< χ, GPa
    double hardeningSaturation = 0; ///< δ
    double fluidity = 0;            ///< η0, Pa/s
    double referencePressure = 0;   ///< MPa
    double flowDelay = 0;           ///< τ, s

    Measurements measured;
};

} // namespace platecrack
