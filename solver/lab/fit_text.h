// What a fit has found, in words that are the same in the terminal and the window.
#pragma once

#include "solver/lab/fracture_fit.h"
#include "solver/lab/viscosity_fit.h"

namespace platecrack {

struct FitText {
    std::vector<std::string> findings;
    std::vector<std::string> doubts{};
};

FitText describe(const FractureFit& fit, const Material& material, const TestSetup& setup);
FitText describe(const ViscosityFit& fit);

} // namespace platecrack
