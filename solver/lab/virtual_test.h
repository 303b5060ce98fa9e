// Laboratory tests on a uniform bar of the plate's material.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

/// A test of strength ends at this plastic strain ε̄p, if the bar has not broken before.
constexpr double flowAtStrength = 0.01;

/// x is the strain in %, the time of holding in s, or the temperature; y is the stress in MPa, positive in the
/// direction of loading, or the strain of creep in %.
struct VirtualCurve {
    std::vector<Point> points;
    std::optional<Point> firstYield; ///< Not for relaxation and creep.
    Point peak;
    /// These are of a cohesive crack, if the test goes on until it carries nothing: the area under the curve times the
    /// gauge length, in J/m², and the opening in mm.
    std::optional<double> workToBreak{};
    double finalOpening = 0;
    bool snapsBack = false; ///< The strain falls after the peak, which a press cannot follow.
};

/// A case that holds only this material, and the plate's choices of model.
Case caseOfMaterial(const Case& plate, Material material);

/// For a test that cracks no specimen.
/// Throws InputError if the material lacks a property that the test needs, and RunError if it finds no solution.
VirtualCurve runVirtualTest(const Case& plate, const TestSetup& test);

} // namespace platecrack
