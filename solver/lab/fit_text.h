// What a fit has found, in words that are the same in the terminal and the window.
#pragma once

#include "solver/lab/fracture_fit.h"
#include "solver/lab/viscosity_fit.h"

namespace platecrack {

struct FitText {
    Texts findings;
    Texts doubts{};
};

/// Why the fit cannot be used as it stands: the curve seems to be the machine's, and nobody has said. Else empty.
Text objectionTo(const FractureFit& fit, const Material& material, const TestSetup& setup);

FitText describe(const FractureFit& fit, const Material& material, const TestSetup& setup);
FitText describe(const ViscosityFit& fit);

} // namespace platecrack
