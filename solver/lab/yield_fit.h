// Fits chosen parameters of the yield surface to a material's measured strengths.
#pragma once

#include "solver/case/model/case.h"
#include "solver/lab/yield_parameters.h"

#include <vector>

namespace platecrack {

struct FittedParameter {
    YieldParameter parameter;
    double value = 0;       ///< For pc, the factor on its whole table.
    double uncertainty = 0; ///< One standard deviation, if the strengths scatter by 2 % or as much as they miss.
    bool determined = false;
    bool atLimit = false;
};

struct YieldFit {
    Material material;
    std::vector<FittedParameter> parameters;
    double misfit = 0; ///< The root mean square of how far the points miss the surface, as a share of their stress.
};

/// The strengths lie on the surface as it has hardened at the end of their tests. Bending does not count.
/// Where several fits are as good, gives one near the present values. Throws InputError.
YieldFit fitYieldSurface(const Material& material, const std::vector<YieldParameter>& chosen);
/// The same, but so that the virtual tests reach the strengths, with what viscosity adds at their rate.
YieldFit fitYieldSurfaceToTests(const Case& plate, const std::vector<YieldParameter>& chosen);

} // namespace platecrack
