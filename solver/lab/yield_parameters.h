// The seven Bigoni-Piccolroaz parameters as a list, and the yield surface at one temperature and plastic strain.
#pragma once

#include "solver/case/model/material.h"

namespace platecrack {

enum class YieldParameter { Pc, Cohesion, Sensitivity, Exponent, Distortion, Shape, Rounding };

struct YieldParameterInfo {
    const char* symbol;
    const char* key;           ///< Under yield; null for pc, which is a table.
    double YieldShape::*value; ///< Null for pc.
    double low;                ///< Sliders and the fit stay within these, which lie within the valid range.
    double high;
};

constexpr std::array<YieldParameterInfo, 7> yieldParameters{
    {{"pc", nullptr, nullptr, 1, 5000},
     {"c", "c_MPa", &YieldShape::cohesion, 0, 1000},
     {"M", "M", &YieldShape::pressureSensitivity, 0.01, 10},
     {"m", "m", &YieldShape::meridianExponent, 1.01, 20},
     {"α", "alpha", &YieldShape::meridianDistortion, 0.001, 1.999},
     {"β", "beta", &YieldShape::deviatoricShape, 0, 2},
     {"γ", "gamma", &YieldShape::deviatoricRounding, 0, 0.999}}};

constexpr const YieldParameterInfo& infoOf(YieldParameter parameter) {
    return yieldParameters[static_cast<std::size_t>(parameter)];
}

/// Whether pc and the shape have been given. Values that the reader refuses count as not given.
inline bool hasYieldSurface(const Material& material) {
    return material.crushingPressure.minimum() > 0 && material.yield.pressureSensitivity > 0 &&
           material.yield.meridianExponent > 1 && material.yield.meridianDistortion > 0;
}

struct MaterialCondition {
    double temperature = 20;
    double plasticStrain = 0; ///< ε̄p
    bool operator==(const MaterialCondition&) const = default;
};

} // namespace platecrack
