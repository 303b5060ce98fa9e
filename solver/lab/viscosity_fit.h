// Finds the fluidity with which the bar follows a measured curve of creep or relaxation.
#pragma once

#include "solver/case/model/case.h"
#include "solver/lab/errand.h"

namespace platecrack {

struct ViscosityFit {
    double fluidity = 0;  ///< η0 in Pa/s, for the material's reference pressure.
    double deviation = 0; ///< As a share of it.
    double misfit = 0;    ///< The root mean square without the noise, as a share of the curve's whole change.
    TestSetup setup;      ///< With which the virtual test starts where the curve does.
    std::vector<Point> curve;
    Text objection; ///< Why this flow law cannot follow the curve. Empty if it can.
};

/// Creep counts from the curve's first point, and relaxation from where it nears its peak. Throws InputError, RunError
/// and Interrupted.
ViscosityFit fitViscosity(const Case& plate, const MeasuredCurve& measured, const Errand& errand = {});

} // namespace platecrack
