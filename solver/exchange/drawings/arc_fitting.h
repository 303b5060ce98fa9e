// Follows a sampled spline with lines and tangent arcs.
#pragma once

#include "solver/case/model/curve.h"

namespace platecrack {

/// The points are those of sampledSpline(). Corners stay corners, and straight stretches become lines.
std::vector<Curve> fitArcs(const std::vector<Point>& samples, double tolerance);

} // namespace platecrack
