// Laboratory tests on a uniform bar of the plate's material.
#pragma once

#include "solver/model/case.h"

namespace platecrack {

struct VirtualTest {
    LabTest kind = LabTest::Compression;
    double temperature = 20; ///< °C; where heating ends. It starts at the stress-free temperature.
    double strain = 1;       ///< %, where loading ends.
    double rate = 1e-5;      ///< Of strain in 1/s, or of heating in K/min.
    double hold = 600;       ///< s, of relaxation.
};

/// x is the strain in %, the time of holding in s, or the temperature; y is the stress in MPa, positive in the
/// direction of loading.
struct VirtualCurve {
    std::vector<Point> points;
    std::optional<Point> firstYield; ///< Not for relaxation.
    Point peak;
};

/// Throws InputError if the material lacks a property that the test needs, and RunError if it finds no solution.
VirtualCurve runVirtualTest(const Case& plate, const VirtualTest& test);

} // namespace platecrack
