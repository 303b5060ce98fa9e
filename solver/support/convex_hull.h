// The way of a taut string round some points.
#pragma once

#include "solver/support/point.h"

#include <vector>

namespace platecrack {

/// Indices of the points, counter-clockwise. Those along a straight side are kept; of two at one place, one is.
std::vector<int> convexHull(const std::vector<Point>& points);

} // namespace platecrack
