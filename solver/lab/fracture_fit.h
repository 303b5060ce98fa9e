// Finds the strength, the fracture energy and the softening with which a simulated specimen follows a measured curve.
#pragma once

#include "solver/case/model/measurements.h"
#include "solver/lab/errand.h"

#include <vector>

namespace platecrack {

struct SofteningFit {
    FittedCrack crack;
    FittedCrack deviation;    ///< One standard deviation of each, with the spread between meshes.
    std::vector<Point> curve; ///< As simulated, in mm and N.
};

struct FractureFit {
    std::map<Softening, SofteningFit> fits;
    Softening best = Softening::Cornelissen;
    double lastShare = 0; ///< Of the peak, at the end of the part that was fitted.
    bool tellsSofteningsApart = false;
};

/// The specimen's stiffness and the slack before it bears load are fitted too. Throws InputError, RunError and
/// Interrupted.
FractureFit fitFractureCurve(const MeasuredCurve& measured, double poissonRatio, const Errand& errand = {});

} // namespace platecrack
