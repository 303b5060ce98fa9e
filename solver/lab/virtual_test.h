// Laboratory tests on a bar of the plate's material.
#pragma once

#include "solver/case/model/case.h"

namespace platecrack {

struct VirtualTest {
    LabTest kind = LabTest::Compression;
    double temperature = 20; ///< °C; where heating ends. It starts at the stress-free temperature.
    double strain = 1;       ///< %, where loading ends.
    double rate = 1e-5;      ///< Of strain in 1/s, or of heating in K/min.
    double hold = 600;       ///< s, of relaxation.
    double gauge = 30;       ///< mm over which the strain of a bar with a cohesive crack is measured.
};

/// x is the strain in %, the time of holding in s, or the temperature; y is the stress in MPa, positive in the
/// direction of loading.
struct VirtualCurve {
    std::vector<Point> points;
    std::optional<Point> firstYield; ///< Not for relaxation.
    Point peak;
    /// These are of a cohesive crack, if the test goes on until it carries nothing: the area under the curve times the
    /// gauge length, in J/m², and the opening in mm.
    std::optional<double> workToBreak{};
    double finalOpening = 0;
    bool snapsBack = false; ///< The strain falls after the peak, which a press cannot follow.
};

/// Throws InputError if the material lacks a property that the test needs, and RunError if it finds no solution.
VirtualCurve runVirtualTest(const Case& plate, const VirtualTest& test);

} // namespace platecrack
