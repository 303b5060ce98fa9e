// Cuts through the yield surface, for drawing. Stresses are in MPa, and tension is positive.
#pragma once

#include "solver/engine/material/yield_surface.h"

#include <vector>

namespace platecrack {

class YieldSections {
public:
    YieldSections(const YieldShape& shape, double pc) : surface_(shape), pc_(pc) {}

    /// (p, q) from −c to pc, at a Lode angle: 0 for triaxial extension, π/3 for triaxial compression.
    std::vector<Point> meridian(double lodeAngle) const;
    /// A closed loop at one pressure, with q as the radius and the tensile axis of σ3 pointing up.
    std::vector<Point> deviatoric(double pressure) const;
    /// A closed loop of (σ1, σ2) with σ3 = 0.
    std::vector<Point> planeStress() const;
    /// Rings of principal stresses, all of one length, from the tensile tip to the compressive one.
    std::vector<std::vector<Principal>> rings() const;

    /// The q at which a pressure and a Lode angle reach the surface; 0 beyond its tips.
    double radius(double pressure, double lodeAngle) const;

private:
    std::vector<double> pressures(int count) const;

    YieldSurface surface_;
    double pc_;
};

} // namespace platecrack
