// Splines as CAD programs give them: by control points, or by points to pass through.
#pragma once

#include "solver/exchange/drawings/drawing.h"

namespace platecrack {

struct Nurbs {
    static constexpr int highestDegree = 25;

    int degree = 3;
    std::vector<Vector3> controls;
    std::vector<double> knots;
    std::vector<double> weights; ///< Empty if all are 1.

    bool isValid() const;
    /// Of a valid spline.
    Shape sampled() const;

private:
    Vector3 at(double parameter) const;
};

/// The cubic spline over the lengths of the chords. An end whose tangent is zero has no curvature.
/// The points are at least two, and no two neighbours are the same. A closed spline ends on its first point.
Shape splineThrough(const std::vector<Vector3>& points, Vector3 firstTangent, Vector3 lastTangent, bool isPeriodic);

} // namespace platecrack
